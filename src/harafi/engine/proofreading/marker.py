"""Gives each error of a paragraph one mark, from the rules' marks and the verdicts on its words."""

from __future__ import annotations

from typing import Callable, Iterator, Mapping, NamedTuple

from harafi.engine.context.verdicts import Verdicts
from harafi.engine.proofreading.marks import Mark, Scene
from harafi.engine.proofreading.proofreader import Proofreader
from harafi.engine.text.casing import capitalise
from harafi.engine.unknown.judge import Judge
from harafi.findings import GREY, RED, UNKNOWN_WORD


class Marked(NamedTuple):
    """A mark and its rule. `word` is the index of a red or grey word, and None for a rule's mark."""

    rule: str
    mark: Mark
    word: int | None = None


class Marker:
    """The settings of one check. Without a `judge`, every word that the lexicon lacks is red."""

    def __init__(
        self,
        proofreader: Proofreader,
        verdicts: Verdicts,
        judge: Judge | None,
        switches: Mapping[str, bool],
        accepts: Callable[[str], bool] | None,
    ) -> None:
        self._proofreader = proofreader
        self._verdicts = verdicts
        self._judge = judge
        self._switches = switches
        self._accepts = accepts

    def marks(self, scene: Scene) -> list[Marked]:
        """In order. Red wins over blue, but for the outranking rules, and blue wins over grey."""
        paragraph, outranking = scene.paragraph, self._proofreader.outranks_spelling
        blue = [Marked(rule, mark) for rule, mark in self._proofreader.marks(scene, self._switches)]
        words = list(self._word_marks(scene))
        by_priority = [
            *(each for each in blue if each.rule in outranking),
            *(each for each in words if each.rule != UNKNOWN_WORD),
            *(each for each in blue if each.rule not in outranking),
            *(each for each in words if each.rule == UNKNOWN_WORD),
        ]
        taken = bytearray(len(paragraph.text))
        kept = []
        for marked in by_priority:
            start, end, fixes = marked.mark
            if any(taken[start:end]):
                continue
            typed = paragraph.text[start:end]
            pieces = typed.split() if marked.rule in outranking else [typed]
            # A personal word is never marked, except that it needs a capital at the start of a sentence.
            if self._accepts and fixes != [capitalise(typed)] and any(map(self._accepts, pieces)):
                continue
            taken[start:end] = b"\1" * len(typed)
            kept.append(marked)
        return sorted(kept, key=lambda each: each.mark.start)

    def _word_marks(self, scene: Scene) -> Iterator[Marked]:
        paragraph = scene.paragraph
        for index, reading in enumerate(paragraph.readings):
            if not (reading.failure or reading.has_digraph):
                continue
            start, end, typed = paragraph.tokens[index]
            rule = self._verdicts.fault_in_text(typed, reading)
            colour = RED
            if self._judge and reading.failure:
                colour = self._judge.judge(paragraph, index, scene.ids, scene.document).mark
            if rule and colour == RED:
                yield Marked(rule, Mark(start, end, []), index)
            elif colour == GREY and self._switches.get(UNKNOWN_WORD, True):
                yield Marked(UNKNOWN_WORD, Mark(start, end, []), index)
