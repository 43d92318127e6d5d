"""Runs the checker over a file, in steps, and places its findings in the file."""

from __future__ import annotations

from array import array
from bisect import bisect_right
from collections import Counter
from typing import Callable, Iterator, NamedTuple

from harafi.checker import Checker
from harafi.detection import detect
from harafi.findings import GREY, RED, SPELLING, UNKNOWN_WORD, Finding
from harafi.formats.limits import FileError
from harafi.formats.office import OfficeFile
from harafi.formats.prose import Prose
from harafi.formats.steps import LINE_END, READING_SHARE, check_in_steps, read_document

BLUE = "blue"
_DETECTION_PARAGRAPHS = 50


class Located(NamedTuple):
    """A finding whose offsets count in the file's text. Lines and columns start at 1."""

    finding: Finding
    line: int
    column: int


def detect_language(text: str) -> str | None:
    """The language of the text; of a mixed one, the language of over half of it."""
    if code := detect(text):
        return code
    paragraphs = [paragraph for paragraph in text.splitlines() if paragraph.strip()]
    votes: Counter[str | None] = Counter()
    for paragraph in paragraphs[:: len(paragraphs) // _DETECTION_PARAGRAPHS + 1]:
        votes[detect(paragraph)] += len(paragraph)
    return next((code for code, size in votes.items() if 2 * size > sum(votes.values())), None)


def language_of(text: str) -> str | None:
    """Like `detect_language`, but an error unless the text has no letters at all."""
    code = detect_language(text)
    if code is None and any(character.isalpha() for character in text):
        raise FileError("cannot tell the language: name it with --lang (see `harafi languages`)")
    return code


def check_file(
    file: Prose | OfficeFile,
    checker: Checker,
    *,
    suggestions: int,
    rules: dict[str, bool],
    accepts: Callable[[str], bool] | None,
    strict: bool,
    advance: Callable[[float], object],
) -> Iterator[Located]:
    """The findings of `checker.check` on the whole file; `advance` gets each share of the work done."""
    prose = file.prose
    line_starts = array("q", [0])
    line_starts.extend(match.end() for match in LINE_END.finditer(file.text))
    document = read_document(
        checker, prose, with_stems=suggestions > 0, advance=lambda share: advance(READING_SHARE * share)
    )
    done = 0
    for reached, findings in check_in_steps(
        checker, prose, document, suggestions=suggestions, rules=rules, accepts=accepts, strict=strict
    ):
        for finding in findings:
            if rules.get(finding.rule, True) and file.judges(finding.start, finding.end):
                start, end = file.span(finding.start, finding.end)
                line = bisect_right(line_starts, start)
                yield Located(finding._replace(start=start, end=end), line, start - line_starts[line - 1] + 1)
        advance((1 - READING_SHARE) * (reached - done) / len(prose))
        done = reached


def colour_of(finding: Finding) -> str:
    """The colour of its underline."""
    return RED if finding.kind == SPELLING else GREY if finding.rule == UNKNOWN_WORD else BLUE
