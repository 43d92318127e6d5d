"""Keeps a compiled copy of a folder, so that an edit takes effect the next time the language is loaded."""

from __future__ import annotations

import zlib
from contextlib import suppress
from pathlib import Path

from harafi.errors import DictionaryError

_PACKAGE = Path(__file__).resolve().parents[2]
# What the compiled bytes depend on, beside the folder.
_CODE = (
    "tools/compiler",
    "tools/french/compiler.py",
    "lexicon",
    "morphology/affixes.py",
    "context/clusters.py",
    "context/neighbours.py",
)


def _cache_for(folder: Path) -> Path:
    checkout = _PACKAGE.parents[1]
    if folder.parent == checkout / "dictionaries":
        return checkout / "build" / "compiled"
    import platformdirs

    return platformdirs.user_cache_path("harafi") / f"{zlib.crc32(bytes(folder)):08x}"


def _stamp(folder: Path) -> str:
    places = [folder, *(_PACKAGE / name for name in _CODE)]
    files = [file for place in places for file in (sorted(place.iterdir()) if place.is_dir() else [place])]
    states = [(file.name, file.stat().st_size, file.stat().st_mtime_ns) for file in files if file.is_file()]
    return f"{zlib.crc32(repr(states).encode()):08x}"


def up_to_date(folder: Path) -> Path:
    """The compiled file for the folder as it is now."""
    folder = folder.resolve()
    target = _cache_for(folder) / f"{folder.name}.{_stamp(folder)}.harafi"
    if not target.exists():
        from harafi.tools.compiler.compile import compile_folder

        try:
            compile_folder(folder, target)
        except OSError as error:
            raise DictionaryError(
                f"Cannot compile {folder} into {target.parent}: {error.strerror}."
            ) from error
        for stale in target.parent.glob(f"{folder.name}.*.harafi"):
            if stale != target:
                with suppress(OSError):
                    stale.unlink()
    return target
