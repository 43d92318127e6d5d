"""The slowest answers that a word can force."""

from __future__ import annotations

import random
from typing import Iterator

from harafi.engine.proposer.proposer import MAX_SEARCHED_LENGTH
from harafi.engine.speller import MAX_WORD_LENGTH
from harafi.measure.benchmark.subject import Subject
from harafi.measure.benchmark.timing import own_garbage_only, spread, timed

_HOSTILE_LENGTHS = (3, 6, 9, 12, 16, 24, MAX_SEARCHED_LENGTH)
_SHORT_WORD = 3
#: Compounds of so many parts, each a chain of so many slips.
_COMPOUNDS, _COMPOUND_PARTS, _SLIPS_IN_A_PART = 20, 4, 5
_FAR_PAST_THE_LIMIT = 10_000
_LETTERS_SHOWN = 24


def _hostile_words(subject: Subject) -> Iterator[str]:
    """Words that open as many paths as they can, and words past the limits."""
    chance = random.Random(0)
    dictionary = subject.checker.dictionary
    letters = sorted(dictionary.speller.orthography.letters)
    slips = [slip.typed for slip in dictionary.proposer.errors.slips.all] or letters
    short = [word for word in subject.words if len(word) <= _SHORT_WORD] or subject.words
    for length in _HOSTILE_LENGTHS:
        for pieces in (letters, slips, short, subject.words):
            for joiner in ("", "", "", "-"):
                yield joiner.join(chance.choices(pieces, k=length))[:length]
    for piece in dict.fromkeys([*letters, *slips]):
        yield (piece * MAX_SEARCHED_LENGTH)[: chance.choice(_HOSTILE_LENGTHS)]
    for _ in range(_COMPOUNDS):
        parts = ("".join(chance.choices(slips, k=_SLIPS_IN_A_PART)) for _ in range(_COMPOUND_PARTS))
        yield "-".join(parts)[:MAX_SEARCHED_LENGTH]
    for filler in (letters[-1], "-", "'", ".", "\u0301", "\u00ad"):
        for length in (MAX_WORD_LENGTH, _FAR_PAST_THE_LIMIT):
            yield (letters[-1] + filler) * (length // 2)


def hostile(subject: Subject) -> Iterator[list[str]]:
    checker = subject.checker

    def answer(word: str) -> float:
        checker.dictionary.forget()
        return timed(lambda: (checker.is_valid(word), checker.suggest(word)))[0]

    words = list(_hostile_words(subject))
    with own_garbage_only():
        # The lesser of two runs, so that the worst word is slow by itself and not by chance.
        times = [min(answer(word), answer(word)) for word in words]
    slowest = words[times.index(max(times))]
    yield [str(len(words)), *spread(times), f"`{slowest[:_LETTERS_SHOWN]}` ({len(slowest):,})"]
