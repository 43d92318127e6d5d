"""How large a file may be. A 600-page book is about 2 MB of text, 20 MB of XML and 30 elements deep."""

from __future__ import annotations

from harafi.errors import HarafiError

MEGABYTE = 1024 * 1024

TEXT_BYTES = 32 * MEGABYTE
# Markdown, LaTeX, PO and subtitles, counted in UTF-8.
MARKUP_BYTES = 8 * MEGABYTE
# Most of a large document is pictures, which are never unpacked.
DOCUMENT_BYTES = 512 * MEGABYTE
ZIP_DIRECTORY_BYTES = 4 * MEGABYTE
XML_BYTES = 128 * MEGABYTE
XML_TAGS = 10_000_000
XML_DEPTH = 500
# Real XML compresses 10 to 50 times, and a zip bomb up to 1,000 times.
PACKING_RATIO = 200
# Up to this unpacked size the ratio is not checked, since so little can do no harm.
ANY_RATIO_BYTES = 8 * MEGABYTE


class FileError(HarafiError):
    """A file that cannot be read or written, and why."""


def too_large(what: str, limit: int) -> FileError:
    return FileError(f"{what} is over the limit of {limit // MEGABYTE} MB")


def not_in_format(name: str, reason: str) -> FileError:
    return FileError(f"this is not {name}: {reason}; --input-format text reads all of the file")
