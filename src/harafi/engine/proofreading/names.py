"""The rule for a name that one document spells in two ways."""

from __future__ import annotations

import re
from os.path import commonprefix
from typing import Any, Iterator, Mapping

from harafi.engine.dictionary import Dictionary
from harafi.engine.proofreading.marks import Mark, Rule, Scene
from harafi.engine.text.casing import Case, case_of, follow_case

_DOUBLED = re.compile(r"(.)\1")


def _are_one_edit_apart(one: str, other: str) -> bool:
    head = len(commonprefix([one, other]))
    one, other = one[head:], other[head:]
    is_swap = one[:2] == other[1::-1] and one[2:] == other[2:]
    return is_swap or one[1:] in (other, other[1:]) or one == other[1:]


def name_variant(settings: Mapping[str, Any], dictionary: Dictionary) -> Rule:
    """`Okonju` in a document that more often has `Okonjo`."""
    speller = dictionary.speller

    def is_name(key: str) -> bool:
        return not speller.read(key).is_word

    def is_variant(key: str, usual: str, is_listed: bool) -> bool:
        # Two listed names may well be two people, unless only a doubled letter tells them apart.
        if is_listed:
            return _DOUBLED.sub(r"\1", key) == _DOUBLED.sub(r"\1", usual)
        return _are_one_edit_apart(key, usual)

    def rule(scene: Scene) -> Iterator[Mark]:
        sightings = scene.document.sightings
        for (start, end, typed), reading in zip(scene.paragraph.tokens, scene.paragraph.readings):
            if not typed[0].isupper() or not is_name(reading.key):
                continue
            commoner = [
                (sightings.count(key), spelling)
                for key, spelling in sightings.names_like(reading.key)
                if sightings.count(key) > sightings.count(reading.key)
                and is_name(key)
                and is_variant(reading.key, key, reading.is_word)
            ]
            if commoner:
                usual = max(commoner)[1]
                usual = usual.title() if usual.isupper() else usual
                yield Mark(
                    start,
                    end,
                    [follow_case(usual, Case.UPPER if case_of(typed) is Case.UPPER else Case.TITLE)],
                )

    return rule
