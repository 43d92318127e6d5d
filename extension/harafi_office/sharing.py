"""Which service marks a word that the lexicon lacks. Both ask here, so that it gets one mark.

The spell checker sees one word and can only draw red. So where the proofreader runs, the spell checker
refuses only the words that are red in every sentence, and the proofreader marks the others, red or grey.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from harafi import Checker
from harafi.engine.context.broken_words import hyphen_at_end
from harafi.engine.text.masking import mask
from harafi.engine.text.tokens import APOSTROPHES, INVISIBLES
from harafi.findings import NO_MARK

from .suggestions import REACH, as_writer_cuts, word_key

_JOINED_BEFORE = re.compile(r"(?:\w+\.)+$")
_JOINED_AFTER = re.compile(r"(?:\.\w+)*")
_SIGN_IN_A_WORD = rf"[{APOSTROPHES}{INVISIBLES}]"
# Whether Writer cuts at a hyphen or a dot depends on its version, and on what stands beside the sign.
_WRITERS_CUTS = [
    re.compile(rf"[^\W_]+(?:(?:{_SIGN_IN_A_WORD}{joiners})[^\W_]+)*") for joiners in ("", r"|\.", "|[-.]")
]
MAX_HANDED_OVER = 20_000

# Red words that somewhere lie under a blue mark, as the pieces of `gwamn ati` do, or are not prose, as in
# `t.me/kudi`. The proofreader marks them wherever else they stand. Only their hashes are kept, since this
# outlasts the documents.
_handed_over: set[int] = set()


def hand_over(checker: Checker, word: str) -> bool:
    """Leave a word to the proofreader from now on. False if there is no room for more."""
    if len(_handed_over) >= MAX_HANDED_OVER:
        return False
    _handed_over.add(hash((checker.tag, word_key(word))))
    return True


class Sharing(NamedTuple):
    """How the work is shared under the writer's options. A word is taken as Writer hands it over."""

    is_strict: bool
    proofreader_runs: bool

    def is_red_alone(self, checker: Checker, word: str) -> bool:
        """With no proofreader, what would be grey is red, and names pass unless checking is strict."""
        if checker.is_valid(word) or not checker.covers(word):
            return False
        verdict = None if self.is_strict else checker.verdict(word)
        return verdict is None or verdict.mark != NO_MARK

    def is_red_in_writer(self, checker: Checker, word: str) -> bool:
        """Whether the spell checker underlines the word in text that LibreOffice proofreads."""
        if not self.is_red_alone(checker, word):
            return False
        if not self.proofreader_runs:
            return True
        is_sure = self.is_strict or checker.is_misspelt(word)
        return is_sure and hash((checker.tag, word_key(word))) not in _handed_over


def unjudged_pieces(checker: Checker, text: str) -> set[str]:
    """What Writer takes for words in an address, a placeholder or a word broken at a line's end."""
    reader = checker.dictionary.reader
    spans = [run.span() for run in re.finditer(r"\*+", mask(text, reader.is_likely_word))]
    spans += [half[:2] for halves in reader.breaks(text) for half in halves]
    if (hyphen := hyphen_at_end(text)) is not None:
        spans.append((text.rfind(" ", 0, hyphen) + 1, hyphen + 1))
    return {piece for span in spans for cut in _WRITERS_CUTS for piece in cut.findall(text, *span)}


def writers_word(text: str, start: int, end: int) -> str:
    """The word that the spell checker is asked about here. To Writer, `zo.Amma` is one word."""
    before = (
        _JOINED_BEFORE.search(text, max(0, start - REACH), start) if text[start - 1 : start] == "." else None
    )
    after = _JOINED_AFTER.match(text, end, end + REACH)
    return as_writer_cuts(text[before.start() if before else start : after.end() if after else end])
