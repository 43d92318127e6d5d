"""The tables of docs/figures.md, which set several languages side by side."""

from __future__ import annotations

from pathlib import Path
from typing import Iterator, NamedTuple, Sequence

from harafi.checker import Checker
from harafi.measure.corpus import dev_folder
from harafi.measure.evaluation.report import measurements
from harafi.measure.tables import Table


class Layout(NamedTuple):
    """A table with a row for each measurement of one part of the evaluation."""

    title: str
    part: str
    #: A figure -> its decimals.
    figures: dict[str, int]
    #: The start of the names of the sets that it shows.
    sets: str = ""


LAYOUTS = (
    Layout("Marks on edited text", "marks", {"lacking": 2, "red": 2, "marked": 2, "blue": 2}, "clean"),
    Layout("Errors", "errors", {"caught": 1, "loud": 1, "first": 1, "five": 1, "offered": 2}),
    Layout(
        "Whole sentences", "correcting", {"changed": 2, "word errors": 1, "uncorrected": 1, "other system": 1}
    ),
    Layout("Restoring", "restoring", {"restored": 1, "harmed": 2}),
    Layout(
        "Letters as you type", "typing", {"right": 2, "right of all": 2, "covered": 1, "covered of known": 1}
    ),
    Layout(
        "What context adds",
        "context",
        {"coverage": 1, "precision": 1, "ambiguity": 1, "proposals": 2, "first": 1},
        "typos.",
    ),
)


def _rows(layout: Layout, checker: Checker, corpus: Path) -> Iterator[list[str]]:
    for _, title, run in measurements(checker, dev_folder(corpus, checker), parts=[layout.part]):
        if title.startswith(layout.sets):
            name, _, setting = title.partition(", ")
            label = f"{Path(name).stem}, {setting}" if layout.part == "context" else Path(name).stem
            figures = run().figures
            cells = (f"{figures[key]:.{n}f}" if key in figures else "" for key, n in layout.figures.items())
            yield [checker.info.names["en"], label, *cells]


def tables(checkers: Sequence[Checker], corpus: Path) -> Iterator[Table]:
    for layout in LAYOUTS:
        rows = [row for checker in checkers for row in _rows(layout, checker, corpus)]
        if rows:
            yield Table(layout.title, ["Language", "Set", *map(str.capitalize, layout.figures)], rows)
