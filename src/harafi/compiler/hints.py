"""Reads the tables on names and foreign words. A line of each has a number, a tab, and all that have it."""

from __future__ import annotations

from pathlib import Path
from typing import Iterable, Iterator

from harafi.compiler.files import read_lines
from harafi.engine.lexicon.costs import UNITS_PER_NAT, units
from harafi.engine.lexicon.hints import build_hints
from harafi.engine.lexicon.letters import GRAM_LENGTH
from harafi.engine.lexicon.trie import MAX_COST
from harafi.errors import LanguageFolderError

NAME_LETTERS = "name-letters.tsv"
NAMES = "names.tsv"
FOREIGN = "foreign.tsv"
#: In name-letters.tsv, stands for the edge of a word.
EDGE = "_"
_MAX_COUNT = 1e9


def _items(path: Path, highest: float) -> Iterator[tuple[int, str, float]]:
    for line, text in read_lines(path):
        first, *items = text.split()
        try:
            number = float(first)
        except ValueError:
            number = -1
        if not 0 <= number <= highest or not items:
            raise LanguageFolderError(
                path, line, f"expected a number from 0 to {highest:g}, a tab, and words"
            )
        yield from ((line, item, number) for item in items)


def _costs(path: Path) -> dict[str, int]:
    return {word.lower(): units(cost) for _, word, cost in _items(path, MAX_COST / UNITS_PER_NAT)}


def hint_sections(folder: Path, removed: Iterable[str]) -> dict[str, bytes]:
    """No sections without name-letters.tsv, and the language is then checked strictly."""
    grams = {}
    for line, gram, count in _items(folder / NAME_LETTERS, _MAX_COUNT):
        if len(gram) != GRAM_LENGTH:
            raise LanguageFolderError(folder / NAME_LETTERS, line, f"{gram!r} is not {GRAM_LENGTH} letters")
        grams[gram.replace(EDGE, " ")] = round(count)
    return build_hints(grams, _costs(folder / NAMES), _costs(folder / FOREIGN), removed) if grams else {}
