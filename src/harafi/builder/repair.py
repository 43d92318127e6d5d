"""Rewrites the corpus in the settled spellings, so that counts are learnt from words and not slips."""

from __future__ import annotations

import random
from collections import Counter, defaultdict
from dataclasses import replace
from functools import lru_cache
from typing import Mapping, Sequence

from tqdm import tqdm

from harafi.builder.corpus import SYMBOLS, Passage
from harafi.builder.twins import Twins
from harafi.engine.lexicon.pairs import BOUNDARY
from harafi.engine.text.casing import Case, case_of, follow_case

#: A reading this likely needs no context.
_CERTAIN = 0.98
#: Passages at least this careful teach which twin goes with which neighbours.
_TEACHING_CARE = 0.7
#: Sightings' worth of belief that a neighbour does not change the odds between twins.
_PRIOR = 1.5


class Repairer:
    """Replaces each written word by the twin that its writer most likely meant."""

    def __init__(self, real: Mapping[str, Mapping[str, float]], twins: Twins, draw_readings: bool) -> None:
        self._real = real
        self._twins = twins
        self._draws = random.Random(0) if draw_readings else None
        self._readings = lru_cache(None)(self._possible_readings)
        self._folded = lru_cache(None)(lambda word: twins.fold(word.lower()))
        # (folded word, side, folded neighbour) -> how often each twin stood there.
        self._beside: dict[tuple[str, int, str], dict[str, float]] = defaultdict(lambda: defaultdict(float))

    def _possible_readings(self, word: str, care: tuple[float, float]) -> tuple[tuple[float, str], ...]:
        """(probability, spelling), likeliest first."""
        key = word.lower()
        shares = self._real.get(self._twins.fold(key))
        if word in SYMBOLS or not shares:
            return ((1.0, word if word in SYMBOLS else BOUNDARY),)
        joint = {true: share * self._twins.probability(true, key, care) for true, share in shares.items()}
        total = sum(joint.values()) or 1
        case = Case.TITLE if case_of(word) is Case.MIXED else case_of(word)
        readings = sorted(
            (
                (part / total, word if true == key else follow_case(true, case))
                for true, part in joint.items()
            ),
            reverse=True,
        )
        return tuple(readings[:1] if readings[0][0] >= _CERTAIN else readings)

    def _places(self, words: Sequence[str], index: int) -> list[tuple[str, int, str]]:
        return [(self._folded(words[index]), side, self._folded(words[index + side])) for side in (-1, 1)]

    def _learn(self, passage: Passage) -> None:
        for index, word in enumerate(passage.words):
            if len(self._real.get(self._folded(word), ())) > 1:
                for place in self._places(passage.words, index):
                    for probability, spelling in self._readings(word, passage.care):
                        self._beside[place][spelling.lower()] += probability

    def _chosen(self, passage: Passage, index: int) -> str:
        word = passage.words[index]
        # The row of a table has no neighbours.
        if passage.source.format == "table":
            return self._readings(word, passage.care)[0][1]
        shares = self._real[self._folded(word)]
        weighed = []
        for probability, spelling in self._readings(word, passage.care):
            key = spelling.lower()
            for place in self._places(passage.words, index):
                seen = self._beside.get(place, {}).get(key, 0.0)
                probability *= seen / max(shares.get(key, 0.0), 1e-3) + _PRIOR
            weighed.append((probability, spelling))
        if self._draws is None:
            return max(weighed)[1]
        point = self._draws.random() * sum(weight for weight, _ in weighed)
        for weight, spelling in weighed:
            point -= weight
            if point <= 0:
                return spelling
        return weighed[0][1]

    def repair(self, passages: Sequence[Passage]) -> list[Passage]:
        for passage in passages:
            if min(passage.care) >= _TEACHING_CARE and passage.source.format != "table":
                self._learn(passage)
        repaired = []
        for passage in tqdm(passages, "Repairing the text", disable=None):
            readings = [self._readings(word, passage.care) for word in passage.words]
            if passage.source.reference and passage.source.gloss_column:
                # A dictionary means what it writes, however much commoner a twin is.
                readings = [
                    ((1.0, word),) if word.lower() in self._real.get(self._folded(word), ()) else options
                    for word, options in zip(passage.words, readings)
                ]
            words = [
                options[0][1] if len(options) == 1 else self._chosen(passage, index)
                for index, options in enumerate(readings)
            ]
            repaired.append(replace(passage, words=words))
        return repaired


def count_pairs(passages: Sequence[Passage]) -> dict[tuple[str, str], float]:
    by_weight: dict[float, Counter[tuple[str, str]]] = defaultdict(Counter)
    for passage in passages:
        if passage.source.format != "table":
            keys = [word.lower() for word in passage.words]
            by_weight[passage.source.weight].update(zip(keys, keys[1:]))
    pairs: dict[tuple[str, str], float] = defaultdict(float)
    for weight, counts in by_weight.items():
        for pair, count in counts.items():
            pairs[pair] += weight * count
    return pairs
