"""Decides which settled spellings enter the lexicon, and with which capitals."""

from __future__ import annotations

from collections import defaultdict
from typing import Any, Mapping

from tqdm import tqdm

from harafi.builder.evidence import Evidence
from harafi.builder.foreign import Trigrams
from harafi.builder.hypotheses import Deaffixer
from harafi.builder.settings import BuilderSettings
from harafi.engine.text.casing import capitalise
from harafi.engine.text.orthography import Orthography
from harafi.engine.text.writing_rules import WritingRules

#: Reference occurrences after which a word is no longer suspected of being foreign or a typo.
_VOUCHED = 3.0
_SHORTEST_STEM = 3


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


class Sieve:
    def __init__(
        self,
        language: Mapping[str, Any],
        evidence: Mapping[str, Evidence],
        foreign: Mapping[str, int],
        deaffixer: Deaffixer,
        settings: BuilderSettings,
    ) -> None:
        self._letters = Orthography(language["alphabet"]).letters
        self._writing_rules = WritingRules(language["writing_rules"])
        self._evidence = evidence
        self._foreign = foreign
        self._deaffixer = deaffixer
        self._settings = settings
        self._own_letters = Trigrams(
            key for key, found in evidence.items() if found.reference and key in found.by_capitals and foreign
        )
        own_total = sum(found.support for found in evidence.values())
        self._own_per_foreign = own_total / max(sum(foreign.values()), 1)
        self._foreign_letters = Trigrams(foreign)
        self._frequent: dict[str, list[str]] = defaultdict(list)
        for key, found in evidence.items():
            if found.support * settings.typo_rate >= 0.05:
                for deletion in _deletions(key):
                    self._frequent[deletion].append(key)

    def spellings(self, decided: Mapping[str, bool]) -> dict[str, str]:
        """Key -> its spelling with capitals, for each word that passes."""
        accepted: dict[str, str] = {}
        for key in tqdm(sorted(self._evidence, key=len), "Sifting words", disable=None):
            spelling = self._capitals(key)
            if decided.get(key, self.objection(key, spelling, accepted) is None):
                accepted[key] = spelling
        return accepted

    def _capitals(self, key: str) -> str:
        by_capitals = self._evidence[key].by_capitals
        if by_capitals.get(key, 0) >= self._settings.lower_case_share * sum(by_capitals.values()):
            return key
        if self._evidence[key].reference_in_lower_case >= _VOUCHED:
            return key
        commonest = max(sorted(by_capitals), key=by_capitals.__getitem__)
        # A name that is sometimes shouted is no acronym.
        return (
            capitalise(key)
            if by_capitals.get(capitalise(key), 0) >= by_capitals[commonest] / 4
            else commonest
        )

    def objection(self, key: str, spelling: str, accepted: Mapping[str, str]) -> str | None:
        """Why a word stays out, given the shorter words that are in."""
        found, settings = self._evidence[key], self._settings
        is_name = spelling != key
        if found.support < min(settings.min_derived_support, settings.min_support):
            return "rare"
        if is_name and len(key) == 1:
            return "an initial"
        if not is_name and (not self._letters.issuperset(key) or self._writing_rules.broken_by(key)):
            well_attested = found.support >= settings.min_exception_support and len(found.sources) > 1
            if not (well_attested and found.reference):
                return "against the writing rules"
        if found.reference < _VOUCHED and self._is_foreign(key, is_name):
            return "foreign"
        needed = settings.min_name_support if is_name else settings.min_support
        expected_typos = self._expected_typos(key) if found.reference < _VOUCHED else 0
        if found.support >= needed + expected_typos:
            return None
        if found.support >= settings.min_derived_support + expected_typos and self._is_derived(key, accepted):
            return None
        return "a typo" if found.support >= needed else "rare"

    def _is_foreign(self, key: str, is_name: bool) -> bool:
        if not self._foreign or (is_name and key not in self._foreign):
            return False
        # One stray gloss does not make a common word foreign.
        is_listed = self._foreign.get(key, 0) * self._own_per_foreign > self._evidence[key].support
        margin = self._settings.listed_foreign_margin if is_listed else self._settings.foreign_margin
        return self._own_letters.cost(key) - self._foreign_letters.cost(key) > margin

    def _expected_typos(self, key: str) -> float:
        near = {other for deletion in _deletions(key) for other in self._frequent.get(deletion, ())}
        supports = [self._evidence[other].support for other in near - {key} if _one_edit_apart(key, other)]
        return self._settings.typo_rate * max(supports, default=0)

    def _is_derived(self, key: str, accepted: Mapping[str, str]) -> bool:
        return any(
            len(stem) >= _SHORTEST_STEM and stem in accepted for stem, _, _ in self._deaffixer.hypotheses(key)
        )
