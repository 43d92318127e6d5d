"""Finds the words of a text, in any script, without changing a single offset."""

from __future__ import annotations

import re
import unicodedata
from itertools import chain
from typing import Iterator, NamedTuple

from harafi.engine.text.masking import IsWord, could_be_word, mask

APOSTROPHES = "'’‘ʼ`´"
HYPHENS = "-\u2010\u2011"
# Soft hyphen, joiners, direction marks and the byte-order mark: unseen, so they never end a word.
INVISIBLES = "\u00ad\u200c\u200d\u200e\u200f\u2060\ufeff"
LINE_BREAKS = "\n\r\v\f\x85\u2028\u2029"

# `\w` leaves combining marks out. They lie in these blocks; a scan of all Unicode would be slow.
_MARK_BLOCKS = (
    range(0x300, 0x2100),
    range(0x2CE0, 0x30A0),
    range(0xA660, 0xAC00),
    range(0xFE00, 0xFE30),
    range(0x1E8D0, 0x1E950),
)


def _mark_ranges() -> str:
    ranges: list[list[int]] = []
    for code in chain(*_MARK_BLOCKS):
        if unicodedata.category(chr(code))[0] == "M":
            if ranges and ranges[-1][1] == code - 1:
                ranges[-1][1] = code
            else:
                ranges.append([code, code])
    return "".join(f"{chr(low)}-{chr(high)}" for low, high in ranges)


_RUN = rf"[\w{_mark_ranges()}]*"
_JOINER = rf"[{INVISIBLES}]{{0,8}}[{re.escape(APOSTROPHES + HYPHENS)}{INVISIBLES}][{INVISIBLES}]{{0,8}}"
_WORD = re.compile(rf"\w{_RUN}(?:{_JOINER}\w{_RUN})*")
_LETTER = re.compile(r"[^\W\d_ʼ]")


class Token(NamedTuple):
    """A word as it is typed, with its offsets in code points."""

    start: int
    end: int
    text: str


def has_letter(text: str) -> bool:
    return _LETTER.search(text) is not None and any(map(str.isalpha, text))


def letters_with_marks(word: str) -> list[str]:
    """The characters of a word, each with its combining marks."""
    letters: list[str] = []
    for character in word:
        if letters and unicodedata.combining(character):
            letters[-1] += character
        else:
            letters.append(character)
    return letters


def tokenise(text: str, is_word: IsWord = could_be_word) -> Iterator[Token]:
    """The words, with their inner hyphens and apostrophes: `fina-finai` and `sa'a` are one each.

    `is_word` tells a missing space, as in `gida.su`, from a domain.
    """
    # `\w` takes the underscore in, and people put it around words for emphasis.
    for match in _WORD.finditer(mask(text, is_word).replace("_", "*")):
        word = match.group()
        if (word.isalpha() and word != "ʼ") or has_letter(word):
            yield Token(match.start(), match.end(), word)
