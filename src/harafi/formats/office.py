"""The text of an .odt or .docx document, and changes to it written back."""

from __future__ import annotations

import re
from bisect import bisect_right
from itertools import accumulate, groupby
from typing import Iterable, Iterator
from xml.sax.saxutils import escape

from harafi.engine.markup.mapped import OBJECT
from harafi.findings import Replacement
from harafi.formats import limits
from harafi.formats.alignment import letter_by_letter, lost_gaps
from harafi.formats.limits import FileError, too_large
from harafi.formats.office_archive import PASSWORD, Archive, opened
from harafi.formats.office_odf import OdfReader
from harafi.formats.office_styles import Styles
from harafi.formats.office_word import WordReader
from harafi.formats.office_xml import BARRIER, PARAGRAPH_END, Piece

_ODF_TEXT = b"application/vnd.oasis.opendocument.text"
_WORD_PARTS = ("footnotes", "endnotes", "header", "footer")
_SPACE_SETTING = re.compile(rb"""\s+xml:space\s*=\s*["'][a-z]*["']""")
_UNSPACED = re.compile(r"\S")


class OfficeFile:
    """A document as lines of text: its paragraphs, then notes, text boxes, headers, footers and SmartArt."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        #: For a piece of SmartArt, the same text in the drawing that is kept beside it.
        self._copies: dict[Piece, list[Piece]] = {}
        with opened(data) as archive:
            is_odf = not archive.names.isdisjoint(("mimetype", "content.xml"))
            self._pieces = _read_odf(archive) if is_odf else self._read_word(archive)
        self._starts = [0, *accumulate(len(piece.text) for piece in self._pieces)]
        if self._starts[-1] > limits.TEXT_BYTES:
            raise too_large("the document's text", limits.TEXT_BYTES)
        self._barriers = {start for start, piece in zip(self._starts, self._pieces) if piece is BARRIER}
        self.text = "".join(piece.text for piece in self._pieces)
        spans = zip(self._starts, self._starts[1:], self._pieces)
        self.prose = _without(self.text, ((start, end) for start, end, piece in spans if piece.unproofed))

    @property
    def is_all_unproofed(self) -> bool:
        return any(piece.unproofed for piece in self._pieces) and not any(map(str.isalpha, self.prose))

    def span(self, start: int, end: int) -> tuple[int, int]:
        return start, end

    def judges(self, start: int, end: int) -> bool:
        return OBJECT not in self.prose[start:end]

    def can_write(self, change: Replacement) -> bool:
        """Whether a change is clear of fields, which would lose it, and of another author's tracked text."""
        pieces = self._pieces[self._piece_at(change.start) : self._piece_at(change.end - 1) + 1]
        return self.judges(change.start, change.end) and not any(piece.locked for piece in pieces)

    def allows(self, change: Replacement) -> bool:
        """Whether a change touches only written characters, and removes no gap but a plain space."""
        touched = (self._pieces[self._piece_at(at)] for at, _, _ in letter_by_letter(self.text, [change]))
        return (
            self.can_write(change)
            and all(piece.part for piece in touched)
            and all(
                self.text[at] == " " and self._barriers.isdisjoint((at, at + 1))
                for at in lost_gaps(self.text, change)
            )
        )

    def rewrite(self, replacements: Iterable[Replacement], encoding: str | None = None) -> bytes:
        """The document with replacements of its text applied. Each letter keeps its formatting."""
        if encoding:
            raise FileError("--output-encoding is for plain text, not for a document")
        edits: dict[str, list[tuple[Piece, str]]] = {}
        for piece, text in self._changed_pieces(replacements):
            for each in (piece, *self._copies.get(piece, ())):
                edits.setdefault(each.part, []).append((each, text))
        if not edits:
            return self._data
        with opened(self._data) as archive:
            return archive.rewritten(edits.keys(), lambda part, data: _edited(data, edits[part]))

    def _piece_at(self, position: int) -> int:
        return bisect_right(self._starts, position) - 1

    def _changed_pieces(self, replacements: Iterable[Replacement]) -> Iterator[tuple[Piece, str]]:
        """Each piece that changes, with its new text."""
        letters = letter_by_letter(self.text, replacements)
        for index, changes in groupby(letters, lambda change: self._piece_at(change.start)):
            characters = list(self._pieces[index].text)
            for position, _, share in changes:
                characters[position - self._starts[index]] = share
            yield self._pieces[index], "".join(characters)

    def _read_word(self, archive: Archive) -> list[Piece]:
        main = archive.related("", ["officeDocument"]) or sorted({"word/document.xml"} & archive.names)
        if not main or main[0].startswith(("xl/", "ppt/")):
            raise FileError("this zip archive is not an .odt or .docx document")
        styles = Styles()
        marks: dict[tuple[str, str], str] = {}

        def read(part: str) -> list[Piece]:
            return WordReader(part, archive.read(part), styles, marks).read()

        def linked(parts: Iterable[str], *kinds: str) -> list[str]:
            targets = (target for part in parts for target in archive.related(part, kinds))
            return [target for target in dict.fromkeys(targets) if target in archive.names]

        for part in linked(main[:1], "styles"):
            read(part)
        parts = [main[0], *linked(main[:1], *_WORD_PARTS)]
        pieces = [piece for part in parts for piece in read(part)]
        diagrams = [piece for part in linked(parts, "diagramData") for piece in read(part)]
        # Word draws SmartArt from its data, but other programs show the drawing that Word saved.
        drawings = [piece for part in linked(parts, "diagramDrawing") for piece in read(part)]
        self._copies = _copies(diagrams, drawings)
        return pieces + diagrams


