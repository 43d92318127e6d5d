"""Reads the files of a language folder as people save them, and says where a mistake is."""

from __future__ import annotations

import codecs
import gzip
import io
import re
import sys
import unicodedata
import zlib
from pathlib import Path
from typing import Any, Iterator

from harafi.errors import LanguageFolderError

COMPRESSED = ".gz"
_MAX_UNPACKED = 200_000_000
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
#: What a word processor puts in the place of TOML's own signs, and the eye does not catch.
_PASTED = {
    **dict.fromkeys("\u00a0\u202f", ": this is a no-break space; type a plain one"),
    **dict.fromkeys("“”‘’«»", ': this is a typographic quotation mark; type a plain "'),
}


def _unpacked(path: Path, content: bytes) -> bytes:
    try:
        with gzip.open(io.BytesIO(content)) as file:
            content = file.read(_MAX_UNPACKED + 1)
    except (OSError, EOFError, zlib.error) as error:
        raise LanguageFolderError(path, None, f"cannot be unpacked: {error}") from error
    if len(content) > _MAX_UNPACKED:
        raise LanguageFolderError(path, None, f"unpacks to more than {_MAX_UNPACKED:,} bytes")
    return content


def read_text(path: Path) -> str:
    """UTF-8, or UTF-16 or UTF-32 with a byte-order mark; accents composed, and any line ending."""
    try:
        content = path.read_bytes()
    except OSError as error:
        raise LanguageFolderError(path, None, f"cannot be read: {error.strerror}") from error
    if path.suffix == COMPRESSED:
        content = _unpacked(path, content)
    encoding = next((name for mark, name in _BYTE_ORDER_MARKS if content.startswith(mark)), "utf-8-sig")
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise LanguageFolderError(path, line, "this is not UTF-8; save the file as UTF-8") from error
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise LanguageFolderError(path, line, "this is not UTF-8; save the file as UTF-8")
    return unicodedata.normalize("NFC", text).replace("\r\n", "\n").replace("\r", "\n")


def read_lines(path: Path) -> Iterator[tuple[int, str]]:
    """(number, line) for each line that is not blank or a comment. A missing file has none."""
    if path.exists():
        for number, line in enumerate(read_text(path).split("\n"), 1):
            line = line.partition("#")[0].strip()
            if line:
                yield number, line


def read_toml(path: Path) -> dict[str, Any]:
    if sys.version_info >= (3, 11):
        import tomllib
    else:
        import tomli as tomllib

    text = read_text(path)
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        problem, _, place = str(error).rpartition(" (at ")
        line = re.search(r"line (\d+)", place)
        column = re.search(r"column (\d+)", place)
        if line and column:
            at_fault = text.split("\n")[int(line[1]) - 1][int(column[1]) - 1 :][:1]
            problem += _PASTED.get(at_fault, "")
        raise LanguageFolderError(path, int(line[1]) if line else text.count("\n") + 1, problem) from error


def read_toml_files(folder: Path) -> dict[str, Any]:
    """File name without `.toml` -> its content."""
    return {path.stem: read_toml(path) for path in sorted(folder.glob("*.toml"))}
