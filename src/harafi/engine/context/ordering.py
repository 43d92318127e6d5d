"""The order in which a wrong word's suggestions are offered.

A candidate's cost takes every word to be mistyped equally often. But writers get short and common words
right more often than long and rare ones, and the counts have careless spellings among them. `[ranking]`
corrects for that here, and not in the costs, which must stay comparable with the cost of a new word.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Any, Mapping, Sequence

from harafi.engine.context.document import Document
from harafi.engine.context.ranking import Ranker
from harafi.engine.lexicon.costs import UNITS_PER_NAT, units
from harafi.engine.lexicon.letters import LetterModel
from harafi.engine.lexicon.lexicon import NO_ID
from harafi.engine.proposer.proposer import Candidate
from harafi.engine.proposer.twins import ListedTwins
from harafi.engine.speller import CACHED_WORDS, Speller

#: The cost of a word in the middle of the vocabulary, which the weight of rarity leaves as it is.
_USUAL_RARITY = units(11)


class Ordering:
    """`boundary` is the id of the pseudo-word for punctuation or the edge of a paragraph."""

    def __init__(
        self, costs: Mapping[str, Any], speller: Speller, ranker: Ranker, letters: LetterModel, boundary: int
    ) -> None:
        self._weights: Mapping[str, float] = costs["ranking"]
        self._usual_letter = units(costs["unattested"]["usual_letter"])
        self._speller = speller
        self._ranker = ranker
        self._letters = letters
        self._alone = boundary, boundary
        self._twins = ListedTwins(speller.lexicon, speller.orthography.special, 0, {})
        self._correction = lru_cache(CACHED_WORDS)(self._correction_of)

    def forget(self) -> None:
        """Call after a change to the lexicon."""
        self._correction.cache_clear()

    def order(
        self, candidates: Sequence[Candidate], neighbours: tuple[int, int] | None, document: Document | None
    ) -> list[Candidate]:
        """Best first, without the improbable ones."""
        # A word by itself is more often a heading, a label or a look-up than a whole sentence.
        if neighbours == self._alone:
            neighbours = None
        weighed = []
        for cost, key in candidates:
            if neighbours is not None:
                cost += round(self._weights["fit"] * self._ranker.fit(key, neighbours))
            weighed.append(Candidate(cost + self._correction(key), key))
        return self._ranker.rank(sorted(weighed), None, document)

    def _correction_of(self, key: str) -> int:
        weights = self._weights
        correction = -weights["length"] * UNITS_PER_NAT * (len(key) - key.count(" "))
        entry = None if " " in key else self._speller.look_up(key)
        if entry is not None:
            correction += (weights["rarity"] - 1) * (entry.cost - _USUAL_RARITY)
        # The proposer has weighed the letters of a form that is not listed.
        if entry is not None and entry.id != NO_ID:
            sources = bin(self._speller.lexicon.compiled.sources[entry.id]).count("1")
            correction -= weights["sources"] * UNITS_PER_NAT * math.log(max(sources, 1))
            if weights["letters"]:
                oddness = self._letters.cost(key) - self._usual_letter * (len(key) + 1)
                correction += weights["letters"] * oddness
            if weights["marked_twin"] and self._twins.of(key):
                correction += weights["marked_twin"] * UNITS_PER_NAT
        return round(correction)
