"""The cost of each way in which an unknown word may have been meant as typed, by the word alone."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from harafi.engine.lexicon.hints import Hints
from harafi.engine.lexicon.letters import LetterModel
from harafi.engine.proposer.slips import UNREACHABLE
from harafi.engine.speller import CACHED_WORDS, Speller
from harafi.engine.text.casing import Case, case_of, inner_capitals
from harafi.engine.unknown.weights import Weights

_JOINERS = re.compile("[-']")
#: A shorter listed word starts too many unknown ones by chance.
_SHORTEST_STEM = 4


class Explanations(NamedTuple):
    """Each is a cost, or UNREACHABLE. The names of the fields are the reasons that a verdict gives."""

    word: int = UNREACHABLE
    name: int = UNREACHABLE
    acronym: int = UNREACHABLE
    foreign: int = UNREACHABLE


class Explainer:
    """Gives the `Explanations` of a word as it is typed."""

    def __init__(self, weights: Weights, speller: Speller, letters: LetterModel, hints: Hints) -> None:
        self._weights = weights
        self._speller = speller
        self._letters = letters
        self._hints = hints
        self.explain = lru_cache(CACHED_WORDS)(self._explain)

    def _explain(self, typed: str) -> Explanations:
        word = self._speller.orthography.tidy(typed).strip("'")
        whole, parts = self._of_one(word), _JOINERS.split(word)
        if len(parts) == 1 or not all(parts):
            return whole
        return Explanations(*map(min, whole, self._of_parts(parts)))

    def _of_one(self, word: str) -> Explanations:
        weights, reading = self._weights, self._speller.read(word)
        key, foreign = reading.key, self._hints.foreign.get(reading.key)
        is_spelt_by_the_rules = not self._speller.breaks_a_rule(reading)
        # In a script without capitals any word may be a name, but a name keeps the writing rules too.
        may_be_name = is_spelt_by_the_rules if word.upper() == key else word != word.lower()
        is_refused = self._speller.lexicon.refuses(key)
        # A plural may follow an acronym: NGOs.
        is_acronym = word.isupper() or (case_of(word) is Case.MIXED and word[:-1].isupper())
        return Explanations(
            word=self._as_new_word(key) + weights.inner_capital * inner_capitals(word)
            if is_spelt_by_the_rules and not is_refused
            else UNREACHABLE,
            name=self._as_name(key, inner_capitals(word)) if may_be_name else UNREACHABLE,
            acronym=weights.acronym + weights.random_letter * len(key) if is_acronym else UNREACHABLE,
            foreign=UNREACHABLE if foreign is None else weights.foreign_word + foreign,
        )

    def _as_new_word(self, key: str) -> int:
        weights = self._weights
        cost = weights.new_word + round(weights.word_letters * self._letters.cost(key))
        return cost - weights.known_stem if self._has_known_stem(key) else cost

    def _has_known_stem(self, key: str) -> bool:
        """Whether it is a listed word with an ending that other words take."""
        return any(
            _SHORTEST_STEM <= end < len(key) and self._speller.analyser.is_ending(key[end:])
            for end, _ in self._speller.lexicon.compiled.trie.beginnings(key)
        )

    def _as_name(self, key: str, capitals: int) -> int:
        weights, bare = self._weights, self.without_foreign_accents(key)
        listed = self._hints.names.get(key) or self._hints.names.get(bare)
        by_letters = weights.new_name + round(weights.name_letters * self._hints.name_letters.cost(bare))
        by_letters += weights.inner_capital * capitals + weights.random_letter * (len(key) - len(bare))
        return by_letters if listed is None else min(by_letters, weights.listed_name + listed)

    def without_foreign_accents(self, key: str) -> str:
        """The name lists are too poor in such letters to judge them. One with no plain form is left out."""
        own = self._speller.orthography.letters
        plain = (letter if letter in own else unicodedata.normalize("NFD", letter)[0] for letter in key)
        return "".join(letter for letter in plain if letter in own or letter.isascii())

    def _of_parts(self, parts: list[str]) -> Explanations:
        """`Okonjo-Iweala` and `l'école` are as likely as their least likely part."""
        unknown = [self._of_one(part) for part in parts if not self._speller.read(part).is_word]
        if not unknown:
            # Accepted words may still be joined in another language's way: N'Diaye.
            unknown = [self._of_one(part) for part in parts]
        as_foreign = max(part.foreign for part in unknown)
        as_name = max(min(part.name, part.acronym, part.foreign) for part in unknown)
        has_name = any(min(part.name, part.acronym) < UNREACHABLE for part in unknown)
        joining = self._weights.random_letter * len(parts)
        return Explanations(
            name=as_name + joining if has_name else UNREACHABLE,
            foreign=as_foreign + joining,
        )
