"""Rules on which word stands here, and on where words begin and end."""

from __future__ import annotations

import math
import re
from typing import Any, Iterator, Mapping

from harafi.engine.dictionary import Dictionary
from harafi.engine.lexicon.costs import units
from harafi.engine.proofreading.marks import Mark, Rule, Scene
from harafi.engine.proposer.twins import ListedTwins
from harafi.engine.text.casing import Case, case_of
from harafi.engine.text.rule_types import WORD_DIVISION


def twin_word(settings: Mapping[str, Any], dictionary: Dictionary) -> Rule:
    """A real word where its hooked, accented or geminated twin is far likelier: `kasa` for `ƙasa`."""
    speller, ranker, judge = dictionary.speller, dictionary.ranker, dictionary.judge
    special, habit_limit = frozenset(speller.orthography.special), settings.get("habit", 0)
    allowed = set(settings.get("allowed", ()))
    special_cost = units(settings["special_letter"])
    doubled_cost = units(settings.get("doubled_letter", settings["special_letter"]))
    doubled = dict.fromkeys(settings.get("doubled", ""), doubled_cost)
    twins_of = ListedTwins(speller.lexicon, speller.orthography.special, special_cost, doubled).of

    def rule(scene: Scene) -> Iterator[Mark]:
        paragraph = scene.paragraph
        # A writer who types special letters elsewhere in the paragraph likely means a plain word as typed.
        # `dropped` counts the wrong words that lack one; `habit` shifts the margin that a twin must win by.
        kept = sum([not special.isdisjoint(reading.key) for reading in paragraph.readings])
        dropped = sum([reading.id != number for reading, number in zip(paragraph.readings, scene.ids)])
        habit = units(max(-habit_limit, min(habit_limit, math.log((kept + 1) / (dropped + 1)))))
        for index, reading in enumerate(paragraph.readings):
            # A lone letter is an initial or a label.
            twins = twins_of(reading.key) if reading.is_word and len(reading.key) > 1 else None
            if (
                twins
                and reading.key not in allowed
                and not (judge and judge.is_in_foreign_phrase(paragraph, index))
            ):
                start, end, typed = paragraph.tokens[index]
                neighbours = ranker.neighbours(paragraph, index, scene.ids)
                as_typed = reading.cost + ranker.fit(reading.key, neighbours)
                fixes = [
                    scene.style.write(twin.key, typed)
                    for twin in ranker.rank(twins, neighbours)
                    if twin.cost + ranker.margin(habit, reading.key, twin.key, neighbours) < as_typed
                ]
                # A word typed in lower case is never corrected to a name.
                fixes = [
                    fix for fix in fixes if case_of(fix) is Case.LOWER or case_of(typed) is not Case.LOWER
                ]
                if fixes:
                    yield Mark(start, end, fixes)

    return rule


def word_division(settings: Mapping[str, Any], dictionary: Dictionary) -> Rule:
    """`zasu` for `za su`."""
    divide = dictionary.speller.divisions.divide

    def rule(scene: Scene) -> Iterator[Mark]:
        for (start, end, typed), reading in zip(scene.paragraph.tokens, scene.paragraph.readings):
            if reading.deferred_to == WORD_DIVISION and (words := divide(reading.key, settings["id"])):
                yield Mark(start, end, [scene.style.write(" ".join(words), typed)])

    return rule


def repeated_word(settings: Mapping[str, Any], dictionary: Dictionary) -> Rule:
    """A word twice, unless the language really says it twice: by its list, or by the pair counts."""
    allowed, always_wrong = set(settings.get("allowed", ())), set(settings.get("always_wrong", ()))
    pairs = dictionary.pairs

    def rule(scene: Scene) -> Iterator[Mark]:
        tokens, readings = scene.paragraph.tokens, scene.paragraph.readings
        for index in range(1, len(tokens)):
            reading, left, right = readings[index], tokens[index - 1], tokens[index]
            if reading.key != readings[index - 1].key or scene.paragraph.gaps[index] or not reading.is_word:
                continue
            # Names repeat too: Walla Walla.
            is_name = case_of(right.text) is Case.TITLE
            is_common = pairs.attested(reading.id, reading.id) and pairs.cost(reading.id, reading.id) < 0
            is_habit = is_common and reading.key not in always_wrong
            if not (is_name or is_habit or reading.key in allowed):
                yield Mark(left.start, right.end, [left.text])

    return rule


def form_after_word(settings: Mapping[str, Any], dictionary: Dictionary) -> Rule:
    """A word that must change after certain others, such as a noun's state after a preposition.

    It is marked only where the changed form is a word and is much the likelier of the two in that place.
    """
    triggers, margin = set(settings["after"]), units(settings["margin"])
    changes = [(re.compile(change["pattern"]), change["becomes"]) for change in settings["changes"]]
    speller, ranker = dictionary.speller, dictionary.ranker

    def rule(scene: Scene) -> Iterator[Mark]:
        paragraph = scene.paragraph
        for index, reading in enumerate(paragraph.readings):
            if (
                paragraph.gaps[index]
                or paragraph.readings[index - 1].key not in triggers
                or not reading.is_word
            ):
                continue
            start, end, typed = paragraph.tokens[index]
            neighbours = ranker.neighbours(paragraph, index, scene.ids)
            limit = reading.cost + ranker.fit(reading.key, neighbours) - margin
            forms = {speller.read(pattern.sub(becomes, reading.key, 1)) for pattern, becomes in changes}
            costs = sorted((f.cost + ranker.fit(f.key, neighbours), f.key) for f in forms if f.is_word)
            fixes = [
                scene.style.write(key, typed) for cost, key in costs if cost < limit and key != reading.key
            ]
            if fixes:
                yield Mark(start, end, fixes)

    return rule
