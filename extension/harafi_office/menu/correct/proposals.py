"""A proposed change, with the writer's decision on it. No UNO here."""

from __future__ import annotations

import re
from typing import Iterator

from harafi.engine.text.sentences import SENTENCE_GAP
from harafi.findings import Correction, Replacement

#: A longer paragraph is corrected in pieces, so that Cancel is soon heard.
LONGEST_PIECE = 1_500
#: Characters of the sentence on each side of a change: in the list, and below it.
IN_LIST, IN_FULL = 22, 90
_TICKS = {True: "☑", False: "☐"}
_BLANKS = re.compile(r"[\s\ufffc]+")


def pieces(text: str) -> Iterator[tuple[int, str]]:
    """Each piece with its start. A piece ends with a sentence if it can, and else with a word."""
    start = 0
    while len(text) - start > LONGEST_PIECE:
        limit = start + LONGEST_PIECE
        gaps = list(SENTENCE_GAP.finditer(text, start, limit)) or list(_BLANKS.finditer(text, start, limit))
        end = gaps[-1].end() if gaps else limit
        yield start, text[start:end]
        start = end
    yield start, text[start:]


def _tail(text: str, length: int) -> str:
    return text if len(text) <= length else "…" + text[-length:].split(" ", 1)[-1]


def _head(text: str, length: int) -> str:
    return text if len(text) <= length else text[:length].rsplit(" ", 1)[0] + "…"


class Proposal:
    """One change in one paragraph. `paragraph` counts those that the command reads."""

    def __init__(self, paragraph: int, text: str, tag: str, correction: Correction) -> None:
        self.paragraph, self.paragraph_text, self.tag = paragraph, text, tag
        self.start, self.end = correction.start, correction.end
        self.typed = text[self.start : self.end]
        self.texts = [correction.text, *correction.alternatives]
        self.chosen = correction.text
        self.is_ticked = correction.is_sure
        #: Whether the writer decided on this one change, which Harafi then learns from.
        self.is_picked = False

    def replacement(self) -> Replacement:
        return Replacement(self.start, self.end, self.chosen)

    def in_sentence(self, reach: int) -> str:
        """`ta samu [kudi → kuɗi | kuɗin] jiya.` The chosen text comes first."""
        before = self.paragraph_text[max(0, self.start - 2 * reach) : self.start]
        after = self.paragraph_text[self.end : self.end + 2 * reach]
        if gap := SENTENCE_GAP.search(after):
            after = after[: gap.start() + 1]
        before, after = _BLANKS.sub(" ", SENTENCE_GAP.split(before)[-1]), _BLANKS.sub(" ", after)
        texts = " | ".join(sorted(self.texts, key=self.chosen.__ne__))
        return f"{_tail(before, reach)}[{self.typed} → {texts}]{_head(after, reach)}".strip()

    def line(self) -> str:
        return f"{_TICKS[self.is_ticked]}  {self.in_sentence(IN_LIST)}"
