"""What every proofreader rule is given, and what it gives back."""

from __future__ import annotations

from typing import Callable, Iterator, NamedTuple, Sequence

from harafi.engine.context.document import Document
from harafi.engine.context.paragraph import Paragraph
from harafi.engine.context.style import Style


class Mark(NamedTuple):
    """What a rule found, and its corrections. Offsets count from the start of the paragraph."""

    start: int
    end: int
    fixes: list[str]


class Scene(NamedTuple):
    """All that a rule looks at: one paragraph, how its writer spells, and what else the document has."""

    paragraph: Paragraph
    #: For each word, its id in the word pairs: see `Dictionary.neighbour_ids`.
    ids: Sequence[int]
    style: Style
    document: Document


Rule = Callable[[Scene], Iterator[Mark]]
