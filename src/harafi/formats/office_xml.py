"""The paragraphs of one XML part of an .odt or a .docx, with the place of each piece of text."""

from __future__ import annotations

from typing import Mapping, NamedTuple, NoReturn
from xml.parsers import expat

from harafi.formats import limits
from harafi.formats.limits import FileError
from harafi.formats.office_styles import Properties, Styles, is_unproofed

_ODF = "urn:oasis:names:tc:opendocument:xmlns"
_PREFIXES = {
    f"{_ODF}:text:1.0": "text",
    f"{_ODF}:office:1.0": "office",
    f"{_ODF}:drawing:1.0": "draw",
    f"{_ODF}:svg-compatible:1.0": "svg",
    f"{_ODF}:style:1.0": "style",
    "urn:openoffice:names:experimental:ooo-ms-interop:xmlns:field:1.0": "field",
    "http://schemas.openxmlformats.org/markup-compatibility/2006": "mc",
    # Each of these has a second name in a Strict file.
    "http://schemas.openxmlformats.org/wordprocessingml/2006/main": "w",
    "http://purl.oclc.org/ooxml/wordprocessingml/main": "w",
    "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing": "wp",
    "http://purl.oclc.org/ooxml/drawingml/wordprocessingDrawing": "wp",
    "http://schemas.openxmlformats.org/officeDocument/2006/math": "m",
    "http://purl.oclc.org/ooxml/officeDocument/math": "m",
    "http://schemas.openxmlformats.org/drawingml/2006/main": "a",
    "http://purl.oclc.org/ooxml/drawingml/main": "a",
}


class Piece(NamedTuple):
    """Some text, and the span of bytes in the XML part that holds it.

    Text that an element stands for, such as a tab, has no span and cannot be rewritten.
    """

    text: str
    part: str = ""
    start: int = 0
    end: int = 0
    #: Where its `w:t` tag starts, if Word would drop a space at either end of that element.
    trimming_tag: int = 0
    #: Checked but never rewritten: a field's result, or a tracked insertion.
    locked: bool = False
    #: Its writer asked that it not be checked.
    unproofed: bool = False


#: Stands where words must not be joined though the text shows only a space, as at a note's number.
BARRIER = Piece("")
PARAGRAPH_END = Piece("\n")


class PartReader:
    """Fills `body` with the paragraphs of a part, and `asides` with the notes and boxes inside them.

    It drives expat itself, because the libraries above it do not tell where a text is. A subclass is given
    elements by their usual prefix, and attributes without one.
    """

    def __init__(self, part: str, data: bytes, styles: Styles) -> None:
        if data.count(b"<") > limits.XML_TAGS:
            raise FileError(f"the number of tags in {part} is over the limit of {limits.XML_TAGS:,}")
        self.body: list[Piece] = []
        self.asides: list[Piece] = []
        self._part = part
        self._data = data
        self._styles = styles
        self._elements: list[str] = []
        self._paragraphs: list[list[Piece]] = []
        self._skipped_depth = 0
        self._parser = expat.ParserCreate(namespace_separator=" ")

    def read(self) -> list[Piece]:
        self._parser.StartDoctypeDeclHandler = self._refuse_doctype
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._characters
        try:
            self._parser.Parse(self._data, True)
        except (expat.ExpatError, LookupError, ValueError) as error:
            if str(error).startswith(expat.errors.XML_ERROR_NO_MEMORY):
                raise MemoryError from None
            raise FileError(f"the document is damaged: {self._part}: {error}") from None
        return self.body + self.asides

    def _open(self, name: str, attributes: Mapping[str, str]) -> bool:
        """Take an element's start. False skips all that it holds, and its end."""
        raise NotImplementedError

    def _close(self, name: str) -> None:
        raise NotImplementedError

    def _text(self, text: str, start: int, end: int) -> None:
        raise NotImplementedError

    def _refuse_doctype(self, *_: object) -> NoReturn:
        raise FileError(f"{self._part} has a DOCTYPE, which could expand entities without end; it is refused")

    def _start(self, qualified: str, attributes: Mapping[str, str]) -> None:
        namespace, _, local = qualified.rpartition(" ")
        name = f"{_PREFIXES.get(namespace, '')}:{local}"
        self._elements.append(name)
        if len(self._elements) > limits.XML_DEPTH:
            raise FileError(f"{self._part} is nested over the limit of {limits.XML_DEPTH} elements deep")
        if attributes:
            attributes = {key.rpartition(" ")[2]: value for key, value in attributes.items()}
        if self._skipped_depth or not self._open(name, attributes):
            self._skipped_depth += 1

    def _end(self, _: str) -> None:
        name = self._elements.pop()
        if self._skipped_depth:
            self._skipped_depth -= 1
        else:
            self._close(name)

    def _characters(self, text: str) -> None:
        if self._skipped_depth or not self._paragraphs:
            return
        start = self._parser.CurrentByteIndex
        is_reference = self._data[start] == ord("&") and len(text) == 1
        end = self._data.find(b";", start, start + 16) + 1 if is_reference else 0
        self._text(text, start, end or start + len(text.encode()))

    def _end_paragraph(self) -> None:
        pieces = self._paragraphs.pop()
        (self.asides if self._paragraphs else self.body).extend([*pieces, PARAGRAPH_END])

    def _add(self, piece: Piece) -> None:
        if self._paragraphs:
            self._paragraphs[-1].append(piece)

    def _add_written(
        self, text: str, start: int, end: int, properties: Properties, locked: bool, trimming_tag: int = 0
    ) -> None:
        self._add(Piece(text, self._part, start, end, trimming_tag, locked, is_unproofed(properties, text)))
