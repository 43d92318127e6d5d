"""Special letters that a font or a program has spoilt: `ku]i` from an old font, and `KUɗI` in a heading."""

from __future__ import annotations

import re
from typing import Any, Iterator, Mapping, NamedTuple, Sequence

from harafi.engine.proposer.twins import ListedTwins
from harafi.engine.speller import MAX_WORD_LENGTH, Speller
from harafi.engine.text.casing import has_small_letters_among_capitals
from harafi.engine.text.masking import mask
from harafi.engine.text.rule_types import OLD_FONT, rules_of_type
from harafi.engine.text.tokens import APOSTROPHES, HYPHENS

#: Closing bracket -> opening bracket.
_BRACKETS = {")": "(", "]": "[", "}": "{", ">": "<"}


class Mended(NamedTuple):
    """A word of a line, with its letters put back."""

    start: int
    end: int
    text: str
    #: The lexicon has it, and its signs can hardly be anything but letters.
    is_sure: bool


class LostLetters:
    """The signs of an old font are the `letters` of the language's `old-font` rules."""

    def __init__(self, speller: Speller, rules: Sequence[Mapping[str, Any]]) -> None:
        self._read = speller.read
        self._special = speller.orthography.special
        self._twins = ListedTwins(speller.lexicon, self._special, 0, {}).of
        letters = {
            sign: letter
            for rule in rules_of_type(rules, OLD_FONT)
            for sign, letter in rule["letters"].items()
        }
        self.signs = "".join(letters)
        self._to_letters = str.maketrans(letters)
        signs = f"[{re.escape(self.signs)}]" if letters else "(?!)"
        self._sign = re.compile(signs)
        stretch = rf"(?:[^\W_]|{signs})+"
        self._run = re.compile(rf"{stretch}(?:[{re.escape(APOSTROPHES + HYPHENS)}]{stretch})*")

    def accepted(self, word: str) -> str | None:
        """The word if it is one, or else the listed word that has more special letters, in its capitals."""
        reading = self._read(word)
        if reading.is_word:
            return word
        for twin in self._twins(reading.key):
            written = "".join(new.upper() if old.isupper() else new for old, new in zip(word, twin.key))
            if len(twin.key) == len(word) and self._read(written).is_word:
                return written
        return None

    def in_capitals(self, word: str) -> str | None:
        """`KUƊI` for `KUɗI`: a program that raises only the letters of ASCII has been at it."""
        if has_small_letters_among_capitals(word, self._special):
            return self.accepted(word.upper())
        return None

    def from_old_font(self, line: str) -> list[Mended]:
        """The words in which signs stand for letters, in order."""
        if not self._sign.search(line):
            return []
        masked = mask(line)
        runs = [run.span() for run in self._run.finditer(line) if self._sign.search(run[0])]
        # The start of `{o}ari` passes for a placeholder, so it is the end that counts.
        runs = [(start, end) for start, end in runs if masked[end - 1] != "*"]
        guesses = list(self._words(line, runs, set()))
        words = list(self._words(line, runs, self._real_signs(line, guesses)))
        if not any(word.is_sure for word in words):
            return words
        # The line is in the old font, so the doubtful words are too.
        return [word._replace(is_sure=self._read(word.text).is_word) for word in words]

    def _words(self, line: str, runs: Sequence[tuple[int, int]], real: set[int]) -> Iterator[Mended]:
        for start, end in runs:
            # No word ends in such a letter as often as a bracket closes after one.
            end = start + len(line[start:end].rstrip(self.signs))
            while start < end and start in real:
                start += 1
            typed = line[start:end]
            if len(typed) > MAX_WORD_LENGTH or not real.isdisjoint(range(start, end)):
                continue
            letters = typed.translate(self._to_letters)
            if letters == typed or any(map(str.isdigit, typed)):
                continue
            word = self.in_capitals(letters) or self.accepted(letters)
            if word:
                yield Mended(start, end, word, not self._may_open_something(typed, word))
            elif typed[0] in self.signs and (rest := list(self._words(line, [(start + 1, end)], real))):
                # The first sign is a bracket: `[ku]i]`.
                yield from rest
            elif self._sign.search(typed, 1) and letters[1:].islower():
                yield Mended(start, end, letters, False)

    def _may_open_something(self, typed: str, word: str) -> bool:
        """The bracket of `[an` may close on a later line, and `an` is a commoner word than `ɗan`."""
        rest = self._read(typed[1:])
        return typed[0] not in _BRACKETS and rest.is_word and rest.cost < self._read(word).cost

    def _real_signs(self, line: str, guesses: Sequence[Mended]) -> set[int]:
        """The offsets of the signs that come in pairs, as brackets and a table's bars do.

        A sign that makes no word is real, and so is its partner, even if that would make one.
        """
        letters = {
            place
            for word in guesses
            if self._read(word.text).is_word
            for place in range(word.start, word.end)
        }
        places = [match.start() for match in self._sign.finditer(line)]
        real: set[int] = set()
        for sign in self.signs:
            if sign in _BRACKETS:
                pair = [place for place in places if line[place] in (sign, _BRACKETS[sign])]
                real |= _paired(line, pair, sign, letters)
            elif sign not in _BRACKETS.values():
                own = [place for place in places if line[place] == sign]
                if any(not line[place + 1 : place + 2].isalnum() for place in own):
                    real.update(p for p in own if p not in letters or not line[p - 1 : p].isalpha())
        return real


def _paired(line: str, places: Sequence[int], closing: str, letters: set[int]) -> set[int]:
    """The brackets of one kind that close each other. Those at `letters` do so only for want of another."""
    real: set[int] = set()
    # For each open bracket, the first sign after it that could close it but also makes a word.
    plain: dict[int, int | None] = {}
    doubtful: list[int] = []
    for place in places:
        if line[place] != closing:
            if place in letters:
                doubtful.append(place)
            else:
                plain[place] = None
        elif place not in letters:
            if plain or doubtful:
                real.update((plain.popitem()[0] if plain else doubtful.pop(), place))
        elif plain:
            last = next(reversed(plain))
            plain[last] = plain[last] or place
    return real | plain.keys() | {place for place in plain.values() if place is not None}
