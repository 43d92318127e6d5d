"""The rule for a name that one document spells in two ways."""

from __future__ import annotations

import re
from os.path import commonprefix
from typing import Any, Iterator, Mapping

from harafi.engine.dictionary import Dictionary
from harafi.engine.proofreading.marks import Mark, Rule, Scene
from harafi.engine.unknown.judge import NAME

_DOUBLED = re.compile(r"(.)\1")


def _are_one_edit_apart(one: str, other: str) -> bool:
    head = len(commonprefix([one, other]))
    one, other = one[head:], other[head:]
    is_swap = one[:2] == other[1::-1] and one[2:] == other[2:]
    return is_swap or one[1:] in (other, other[1:]) or one == other[1:]


def _is_variant(key: str, usual: str, is_listed: bool) -> bool:
    # Two listed names may well be two people, unless only a doubled letter tells them apart.
    if is_listed:
        return _DOUBLED.sub(r"\1", key) == _DOUBLED.sub(r"\1", usual)
    # One more letter at the end is mostly an ending.
    return _are_one_edit_apart(key, usual) and not (key.startswith(usual) or usual.startswith(key))


def name_variant(settings: Mapping[str, Any], dictionary: Dictionary) -> Rule:
    """`Okunjo` in a document that more often has `Okonjo`."""
    speller, judge = dictionary.speller, dictionary.judge

    def is_name(key: str, typed: str) -> bool:
        if speller.read(key).is_word:
            return False
        # Where no capital shows a name, the verdict does.
        return typed[0].isupper() or (judge is not None and judge.alone(typed).reason == NAME)

    def rule(scene: Scene) -> Iterator[Mark]:
        sightings = scene.document.sightings
        for (start, end, typed), reading in zip(scene.paragraph.tokens, scene.paragraph.readings):
            if typed[0].islower() or speller.read(reading.key).is_word:
                continue
            commoner = [
                (sightings.count(key), spelling)
                for key, spelling in sightings.names_like(reading.key)
                if sightings.count(key) > sightings.count(reading.key)
                and _is_variant(reading.key, key, reading.is_word)
                and is_name(key, spelling)
            ]
            if commoner:
                usual = max(commoner)[1]
                usual = usual.title() if usual.isupper() else usual
                yield Mark(start, end, [usual.upper() if typed.isupper() else usual])

    return rule
