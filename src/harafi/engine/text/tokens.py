"""Finds the words of a text, in any script, without changing a single offset."""

from __future__ import annotations

import re
import unicodedata
from itertools import chain
from typing import Iterator, NamedTuple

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

# Each look-behind lets a branch start only once in a run of letters, which keeps the search linear.
_ADDRESS = re.compile(
    r"""(?<![\w+.-])(?:[a-z][a-z0-9+.-]{1,15}://|www\.|mailto:)[^\s<>"]+
      | (?<![\w.%+'-])[\w.%+'-]+@[\w-]+(?:\.[\w-]+)+
      | (?<![\w.-])(?:[a-z0-9-]+\.){1,8}(?:com|org|net|edu|gov|info)\b(?:\.[a-z]{2}\b)?(?:/[^\s<>"]*)?
      | (?<![\w@#])[@\#]\w+""",
    re.IGNORECASE | re.VERBOSE,
)
_ADDRESS_HINT = re.compile(r"[@#]|[.:][\w/]")


class Token(NamedTuple):
    """A word as it is typed, with its offsets in code points."""

    start: int
    end: int
    text: str


def mask_addresses(text: str) -> str:
    """The text with URLs, e-mail addresses, @handles and #tags overwritten by as many `*`."""
    if not _ADDRESS_HINT.search(text):
        return text
    return _ADDRESS.sub(lambda match: "*" * len(match.group()), text)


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


def tokenise(text: str) -> Iterator[Token]:
    """The words, with their inner hyphens and apostrophes: `fina-finai` and `sa'a` are one each."""
    # `\w` takes the underscore in, and people put it around words for emphasis.
    for match in _WORD.finditer(mask_addresses(text).replace("_", "*")):
        word = match.group()
        if (word.isalpha() and word != "ʼ") or has_letter(word):
            yield Token(match.start(), match.end(), word)
