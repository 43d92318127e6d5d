"""The paragraphs of one XML part of an .odt or a .docx, with the place of each piece of text."""

from __future__ import annotations

import re
from typing import Mapping, NamedTuple, NoReturn
from xml.parsers import expat

from harafi.engine.markup.mapped import OBJECT
from harafi.formats import limits
from harafi.formats.limits import FileError

_PREFIXES = {
    "urn:oasis:names:tc:opendocument:xmlns:text:1.0": "text",
    "urn:oasis:names:tc:opendocument:xmlns:office:1.0": "office",
    "urn:oasis:names:tc:opendocument:xmlns:drawing:1.0": "draw",
    "urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0": "svg",
    "http://schemas.openxmlformats.org/wordprocessingml/2006/main": "w",
    "http://purl.oclc.org/ooxml/wordprocessingml/main": "w",
    "http://schemas.openxmlformats.org/markup-compatibility/2006": "mc",
    "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing": "wp",
    "http://schemas.openxmlformats.org/officeDocument/2006/math": "m",
}
_NOTES = {"w:footnote", "w:endnote"}
_NOTE_NUMBERS = {"text:note", "w:footnoteReference", "w:endnoteReference"}
_XML_SPACE = "http://www.w3.org/XML/1998/namespace space"
_PARAGRAPHS = {"text:p", "text:h", "w:p"}
# Comments, deleted text, note numbers, tab stops, and the second copy of a text box.
_SKIPPED = {
    *("office:annotation", "office:binary-data", "svg:desc", "svg:title", "text:note-citation"),
    *("text:number", "text:ruby-text", "text:tracked-changes"),
    *("mc:Fallback", "w:del", "w:moveFrom", "w:pPr", "w:rt"),
}
_CHARACTERS = {
    **{"text:line-break": "\n", "text:tab": "\t"},
    **{"w:br": "\n", "w:cr": "\n", "w:tab": "\t", "w:ptab": "\t", "w:noBreakHyphen": "\u2011"},
    **{"w:softHyphen": "\xad", "w:sym": OBJECT, "m:oMath": OBJECT, "wp:inline": OBJECT},
}
_SPACES = re.compile(r"[ \t\r\n]+")
_MOST_SPACES = 100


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


#: Stands where words must not be joined though the text shows only a space, as at a note's number.
BARRIER = Piece("")


class PartReader:
    """Fills `body` with the paragraphs of a part, and `asides` with the notes and boxes inside them.

    It drives expat itself, because the libraries above it do not tell where a text is.
    """

    def __init__(self, part: str, data: bytes) -> None:
        if data.count(b"<") > limits.XML_TAGS:
            raise FileError(f"the number of tags in {part} is over the limit of {limits.XML_TAGS:,}")
        self.body: list[Piece] = []
        self.asides: list[Piece] = []
        self._part = part
        self._data = data
        self._elements: list[str] = []
        self._paragraphs: list[list[Piece]] = []
        self._skipped_depth = 0
        self._after_space = True
        self._trimming_tag = 0
        self._parser = expat.ParserCreate(namespace_separator=" ")
        self._parser.StartDoctypeDeclHandler = self._refuse_doctype
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._characters
        try:
            self._parser.Parse(data, True)
        except (expat.ExpatError, LookupError, ValueError) as error:
            raise FileError(f"the document is damaged: {part}: {error}") from None

    def _refuse_doctype(self, *_: object) -> NoReturn:
        raise FileError(f"{self._part} has a DOCTYPE, which could expand entities without end; it is refused")

    def _start(self, qualified: str, attributes: Mapping[str, str]) -> None:
        namespace, _, local = qualified.rpartition(" ")
        name = f"{_PREFIXES.get(namespace, '')}:{local}"
        self._elements.append(name)
        if len(self._elements) > limits.XML_DEPTH:
            raise FileError(f"{self._part} is nested over the limit of {limits.XML_DEPTH} elements deep")
        is_separator = name in _NOTES and attributes.get(f"{namespace} type", "normal") != "normal"
        if self._skipped_depth or name in _SKIPPED or is_separator:
            self._skipped_depth += 1
        elif name in _PARAGRAPHS:
            self._paragraphs.append([])
            self._after_space = True
        elif name == "text:s":
            count = attributes.get(f"{namespace} c", "1")[:9]
            self._add_spaces(min(int(count) if count.isdecimal() else 1, _MOST_SPACES))
        elif name == "w:t":
            is_kept = attributes.get(_XML_SPACE) == "preserve"
            self._trimming_tag = 0 if is_kept else self._parser.CurrentByteIndex
        elif name in _NOTE_NUMBERS:
            self._add_barrier()
        elif name == "draw:frame":
            # Only a frame anchored as a character separates the words around it.
            if "as-char" in attributes.values():
                self._add(Piece(OBJECT))
        elif name in _CHARACTERS:
            self._add(Piece(_CHARACTERS[name]))

    def _end(self, _: str) -> None:
        name = self._elements.pop()
        if self._skipped_depth:
            self._skipped_depth -= 1
        elif name in _PARAGRAPHS:
            pieces = self._paragraphs.pop()
            (self.asides if self._paragraphs else self.body).extend([*pieces, Piece("\n")])
            self._after_space = False

    def _characters(self, text: str) -> None:
        if self._skipped_depth or not self._paragraphs:
            return
        element = self._elements[-1]
        start = self._parser.CurrentByteIndex
        is_reference = self._data[start] == ord("&") and len(text) == 1
        end = self._data.find(b";", start, start + 16) + 1 if is_reference else 0
        end = end or start + len(text.encode())
        if element == "w:t":
            self._add(Piece(text.replace("\n", " "), self._part, start, end, self._trimming_tag))
        elif element.startswith("text:") and element not in ("text:note", "text:note-body"):
            # OpenDocument collapses white space, as HTML does.
            if text == "\n" or (self._after_space and _SPACES.match(text)):
                # White space that is hidden here would show if the space before it were removed.
                self._add_barrier()
            text = _SPACES.sub(" ", text)
            text = text.lstrip(" ") if self._after_space else text
            if text:
                self._add(Piece(text, self._part, start, end))
                self._after_space = text.endswith(" ")

    def _add_spaces(self, count: int) -> None:
        """A `text:s` that stands for one space can be removed like one."""
        start = self._parser.CurrentByteIndex
        end = self._data.find(b">", start) + 1
        is_removable = count == 1 and self._data.endswith(b"/>", start, end)
        self._add(Piece(" ", self._part, start, end) if is_removable else Piece(" " * count))

    def _add_barrier(self) -> None:
        if self._paragraphs:
            self._paragraphs[-1].append(BARRIER)

    def _add(self, piece: Piece) -> None:
        if self._paragraphs and piece.text:
            self._paragraphs[-1].append(piece)
            self._after_space = False
