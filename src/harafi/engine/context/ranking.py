"""Orders candidates by their context, as in the Arabic paper, and drops the improbable ones."""

from __future__ import annotations

from typing import Any, Mapping, Sequence

from harafi.engine.context.document import Document
from harafi.engine.context.paragraph import Paragraph
from harafi.engine.lexicon.costs import units
from harafi.engine.lexicon.pairs import PairModel
from harafi.engine.proposer.proposer import Candidate
from harafi.engine.speller import Speller

#: Only the cheapest candidates are weighed, which bounds the work.
_MOST_WEIGHED = 40


class Ranker:
    """Adds to each candidate's cost its fit with the neighbours, and favours stems that the document has."""

    def __init__(self, settings: Mapping[str, Any], speller: Speller, pairs: PairModel) -> None:
        self._speller = speller
        self._pairs = pairs
        self._stem_in_document = units(settings["stem_in_document"])
        self._telling = units(settings["telling_neighbours"])
        self._keep_within = units(settings["keep_within"])

    def neighbours(self, paragraph: Paragraph, index: int, ids: Sequence[int]) -> tuple[int, int]:
        """The ids of the left and right neighbours of word `index`, given an id or NO_ID for each word."""

        def id_at(place: int) -> int:
            return self._pairs.id_or_outline(ids[place], paragraph.readings[place].key)

        before, after = paragraph.gaps[index], paragraph.gaps[index + 1]
        return before[1] if before else id_at(index - 1), after[0] if after else id_at(index + 1)

    def fit(self, key: str, neighbours: tuple[int, int]) -> int:
        """The cost of a word, or of several with spaces between, in this place."""
        left, right = neighbours
        if " " in key:
            first, last = self._id_of(key.partition(" ")[0]), self._id_of(key.rpartition(" ")[2])
        else:
            first = last = self._id_of(key)
        return self._pairs.cost(left, first) + (self._pairs.cost(last, right) if right >= 0 else 0)

    def _id_of(self, key: str) -> int:
        return self._pairs.id_or_outline(self._speller.word_id(key), key)

    def margin(self, usual: int, typed: str, twin: str, neighbours: tuple[int, int]) -> int:
        """How much cheaper than a real word its twin must be to replace it.

        That is `usual`, but at least `telling_neighbours` if the neighbours favour the typed word by more
        than that.
        """
        is_telling = self.fit(typed, neighbours) + self._telling < self.fit(twin, neighbours)
        return max(usual, self._telling) if is_telling else usual

    def rank(
        self,
        candidates: Sequence[Candidate],
        neighbours: tuple[int, int] | None = None,
        document: Document | None = None,
    ) -> list[Candidate]:
        """Cheapest first, without those that cost over `keep_within` more than the first."""
        weighed = []
        for cost, key in candidates[:_MOST_WEIGHED]:
            if neighbours is not None:
                cost += self.fit(key, neighbours)
            if document is not None and " " not in key and document.has_stem_of(key):
                cost -= self._stem_in_document
            weighed.append(Candidate(cost, key))
        weighed.sort()
        return [candidate for candidate in weighed if candidate.cost <= weighed[0].cost + self._keep_within]
