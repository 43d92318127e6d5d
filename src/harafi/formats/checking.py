"""Runs the checker over a file, in steps, and places its findings in the file."""

from __future__ import annotations

import re
from array import array
from bisect import bisect_right
from collections import Counter
from typing import Callable, Iterator, NamedTuple, Sequence

from harafi.checker import Checker
from harafi.detection import detect
from harafi.engine.context.document import Document
from harafi.engine.context.paragraph import Paragraph
from harafi.findings import Finding
from harafi.formats.limits import FileError
from harafi.formats.office import OfficeFile
from harafi.formats.source import Source

_LINE_END = re.compile(r"\r\n?|\n")
_STEP_CHARACTERS = 4000
# Roughly what the first pass takes, for the progress bar.
_READING_SHARE = 0.2
_DETECTION_PARAGRAPHS = 50


class Located(NamedTuple):
    """A finding whose offsets count in the file's text. Lines and columns start at 1."""

    finding: Finding
    line: int
    column: int


class _ReadOnlyDocument(Document):
    """A document that has read the whole file and learns no more.

    `Checker.check` adds its text to the document. Adding each step again could change the majority for ƴ or
    ’y partway through the file.
    """

    def __init__(self, whole: Document) -> None:
        vars(self).update(vars(whole))

    def add_paragraphs(self, paragraphs: Sequence[Paragraph], with_stems: bool = True) -> None:
        pass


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
    file: Source | OfficeFile,
    checker: Checker,
    *,
    suggestions: int,
    rules: dict[str, bool],
    accepts: Callable[[str], bool] | None,
    advance: Callable[[float], object],
) -> Iterator[Located]:
    """The findings of `checker.check` on the whole file; `advance` gets each share of the work done."""
    prose = file.prose
    line_starts = array("q", [0])
    line_starts.extend(match.end() for match in _LINE_END.finditer(file.text))
    whole = checker.new_document()
    for _, step in _steps(prose):
        whole.add_paragraphs(list(checker.dictionary.reader.paragraphs(step)), with_stems=suggestions > 0)
        advance(_READING_SHARE * len(step) / len(prose))
    document = _ReadOnlyDocument(whole)
    for offset, step in _steps(prose):
        for finding in checker.check(
            step, suggestions=suggestions, rules=rules, accepts=accepts, document=document
        ):
            if rules.get(finding.rule, True):
                start, end = file.span(offset + finding.start, offset + finding.end)
                line = bisect_right(line_starts, start)
                yield Located(finding._replace(start=start, end=end), line, start - line_starts[line - 1] + 1)
        advance((1 - _READING_SHARE) * len(step) / len(prose))


def _steps(text: str) -> Iterator[tuple[int, str]]:
    """(offset, text) for pieces of a few thousand characters that end at a line end."""
    start = 0
    while start < len(text):
        line_end = _LINE_END.search(text, start + _STEP_CHARACTERS)
        end = line_end.end() if line_end else len(text)
        yield start, text[start:end]
        start = end
