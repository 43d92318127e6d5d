"""How large a file may be. A 600-page book is about 2 MB of text, 20 MB of XML and 30 elements deep."""

from __future__ import annotations

from harafi.errors import HarafiError

MEGABYTE = 1024 * 1024

TEXT_BYTES = 32 * MEGABYTE
# Most of a large document is pictures, which are never unpacked.
DOCUMENT_BYTES = 512 * MEGABYTE
ZIP_DIRECTORY_BYTES = 4 * MEGABYTE
XML_BYTES = 128 * MEGABYTE
XML_TAGS = 10_000_000
XML_DEPTH = 500
# Real XML packs 10 to 50 times; a bomb packs up to 1,000 times. Small ones do no harm.
PACKING_RATIO = 200
ANY_RATIO_BYTES = 8 * MEGABYTE


class FileError(HarafiError):
    """A file that cannot be read or written, and why."""


def too_large(what: str, limit: int) -> FileError:
    return FileError(f"{what} is over the limit of {limit // MEGABYTE} MB")
