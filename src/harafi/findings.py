"""What a check gives back."""

from __future__ import annotations

from typing import Iterable, NamedTuple

#: The kinds of finding: a word that is wrong by itself (red in Writer), and one wrong in its place (blue).
SPELLING = "spelling"
CONTEXT = "context"
#: The rule of a grey finding, whose kind is CONTEXT: the dictionary lacks the word, and it may be right.
UNKNOWN_WORD = "unknown-word"

#: The marks that a word may get when the lexicon lacks it.
RED, GREY, NO_MARK = "red", "grey", "none"


class Finding(NamedTuple):
    """One error in a text. `start` and `end` count code points, before any normalisation."""

    start: int
    end: int
    text: str
    kind: str
    rule: str
    message: str
    suggestions: list[str]


class Failure(NamedTuple):
    """Why a word is wrong by itself."""

    rule: str
    message: str


class Verdict(NamedTuple):
    """What becomes of a word that the lexicon lacks."""

    #: RED, GREY or NO_MARK.
    mark: str
    #: For red: slip, rule, implausible or strict. For grey: word. Else name, acronym, numeral or foreign.
    reason: str
    message: str


class Replacement(NamedTuple):
    """Put `text` in the place of the code points from `start` to `end`."""

    start: int
    end: int
    text: str


class Correction(NamedTuple):
    """A `Replacement` that may cover several words, and how sure Harafi is of it."""

    start: int
    end: int
    text: str
    #: The probability, by Harafi's models, that the text was meant so.
    confidence: float
    #: Other texts for the same place, likeliest first.
    alternatives: list[str]
    #: Whether `correct` makes this change.
    is_sure: bool


def apply_replacements(text: str, replacements: Iterable[Replacement | Correction]) -> str:
    """Apply replacements that are in order and do not overlap."""
    pieces = []
    position = 0
    for start, end, new, *_ in replacements:
        pieces += [text[position:start], new]
        position = end
    pieces.append(text[position:])
    return "".join(pieces)
