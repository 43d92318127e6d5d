"""Keeps a compiled copy of a folder, so that an edit takes effect the next time the language is loaded."""

from __future__ import annotations

import zlib
from contextlib import suppress
from pathlib import Path

from harafi.errors import DictionaryError

_PACKAGE = Path(__file__).resolve().parents[1]
# The compiler and every layer below it: the import linter lets it import nothing else.
_CODE = ("compiler/**/*", "engine/**/*", "errors.py", "findings.py")
_SOURCE_SUFFIXES = (".py", ".toml", ".json")


def _cache_for(folder: Path) -> Path:
    checkout = _PACKAGE.parents[1]
    if folder.parent == checkout / "dictionaries":
        return checkout / "build" / "compiled"
    import platformdirs

    return platformdirs.user_cache_path("harafi") / f"{zlib.crc32(bytes(folder)):08x}"


def code_files() -> list[Path]:
    """What the compiled bytes may depend on, beside the language's folder."""
    files = (file for pattern in _CODE for file in _PACKAGE.glob(pattern))
    return sorted(file for file in files if file.suffix in _SOURCE_SUFFIXES)


def _stamp(folder: Path) -> str:
    files = [*sorted(folder.iterdir()), *code_files()]
    states = [(file.name, file.stat().st_size, file.stat().st_mtime_ns) for file in files if file.is_file()]
    return f"{zlib.crc32(repr(states).encode()):08x}"


def up_to_date(folder: Path) -> Path:
    """The compiled file for the folder as it is now."""
    folder = folder.resolve()
    target = _cache_for(folder) / f"{folder.name}.{_stamp(folder)}.harafi"
    # Kept beside the compiled file, so that a mistake is reported on every run and not only on the first.
    notes = target.with_suffix(".warnings")
    if not target.exists():
        _compile(folder, target, notes)
    elif notes.exists():
        from harafi.compiler.review import warn_once

        with suppress(OSError):
            for message in notes.read_text("utf-8", "replace").splitlines():
                warn_once(message)
    return target


def _compile(folder: Path, target: Path, notes: Path) -> None:
    from harafi.compiler.compile import compile_folder

    try:
        if warnings := compile_folder(folder, target):
            notes.write_text("\n".join(warnings), "utf-8", "replace")
    except OSError as error:
        raise DictionaryError(f"Cannot compile {folder} into {target.parent}: {error.strerror}.") from error
    for suffix in (target.suffix, notes.suffix):
        for stale in target.parent.glob(f"{folder.name}.*{suffix}"):
            if stale not in (target, notes):
                with suppress(OSError):
                    stale.unlink()
