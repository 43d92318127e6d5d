"""The writer's word lists on disk, which other programs may change while the server runs."""

from __future__ import annotations

from pathlib import Path
from typing import Sequence

import platformdirs

from harafi.formats.limits import FileError
from harafi.formats.source import about, read_source
from harafi.formats.steps import LINE_END
from harafi.formats.word_list import VERSION, WordList, read_words


def fits_a_list(word: str) -> bool:
    """In a list, white space ends a word and # starts a comment."""
    return word.split() == [word] and "#" not in word and any(map(str.isalpha, word))


class PersonalWords:
    """All of the lists are read, and a new word goes into the first. A list need not exist yet."""

    def __init__(self, paths: Sequence[str]) -> None:
        usual = platformdirs.user_config_path("harafi", appauthor=False) / "words.txt"
        self._paths = [Path(path).expanduser() for path in paths] or [usual]
        self._last_read: tuple[object, frozenset[str]] = None, frozenset()

    def read(self) -> frozenset[str]:
        stamps = {}
        for path in self._paths:
            with about(str(path)):
                if path.exists():
                    stamps[path] = path.stat().st_mtime_ns, path.stat().st_size
        if stamps != self._last_read[0]:
            self._last_read = stamps, frozenset(word for path in stamps for word in read_words(str(path)))
        return self._last_read[1]

    def add(self, word: str) -> None:
        """Append in the list's own encoding and line ends, so that nothing in it is rewritten."""
        if not fits_a_list(word):
            raise FileError(f"{word!r} is not one word, so a word list cannot hold it")
        if WordList(self.read()).accepts(word):
            return
        path = self._paths[0]
        addition = _line_for(path, word) if path.exists() else f"# harafi-words {VERSION}\n{word}\n".encode()
        with about(str(path)):
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("ab") as file:
                file.write(addition)


def _line_for(path: Path, word: str) -> bytes:
    source = read_source(str(path), file_format="text")
    line_end = found[0] if (found := LINE_END.search(source.text)) else "\n"
    lead = "" if source.text[-1:] in ("", "\n", "\r") else line_end
    try:
        return (lead + word + line_end).encode(source.encoding)
    except UnicodeEncodeError:
        raise FileError(
            f"{path}: the encoding {source.encoding} cannot hold {word}: save it as UTF-8"
        ) from None
