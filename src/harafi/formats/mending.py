"""Finds the letters to restore or the corrections to make in a file, in steps."""

from __future__ import annotations

from typing import Callable, Iterable, Iterator

from harafi.checker import Checker
from harafi.findings import Replacement
from harafi.formats.office import OfficeFile
from harafi.formats.prose import Prose
from harafi.formats.steps import READING_SHARE, read_document, steps


def restorations_of(
    file: Prose | OfficeFile,
    checker: Checker,
    advance: Callable[[float], object],
    withhold: Callable[[Replacement], object] | None = None,
) -> Iterator[Replacement]:
    """`advance` gets each share of the work done, and `withhold` each change that cannot be written."""
    document = read_document(
        checker,
        file.prose,
        with_stems=False,
        with_names=False,
        advance=lambda share: advance(READING_SHARE * share),
    )
    found = _in_steps(file.prose, lambda step: checker.restorations(step, document=document), advance)
    yield from _writable(file, found, withhold)


def corrections_of(
    file: Prose | OfficeFile,
    checker: Checker,
    advance: Callable[[float], object],
    accepts: Callable[[str], bool] | None = None,
    withhold: Callable[[Replacement], object] | None = None,
) -> Iterator[Replacement]:
    """The sure corrections, less those that the file's layout or markup does not allow."""
    document = read_document(checker, file.prose, advance=lambda share: advance(READING_SHARE * share))

    def find(step: str) -> Iterator[Replacement]:
        found = checker.corrections(step, accepts=accepts, document=document)
        return (Replacement(each.start, each.end, each.text) for each in found)

    yield from filter(file.allows, _writable(file, _in_steps(file.prose, find, advance), withhold))


def _writable(
    file: Prose | OfficeFile, changes: Iterable[Replacement], withhold: Callable[[Replacement], object] | None
) -> Iterator[Replacement]:
    for change in changes:
        if file.can_write(change):
            yield change
        elif withhold and file.judges(change.start, change.end):
            withhold(change)


def _in_steps(
    text: str, find: Callable[[str], Iterable[Replacement]], advance: Callable[[float], object]
) -> Iterator[Replacement]:
    for start, end in steps(text):
        for change in find(text[start:end]):
            yield Replacement(start + change.start, start + change.end, change.text)
        advance((1 - READING_SHARE) * (end - start) / len(text))
