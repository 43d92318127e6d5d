"""Checks a text again and again as it is edited, and each time only the lines that changed.

A line's findings are kept under a hash of the line and the text around it, so they survive a move. They also
depend on the names and habits of the whole text. Those are read afresh, and every line is checked, only when
the text is short or much of it is new.
"""

from __future__ import annotations

import re
from typing import Any, Callable, Iterator, NamedTuple

from harafi.checker import Checker
from harafi.findings import Finding
from harafi.formats.steps import read_document, steps
from harafi.formats.word_list import WordList

_LINE = re.compile(r"[^\r\n]+[\r\n]*|[\r\n]+")
#: Enough on each side of a line to see a sentence or a hyphenated word that runs over its ends.
_MARGIN = 200
#: A text up to this length is always checked whole, and a longer one in batches of this length.
_BATCH_CHARACTERS = 4000
#: When more than this share of the text has changed, its names and habits are read again.
_NEW_SHARE = 0.25
_SUGGESTIONS = 5


class _Line(NamedTuple):
    start: int
    end: int
    key: int


def _lines(text: str) -> Iterator[_Line]:
    for line in _LINE.finditer(text):
        for first, last in steps(line[0]):
            start, end = line.start() + first, line.start() + last
            before, after = text[max(0, start - _MARGIN) : start], text[end : end + _MARGIN]
            yield _Line(start, end, hash((before, text[start:end], after)))


def _batches(lines: list[_Line]) -> Iterator[list[_Line]]:
    """Runs of lines that follow each other."""
    batch: list[_Line] = []
    for line in lines:
        if batch and (batch[-1].end != line.start or line.start - batch[0].start > _BATCH_CHARACTERS):
            yield batch
            batch = []
        batch.append(line)
    if batch:
        yield batch


def _moved(finding: Finding, by: int) -> Finding:
    return finding._replace(start=finding.start + by, end=finding.end + by)


class Rechecker:
    """For one text in one language. `options` are those of `Checker.check`."""

    def __init__(self, checker: Checker, **options: Any) -> None:
        self.checker = checker
        self.document = checker.new_document()
        self.accepts: Callable[[str], bool] | None = None
        self._options = options
        self._words: frozenset[str] = frozenset()
        #: A line's key -> its findings, with offsets in the line.
        self._known: dict[int, list[Finding]] = {}
        #: The keys of the lines that `document` has read.
        self._read: set[int] = set()

    def afresh(self) -> Rechecker:
        """Another for the same text, which knows only the writer's choices."""
        fresh = Rechecker(self.checker, **self._options)
        fresh.document.choices = self.document.choices
        return fresh

    def check(self, text: str, words: frozenset[str], advance: Callable[[float], object]) -> list[Finding]:
        """The findings, without the search for suggestions.

        `advance` is called after each step. It may raise to stop the work, and what was done is kept.
        """
        self._use_words(words)
        lines = list(_lines(text))
        unread = [text[start:end] for start, end, key in lines if key not in self._read]
        if len(text) <= _BATCH_CHARACTERS or sum(map(len, unread)) > _NEW_SHARE * len(text):
            document = read_document(self.checker, text, advance=advance)
            document.choices = self.document.choices
            self.document, self._known, self._read = document, {}, {line.key for line in lines}
        elif unread:
            # Else a name that has just been respelt would be outvoted by its old spelling.
            self.document.sightings.add(self.checker.dictionary.reader.paragraphs("".join(unread)))
        for batch in _batches([line for line in lines if line.key not in self._known]):
            found = self._findings(text, batch[0].start, batch[-1].end, suggestions=0)
            for start, end, key in batch:
                self._known[key] = [_moved(each, -start) for each in found if start <= each.start < end]
            advance((batch[-1].end - batch[0].start) / len(text))
        self._known = {line.key: self._known[line.key] for line in lines}
        return [_moved(finding, line.start) for line in lines for finding in self._known[line.key]]

    def suggestions(self, text: str, finding: Finding) -> list[str]:
        found = self._findings(text, finding.start, finding.end, _SUGGESTIONS)
        return next((each for each in found if each[:2] == finding[:2]), finding).suggestions

    def _findings(self, text: str, start: int, end: int, suggestions: int) -> list[Finding]:
        lead = max(0, start - _MARGIN)
        found = self.checker.check(
            text[lead : end + _MARGIN],
            suggestions=suggestions,
            accepts=self.accepts,
            document=self.document,
            **self._options,
        )
        return [_moved(finding, lead) for finding in found]

    def _use_words(self, words: frozenset[str]) -> None:
        if words == self._words:
            return
        if self._words - words:
            self._known = {}
        self._words, self.accepts = words, WordList(words).accepts
        self._known = {
            key: found
            for key, found in self._known.items()
            if not any(self.accepts(finding.text) for finding in found)
        }
