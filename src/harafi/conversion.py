"""Rewrite text from one way of writing a language to another, letter by letter.

The letter tables are data: `conversions.toml` in a language folder.
"""

from __future__ import annotations

import re
import unicodedata
from itertools import combinations, islice
from typing import Any, Iterator, Mapping, NamedTuple

from harafi import catalog
from harafi.checker import Checker
from harafi.engine.language import LanguageInfo
from harafi.engine.text.quotations import is_closed
from harafi.engine.text.tokens import APOSTROPHES, HYPHENS, letters_with_marks, tokenise
from harafi.errors import DictionaryError, HarafiError
from harafi.findings import Replacement, apply_replacements

FORMAT_VERSION = 1
#: The most spellings of one word that are looked up.
MOST_READINGS = 64

_FOLD_APOSTROPHES = str.maketrans(dict.fromkeys(APOSTROPHES, "’"))


def _key(letters: str) -> str:
    return unicodedata.normalize("NFC", letters.lower()).translate(_FOLD_APOSTROPHES)


class Conversion(NamedTuple):
    """One direction, such as Latin letters to Tifinagh."""

    id: str
    titles: Mapping[str, str]
    # Each sequence of letters with its readings, the usual one first.
    readings: Mapping[str, tuple[str, ...]]
    # The language tag of the result, for a conversion that changes script.
    result_tag: str | None
    # The digits that are typed for letters, and the pattern of what has them but is no word, such as `7km`.
    digits: Mapping[str, str] = {}
    not_words: re.Pattern[str] | None = None

    def replacements(self, text: str, checker: Checker) -> list[Replacement]:
        """One replacement for each word that changes. URLs, addresses and numbers stay."""
        longest = max(map(len, self.readings))
        found = []
        previous_end = 0
        for start, end, word in tokenise(text):
            if any(map(str.isdigit, word)):
                continue
            new = self._convert(word, longest, checker)
            if start > previous_end and text[start - 1] in APOSTROPHES:
                marked = self._convert(text[start - 1] + word, longest, checker)
                if marked != text[start - 1] + new and not _opens_quotation(text, end, new, marked, checker):
                    start, new = start - 1, marked
            if new != text[start:end]:
                found.append(Replacement(start, end, new))
            previous_end = end
        return found

    def typed_word(self, word: str, checker: Checker) -> str | None:
        """One word, with its digits read as letters. None unless all of it can be converted."""
        if any(map(str.isdigit, word)):
            parts = re.split(f"[{HYPHENS}]", word.lower())
            if word.isupper() or any(self._is_number(part) for part in parts):
                return None
        lettered = "".join(self.digits.get(character, character) for character in word)
        new = self._convert(lettered, max(map(len, self.readings)), checker)
        is_whole = all(checker.covers(character) for character in new if character.isalnum())
        return new if is_whole and new != word else None

    def _is_number(self, part: str) -> bool:
        return part.isdigit() or bool(self.not_words and self.not_words.fullmatch(part))

    def _convert(self, word: str, longest: int, checker: Checker) -> str:
        """The first reading that the dictionary knows, or else the usual one."""
        choices = list(self._choices(letters_with_marks(word), longest))
        usual = "".join(readings[0] for readings in choices)
        if all(len(readings) == 1 for readings in choices):
            return usual
        spellings = islice(_spellings(choices), MOST_READINGS)
        return next((new for new in spellings if new and checker.cost(new) is not None), usual)

    def _choices(self, letters: list[str], longest: int) -> Iterator[tuple[str, ...]]:
        position = 0
        while position < len(letters):
            for size in range(min(longest, len(letters) - position), 0, -1):
                typed = "".join(letters[position : position + size])
                readings = self.readings.get(_key(typed))
                if readings:
                    yield readings if typed == typed.lower() else tuple(map(str.upper, readings))
                    break
            else:
                yield (typed,)
            position += size


def _spellings(choices: list[tuple[str, ...]]) -> Iterator[str]:
    """Every way to read a word, those with the fewest unusual readings first."""
    unusual = [(place, reading) for place, readings in enumerate(choices) for reading in readings[1:]]
    for count in range(len(unusual) + 1):
        for departures in map(dict, combinations(unusual, count)):
            yield "".join(departures.get(place, readings[0]) for place, readings in enumerate(choices))


def _opens_quotation(text: str, end: int, bare: str, marked: str, checker: Checker) -> bool:
    """Whether the apostrophe before a word is a quotation mark, as in ‘ya zo’, or its letter, as in ’yan."""
    bare_cost, marked_cost = checker.cost(bare), checker.cost(marked)
    if marked_cost is None and bare_cost is not None:
        return True
    if marked_cost is not None and (bare_cost is None or marked_cost < bare_cost):
        return False
    return is_closed(text, end - 1, end)


def _read(entry: Mapping[str, Any]) -> Conversion:
    readings = {
        _key(typed): (written,) if isinstance(written, str) else tuple(written)
        for typed, written in entry["letters"].items()
    }
    if not readings or not all(readings.values()) or "en" not in entry["titles"]:
        raise ValueError("empty table")
    digits = {digit: "".join(letter) for digit, letter in entry.get("digits", {}).items()}
    not_words = re.compile(entry["not_words"]) if "not_words" in entry else None
    return Conversion(entry["id"], entry["titles"], readings, entry.get("result_tag"), digits, not_words)


def conversions(language: LanguageInfo) -> list[Conversion]:
    """The conversions that a language's folder defines."""
    data = language.data.get("conversions")
    if not data:
        return []
    source = f"conversions.toml of {language.code}"
    if data.get("version") != FORMAT_VERSION:
        raise DictionaryError(f"{source} must say version = {FORMAT_VERSION}.")
    # A folder of format 1 opens with only a warning about this file, so it may still be unusable.
    try:
        return [_read(entry) for entry in data["conversion"]]
    except re.error as error:
        raise DictionaryError(f"{source}: not_words is not a regular expression: {error}.") from error
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        raise DictionaryError(
            f"{source}: each [[conversion]] needs an id, titles.en and a table of letters."
        ) from error


def convert(text: str, tag: str, conversion_id: str) -> str:
    """`convert("ƴaƴa", "ha", "apostrophe-y")` gives `’ya’ya`."""
    checker = catalog.load(tag)
    known = {conversion.id: conversion for conversion in conversions(checker.info)}
    if conversion_id not in known:
        offered = ", ".join(known) or "none"
        raise HarafiError(f"{tag} has no conversion called {conversion_id!r}; it has: {offered}.")
    return apply_replacements(text, known[conversion_id].replacements(text, checker))
