"""The shapes that capitals give a word."""

from __future__ import annotations

from enum import IntEnum
from typing import Container


class Case(IntEnum):
    """`kano`, `Kano`, `KANO` and `eKano`. The lexicon stores these numbers."""

    LOWER = 0
    TITLE = 1
    UPPER = 2
    MIXED = 3


def case_of(word: str) -> Case:
    """A script without capitals is lower case; `’Yan` and a lone `A` are title case."""
    lower = word.lower()
    if word == lower:
        return Case.LOWER
    if word == capitalise(lower):
        return Case.TITLE
    return Case.UPPER if word == word.upper() else Case.MIXED


def capitalise(word: str) -> str:
    """Raise the first letter, behind any apostrophe, and leave the rest alone."""
    for index, character in enumerate(word):
        if character.isalpha() and character != "ʼ":
            # The title case of the ligature `ﬁ` is `Fi`.
            return word[:index] + character.title() + word[index + 1 :]
    return word


def follow_case(word: str, case: Case) -> str:
    """Never lowers, so that a name keeps its capital."""
    if case is Case.UPPER:
        return word.upper()
    return capitalise(word) if case is Case.TITLE else word


def has_small_letters_among_capitals(word: str, letters: Container[str]) -> bool:
    """Whether the word is in capitals but for some of these letters: `KUɗI`."""
    return case_of(word) is Case.MIXED and all(each in letters for each in word if each.islower())


def inner_capitals(word: str) -> int:
    """How many capitals follow a small letter."""
    return sum(one.islower() and other.isupper() for one, other in zip(word, word[1:]))
