"""How much a string looks like a word of the language, by letter n-grams."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from functools import cached_property
from typing import Iterable, Mapping, Sequence

from harafi.engine.lexicon.costs import units
from harafi.engine.lexicon.trie import MAX_COST

#: Pads a word, so that the model also learns how words start and end.
_EDGE = " "
#: How many preceding letters predict the next one.
_HISTORY = 3
GRAM_LENGTH = _HISTORY + 1
_START = _EDGE * _HISTORY
#: Witten-Bell smoothing: the estimate from the next shorter history weighs as much as this many occurrences,
#: for each different letter seen after the longer history.
_SMOOTHING = 3.0
#: A letter or history that occurs less often is left out of the model.
_LEAST_OCCURRENCES = 4


def count_grams(words: Iterable[str]) -> Counter[str]:
    """Each letter with the three before it. Spaces stand before a word's start, and for its end."""
    grams: Counter[str] = Counter()
    for word in words:
        padded = _START + word + _EDGE
        grams.update([padded[start : start + GRAM_LENGTH] for start in range(len(word) + 1)])
    return grams


def build_letters(words: Iterable[str]) -> dict[str, bytes]:
    return build_letters_from_grams(count_grams(words))


def build_letters_from_grams(grams: Mapping[str, int]) -> dict[str, bytes]:
    """The sections of a `LetterModel`.

    `costs` has a row for each history and a column for each letter. The last column is for any other letter.
    """
    following: dict[str, Counter[str]] = defaultdict(Counter, {"": Counter()})
    for gram, count in grams.items():
        for start in range(_HISTORY + 1):
            following[gram[start:-1]][gram[-1]] += count
    alphabet = sorted(letter for letter, count in following[""].items() if count >= _LEAST_OCCURRENCES)
    columns = [*alphabet, ""]
    rows: dict[str, list[float]] = {}
    for before, counts in sorted(following.items(), key=lambda item: (len(item[0]), item[0])):
        seen, prior = sum(counts.values()), _SMOOTHING * max(len(counts), 1)
        if seen >= _LEAST_OCCURRENCES or not before:
            shorter = rows[before[1:]] if before else [1 / len(columns)] * len(columns)
            rows[before] = [(counts.get(c, 0) + prior * p) / (seen + prior) for c, p in zip(columns, shorter)]
    return {
        "alphabet": "".join(alphabet).encode("utf-8", "surrogatepass"),
        "histories": "\n".join(rows).encode("utf-8", "surrogatepass"),
        "costs": bytes(min(MAX_COST, units(-math.log(p))) for row in rows.values() for p in row),
    }


class LetterModel:
    """A letter n-gram model of the listed words. An unseen history backs off to a shorter one."""

    def __init__(self, sections: Mapping[str, bytes | memoryview]) -> None:
        self._sections = sections
        self._costs = sections["costs"]
        self._columns = {c: n for n, c in enumerate(str(sections["alphabet"], "utf-8", "surrogatepass"))}

    @cached_property
    def _rows(self) -> dict[str, int]:
        """History -> where its row starts in the costs."""
        histories = str(self._sections["histories"], "utf-8", "surrogatepass").split("\n")
        return dict(zip(histories, range(0, len(self._costs), len(self._columns) + 1)))

    def _letter_cost(self, before: str, letter: str) -> int:
        rows = self._rows
        while before not in rows:
            before = before[1:]
        return self._costs[rows[before] + self._columns.get(letter, len(self._columns))]

    def cost(self, key: str) -> int:
        before, cost = _START, 0
        for letter in key + _EDGE:
            cost += self._letter_cost(before, letter)
            before = before[1:] + letter
        return cost

    def likeliest(self, choices: Sequence[Mapping[str, int]]) -> tuple[int, str]:
        """The cheapest spelling and its cost, by the Viterbi algorithm.

        `choices` has, for each position, the letters that may stand there and an extra cost for each.
        """
        best = {_START: (0, "")}
        for choice in (*choices, {_EDGE: 0}):
            reached: dict[str, tuple[int, str]] = {}
            for before, (cost, text) in best.items():
                for letter, own_cost in choice.items():
                    path = cost + own_cost + self._letter_cost(before, letter), text + letter
                    after = before[1:] + letter
                    reached[after] = min(path, reached.get(after, path))
            best = reached
        cost, text = min(best.values())
        return cost, text[:-1]
