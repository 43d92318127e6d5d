"""Holds a folder's files against the schema, and makes each mistake an error or a warning."""

from __future__ import annotations

import difflib
import logging
from functools import lru_cache
from pathlib import Path
from typing import Any, Iterable, Mapping

from harafi.compiler.files import read_text
from harafi.compiler.shapes import Gravity, Mistake, gravity_of, mistakes
from harafi.compiler.toml_lines import TomlLines
from harafi.errors import LanguageFolderError

#: How like the name of a known file a name must be, from 0 to 1, to be taken for a misspelling of it.
_ALIKE = 0.8


@lru_cache(maxsize=1024)
def warn_once(message: str) -> None:
    """Unless the program has set up logging, this prints on standard error."""
    logging.getLogger("harafi").warning("Warning: %s", message)


class Review:
    """Raises at the first mistake that is an error, and keeps the others."""

    def __init__(self, folder: Path, *, strict: bool = False, building: bool = False) -> None:
        self._folder = folder
        self._errors = set(Gravity) if strict else {Gravity.REFUSED}
        if building:
            self._errors.add(Gravity.REFUSED_BY_BUILDER)
        self._lines: dict[Path, TomlLines] = {}
        self.warnings: list[LanguageFolderError] = []

    def check(self, files: Mapping[str, Any], shapes: Mapping[str, Any]) -> None:
        """Both map a file's name, without `.toml`."""
        for name in sorted(files.keys() - shapes.keys()):
            for meant in difflib.get_close_matches(name, shapes, 1, _ALIKE):
                path, problem = self._folder / f"{name}.toml", f"is not read; name it {meant}.toml"
                self._report(LanguageFolderError(path, None, problem), gravity_of(shapes[meant]))
        for name, shape in shapes.items():
            if name in files:
                self.note(mistakes(files, name, shape))

    def note(self, found: Iterable[Mistake]) -> None:
        for (name, *keys), problem, gravity in found:
            path = self._folder / f"{name}.toml"
            if path not in self._lines and path.is_file():
                self._lines[path] = TomlLines(read_text(path))
            line = self._lines[path].line(tuple(keys)) if path in self._lines else None
            self._report(LanguageFolderError(path, line, problem), gravity)

    def warn(self) -> list[str]:
        """Logs the warnings, and returns them."""
        messages = list(map(str, self.warnings))
        for message in messages:
            warn_once(message)
        return messages

    def _report(self, error: LanguageFolderError, gravity: Gravity) -> None:
        if gravity in self._errors:
            raise error
        self.warnings.append(error)
