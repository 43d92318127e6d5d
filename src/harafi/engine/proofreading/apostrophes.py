"""Rules on letters that have a second spelling with an apostrophe, such as Hausa ƴ and ’y."""

from __future__ import annotations

from typing import Any, Iterator, Mapping

from harafi.engine.dictionary import Dictionary
from harafi.engine.proofreading.marks import Mark, Rule, Scene
from harafi.engine.text.rule_types import MISSING_APOSTROPHE
from harafi.engine.text.tokens import APOSTROPHES


def locale_spelling(settings: Mapping[str, Any], dictionary: Dictionary) -> Rule:
    """`’yan` where the locale writes `ƴan`."""
    canonical = dictionary.speller.orthography.canonical

    def rule(scene: Scene) -> Iterator[Mark]:
        if not scene.style.accepts_digraphs:
            for (start, end, typed), reading in zip(scene.paragraph.tokens, scene.paragraph.readings):
                if reading.has_digraph and reading.is_word:
                    yield Mark(start, end, [scene.style.respell(canonical(typed), typed)])

    return rule


def mixed_spelling(settings: Mapping[str, Any], dictionary: Dictionary) -> Rule:
    """`ƴan` in a document that mostly writes `’y`, and the reverse."""
    orthography = dictionary.speller.orthography

    def rule(scene: Scene) -> Iterator[Mark]:
        habit = scene.style.habit
        if scene.style.accepts_digraphs and habit is not None:
            for (start, end, typed), reading in zip(scene.paragraph.tokens, scene.paragraph.readings):
                hooked = not orthography.digraphs.keys().isdisjoint(typed.lower())
                if reading.is_word and (hooked if habit else reading.has_digraph):
                    yield Mark(start, end, [scene.style.respell(orthography.canonical(typed), typed, habit)])

    return rule


def missing_apostrophe(settings: Mapping[str, Any], dictionary: Dictionary) -> Rule:
    """`yan` for `’yan`."""
    canonical = dictionary.speller.orthography.canonical

    def rule(scene: Scene) -> Iterator[Mark]:
        for (start, end, typed), reading in zip(scene.paragraph.tokens, scene.paragraph.readings):
            if reading.deferred_to == MISSING_APOSTROPHE:
                yield Mark(start, end, [scene.style.respell(canonical("'" + typed), typed)])

    return rule


def doubled_apostrophe(settings: Mapping[str, Any], dictionary: Dictionary) -> Rule:
    """`’ƴan` for `ƴan` or `’yan`."""
    orthography = dictionary.speller.orthography

    def rule(scene: Scene) -> Iterator[Mark]:
        style = scene.style
        for (start, end, typed), reading in zip(scene.paragraph.tokens, scene.paragraph.readings):
            if typed[0] in APOSTROPHES and typed[1:2].lower() in orthography.digraphs and reading.is_word:
                ways = [style.habit is not False, style.habit is False] if style.accepts_digraphs else [False]
                yield Mark(
                    start, end, [style.respell(orthography.canonical(typed[1:]), typed, w) for w in ways]
                )

    return rule
