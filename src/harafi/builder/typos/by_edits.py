"""Expects a typo at a flat rate, one edit away from any common word."""

from __future__ import annotations

from collections import defaultdict
from typing import Mapping

from harafi.builder.typos import Suspicion, Typos

#: A word whose typos are expected less often than this in the whole corpus is not indexed.
_LEAST_EXPECTED = 0.05


def _deletions(key: str) -> set[str]:
    return {key, *(key[:index] + key[index + 1 :] for index in range(len(key)))}


def _one_edit_apart(one: str, other: str) -> bool:
    """For two different words that share a deletion."""
    if len(one) != len(other):
        return True
    places = [index for index, (a, b) in enumerate(zip(one, other)) if a != b]
    return len(places) == 1 or (
        len(places) == 2 and places[1] == places[0] + 1 and sorted(one) == sorted(other)
    )


class TyposByEdits(Typos):
    """Needs no error costs. `rate` is the share of a word's occurrences that come out as one given typo."""

    def __init__(self, counts: Mapping[str, float], rate: float) -> None:
        self._by_deletion: dict[str, list[tuple[float, str]]] = defaultdict(list)
        for key, count in counts.items():
            if count * rate >= _LEAST_EXPECTED:
                for deletion in _deletions(key):
                    self._by_deletion[deletion].append((rate * count, key))

    def suspicion(self, key: str) -> Suspicion:
        near = (
            Suspicion(expected, other)
            for deletion in _deletions(key)
            for expected, other in self._by_deletion.get(deletion, ())
            if other != key and _one_edit_apart(key, other)
        )
        return max(near, default=Suspicion())
