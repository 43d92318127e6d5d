"""Reads a typed string as words run together, with slips in any of them: `loutakh` gives `lu tax`."""

from __future__ import annotations

from typing import NamedTuple

from harafi.engine.lexicon.lexicon import NO_ID
from harafi.engine.lexicon.pairs import PairModel
from harafi.engine.proposer.search import Shortlist
from harafi.engine.proposer.slips import EditCosts, Lattice
from harafi.engine.proposer.walk import Reached, Walker
from harafi.engine.speller import Speller

_MOST_WORDS = 3
#: Of the phrases that end at one position, only this many are continued.
_PHRASES_KEPT = 3
#: The most that going well together is expected to take off the cost of two words.
_PAIR_GAIN = 40
#: No word is expected to cost less than this, after the word before it.
_LEAST_WORD = 20
#: A word that costs no more is one of the few dozen that lean on the word before, such as a pronoun.
_COMMON_WORD = 65
#: A form that no text has is sought only after a phrase this likely.
_BEFORE_BUILT_FORM = 90


class _Phrase(NamedTuple):
    """The words up to some position."""

    cost: int
    text: str
    last_id: int
    length: int


class Splitter:
    """Splits one typed string.

    A phrase costs its words, their slips, each missing space, and how well each pair goes together.
    """

    def __init__(
        self, lattice: Lattice, shortlist: Shortlist, edits: EditCosts, speller: Speller, pairs: PairModel
    ) -> None:
        self._lattice = lattice
        self._shortlist = shortlist
        self._edits = edits
        self._cheapest_space = min(edits.run_together, edits.leaning_word)
        self._word_id = speller.word_id
        self._pairs = pairs
        self._phrases: list[list[_Phrase]] = [[] for _ in range(lattice.end)]

    def split(self, beginnings: list[Reached], walker: Walker) -> None:
        """Add the phrases to the shortlist. `beginnings` are the words that the string may start with."""
        lattice = self._lattice
        self._extend(_Phrase(0, "", NO_ID, 0), [word for word in beginnings if 0 < word.end < lattice.end])
        for position in range(1, lattice.end):
            kept = sorted(self._phrases[position])[:_PHRASES_KEPT]
            if not kept:
                continue
            spare = self._shortlist.bound - kept[0].cost - self._cheapest_space + _PAIR_GAIN
            words = walker.words(position, spare, with_built_forms=kept[0].cost <= _BEFORE_BUILT_FORM)
            for phrase in kept:
                self._extend(phrase, words)

    def _extend(self, phrase: _Phrase, words: list[Reached]) -> None:
        shortlist, lattice = self._shortlist, self._lattice
        least = phrase.cost + self._cheapest_space - _PAIR_GAIN if phrase.length else 0
        for word in words:
            is_last = word.end == lattice.end
            still_to_pay = 0 if is_last else self._cheapest_space + _LEAST_WORD
            is_too_long = not is_last and phrase.length + 1 == _MOST_WORDS
            if is_too_long or least + word.cost + still_to_pay > shortlist.bound:
                continue
            rarity = shortlist.rarity(word.key)
            if rarity is None:
                continue
            word_id, cost, text = self._word_id(word.key), word.slips + rarity, word.key
            if phrase.length:
                space = self._cheapest_space if rarity <= _COMMON_WORD else self._edits.run_together
                cost += phrase.cost + space + self._pairs.cost(phrase.last_id, word_id)
                text = f"{phrase.text} {text}"
            if is_last:
                shortlist.add(text, cost)
            elif cost + still_to_pay <= shortlist.bound:
                for end, silent in lattice.word_ends(word.end):
                    self._phrases[end].append(_Phrase(cost + silent, text, word_id, phrase.length + 1))
