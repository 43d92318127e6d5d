"""The zip archive of an .odt or a .docx, unpacked within the limits."""

from __future__ import annotations

import io
import posixpath
import shutil
import zipfile
import zlib
from contextlib import contextmanager
from copy import copy
from typing import Callable, Container, Iterable, Iterator

from defusedxml import DefusedXmlException, ElementTree

from harafi.formats import limits
from harafi.formats.limits import FileError, too_large

PASSWORD = "the document has a password: save a copy without it"
# A bit in the flags of a zip member.
_ENCRYPTED = 0x1


class Archive:
    def __init__(self, archive: zipfile.ZipFile, size: int) -> None:
        self.names = set(archive.namelist())
        self._zip = archive
        self._size = size
        self._unpacked = 0

    def rewritten(self, parts: Container[str], edit: Callable[[str, bytes], bytes]) -> bytes:
        """A copy in which these parts are edited."""
        _check_sizes(self._zip.infolist(), "the unpacked document", limits.DOCUMENT_BYTES)
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as rewritten:
            for member in self._zip.infolist():
                with self._zip.open(member) as old, rewritten.open(copy(member), "w") as new:
                    if member.filename in parts:
                        new.write(edit(member.filename, old.read(member.file_size)))
                    else:
                        shutil.copyfileobj(old, new)
        return output.getvalue()

    def related(self, part: str, kinds: Iterable[str]) -> list[str]:
        """The parts of these kinds that a part of a .docx links to."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        if listing not in self.names:
            return []
        if self._zip.getinfo(listing).file_size > limits.ANY_RATIO_BYTES:
            raise too_large(listing, limits.ANY_RATIO_BYTES)
        try:
            links = ElementTree.fromstring(self.read(listing), forbid_dtd=True)
        except (ElementTree.ParseError, DefusedXmlException) as error:
            raise FileError(f"the document is damaged: {listing}: {error}") from None
        targets = (
            posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/")
            for kind in kinds
            for link in links
            if link.get("Type", "").endswith(f"/{kind}")
        )
        return list(dict.fromkeys(targets))

    def read(self, part: str) -> bytes:
        try:
            member = self._zip.getinfo(part)
        except KeyError:
            raise FileError(f"the document is damaged: it has no {part}") from None
        self._unpacked += member.file_size
        if self._unpacked > limits.XML_BYTES:
            raise too_large("the document's unpacked XML", limits.XML_BYTES)
        _check_sizes([member], part, limits.XML_BYTES)
        if self._unpacked > max(limits.ANY_RATIO_BYTES, limits.PACKING_RATIO * self._size):
            raise _bomb("the XML")
        # Asking for the declared size bounds the work when the archive lies about it.
        with self._zip.open(member) as stream:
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
def opened(data: bytes) -> Iterator[Archive]:
    stream = _ArchiveBytes(data)
    try:
        with zipfile.ZipFile(stream) as archive:
            stream.listing = False
            yield Archive(archive, len(data))
    except (zipfile.BadZipFile, zlib.error, EOFError, LookupError, NotImplementedError, ValueError) as error:
        raise FileError(f"the document is damaged or cut short: {error}") from None


def _check_sizes(members: list[zipfile.ZipInfo], what: str, limit: int) -> None:
    if sum(member.file_size for member in members) > limit:
        raise too_large(what, limit)
    for member in members:
        if member.flag_bits & _ENCRYPTED:
            raise FileError(PASSWORD)
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise FileError(f"{member.filename} is packed by a method that documents do not use")
        largest = max(limits.ANY_RATIO_BYTES, limits.PACKING_RATIO * member.compress_size)
        if member.filename.endswith(".xml") and member.file_size > largest:
            raise _bomb(member.filename)


def _bomb(what: str) -> FileError:
    return FileError(
        f"{what} unpacks to over the limit of {limits.PACKING_RATIO} times its size (a zip bomb)"
    )
