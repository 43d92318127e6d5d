"""The errors that Harafi raises on purpose. Each message names the cause."""

from __future__ import annotations


class HarafiError(Exception):
    """Base of every error that a front end should show as a message."""


class UnknownLanguageError(HarafiError):
    """No installed language serves this tag."""


class DictionaryError(HarafiError):
    """A compiled dictionary is missing, damaged or from a later release."""


class LanguageFolderError(DictionaryError):
    """A mistake in a language folder, with the file and line that hold it."""

    def __init__(self, path: object, line: int | None, problem: str) -> None:
        super().__init__(f"{path}:{line}: {problem}" if line else f"{path}: {problem}")
        self.path = str(path)
        self.line = line
        self.problem = problem
