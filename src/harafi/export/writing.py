"""Packs files, and puts them in place whole or not at all."""

from __future__ import annotations

import io
import os
import zipfile
from contextlib import contextmanager
from pathlib import Path
from typing import Iterator, Mapping

from harafi.errors import HarafiError

#: The words by which a later export knows a file that it may replace.
SIGNATURE = "exported by Harafi"


def not_ours(path: Path) -> HarafiError:
    return HarafiError(f"{path} exists and was not {SIGNATURE}. Move it, or choose another folder.")


@contextmanager
def writing_into(folder: Path) -> Iterator[None]:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        yield
    except OSError as error:
        raise HarafiError(f"Cannot write into {folder}: {error.strerror}.") from error


def zipped(files: Mapping[str, bytes], comment: str = "") -> bytes:
    """The same files always give the same bytes."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.comment = comment.encode()
        for name in sorted(files):
            # Date, system and mode are fixed, so that nothing of this machine gets in.
            entry = zipfile.ZipInfo(name, date_time=(1980, 1, 1, 0, 0, 0))
            entry.create_system = 3
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, files[name], zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def replace_together(contents: Mapping[Path, bytes]) -> None:
    """A .dic refers to its .aff by number, so no file is replaced until all are whole."""
    partials = {path: path.with_name(f"{path.name}.{os.getpid()}.part") for path in contents}
    try:
        for path, partial in partials.items():
            partial.write_bytes(contents[path])
        for path, partial in partials.items():
            os.replace(partial, path)
    finally:
        for partial in partials.values():
            partial.unlink(missing_ok=True)
