"""The verdict on one word, by itself."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, Mapping, NamedTuple

from harafi.engine.lexicon.lexicon import FORBIDDEN, NO_ID, Entry, Lexicon
from harafi.engine.lexicon.trie import MAX_COST
from harafi.engine.morphology.analyser import LINK_NAME_BIT, Analyser
from harafi.engine.text.casing import Case, capitalise, case_of
from harafi.engine.text.deferrals import deferrals
from harafi.engine.text.divisions import Divisions
from harafi.engine.text.leading_signs import LeadingSigns
from harafi.engine.text.orthography import Orthography
from harafi.engine.text.rule_types import WORD_DIVISION, rules_of_type
from harafi.engine.text.writing_rules import WritingRules

FOREIGN_CHARACTER = "foreign-character"
CAPITALISATION = "capitalisation"
MISSPELLING = "misspelling"

#: Code points. A longer string is refused unread.
MAX_WORD_LENGTH = 100
CACHED_WORDS = 16_384


class Reading(NamedTuple):
    """The verdict on a word: right, wrong by the rule `failure`, or left to the proofreader."""

    #: The word in the lexicon's spelling and in lower case.
    key: str
    failure: str | None = None
    cost: int = MAX_COST
    id: int = NO_ID
    #: For a word that is let through here without being right, the type of the rule that will mark it.
    deferred_to: str | None = None
    #: Typed with a digraph such as `'y`, which not every locale accepts.
    has_digraph: bool = False

    @property
    def is_word(self) -> bool:
        return self.failure is None and self.deferred_to is None


_TOO_LONG = Reading("", MISSPELLING)


class Speller:
    """Accepts a listed word, a form built on a stem, or a compound of those. It knows no locale."""

    def __init__(self, data: Mapping[str, Any], lexicon: Lexicon, analyser: Analyser) -> None:
        language = data["language"]
        self.orthography = Orthography(language["alphabet"])
        self.writing_rules = WritingRules(language["writing_rules"])
        self._rules = data["rules"]["rule"]
        self.divisions = Divisions(self._rules)
        self.leading_signs = LeadingSigns(self.orthography)
        self._deferrals = deferrals(self.divisions, self.leading_signs, lambda w: not self._judge(w).failure)
        self._inherited_by_compounds = {d.rule_type for d in self._deferrals if d.starts_compounds}
        self.lexicon = lexicon
        self.analyser = analyser
        self._hyphenated_compounds: bool = language["hyphenated_compounds"]
        self._plain_letters = frozenset(c for c in self.orthography.letters if c == c.lower() and c != "'")
        self._cached_reading = lru_cache(CACHED_WORDS)(self._read)
        self.word_id = lru_cache(CACHED_WORDS)(self._word_id)

    def read(self, word: str) -> Reading:
        return self._cached_reading(word) if len(word) <= MAX_WORD_LENGTH else _TOO_LONG

    def forget(self) -> None:
        """Call after a change to the lexicon."""
        self._cached_reading.cache_clear()
        self.word_id.cache_clear()

    def deferred_rule(self, reading: Reading) -> str | None:
        """The id of the rule that a word is left to, or its type if the language has no such rule."""
        for rule in rules_of_type(self._rules, reading.deferred_to or ""):
            if reading.deferred_to != WORD_DIVISION or self.divisions.divide(reading.key, rule["id"]):
                return str(rule["id"])
        return reading.deferred_to

    def breaks_a_rule(self, reading: Reading) -> bool:
        """Whether more is wrong with a word than that the lexicon lacks it."""
        return reading.failure not in (None, MISSPELLING)

    def look_up(self, key: str) -> Entry | None:
        """A listed word, or a form built on a stem. Listed words are the writing rules' exceptions."""
        entry = self.lexicon.entry(key)
        if entry is not None:
            return None if entry.case == FORBIDDEN else entry
        return self._built(key)

    def _built(self, key: str) -> Entry | None:
        matches = self.analyser.matches(key)
        if not matches or self.writing_rules.broken_by(key) or self.divisions.divide(key):
            return None
        cost, cheapest_link, _, _ = min(matches)
        needs_capital = cheapest_link & LINK_NAME_BIT and all(
            link & LINK_NAME_BIT for _, link, _, _ in matches
        )
        return Entry(NO_ID, cost, Case.TITLE if needs_capital else Case.LOWER)

    def _word_id(self, key: str) -> int:
        entry = self.lexicon.entry(key)
        return NO_ID if entry is None else entry.id

    def spelling(self, key: str) -> str:
        """An accepted key, or several with spaces between, with the capitals that it needs."""
        if " " in key:
            return " ".join(map(self.spelling, key.split(" ")))
        entry = self.look_up(key)
        if entry is None:
            return "-".join(map(self.spelling, key.split("-"))) if "-" in key else key
        return capitalise(key) if entry.case == Case.TITLE else self.lexicon.spelling(key)

    def _read(self, word: str) -> Reading:
        if self._plain_letters.issuperset(word):
            return self._judge_plain(word)
        tidy = self.orthography.tidy(word)
        if "'" not in tidy:
            return self._judge(tidy)
        canonical = self.orthography.join_digraphs(tidy)
        # U+02BC counts as a letter, so a quotation mark typed with it arrives as part of the word.
        reading = self._judge(canonical)
        if reading.failure and canonical.strip("'") not in (canonical, ""):
            reading = self._judge(canonical.strip("'"))
        return reading._replace(has_digraph=canonical != tidy)

    def _judge_plain(self, key: str) -> Reading:
        """`_judge` for a word that is its own key, as most of running text is. It skips several steps."""
        compiled = self.lexicon.compiled
        if self.lexicon.is_changed(key):
            return self._judge(key)
        number = compiled.trie.get(key)
        if number is None:
            return self._judge_entry(key, key, self._built(key))
        if compiled.cases[number] == Case.LOWER:
            return Reading(key, None, compiled.costs[number], number)
        return self._judge(key)

    def _judge(self, word: str) -> Reading:
        key = word.lower()
        return self._judge_entry(word, key, self.look_up(key))

    def _judge_entry(self, word: str, key: str, entry: Entry | None) -> Reading:
        if entry is not None:
            if (word == key and entry.case == Case.LOWER) or self._capitals_fit(word, key, entry):
                return Reading(key, None, entry.cost, entry.id)
            return self._deferred(word, key) or self._compound(word, key) or Reading(key, CAPITALISATION)
        return self._deferred(word, key) or self._compound(word, key) or Reading(key, self._fault(key))

    def _capitals_fit(self, word: str, key: str, entry: Entry) -> bool:
        case = case_of(word)
        if case is Case.UPPER or (case is Case.TITLE and entry.case <= Case.TITLE):
            return True
        if entry.case == Case.MIXED:
            spelling = self.lexicon.spelling(key)
            return word in (spelling, capitalise(spelling))
        # Title Case may raise each part: Fina-Finai.
        parts = word.split("-")
        return len(parts) > 1 and entry.case <= Case.TITLE and all(case_of(p) is Case.TITLE for p in parts)

    def _deferred(self, word: str, key: str) -> Reading | None:
        for deferral in self._deferrals:
            if deferral.applies(word):
                return Reading(key, deferred_to=deferral.rule_type)
        return None

    def _compound(self, word: str, key: str) -> Reading | None:
        if "-" not in word or not self._hyphenated_compounds or self.lexicon.refuses(key):
            return None
        parts = [self._judge(part) for part in word.split("-") if part]
        if len(parts) <= word.count("-") or any(part.failure for part in parts):
            return None
        deferred_to = parts[0].deferred_to if parts[0].deferred_to in self._inherited_by_compounds else None
        return Reading(key, cost=min(MAX_COST, sum(part.cost for part in parts)), deferred_to=deferred_to)

    def _fault(self, key: str) -> str:
        if not self.orthography.letters.issuperset(key):
            return FOREIGN_CHARACTER
        return self.writing_rules.broken_by(key) or MISSPELLING
