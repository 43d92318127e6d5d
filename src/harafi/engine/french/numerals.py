"""Finds the words that spell one number: "vingt et un", but not "entre vingt et trente"."""

from __future__ import annotations

import re
from typing import Any, Mapping

from harafi.engine.french.sentences import Sentence

SPACES = frozenset(" \u00a0\u202f")
# More words than any number below a thousand billions has.
_MOST_WORDS = 32


class Numerals:
    """Recognises numbers written in words.

    The data gives each kind of numeral a one-letter code, and the grammar of numbers as a regular expression
    over those codes.
    """

    def __init__(self, settings: Mapping[str, Any]) -> None:
        self._cardinals = _letters(settings["cardinals"])
        self._ordinals = _letters(settings["ordinals"])
        self._link: str = settings["link"]
        self._plural: str = settings["plural_ending"]
        self._not_after = frozenset(settings["not_after"].split())
        self._idioms = frozenset(settings["idioms"])
        grammar: dict[str, str] = {}
        for name, pattern in settings["grammar"]:
            grammar[name] = f"(?:{pattern.format_map(grammar)})"
        self._number = re.compile(grammar["number"])

    def is_cardinal(self, word: str) -> bool:
        return word != self._link and all(part in self._cardinals for part in word.split("-"))

    def ends_a_longer_number(self, sentence: Sentence, index: int) -> bool:
        """True for the "un" of "vingt et un", which is not an article."""
        words = [sentence.word(index - back) for back in (2, 1, 0)]
        return any(self._is_number("-".join(words[first:]).split("-")) for first in (0, 1))

    def last_unit(self, sentence: Sentence, first: int) -> int:
        """Where the longest number that starts at this unit ends."""
        if sentence.word(first - 1) in self._not_after:
            return first
        parts = sentence.word(first).split("-")
        last = first
        for index in range(first + 1, min(first + _MOST_WORDS, len(sentence.units))):
            word = sentence.word(index)
            if parts[-1] not in self._cardinals or sentence.gap_after(index - 1) not in SPACES:
                break
            # Capitals make a title, as in Les Mille et Une Nuits.
            if sentence.units[index].text not in (word, word.upper()):
                break
            parts += word.split("-")
            if self._is_number(parts) and f"{word} {sentence.word(index + 1)}" not in self._idioms:
                last = index
            elif word != self._link:
                break
        return last

    def _is_number(self, parts: list[str]) -> bool:
        *rest, final = parts
        # "Deux centièmes" is 2/100, but "vingt et unièmes" can only be one number.
        if rest[-1:] == [self._link] and final.endswith(self._plural):
            final = final[: -len(self._plural)]
        letter = self._cardinals.get(final) or self._ordinals.get(final, "?")
        return bool(self._number.fullmatch("".join(self._cardinals.get(part, "?") for part in rest) + letter))


def _letters(table: Mapping[str, str]) -> dict[str, str]:
    return {word: letter for letter, words in table.items() for word in words.split()}
