"""Decides which settled spellings enter the lexicon, and with which capitals."""

from __future__ import annotations

from typing import Any, Mapping

from tqdm import tqdm

from harafi.builder.evidence import Evidence
from harafi.builder.foreign import Trigrams
from harafi.builder.hypotheses import Deaffixer
from harafi.builder.knowledge import Knowledge
from harafi.builder.run_together import RunTogether
from harafi.builder.settings import BuilderSettings
from harafi.builder.typos.by_edits import TyposByEdits
from harafi.engine.text.casing import capitalise
from harafi.engine.text.orthography import Orthography
from harafi.engine.text.writing_rules import WritingRules

#: Reference occurrences after which a word is no longer suspected of being foreign or a typo.
_VOUCHED = 3.0
_SHORTEST_STEM = 3


class Sieve:
    """Keeps out what is too rare, foreign, run together, a typo or against the writing rules."""

    def __init__(
        self,
        language: Mapping[str, Any],
        evidence: Mapping[str, Evidence],
        foreign: Mapping[str, int],
        pairs: Mapping[tuple[str, str], float],
        knowledge: Knowledge,
        deaffixer: Deaffixer,
        settings: BuilderSettings,
    ) -> None:
        self._letters = Orthography(language["alphabet"]).letters
        self._writing_rules = WritingRules(language["writing_rules"])
        self._evidence = evidence
        self._foreign = foreign
        self._knowledge = knowledge
        self._run_together = RunTogether(evidence, pairs, settings.run_together_ratio)
        self._deaffixer = deaffixer
        self._settings = settings
        self._own_letters = Trigrams(
            key for key, found in evidence.items() if found.reference and key in found.by_capitals and foreign
        )
        own_total = sum(found.support for found in evidence.values())
        self._own_per_foreign = own_total / max(sum(foreign.values()), 1)
        self._foreign_letters = Trigrams(foreign)
        supports = {key: found.support for key, found in evidence.items()}
        self._typos = TyposByEdits(supports, settings.typo_rate)

    def spellings(self) -> dict[str, str]:
        """Key -> its spelling with capitals, for each word that passes. The known words all pass."""
        decided, known = self._knowledge.decided, self._knowledge.words
        accepted: dict[str, str] = {}
        for key in tqdm(sorted(self._evidence, key=len), "Sifting words", disable=None):
            spelling = self._known_capitals(key, known[key]) if key in known else self._capitals(key)
            if key in known or decided.get(key, self.objection(key, spelling, accepted) is None):
                accepted[key] = spelling
        return accepted

    def _known_capitals(self, key: str, spelling: str) -> str:
        """A known name must not hide a common word that the lists lack and the reference sources have."""
        found = self._evidence[key]
        return key if found.reference_in_lower_case >= max(_VOUCHED, found.reference / 2) else spelling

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
        is_name, is_form = spelling != key, key in self._knowledge.forms
        # Chat is full of misspelt words, but its names and its regular forms are as good as any.
        support = found.support if is_name or is_form else found.edited_support
        if support < min(settings.min_derived_support, settings.min_support):
            return "rare"
        if len(key) < settings.min_length or (is_name and len(key) == 1):
            return "an initial"
        if not is_name and (not self._letters.issuperset(key) or self._writing_rules.broken_by(key)):
            well_attested = found.support >= settings.min_exception_support and len(found.sources) > 1
            if not (well_attested and found.reference):
                return "against the writing rules"
        # Even the reference sources quote the commonest words of another language.
        in_foreign_text = self._foreign.get(key, 0) * self._own_per_foreign
        if not (is_name or found.in_dictionary) and in_foreign_text > settings.foreign_ratio * found.support:
            return "foreign"
        if found.reference < _VOUCHED and self._is_foreign(key, is_name):
            return "foreign"
        needed = settings.min_name_support if is_name else settings.min_support
        if is_form or self._is_derived(key, accepted):
            needed = min(needed, settings.min_derived_support)
        elif not (is_name or found.in_dictionary or found.reference >= _VOUCHED):
            if self._run_together.words(key):
                return "run together"
            if len(found.edited) < settings.min_sources:
                return "rare"
        if support < needed:
            return "rare"
        return "a typo" if self._is_typo(key, needed) else None

    def _is_typo(self, key: str, needed: float) -> bool:
        """Only the support beyond what any word needs counts against the suspicion."""
        found = self._evidence[key]
        return found.reference < _VOUCHED and self._typos.is_typo(key, found.support - needed)

    def _is_foreign(self, key: str, is_name: bool) -> bool:
        if not self._foreign or (is_name and key not in self._foreign):
            return False
        # One stray gloss does not make a common word foreign.
        is_listed = self._foreign.get(key, 0) * self._own_per_foreign > self._evidence[key].support
        margin = self._settings.listed_foreign_margin if is_listed else self._settings.foreign_margin
        return self._own_letters.cost(key) - self._foreign_letters.cost(key) > margin

    def _is_derived(self, key: str, accepted: Mapping[str, str]) -> bool:
        return any(
            len(stem) >= _SHORTEST_STEM
            and stem in accepted
            and self._knowledge.allows(stem, self._deaffixer.induced[name])
            for stem, name, _ in self._deaffixer.hypotheses(key)
        )
