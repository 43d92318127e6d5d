"""What a word's sentence says about its being a name or a foreign word."""

from __future__ import annotations

import re
from typing import NamedTuple

from harafi.engine.context.paragraph import Paragraph
from harafi.engine.lexicon.hints import Hints
from harafi.engine.text.sentences import END_MARKS

#: How many words on each side are read to tell a foreign phrase, and how many foreign ones make it certain.
_REACH = 2
MOST_FOREIGN_NEIGHBOURS = 2
_OPENS_A_SENTENCE = re.compile(f'[{END_MARKS}:“«"]')


class Surroundings(NamedTuple):
    """The defaults are those of a word in the middle of an ordinary sentence."""

    #: Any word would have a capital here: it opens a sentence, or stands in a line of capitals.
    needs_capital: bool = False
    among_capitals: bool = False
    is_beside_name: bool = False
    foreign_neighbours: int = 0


def opens_sentence(paragraph: Paragraph, index: int) -> bool:
    if index == 0:
        return not paragraph.is_wrapped
    gap = (
        paragraph.gaps[index]
        and paragraph.text[paragraph.tokens[index - 1].end : paragraph.tokens[index].start]
    )
    return bool(gap and _OPENS_A_SENTENCE.search(gap))


def _looks_like_name(paragraph: Paragraph, index: int) -> bool:
    typed, reading = paragraph.tokens[index].text, paragraph.readings[index]
    if typed.upper() == typed.lower():
        return reading.failure is not None
    return typed != typed.lower() and (reading.failure is not None or not opens_sentence(paragraph, index))


def looks_foreign(paragraph: Paragraph, index: int, hints: Hints) -> bool:
    """A word of a contact language that is no word of this one."""
    reading = paragraph.readings[index]
    return reading.failure is not None and reading.key in hints.foreign


def foreign_neighbours(paragraph: Paragraph, index: int, hints: Hints) -> int:
    near = range(max(0, index - _REACH), min(len(paragraph.tokens), index + _REACH + 1))
    count = sum(looks_foreign(paragraph, place, hints) for place in near if place != index)
    return min(count, MOST_FOREIGN_NEIGHBOURS)


def surroundings_of(paragraph: Paragraph, index: int, hints: Hints) -> Surroundings:
    tokens = paragraph.tokens
    # The gap between a word and its neighbour has the number of the later of the two.
    beside = [n for n in (index - 1, index + 1) if 0 <= n < len(tokens) and not paragraph.gaps[max(n, index)]]
    among_capitals = tokens[index].text.isupper() and any(tokens[n].text.isupper() for n in beside)
    return Surroundings(
        needs_capital=among_capitals or opens_sentence(paragraph, index),
        among_capitals=among_capitals,
        is_beside_name=not among_capitals and any(_looks_like_name(paragraph, n) for n in beside),
        foreign_neighbours=foreign_neighbours(paragraph, index, hints),
    )
