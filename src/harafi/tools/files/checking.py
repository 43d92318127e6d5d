"""Runs the checker over a file, in steps, and places its findings in the file."""

from __future__ import annotations

import re
from array import array
from bisect import bisect_right
from collections import Counter
from typing import TYPE_CHECKING, Callable, Iterator, NamedTuple

from harafi.detection import detect
from harafi.findings import Finding
from harafi.tools.files.limits import FileError
from harafi.tools.files.office import OfficeFile
from harafi.tools.files.source import Source

if TYPE_CHECKING:
    from harafi.checker import Checker

_LINE_END = re.compile(r"\r\n?|\n")
_STEP_CHARACTERS = 4000
_DETECTION_CHARACTERS = 2000
_DETECTION_PARAGRAPHS = 200


class Located(NamedTuple):
    """A finding whose offsets count in the file's text. Lines and columns start at 1."""

    finding: Finding
    line: int
    column: int


def detect_language(text: str) -> str | None:
    """The language of most of the paragraphs that are in one of ours, else that of the text as a whole."""
    paragraphs = [paragraph for paragraph in text.splitlines() if paragraph.strip()]
    votes: Counter[str] = Counter()
    sample = [
        paragraph[:_DETECTION_CHARACTERS]
        for paragraph in paragraphs[:: len(paragraphs) // _DETECTION_PARAGRAPHS + 1]
    ]
    for paragraph in sample:
        if code := detect(paragraph):
            votes[code] += len(paragraph)
    if 2 * sum(votes.values()) > sum(map(len, sample)):
        return votes.most_common(1)[0][0]
    return detect(" ".join(sample))


def language_of(text: str) -> str | None:
    """Like `detect_language`, but an error unless the text has no letters at all."""
    code = detect_language(text)
    if code is None and any(character.isalpha() for character in text):
        raise FileError("cannot tell the language: name it with --lang (see `harafi languages`)")
    return code


def check_file(
    file: Source | OfficeFile,
    checker: Checker,
    *,
    suggestions: int,
    rules: dict[str, bool],
    accepts: Callable[[str], bool] | None,
    advance: Callable[[int], object],
) -> Iterator[Located]:
    """The findings of `checker.check` on the whole file; `advance` gets the size of each step done."""
    prose = file.prose
    line_starts = array("q", [0])
    line_starts.extend(match.end() for match in _LINE_END.finditer(file.text))
    document = checker.new_document()
    document.add(prose)
    for offset, step in _steps(prose):
        for finding in checker.check(
            step, suggestions=suggestions, rules=rules, accepts=accepts, document=document
        ):
            if rules.get(finding.rule, True):
                start, end = file.span(offset + finding.start, offset + finding.end)
                line = bisect_right(line_starts, start)
                yield Located(finding._replace(start=start, end=end), line, start - line_starts[line - 1] + 1)
        advance(len(step))


def _steps(text: str) -> Iterator[tuple[int, str]]:
    start = 0
    while start < len(text):
        line_end = _LINE_END.search(text, start + _STEP_CHARACTERS)
        end = line_end.end() if line_end else len(text)
        yield start, text[start:end]
        start = end
