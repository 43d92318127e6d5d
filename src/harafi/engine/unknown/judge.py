"""Weighs an unknown word's best correction against its being meant as typed."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple, Sequence

from harafi.engine.context.document import Document
from harafi.engine.context.paragraph import Paragraph
from harafi.engine.context.ranking import Ranker
from harafi.engine.lexicon.hints import Hints
from harafi.engine.lexicon.letters import LetterModel
from harafi.engine.proposer.proposer import MAX_SEARCHED_LENGTH, Candidate, Proposer
from harafi.engine.proposer.slips import UNREACHABLE
from harafi.engine.speller import CACHED_WORDS, Speller
from harafi.engine.text.casing import Case, inner_capitals
from harafi.engine.unknown.explanations import Explainer, Explanations
from harafi.engine.unknown.surroundings import (
    MOST_FOREIGN_NEIGHBOURS,
    Surroundings,
    foreign_neighbours,
    surroundings_of,
)
from harafi.engine.unknown.weights import Weights
from harafi.findings import GREY, NO_MARK, RED

# The reasons for a verdict. The fields of `Explanations` are reasons too.
SLIP, RULE, IMPLAUSIBLE, NUMERAL = "slip", "rule", "implausible", "numeral"
NEW_WORD, NAME = "word", "name"

#: An ordinal's ending may follow: XIXe.
_ROMAN_NUMERAL = re.compile(
    "(?=[MDCLXVI])M{0,3}(?:C[MD]|D?C{0,3})(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3})(?:(?<=[XVI][XVI])[a-z]{1,2})?"
)
#: The most that its neighbours usually take off a correction's cost, so the search looks that much further.
_BEST_FIT = 40
#: The cost of a name that is about one word in 40,000.
_RARE_NAME = 105


class Judgement(NamedTuple):
    """RED, GREY or NO_MARK, and why."""

    mark: str
    reason: str


class Judge:
    """Judges the words that the speller has refused."""

    def __init__(
        self,
        weights: Weights,
        speller: Speller,
        proposer: Proposer,
        ranker: Ranker,
        letters: LetterModel,
        hints: Hints,
    ) -> None:
        self.weights = weights
        self.hints = hints
        self._speller = speller
        self._proposer = proposer
        self._ranker = ranker
        self._explainer = Explainer(weights, speller, letters, hints)
        self._explain = self._explainer.explain
        self.anywhere = lru_cache(CACHED_WORDS)(self._anywhere)
        self.slips = lru_cache(CACHED_WORDS)(self._search)

    def forget(self) -> None:
        """Call after a change to the lexicon."""
        for cached in (self.anywhere, self.slips, self._explain):
            cached.cache_clear()

    def judge(
        self, paragraph: Paragraph, index: int, ids: Sequence[int], document: Document | None = None
    ) -> Judgement:
        """The verdict on word `index`. `ids` is as for `Ranker.neighbours`."""
        typed = paragraph.tokens[index].text
        if settled := self.anywhere(typed):
            return settled
        place = surroundings_of(paragraph, index, self.hints)
        neighbours = self._ranker.neighbours(paragraph, index, ids)
        wrong = self.random_cost(typed)
        for candidate in self.slips(typed):
            cost = self._slip_cost(typed, candidate, place) + self._ranker.fit(candidate.key, neighbours)
            is_used = document is not None and document.sightings.count(candidate.key) > 0
            wrong = min(wrong, cost - self.weights.repeated * is_used)
        return self._verdict(typed, wrong, self._in_document(paragraph, index, neighbours, place, document))

    def alone(self, typed: str) -> Judgement:
        """The verdict on a word whose sentence is not known."""
        return self.anywhere(typed) or self._verdict(typed, *self.odds_alone(typed))

    def odds_alone(self, typed: str) -> tuple[int, Explanations]:
        """The cost of the word's being wrong, and those of its being meant, in an ordinary place."""
        return self._wrong(typed, Surroundings()), self.meant_as_typed(typed, Surroundings())

    def is_in_foreign_phrase(self, paragraph: Paragraph, index: int) -> bool:
        """Whether an accepted word is here more likely another language's: `de` in `fin de semaine`."""
        is_foreign_too = paragraph.readings[index].key in self.hints.foreign
        return is_foreign_too and foreign_neighbours(paragraph, index, self.hints) == MOST_FOREIGN_NEIGHBOURS

    def _in_document(
        self,
        paragraph: Paragraph,
        index: int,
        neighbours: tuple[int, int],
        place: Surroundings,
        document: Document | None,
    ) -> Explanations:
        """The costs of the word's being meant as typed, in its sentence and its document."""
        key = paragraph.readings[index].key
        placed = self.meant_as_typed(paragraph.tokens[index].text, place)
        placed = placed._replace(word=placed.word + self._ranker.fit(key, neighbours))
        if document is not None and document.sightings.count(key) > 1:
            return Explanations(*(cost - self.weights.repeated for cost in placed))
        return placed

    def _slip_cost(self, typed: str, candidate: Candidate, place: Surroundings) -> int:
        """The candidate's cost, and that of the capitals which it does not explain."""
        return candidate.cost + self._stray_capitals(typed, self._speller.spelling(candidate.key), place)

    def _stray_capitals(self, typed: str, meant: str, place: Surroundings) -> int:
        if typed == typed.lower() or place.among_capitals:
            return 0
        lacks_first = meant == meant.lower() and not place.needs_capital
        lacks_rest = typed.isupper() and not meant.isupper()
        return self.weights.stray_capital * (lacks_first + lacks_rest)

    def meant_as_typed(self, typed: str, place: Surroundings) -> Explanations:
        weights, alone = self.weights, self._explain(typed)
        beside_name = weights.beside_name * place.is_beside_name
        # Another language's word has a capital mostly as part of a name: World Trade Organization.
        foreign = alone.foreign - beside_name * (typed != typed.lower())
        return Explanations(
            word=alone.word + self._stray_capitals(typed, "", place),
            name=alone.name - beside_name,
            acronym=alone.acronym + weights.stray_capital * place.among_capitals,
            foreign=foreign - weights.beside_foreign * place.foreign_neighbours,
        )

    def random_cost(self, typed: str) -> int:
        weights = self.weights
        capitals = weights.stray_capital * (typed != typed.lower()) + weights.inner_capital * inner_capitals(
            typed
        )
        return weights.random_word + weights.random_letter * len(self._speller.read(typed).key) + capitals

    def _wrong(self, typed: str, place: Surroundings) -> int:
        return min(
            [self.random_cost(typed), *(self._slip_cost(typed, each, place) for each in self.slips(typed))]
        )

    def _verdict(self, typed: str, wrong: int, meant: Explanations) -> Judgement:
        weights = self.weights
        outsider, reason = min(zip(meant[1:], Explanations._fields[1:]))
        if outsider + weights.quiet_margin <= wrong and outsider <= meant.word:
            return Judgement(NO_MARK, reason)
        if wrong < min(outsider, meant.word):
            return Judgement(RED, self._why_red(typed, wrong))
        return Judgement(GREY, NEW_WORD)

    def _why_red(self, typed: str, wrong: int) -> str:
        if self._speller.breaks_a_rule(self._speller.read(typed)):
            return RULE
        return SLIP if wrong < self.random_cost(typed) else IMPLAUSIBLE

    def _anywhere(self, typed: str) -> Judgement | None:
        """The verdict, if it is the same in every sentence."""
        key = self._speller.read(typed).key
        if not 0 < len(key) <= MAX_SEARCHED_LENGTH:
            return Judgement(RED, IMPLAUSIBLE)
        if key in self.hints.removed or self._speller.lexicon.was_removed(key):
            return Judgement(RED, SLIP)
        if _ROMAN_NUMERAL.fullmatch(typed):
            return Judgement(NO_MARK, NUMERAL)
        if self._is_rare_name_in_full(typed, key):
            return Judgement(NO_MARK, NAME)
        kindest = Surroundings(is_beside_name=True, foreign_neighbours=MOST_FOREIGN_NEIGHBOURS)
        meant = min(*self.meant_as_typed(typed, kindest), self._explain(typed).word)
        if meant > UNREACHABLE // 2:
            return Judgement(RED, RULE)
        wrong = self._wrong(typed, kindest)
        if wrong + self.weights.sure_margin < meant:
            return Judgement(RED, self._why_red(typed, wrong))
        return None

    def _is_rare_name_in_full(self, typed: str, key: str) -> bool:
        """The sources often lack a rare name's inner capital or its accents: `McCain`, `Erdoğan`."""
        bare = self._explainer.without_foreign_accents(key)
        entry = self._speller.lexicon.entry(bare)
        if entry is None or entry.case != Case.TITLE or entry.cost < _RARE_NAME or len(bare) != len(key):
            return False
        return typed[0].isupper() and typed[-1].islower() and (bare != key or inner_capitals(typed) == 1)

    def _search(self, typed: str) -> tuple[Candidate, ...]:
        """The corrections that are cheap enough to change a verdict."""
        meant = min(self.meant_as_typed(typed, Surroundings()))
        ceiling = min(meant + self.weights.quiet_margin, self.random_cost(typed)) + _BEST_FIT
        return self._proposer.near(self._speller.read(typed).key, typed != typed.lower(), ceiling)
