"""The compiled file: a JSON header, then named arrays that are read in place, without parsing or copying."""

from __future__ import annotations

import json
import mmap
import os
import struct
import sys
import zlib
from array import array
from pathlib import Path
from typing import Any, Iterable, Mapping, Sequence

from harafi.errors import DictionaryError

MAGIC = b"HARAFI\r\n"
FORMAT = 2
# Magic, format, length of the header, CRC-32 of all that follows.
_PREAMBLE = struct.Struct("<8sIII")
#: Each array starts at a multiple of this many bytes, so that it can be read as numbers in place.
_ALIGNMENT = 8


def pack(typecode: str, numbers: Iterable[int]) -> bytes:
    """Numbers as little-endian bytes."""
    packed = array(typecode, numbers)
    if sys.byteorder == "big":
        packed.byteswap()
    return packed.tobytes()


def unpack(typecode: Any, section: bytes | memoryview) -> Sequence[int]:
    """The numbers of `pack`, without a copy on a little-endian machine."""
    if sys.byteorder == "little":
        return memoryview(section).cast(typecode)
    swapped = array(typecode, bytes(section))
    swapped.byteswap()
    return swapped


def in_group(prefix: str, sections: Mapping[str, bytes]) -> dict[str, bytes]:
    """Name sections so that `Container.group(prefix)` finds them."""
    return {f"{prefix}.{name}": section for name, section in sections.items()}


def write_container(path: Path, header: Mapping[str, Any], sections: Mapping[str, bytes]) -> None:
    """Write atomically, so that a reader that has the old file mapped is not disturbed."""
    body = bytearray()
    places = {}
    for name in sorted(sections):
        body += bytes(-len(body) % _ALIGNMENT)
        places[name] = (len(body), len(sections[name]))
        body += sections[name]
    described = json.dumps({"header": header, "sections": places}, ensure_ascii=False, default=str).encode()
    described += b" " * (-(_PREAMBLE.size + len(described)) % _ALIGNMENT)
    checksum = zlib.crc32(body, zlib.crc32(described))
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f"{path.name}.{os.getpid()}.part")
    partial.write_bytes(_PREAMBLE.pack(MAGIC, FORMAT, len(described), checksum) + described + body)
    os.replace(partial, path)


def _damaged(path: Path, cause: object) -> DictionaryError:
    return DictionaryError(f"The dictionary {path} is damaged ({cause}). Install Harafi again.")


def _map(path: Path) -> memoryview:
    try:
        with open(path, "rb") as file:
            if not os.fstat(file.fileno()).st_size:
                raise _damaged(path, "it is empty")
            # Windows cannot delete a mapped file, which would block the extension's removal.
            if os.name == "nt":
                return memoryview(file.read())
            return memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
    except OSError as error:
        raise DictionaryError(f"The dictionary {path} cannot be read: {error.strerror}.") from error


class Container:
    """A compiled file. `verify=False` skips the checksum, for those who want the header alone."""

    def __init__(self, path: Path, verify: bool = True) -> None:
        content = _map(path)
        if len(content) < _PREAMBLE.size or content[: len(MAGIC)] != MAGIC:
            raise _damaged(path, "it is not a Harafi dictionary")
        _, version, length, checksum = _PREAMBLE.unpack_from(content)
        if version != FORMAT:
            raise DictionaryError(f"The dictionary {path} has format {version}; this release reads {FORMAT}.")
        if verify and zlib.crc32(content[_PREAMBLE.size :]) != checksum:
            raise _damaged(path, "its checksum is wrong")
        body = content[_PREAMBLE.size + length :]
        try:
            described = json.loads(bytes(content[_PREAMBLE.size : _PREAMBLE.size + length]))
            self.header: dict[str, Any] = described["header"]
            self.sections: dict[str, memoryview] = {
                name: body[start : start + size] for name, (start, size) in described["sections"].items()
            }
        except (ValueError, KeyError, TypeError) as error:
            raise _damaged(path, "its header is unreadable") from error

    def group(self, prefix: str) -> dict[str, memoryview]:
        """The sections named `prefix.NAME`, by NAME."""
        start = f"{prefix}."
        return {name[len(start) :]: data for name, data in self.sections.items() if name.startswith(start)}
