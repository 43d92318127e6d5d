"""The text of an .odt or .docx document, and changes to it written back."""

from __future__ import annotations

import io
import posixpath
import shutil
import zipfile
import zlib
from bisect import bisect_right
from contextlib import contextmanager
from copy import copy
from itertools import accumulate
from typing import Iterable, Iterator
from xml.sax.saxutils import escape

from defusedxml import DefusedXmlException, ElementTree

from harafi.engine.markup.html import changed_letters
from harafi.findings import Replacement
from harafi.formats import limits
from harafi.formats.limits import FileError, too_large
from harafi.formats.office_xml import PartReader, Piece

_ODF_TEXT = b"application/vnd.oasis.opendocument.text"
_WORD_PARTS = ("footnotes", "endnotes", "header", "footer")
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
        self.text = self.prose = "".join(piece.text for piece in self._pieces)

    def span(self, start: int, end: int) -> tuple[int, int]:
        return start, end

    def rewrite(self, replacements: Iterable[Replacement], encoding: str | None = None) -> bytes:
        """The document with replacements of its text applied. Each letter keeps its formatting."""
        if encoding:
            raise FileError("--output-encoding is for plain text, not for a document")
        edits: dict[str, list[Piece]] = {}
        for piece in sorted(self._changed_pieces(replacements), key=lambda piece: piece.start):
            edits.setdefault(piece.part, []).append(piece)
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

    def _changed_pieces(self, replacements: Iterable[Replacement]) -> Iterator[Piece]:
        changed: dict[int, list[str]] = {}

        def put(position: int, letters: str) -> None:
            index = bisect_right(self._starts, position) - 1
            if index not in changed:
                changed[index] = list(self._pieces[index].text)
            changed[index][position - self._starts[index]] = letters

        for start, end, new in replacements:
            for first, last, letters in changed_letters(self.text[start:end], new):
                if first < last:
                    for position in range(first, last):
                        put(start + position, letters if position == first else "")
                elif first:
                    put(start + first - 1, self.text[start + first - 1] + letters)
                else:
                    put(start, letters + self.text[start])
        for index, characters in changed.items():
            yield self._pieces[index]._replace(text="".join(characters))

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


def _edited(data: bytes, pieces: list[Piece]) -> bytes:
    declaration = data[:100].partition(b"?>")[0].lower()
    if b"\0" in declaration or (b"encoding" in declaration and b"utf-8" not in declaration):
        raise FileError("the document's XML is not UTF-8: save it again from your word processor")
    output = bytearray()
    position = 0
    for piece in pieces:
        output += data[position : piece.start] + escape(piece.text).encode()
        position = piece.end
    return bytes(output + data[position:])
