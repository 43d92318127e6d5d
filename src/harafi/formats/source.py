"""Opens a user's file and tells its format."""

from __future__ import annotations

import codecs
import io
import os
import re
import sys
from contextlib import contextmanager
from itertools import chain
from typing import BinaryIO, Iterable, Iterator

from harafi.findings import Replacement
from harafi.formats import limits
from harafi.formats.decoding import (
    StrayBytesError,
    codec_name,
    declared_in,
    decode,
    decode_keeping_stray_bytes,
)
from harafi.formats.limits import FileError, too_large
from harafi.formats.office import OfficeFile
from harafi.formats.prose import Prose, format_of

STANDARD_INPUT = "-"

_ZIP = b"PK\x03\x04"
_PIECE_CHARACTERS = 65536
_REDECLARE = "save it as UTF-8, and declare that in it"
_HTML_START = re.compile(
    r"\s*<(?:!doctype\s+html|!--|\?xml[^>]*>\s*<(?:!doctype\s+)?html|(?:html|head|body|meta|div|p|h[1-6])[\s>])",
    re.IGNORECASE,
)
_OTHER_FORMATS = {
    b"%PDF-": "a PDF file",
    b"{\\rtf": "an RTF file",
    b"\xd0\xcf\x11\xe0": "an old Word .doc file or a document with a password",
    b"\x1f\x8b": "a gzip archive",
}


class Source(Prose):
    """A file of text, plain or marked up. `text` has the file's own line ends, and no byte-order mark.

    A page with `stray_bytes` can be rewritten, since they pass through, but not checked: they hide words.
    """

    def __init__(self, data: bytes, name: str, encoding: str | None, file_format: str | None) -> None:
        file_format = file_format or format_of(name)
        self._declared = declared_in(data, file_format)
        self.stray_bytes: StrayBytesError | None = None
        try:
            decoded = decode(data, encoding or self._declared, html=file_format in (None, "html"))
        except StrayBytesError as error:
            decoded, self.stray_bytes = decode_keeping_stray_bytes(data), error
        text, self.encoding, self.mark = decoded
        super().__init__(text, file_format or ("html" if _HTML_START.match(text) else "text"))
        if self.stray_bytes and not self.is_html:
            raise self.stray_bytes

    def rewrite(self, replacements: Iterable[Replacement], encoding: str | None = None) -> bytes:
        """The file with replacements of `prose` applied."""
        return self._encoded(_pieces(self.text, self.edits(replacements)), encoding)

    def encode(self, text: str, encoding: str | None = None) -> bytes:
        """A new text in the file's own encoding, unless another is asked for."""
        return self._encoded([text], encoding)

    def _encoded(self, pieces: Iterable[str], encoding: str | None) -> bytes:
        if encoding and self.is_html:
            raise FileError("--output-encoding is for plain text: a page keeps the encoding it declares")
        if encoding and self._declared not in (None, codec_name(encoding)):
            raise FileError(f"the file declares the encoding {self._declared}: {_REDECLARE}")
        name, mark = (codec_name(encoding), b"") if encoding else (self.encoding, self.mark)
        errors = "surrogateescape" if self.stray_bytes else "xmlcharrefreplace" if self.is_html else "strict"
        encoder = codecs.getincrementalencoder(name)(errors)
        output = io.BytesIO()
        output.write(mark)
        try:
            output.writelines(map(encoder.encode, pieces))
            output.write(encoder.encode("", final=True))
        except UnicodeEncodeError as error:
            letter = error.object[error.start]
            advice = _REDECLARE if self._declared else "add --output-encoding utf-8"
            raise FileError(f"the encoding {name} has no {letter}: {advice}") from None
        return output.getvalue()


def _pieces(text: str, replacements: Iterable[Replacement]) -> Iterator[str]:
    """The changed text in short pieces, so that it is never in memory beside the old one."""
    position = 0
    for start, end, new in chain(replacements, [Replacement(len(text), len(text), "")]):
        for at in range(position, start, _PIECE_CHARACTERS):
            yield text[at : min(start, at + _PIECE_CHARACTERS)]
        yield new
        position = end


def require_whole(file: Source | OfficeFile) -> None:
    """Refuse a file of which some bytes could not be read."""
    if isinstance(file, Source) and file.stray_bytes:
        raise file.stray_bytes


@contextmanager
def about(path: str) -> Iterator[None]:
    """Start the message of any error with the file's name."""
    try:
        yield
    except FileError as error:
        raise FileError(f"{path}: {error}") from None
    except OSError as error:
        raise FileError(f"{path}: {error.strerror or error}") from None


def read_file(path: str, encoding: str | None = None, file_format: str | None = None) -> Source | OfficeFile:
    """Read a file of any format, or standard input for "-"."""
    with about(path):
        if path == STANDARD_INPUT:
            return read_stream(sys.stdin.buffer, path, encoding, file_format)
        with open(path, "rb") as stream:
            return read_stream(stream, path, encoding, file_format)


def read_source(path: str, encoding: str | None = None, file_format: str | None = None) -> Source:
    """Read a text or HTML file."""
    source = read_file(path, encoding, file_format)
    if not isinstance(source, Source):
        raise FileError(f"{path}: a text or HTML file is needed here, not an .odt or .docx document")
    return source


def read_stream(
    stream: BinaryIO, name: str, encoding: str | None = None, file_format: str | None = None
) -> Source | OfficeFile:
    start = stream.read(8)
    if start.startswith(_ZIP):
        return OfficeFile(_read_rest(stream, start, "the document", limits.DOCUMENT_BYTES))
    for signature, description in _OTHER_FORMATS.items():
        if start.startswith(signature):
            raise FileError(f"this is {description}: save it as .odt, .docx or text, without a password")
    if name.lower().endswith((".odt", ".docx")) and not file_format:
        raise FileError(
            "the document is damaged: it is not a zip archive" if start else "the document is empty"
        )
    source = Source(_read_rest(stream, start, "the text", limits.TEXT_BYTES), name, encoding, file_format)
    if source.text.startswith("<?xml") and not source.is_html and not file_format:
        raise FileError("this is XML: save it as .odt or .docx, or read it with --input-format html")
    return source


def _read_rest(stream: BinaryIO, start: bytes, what: str, limit: int) -> bytes:
    try:
        size = os.fstat(stream.fileno()).st_size
    except io.UnsupportedOperation:
        size = 0
    # A pipe has no size, so the count goes on while it is read.
    buffer = io.BytesIO()
    block = start
    while block and size <= limit:
        buffer.write(block)
        size = max(size, buffer.tell())
        block = stream.read(limits.MEGABYTE)
    if size > limit:
        raise too_large(what, limit)
    return buffer.getvalue()
