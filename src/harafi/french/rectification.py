"""One word or phrase in its two spellings."""

from __future__ import annotations

from typing import NamedTuple

from harafi.engine.french.letters import plain, typed_span
from harafi.engine.markup.html import changed_letters
from harafi.findings import Replacement
from harafi.french import data


class Rectification(NamedTuple):
    """`old`, from `start` to `end` in code points, becomes `text`. For an exception the two are equal."""

    start: int
    end: int
    text: str
    old: str
    rules: tuple[str, ...]
    exception: bool = False

    @property
    def rule(self) -> str:
        return self.rules[0]

    def explanation(self, ui_language: str = "en") -> str:
        """The rules in plain words, in English or French."""
        french = data.load()
        if self.exception and (found := french.exception(plain(self.old).lower())):
            return data.translated(found[0].explanation, ui_language)
        rules = french.definition["rules"]
        return " ".join(data.translated(rules[rule]["explanation"], ui_language) for rule in self.rules)

    def edits(self) -> list[Replacement]:
        """The letters that change, or those that an exception keeps, at their offsets in the whole text."""
        edits = list(changed_letters(self.old, self.text))
        if self.exception and (found := data.load().exception(plain(self.old).lower())):
            start, end = typed_span(self.old, *found[1].span(1))
            edits = [Replacement(start, end, self.old[start:end])]
        return [Replacement(self.start + start, self.start + end, text) for start, end, text in edits]
