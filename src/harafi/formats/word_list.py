"""A writer's own words."""

from __future__ import annotations

import re
import unicodedata
from typing import Callable, Iterable, Sequence

from harafi.formats.limits import FileError
from harafi.formats.source import read_source

VERSION = 1

_HEADER = re.compile(r"#\s*harafi-words\s+(\d{1,9})\s*")
_LIBREOFFICE_HEADER = "OOoUserDict1"
# Soft hyphens, zero-width marks, tatweel and Arabic vowel marks do not make another word.
_IGNORED = "\xad\ufeff\u200b\u0640\u064b\u064c\u064d\u064e\u064f\u0650\u0651\u0652"
_SAME_LETTER = str.maketrans("‘’ʼ`´\u2011", "'''''-", _IGNORED)


class WordList:
    """A word in lower case is accepted with capitals too; a name needs its capital."""

    def __init__(self, words: Iterable[str]) -> None:
        self._forms: set[str] = set()
        for word in map(_key, words):
            self._forms |= {word, word.upper(), re.sub(r"\w", lambda first: first[0].upper(), word, count=1)}

    def accepts(self, word: str) -> bool:
        return _key(word) in self._forms


def accepting(paths: Sequence[str]) -> Callable[[str], bool] | None:
    """The checker's `accepts` for these lists."""
    return WordList(word for path in paths for word in read_words(path)).accepts if paths else None


def read_words(path: str) -> list[str]:
    """The words of a list of ours, or of a LibreOffice personal dictionary."""
    lines = [line.strip() for line in read_source(path, file_format="text").text.splitlines()]
    header = _HEADER.fullmatch(lines[0]) if lines else None
    if header and int(header[1]) > VERSION:
        raise FileError(f"{path}: this word list is version {header[1]}, from a later Harafi")
    if lines[:1] == [_LIBREOFFICE_HEADER] and "---" in lines:
        if "type: negative" in lines:
            raise FileError(f"{path}: this LibreOffice dictionary lists words to refuse, not to accept")
        lines = lines[lines.index("---") + 1 :]
    return [word for line in lines for word in line.partition("#")[0].split()]


def _key(word: str) -> str:
    return unicodedata.normalize("NFC", word).translate(_SAME_LETTER)
