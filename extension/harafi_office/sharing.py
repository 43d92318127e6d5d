"""Which service marks a word that the lexicon lacks. Both ask here, so that it gets one mark.

The spell checker sees one word and can only draw red. So where the proofreader runs, the spell checker
refuses only the words that are red in every sentence, and the proofreader marks the others, red or grey.
"""

from __future__ import annotations

import re
from enum import Enum

from harafi import Checker
from harafi.findings import NO_MARK

from .suggestions import REACH, as_writer_cuts

_JOINED_BEFORE = re.compile(r"(?:\w+\.)+$")
_JOINED_AFTER = re.compile(r"(?:\.\w+)*")


class Share(Enum):
    """What the spell checker refuses."""

    #: The writer has chosen strict checking.
    EVERY_UNKNOWN_WORD = 1
    #: There is no proofreader: what would be grey is red, and names pass.
    DOUBTFUL_WORDS = 2
    SURE_MISSPELLINGS = 3


def is_refused(checker: Checker, word: str, share: Share) -> bool:
    """Whether the spell checker underlines a word as Writer hands it over."""
    if checker.is_valid(word) or not checker.covers(word):
        return False
    if share is Share.EVERY_UNKNOWN_WORD or checker.is_misspelt(word):
        return True
    if share is Share.SURE_MISSPELLINGS:
        return False
    verdict = checker.verdict(word)
    return verdict is not None and verdict.mark != NO_MARK


def writers_word(text: str, start: int, end: int) -> str:
    """The word that the spell checker is asked about here. To Writer, `zo.Amma` is one word."""
    before = (
        _JOINED_BEFORE.search(text, max(0, start - REACH), start) if text[start - 1 : start] == "." else None
    )
    after = _JOINED_AFTER.match(text, end, end + REACH)
    return as_writer_cuts(text[before.start() if before else start : after.end() if after else end])
