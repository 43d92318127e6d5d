"""The text of an .odt or .docx document, and changes to it written back."""

from __future__ import annotations

import io
import posixpath
import re
import shutil
import zipfile
import zlib
from bisect import bisect_right
from contextlib import contextmanager
from copy import copy
from itertools import accumulate, groupby
from typing import Iterable, Iterator
from xml.sax.saxutils import escape

from defusedxml import DefusedXmlException, ElementTree

from harafi.findings import Replacement
from harafi.formats import limits
from harafi.formats.alignment import letter_by_letter, lost_gaps
from harafi.formats.limits import FileError, too_large
from harafi.formats.office_xml import BARRIER, PartReader, Piece

_ODF_TEXT = b"application/vnd.oasis.opendocument.text"
_WORD_PARTS = ("footnotes", "endnotes", "header", "footer")
_SPACE_SETTING = re.compile(rb"""\s+xml:space\s*=\s*["'][a-z]*["']""")
# A bit in the flags of a zip member.
_ENCRYPTED = 0x1
_PASSWORD = "the document has a password: save a copy without it"


class OfficeFile:
    """A document as lines of text: its paragraphs, then its notes, text boxes, headers and footers."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._unpacked = 0
        self._pieces: list[Piece] = []
        with _opened(data) as archive:
            for part in self._text_parts(archive):
                reader = PartReader(part, self._read(archive, part))
                self._pieces += reader.body + reader.asides
        self._starts = [0, *accumulate(len(piece.text) for piece in self._pieces)]
        if self._starts[-1] > limits.TEXT_BYTES:
            raise too_large("the document's text", limits.TEXT_BYTES)
        self._barriers = {start for start, piece in zip(self._starts, self._pieces) if piece is BARRIER}
        self.text = self.prose = "".join(piece.text for piece in self._pieces)

    def span(self, start: int, end: int) -> tuple[int, int]:
        return start, end

    def judges(self, start: int, end: int) -> bool:
        return True

    def can_write(self, change: Replacement) -> bool:
        return True

    def allows(self, change: Replacement) -> bool:
        """Whether a change touches only written characters, and removes no gap but a plain space."""
        touched = (self._pieces[self._piece_at(at)] for at, _, _ in letter_by_letter(self.text, [change]))
        return all(piece.part for piece in touched) and all(
            self.text[at] == " " and self._barriers.isdisjoint((at, at + 1))
            for at in lost_gaps(self.text, change)
        )

    def rewrite(self, replacements: Iterable[Replacement], encoding: str | None = None) -> bytes:
        """The document with replacements of its text applied. Each letter keeps its formatting."""
        if encoding:
            raise FileError("--output-encoding is for plain text, not for a document")
        edits: dict[str, list[tuple[Piece, str]]] = {}
        for piece, text in self._changed_pieces(replacements):
            edits.setdefault(piece.part, []).append((piece, text))
        if not edits:
            return self._data
        output = io.BytesIO()
        with _opened(self._data) as archive, zipfile.ZipFile(output, "w") as rewritten:
            _check_sizes(archive.infolist(), "the unpacked document", limits.DOCUMENT_BYTES)
            for member in archive.infolist():
                with archive.open(member) as old, rewritten.open(copy(member), "w") as new:
                    if member.filename in edits:
                        new.write(_edited(old.read(member.file_size), edits[member.filename]))
                    else:
                        shutil.copyfileobj(old, new)
        return output.getvalue()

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

    def _text_parts(self, archive: zipfile.ZipFile) -> list[str]:
        names = set(archive.namelist())
        if "mimetype" in names or "content.xml" in names:
            if "mimetype" in names and not self._read(archive, "mimetype").startswith(_ODF_TEXT):
                raise FileError("this is not a text document: only .odt and .docx are read")
            manifest = "META-INF/manifest.xml"
            if manifest in names and b"encryption-data" in self._read(archive, manifest):
                raise FileError(_PASSWORD)
            return ["content.xml", *({"styles.xml"} & names)]
        main = self._related(archive, "", ["officeDocument"]) or sorted({"word/document.xml"} & names)
        if not main or main[0].startswith(("xl/", "ppt/")):
            raise FileError("this zip archive is not an .odt or .docx document")
        return [main[0], *(part for part in self._related(archive, main[0], _WORD_PARTS) if part in names)]

    def _related(self, archive: zipfile.ZipFile, part: str, kinds: Iterable[str]) -> list[str]:
        """The parts of these kinds that a part of a .docx links to."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        if listing not in archive.namelist():
            return []
        if archive.getinfo(listing).file_size > limits.ANY_RATIO_BYTES:
            raise too_large(listing, limits.ANY_RATIO_BYTES)
        try:
            links = ElementTree.fromstring(self._read(archive, listing), forbid_dtd=True)
        except (ElementTree.ParseError, DefusedXmlException) as error:
            raise FileError(f"the document is damaged: {listing}: {error}") from None
        targets = (
            posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
            for kind in kinds
            for link in links
            if link.get("Type", "").endswith(f"/{kind}")
        )
        return list(dict.fromkeys(targets))

    def _read(self, archive: zipfile.ZipFile, part: str) -> bytes:
        try:
            member = archive.getinfo(part)
        except KeyError:
            raise FileError(f"the document is damaged: it has no {part}") from None
        self._unpacked += member.file_size
        if self._unpacked > limits.XML_BYTES:
            raise too_large("the document's unpacked XML", limits.XML_BYTES)
        _check_sizes([member], part, limits.XML_BYTES)
        if self._unpacked > max(limits.ANY_RATIO_BYTES, limits.PACKING_RATIO * len(self._data)):
            raise _bomb("the XML")
        # Asking for the declared size bounds the work when the archive lies about it.
        with archive.open(member) as stream:
            return stream.read(member.file_size)


class _ArchiveBytes(io.BytesIO):
    """An archive's bytes, which refuse a large read while `listing` is true.

    zipfile reads the archive's whole list of files in one call, and has no limit of its own on it.
    """

    listing = True

    def read(self, size: int | None = -1) -> bytes:
        if self.listing and size and size > limits.ZIP_DIRECTORY_BYTES:
            raise too_large("the archive's list of files", limits.ZIP_DIRECTORY_BYTES)
        return super().read(size)


@contextmanager
def _opened(data: bytes) -> Iterator[zipfile.ZipFile]:
    stream = _ArchiveBytes(data)
    try:
        with zipfile.ZipFile(stream) as archive:
            stream.listing = False
            yield archive
    except (zipfile.BadZipFile, zlib.error, EOFError, LookupError, NotImplementedError, ValueError) as error:
        raise FileError(f"the document is damaged or cut short: {error}") from None


def _check_sizes(members: list[zipfile.ZipInfo], what: str, limit: int) -> None:
    if sum(member.file_size for member in members) > limit:
        raise too_large(what, limit)
    for member in members:
        if member.flag_bits & _ENCRYPTED:
            raise FileError(_PASSWORD)
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise FileError(f"{member.filename} is packed by a method that documents do not use")
        largest = max(limits.ANY_RATIO_BYTES, limits.PACKING_RATIO * member.compress_size)
        if member.filename.endswith(".xml") and member.file_size > largest:
            raise _bomb(member.filename)


def _bomb(what: str) -> FileError:
    return FileError(
        f"{what} unpacks to over the limit of {limits.PACKING_RATIO} times its size (a zip bomb)"
    )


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
