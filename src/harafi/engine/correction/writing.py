"""Turns arcs back into text, with the capitals and the apostrophe that were typed."""

from __future__ import annotations

from typing import Sequence

from harafi.engine.context.paragraph import Paragraph
from harafi.engine.context.style import Style
from harafi.engine.correction.lattice import Arc
from harafi.engine.correction.readings import Parts
from harafi.engine.text.casing import capitalise
from harafi.findings import NO_MARK


class Writer:
    """Writes for one paragraph, and never writes a word that a check would mark."""

    def __init__(self, parts: Parts, paragraph: Paragraph, style: Style) -> None:
        self._parts = parts
        self._text = paragraph.text
        self._style = style

    def typed(self, start: int, end: int) -> str:
        return self._text[start:end]

    def write(self, arcs: Sequence[Arc]) -> str | None:
        words = [self.typed(arc.start, arc.end) if arc.is_kept else self._word(arc) for arc in arcs]
        return " ".join(words) if all(words) else None

    def _word(self, arc: Arc) -> str:
        typed = self.typed(arc.start, arc.end).replace(" ", "")
        reading, judge = self._parts.speller.read(typed), self._parts.judge
        # A name or a foreign word may lose or gain a space, and nothing else.
        is_outsider = reading.failure and reading.key == arc.key and not self._parts.speller.look_up(arc.key)
        if is_outsider and judge and judge.alone(typed).mark == NO_MARK:
            return typed
        # Where only special letters change, soft hyphens and odd capitals stay as they are.
        written = self._parts.restorer.put_letters(typed, arc.key, self._style)
        if written and self.is_accepted(written):
            return written
        written = self._style.write(arc.key, typed)
        written = capitalise(written) if typed[0].isupper() else written
        return written if self.is_accepted(written) else ""

    def is_accepted(self, words: str) -> bool:
        readings = map(self._parts.speller.read, words.split(" "))
        return all(r.is_word and (self._style.accepts_digraphs or not r.has_digraph) for r in readings)
