"""Works through a long text a few lines at a time, with the results of one call on all of it."""

from __future__ import annotations

import re
from typing import Any, Callable, Iterator, Sequence

from harafi.checker import Checker
from harafi.engine.context.broken_words import BREAKING_HYPHENS
from harafi.engine.context.document import Document
from harafi.engine.context.paragraph import Paragraph
from harafi.findings import Finding

LINE_END = re.compile(r"\r\n?|\n")
#: A line's end at which no hyphen breaks a word.
_END_OF_WHOLE_WORD = re.compile(rf"[^\s{re.escape(BREAKING_HYPHENS)}][^\S\r\n]*(?:{LINE_END.pattern})")
#: Roughly what `read_document` takes of all the work, for a progress bar.
READING_SHARE = 0.2
_STEP_CHARACTERS = 4000
#: A line that runs on for this long is cut, since a step can be neither interrupted nor kept small in memory.
_LONGEST_LINE = 20_000
_SENTENCE_END = re.compile(r"[.!?؟] +(?=\S)")
_SPACE = re.compile(r"\s+")
#: Enough of the line above to tell whether a step starts in the middle of a wrapped sentence.
_LEAD_CHARACTERS = 200


class _ReadOnlyDocument(Document):
    """A document that has read the whole text and reads no more.

    The checker adds its text to the document. Adding each step again could change the majority for ƴ or ’y,
    or for a name's spelling, partway through.
    """

    def __init__(self, whole: Document) -> None:
        vars(self).update(vars(whole))

    def add_paragraphs(self, paragraphs: Sequence[Paragraph], with_stems: bool = True) -> None:
        pass

    def add_paragraph(self, paragraph: Paragraph, with_stems: bool = True) -> None:
        pass


def steps(text: str) -> Iterator[tuple[int, int]]:
    """(start, end) of pieces of a few thousand characters that end at a line end."""
    start = 0
    while start < len(text):
        least = start + _STEP_CHARACTERS
        most = least + _LONGEST_LINE
        cut = _END_OF_WHOLE_WORD.search(text, least, most) or LINE_END.search(text, least, most)
        if not cut and most < len(text):
            cut = _SENTENCE_END.search(text, least, most) or _SPACE.search(text, least)
        end = cut.end() if cut else len(text)
        end += text.startswith("\r\n", end - 1)
        yield start, end
        start = end


def read_document(
    checker: Checker,
    text: str,
    *,
    with_stems: bool = True,
    with_names: bool = True,
    advance: Callable[[float], object] | None = None,
) -> Document:
    """A document that knows all of the text. `advance` gets each share of it that has been read."""
    document = checker.new_document()

    def paragraphs() -> Iterator[Paragraph]:
        for start, end in steps(text):
            for paragraph in checker.dictionary.reader.paragraphs(text[start:end]):
                document.add_paragraph(paragraph, with_stems)
                if with_names:
                    yield paragraph
            if advance:
                advance((end - start) / len(text))

    # In one call: across calls, a line that is repeated would pass for one line read twice.
    document.sightings.add(paragraphs())
    return _ReadOnlyDocument(document)


def check_in_steps(
    checker: Checker, text: str, document: Document, **options: Any
) -> Iterator[tuple[int, list[Finding]]]:
    """For each step, where it ends and its findings. The options are those of `Checker.check`."""
    for start, end in steps(text):
        lead = max(0, start - _LEAD_CHARACTERS)
        found = checker.check(text[lead:end], document=document, **options)
        placed = (each._replace(start=lead + each.start, end=lead + each.end) for each in found)
        yield end, [finding for finding in placed if finding.start >= start]
