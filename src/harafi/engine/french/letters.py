"""Carries a new spelling over to a word as it was typed."""

from __future__ import annotations

import re
import unicodedata
from difflib import SequenceMatcher

from harafi.engine.text.tokens import APOSTROPHES, HYPHENS, INVISIBLES

_PLAIN = {
    **dict.fromkeys(map(ord, APOSTROPHES), "'"),
    **dict.fromkeys(map(ord, HYPHENS), "-"),
    **dict.fromkeys(map(ord, INVISIBLES), None),
}
_LETTER = re.compile(f"(.[\u0300-\u036f]*)([{INVISIBLES}]*)", re.DOTALL)


def plain(typed: str) -> str:
    """The word with composed accents, one kind of apostrophe and hyphen, and nothing invisible."""
    return unicodedata.normalize("NFC", typed.translate(_PLAIN))


def typed_span(typed: str, start: int, end: int) -> tuple[int, int]:
    """Where `plain(typed)[start:end]` lies in `typed`."""
    letters = [match.span(1) for match in _LETTER.finditer(typed)]
    return letters[min(start, len(letters) - 1)][0], letters[min(end, len(letters)) - 1][1]


def respell(typed: str, new: str) -> str:
    """Spell `typed` as the lower-case `new`, but keep its capitals, decomposed accents and soft hyphens."""
    letters: list[tuple[str, str]] = _LETTER.findall(typed)
    old = [plain(letter).lower() for letter, _ in letters]
    if "".join(old) == typed:
        return new
    is_decomposed = any(len(letter) > 1 for letter, _ in letters)
    pieces = []
    for operation, start, end, new_start, new_end in SequenceMatcher(None, old, list(new)).get_opcodes():
        if operation == "equal":
            pieces += ["".join(letter) for letter in letters[start:end]]
            continue
        added = new[new_start:new_end].upper() if typed.isupper() else new[new_start:new_end]
        pieces.append(unicodedata.normalize("NFD", added) if is_decomposed else added)
        pieces += [unseen for _, unseen in letters[start:end]]
    word = "".join(pieces)
    return word[:1].upper() + word[1:] if typed[:1].isupper() else word
