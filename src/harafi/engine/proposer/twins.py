"""A word's listed twins: the words that differ from it only by special or doubled letters.

The proofreader asks this of every word, so it is a plain walk of one trie and not a full search.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Mapping

from harafi.engine.lexicon.lexicon import Lexicon
from harafi.engine.lexicon.trie import NO_VALUE, ROOT
from harafi.engine.proposer.proposer import CACHED_TWINS, Candidate


class ListedTwins:
    """Finds a key's twins among the compiled words.

    `special` maps each special letter to the plain one typed for it, and `doubled` maps a letter to the cost
    of typing it once where it is double.
    """

    def __init__(
        self, lexicon: Lexicon, special: Mapping[str, str], special_cost: int, doubled: Mapping[str, int]
    ) -> None:
        self._lexicon = lexicon
        self._doubled = doubled
        self._meanings = {plain: [(plain, 0)] for plain in special.values()}
        for letter, plain in special.items():
            self._meanings[plain].append((letter, special_cost))
        self._compiled_twins = lru_cache(CACHED_TWINS)(self._walk)

    def of(self, key: str) -> list[Candidate]:
        """Likeliest first: `kasa` gives `ƙasa`."""
        twins = self._compiled_twins(key)
        return [twin for twin in twins if not self._lexicon.refuses(twin.key)] if twins else []

    def _walk(self, key: str) -> list[Candidate]:
        layer, doubled = self._lexicon.compiled, self._doubled
        find, first, values = layer.trie.labels.find, layer.trie.first, layer.trie.values
        if not doubled and self._meanings.keys().isdisjoint(key):
            return []
        reached = [(ROOT, "", 0)]
        for typed in key:
            onward = []
            for node, text, cost in reached:
                for letter, letter_cost in self._meanings.get(typed) or ((typed, 0),):
                    child = find(letter, first[node], first[node + 1])
                    if child < 0:
                        continue
                    onward.append((child, text + letter, cost + letter_cost))
                    if letter in doubled and (twice := find(letter, first[child], first[child + 1])) >= 0:
                        onward.append((twice, text + 2 * letter, cost + letter_cost + doubled[letter]))
            reached = onward
        return sorted(
            Candidate(cost + layer.costs[values[node]], text)
            for node, text, cost in reached
            if values[node] != NO_VALUE and text != key
        )
