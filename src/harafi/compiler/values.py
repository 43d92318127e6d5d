"""The kinds of value that the schema asks for."""

from __future__ import annotations

import math
import re
from typing import Any, Callable, Collection, Optional

from harafi.compiler.shapes import Depends, Place
from harafi.engine.text.tokens import APOSTROPHES

#: Returns what is wrong with a value, or None.
Check = Callable[[Any], Optional[str]]


def expect(description: str, test: Callable[[Any], object]) -> Check:
    return lambda value: None if test(value) else f"must be {description}"


def _joinable_pattern(value: Any) -> str | None:
    """It is joined into a larger pattern, where a flag such as (?i) is not allowed."""
    return _pattern(value) or _pattern(f"a(?:{value})")


def _pattern(value: Any) -> str | None:
    try:
        re.compile(value)
    except (re.error, TypeError) as error:
        return f"is not a regular expression: {error}"
    return None


def _is_number(value: Any) -> bool:
    return isinstance(value, (int, float)) and not isinstance(value, bool) and abs(value) < 1e9


def _is_real(value: Any) -> bool:
    return isinstance(value, (int, float)) and not isinstance(value, bool) and not math.isnan(value)


def _is_texts(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(item, str) for item in value)


def _is_key(value: Any) -> bool:
    """Words are compared in this form, so anything else would never match."""
    return isinstance(value, str) and value == value.lower() and not set(value) & set(APOSTROPHES[1:])


TEXT = expect("text in quotes", lambda value: isinstance(value, str))
TEXTS = expect("a list of texts", _is_texts)
SWITCH = expect("true or false", lambda value: isinstance(value, bool))
NUMBER = expect("a number", _is_number)
COST = expect("a number, 0 or more", lambda value: _is_number(value) and value >= 0)
POSITIVE = expect("a number above 0", lambda value: _is_number(value) and value > 0)
KEY = expect("text in lower case, with ' for an apostrophe", _is_key)
KEYS = expect(
    "a text or a list of texts, in lower case and with ' for an apostrophe",
    lambda value: all(map(_is_key, value if isinstance(value, list) else [value])),
)
LETTERS = expect(
    "letters in lower case, with nothing between them",
    lambda value: _is_key(value) and re.fullmatch(r"[^\s,]+", value),
)
SCRIPT = expect('a script code, as "Latn"', lambda value: re.fullmatch("[A-Z][a-z]{3}", str(value)))
APOSTROPHE = expect("one apostrophe", lambda value: value in tuple(APOSTROPHES))
CHARACTER = expect("one character", lambda value: isinstance(value, str) and len(value) == 1)
DIGRAPH = expect('an apostrophe and a letter, as "\'y"', lambda value: re.fullmatch(r"'\w", str(value)))
TAG = expect(
    'a language tag, as "ha-NE"', lambda value: re.fullmatch(r"[a-z]{2,3}(-[A-Za-z0-9]{2,8})*", str(value))
)
ANYTHING = expect("", lambda value: True)
PATTERN: Check = _pattern
JOINABLE_PATTERN: Check = _joinable_pattern
# The builder's numbers may be `inf`, for a threshold that nothing reaches.
REAL = expect("a number", _is_real)
AMOUNT = expect("a number, 0 or more", lambda value: _is_real(value) and value >= 0)
WHOLE = expect("a whole number, 0 or more", lambda value: type(value) is int and value >= 0)
TEXT_OR_TEXTS = expect(
    "a text or a list of texts", lambda value: isinstance(value, str) or (_is_texts(value) and value)
)
TWO_TEXTS = expect("a list of two texts", lambda value: _is_texts(value) and len(value) == 2)
TRANSLATED = {"en!": TEXT, "*": TEXT}


def one_of(*choices: object) -> Check:
    return expect(" or ".join(map(repr, choices)), lambda value: value in choices)


def name_in(kind: str, *keys: str) -> Depends:
    """One of the keys of the table that `keys` lead to."""

    def among(names: Collection[str]) -> Check:
        return lambda value: TEXT(value) or (None if value in names else f"names no {kind} `{value}`")

    return Depends(lambda place: among(table if isinstance(table := place.find(*keys), dict) else ()))


def replacement_for(pattern_key: str) -> Depends:
    """A text whose groups, such as `\\1`, are in the pattern beside it."""

    def problem(pattern: Any, value: Any) -> str | None:
        if TEXT(value) or PATTERN(pattern):
            return TEXT(value)
        try:
            re.sub(pattern, value, "")
        except (re.error, IndexError) as error:
            return f"does not fit its pattern: {error}"
        return None

    return Depends(lambda place: lambda value: problem(place.beside(pattern_key), value))


def _unused_so_far(place: Place) -> Check:
    *tables, index, key = place.keys
    earlier = [place.find(*tables, other, key) for other in range(int(index))]
    return lambda value: f"is `{value}` in an earlier [[{tables[-1]}]] too" if value in earlier else None


#: For a key in a list of tables: no earlier table has the same value.
UNIQUE = Depends(_unused_so_far)
