"""Changes that keep every line end, as a unified diff."""

from __future__ import annotations

from itertools import groupby
from typing import Iterable, Iterator, NamedTuple

import click

from harafi.cli.report import printable
from harafi.findings import Replacement
from harafi.formats.steps import LINE_END


class _Line(NamedTuple):
    number: int
    start: int
    #: Before its line end.
    end: int
    line_end: str


def _lines(text: str) -> Iterator[_Line]:
    number, start = 1, 0
    for match in LINE_END.finditer(text):
        yield _Line(number, start, match.start(), match[0])
        number, start = number + 1, match.end()
    yield _Line(number, start, len(text), "")


def unified_diff(
    path: str, text: str, changes: Iterable[Replacement], *, coloured: bool, shown: bool
) -> Iterator[str]:
    """A hunk for each changed line. If it is `shown` on a terminal, control characters are masked."""
    lines = _lines(text)
    current = next(lines)

    def line_of(change: Replacement) -> _Line:
        nonlocal current
        while current.end < change.start:
            current = next(lines)
        return current

    def piece(part: str, colour: str | None = None) -> str:
        part = printable(part) if shown else part
        return click.style(part, fg=colour, bold=True, underline=True) if coloured and colour else part

    header = f"--- {printable(path)}\n+++ {printable(path)}\n"
    for line, in_line in groupby(changes, line_of):
        old, new, position = ["-"], ["+"], line.start
        for start, end, replacement in in_line:
            kept = piece(text[position:start])
            old += [kept, piece(text[start:end], "red")]
            new += [kept, piece(replacement, "green")]
            position = end
        ending = {"\r\n": "\r\n", "": "\n\\ No newline at end of file\n"}.get(line.line_end, "\n")
        rest = piece(text[position : line.end]) + ending
        yield "".join([header, f"@@ -{line.number} +{line.number} @@\n", *old, rest, *new, rest])
        header = ""