def _read_odf(archive: Archive) -> list[Piece]:
    if "mimetype" in archive.names and not archive.read("mimetype").startswith(_ODF_TEXT):
        raise FileError("this is not a text document: only .odt and .docx are read")
    manifest = "META-INF/manifest.xml"
    if manifest in archive.names and b"encryption-data" in archive.read(manifest):
        raise FileError(PASSWORD)
    styles = Styles()
    # The part with the styles comes first, though its headers and footers come last.
    margins = (
        OdfReader("styles.xml", archive.read("styles.xml"), styles).read()
        if "styles.xml" in archive.names
        else []
    )
    return OdfReader("content.xml", archive.read("content.xml"), styles).read() + margins


def _copies(diagrams: list[Piece], drawings: list[Piece]) -> dict[Piece, list[Piece]]:
    """Paragraphs that read the same are paired in order, and the last takes any copies that are left."""
    originals: dict[tuple[str, ...], list[list[Piece]]] = {}
    for paragraph in reversed(list(_paragraphs(diagrams))):
        originals.setdefault(_wording(paragraph), []).append(paragraph)
    copies: dict[Piece, list[Piece]] = {}
    for paragraph in _paragraphs(drawings):
        if alike := originals.get(_wording(paragraph)):
            for original, piece in zip(alike.pop() if len(alike) > 1 else alike[0], paragraph):
                copies.setdefault(original, []).append(piece)
    return copies


def _paragraphs(pieces: Iterable[Piece]) -> Iterator[list[Piece]]:
    return (list(run) for is_end, run in groupby(pieces, lambda piece: piece is PARAGRAPH_END) if not is_end)


def _wording(paragraph: list[Piece]) -> tuple[str, ...]:
    return tuple(piece.text for piece in paragraph)


def _without(text: str, spans: Iterable[tuple[int, int]]) -> str:
    """The text with these parts overwritten, and the rest of any word that they cut."""
    pieces, position = [], 0
    for start, end in spans:
        if end > position:
            start = max(start, position)
            while start > position and _is_in_word(text, start):
                start -= 1
            while _is_in_word(text, end):
                end += 1
            pieces += [text[position:start], _UNSPACED.sub(OBJECT, text[start:end])]
            position = end
    return "".join([*pieces, text[position:]])


def _is_in_word(text: str, position: int) -> bool:
    return text[position - 1 : position].isalpha() and text[position : position + 1].isalpha()


def _edited(data: bytes, changes: list[tuple[Piece, str]]) -> bytes:
    declaration = data[:100].partition(b"?>")[0].lower()
    if b"\0" in declaration or (b"encoding" in declaration and b"utf-8" not in declaration):
        raise FileError("the document's XML is not UTF-8: save it again from your word processor")
    edits = {piece.start: (piece.end, escape(text).encode()) for piece, text in changes}
    for piece, text in changes:
        if piece.trimming_tag and _may_bare_a_space(piece.text, text):
            end = data.index(b">", piece.trimming_tag)
            tag = _SPACE_SETTING.sub(b"", data[piece.trimming_tag : end])
            edits[piece.trimming_tag] = end, tag + b' xml:space="preserve"'
    output = bytearray()
    position = 0
    for start, (end, new) in sorted(edits.items()):
        output += data[position:start] + new
        position = end
    return bytes(output + data[position:])


def _may_bare_a_space(old: str, new: str) -> bool:
    """Whether a run may now start or end with a space. An emptied piece bares the one beside it."""
    return not new or new[0] == " " != old[0] or new[-1] == " " != old[-1]
