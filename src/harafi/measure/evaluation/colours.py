"""The colour that a writer sees under a finding."""

from __future__ import annotations

from enum import IntEnum

from harafi.findings import SPELLING, UNKNOWN_WORD, Finding


class Colour(IntEnum):
    """From the quietest mark to the loudest."""

    GREY = 1
    BLUE = 2
    RED = 3

    def __str__(self) -> str:
        return self.name.lower()


def colour_of(finding: Finding) -> Colour:
    if finding.kind == SPELLING:
        return Colour.RED
    return Colour.GREY if finding.rule == UNKNOWN_WORD else Colour.BLUE


def finding_over(findings: list[Finding], start: int, end: int) -> Finding | None:
    """The first finding that touches a stretch of text."""
    return next((finding for finding in findings if finding.start < end and start < finding.end), None)
