"""Words that a hyphen breaks at the end of a line, as in scanned text: `ka-` and `suwa`."""

from __future__ import annotations

import re
from difflib import SequenceMatcher
from typing import NamedTuple

from harafi.engine.context.lost_letters import LostLetters
from harafi.engine.text.tokens import HYPHENS, LINE_BREAKS, Token

#: With the soft hyphen, and the sign that scanning programs write for one.
BREAKING_HYPHENS = HYPHENS + "\u00ad¬"
_BREAK = re.compile(rf"[{re.escape(BREAKING_HYPHENS)}][^\S{LINE_BREAKS}]*[{LINE_BREAKS}]")


def may_have_breaks(text: str) -> bool:
    return _BREAK.search(text) is not None


def hyphen_at_end(line: str) -> int | None:
    """The offset of a hyphen that ends the line, straight after something else."""
    body = line.rstrip()
    return (
        len(body) - 1 if len(body) > 1 and body[-1] in BREAKING_HYPHENS and not body[-2].isspace() else None
    )


class BrokenWord(NamedTuple):
    """The two halves, whose offsets count in the whole text, and the word that they make."""

    head: Token
    tail: Token
    #: With a hyphen if it is a compound.
    whole: str

    def halves_of(self, word: str) -> tuple[str, str] | None:
        """Another spelling of the whole word, broken at the same place. None if it cannot be."""
        place = len(self.head.text)
        for kind, start, end, new_start, new_end in SequenceMatcher(None, self.whole, word).get_opcodes():
            if start < place <= end:
                is_aligned = kind == "equal" or place < end
                cut = min(new_start + place - start, new_end) if is_aligned else new_end
                head, tail = word[:cut].rstrip(HYPHENS), word[cut:].lstrip(HYPHENS)
                return (head, tail) if head[-1:].isalpha() and tail and " " not in word else None
        return None


class Joiner:
    """Tells which word two halves make."""

    def __init__(self, letters: LostLetters) -> None:
        self._letters = letters

    def continues(self, head: str, tail: str) -> bool:
        """A word with a capital starts something new, except in a line of capitals."""
        return tail == tail.lower() or (head.isupper() and tail.isupper())

    def whole(self, head: str, tail: str) -> str:
        """`kasuwa` for `ka` and `suwa`, but `fina-finai`. A word counts even without its special letters."""
        joined, compound = head + tail, f"{head}-{tail}"
        if self._letters.accepted(joined):
            return joined
        is_compound = self._letters.accepted(compound) or all(map(self._letters.accepted, (head, tail)))
        return compound if is_compound else joined
