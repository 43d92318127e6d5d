"""What every proofreader rule is given, and what it gives back."""

from __future__ import annotations

from typing import Callable, Iterator, NamedTuple, Sequence

from harafi.engine.context.paragraph import Paragraph
from harafi.engine.context.style import Style


class Mark(NamedTuple):
    """Offsets count from the start of the paragraph."""

    start: int
    end: int
    fixes: list[str]


class Scene(NamedTuple):
    paragraph: Paragraph
    #: For each word, the id under which it serves as a neighbour.
    ids: Sequence[int]
    style: Style


Rule = Callable[[Scene], Iterator[Mark]]
