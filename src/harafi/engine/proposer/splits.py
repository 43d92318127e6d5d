"""Reads a typed string as words run together, with slips in any of them: `loutakh` gives `lu tax`."""

from __future__ import annotations

from typing import NamedTuple

from harafi.engine.lexicon.lexicon import NO_ID
from harafi.engine.lexicon.pairs import PairModel
from harafi.engine.proposer.search import Shortlist
from harafi.engine.proposer.slips import Lattice
from harafi.engine.proposer.walk import Reached, Walker
from harafi.engine.speller import Speller

_MOST_WORDS = 3
#: Of the phrases that end at one position, only this many are continued.
_PHRASES_KEPT = 3
#: The most that going well together is expected to take off the cost of two words.
_PAIR_GAIN = 40
#: No word is expected to cost less than this, after the word before it.
_LEAST_WORD = 20


class _Phrase(NamedTuple):
    """The words up to some position."""

    cost: int
    text: str
    last_id: int
    length: int


class Splitter:
    """A phrase costs its words, their slips, each missing space, and how well each pair goes together."""

    def __init__(self, walker: Walker, speller: Speller, pairs: PairModel, missing_space: int) -> None:
        self._walker = walker
        self._word_id = speller.word_id
        self._pairs = pairs
        self._missing_space = missing_space

    def split(self, lattice: Lattice, beginnings: list[Reached], shortlist: Shortlist, work: int) -> None:
        """Add the phrases to the shortlist. `beginnings` are the words that the string may start with."""
        phrases: list[list[_Phrase]] = [[] for _ in range(lattice.end)]
        first_words = [word for word in beginnings if 0 < word.end < lattice.end]
        self._extend(_Phrase(0, "", NO_ID, 0), first_words, phrases, shortlist)
        for position in range(1, lattice.end):
            kept = sorted(phrases[position])[:_PHRASES_KEPT]
            if not kept:
                continue
            spare = shortlist.bound - kept[0].cost - self._missing_space + _PAIR_GAIN
            words = self._walker.words(lattice, position, spare, work // lattice.end)
            for phrase in kept:
                self._extend(phrase, words, phrases, shortlist)

    def _extend(
        self, phrase: _Phrase, words: list[Reached], phrases: list[list[_Phrase]], shortlist: Shortlist
    ) -> None:
        spent = phrase.cost + self._missing_space if phrase.length else 0
        for word in words:
            is_last = word.end == len(phrases)
            still_to_pay = 0 if is_last else self._missing_space + _LEAST_WORD
            if spent + word.cost + still_to_pay - (_PAIR_GAIN if phrase.length else 0) > shortlist.bound:
                continue
            if not is_last and phrase.length + 1 == _MOST_WORDS:
                continue
            rarity = shortlist.rarity(word.key)
            if rarity is None:
                continue
            word_id = self._word_id(word.key)
            cost = spent + word.slips + rarity + self._pairs.cost(phrase.last_id, word_id)
            text = f"{phrase.text} {word.key}" if phrase.length else word.key
            if is_last:
                shortlist.add(text, cost)
            elif cost + still_to_pay <= shortlist.bound:
                phrases[word.end].append(_Phrase(cost, text, word_id, phrase.length + 1))
