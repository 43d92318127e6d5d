"""The rule for a word that spaces have cut in pieces."""

from __future__ import annotations

from itertools import chain
from typing import Any, Iterator, Mapping

from harafi.engine.context.choices import Choices
from harafi.engine.dictionary import Dictionary
from harafi.engine.lexicon.lexicon import NO_ID
from harafi.engine.proofreading.marks import Mark, Rule, Scene

_MOST_PIECES = 3
#: A space may stand for one of these, as in `ɗan uwansa` for `ɗan’uwansa`.
_JOINING_SIGNS = "’-"
#: How many words on each side of the pieces the decoder is shown.
_REACH = 2


def split_word(settings: Mapping[str, Any], dictionary: Dictionary) -> Rule:
    """`gwamn ati` for `gwamnati`: pieces that join into a word, of which at least one is no word."""
    speller = dictionary.speller

    def joined(scene: Scene, first: int, last: int) -> Mark | None:
        paragraph = scene.paragraph
        pieces = paragraph.tokens[first : last + 1]
        typed, start, end = "".join(piece.text for piece in pieces), pieces[0].start, pieces[-1].end
        whole = speller.read(typed)
        signed = (speller.read(sign.join(piece.text for piece in pieces)) for sign in _JOINING_SIGNS)
        if not any(each.is_word or dictionary.listed_twins(each.key) for each in chain([whole], signed)):
            return None
        places = range(first, last + 1)
        if whole.is_word and all(paragraph.readings[n].failure and scene.ids[n] == NO_ID for n in places):
            return Mark(start, end, [scene.style.write(whole.key, typed)])
        # A piece that is a word may be meant, and the other a slip for something else. The decoder is slow,
        # but few words come this far.
        around = paragraph.tokens[max(0, first - _REACH) : last + _REACH + 1]
        offset = around[0].start
        for window in dictionary.reader.paragraphs(paragraph.text[offset : around[-1].end]):
            for change in dictionary.decoder.corrections(window, scene.style, None, Choices()):
                if change.is_sure and (change.start + offset, change.end + offset) == (start, end):
                    return Mark(start, end, [change.text, *change.alternatives])
        return None

    def rule(scene: Scene) -> Iterator[Mark]:
        paragraph = scene.paragraph
        wrong = [index for index, reading in enumerate(paragraph.readings) if reading.failure]
        spans = {
            (first, first + size)
            for index in wrong
            for size in range(1, _MOST_PIECES)
            for first in range(max(0, index - size), index + 1)
        }
        # The longest first, since the first mark in a place is the one kept.
        for first, last in sorted(spans, key=lambda span: (span[0], -span[1])):
            if not any(paragraph.gaps[first + 1 : last + 1]) and (mark := joined(scene, first, last)):
                yield mark

    return rule
