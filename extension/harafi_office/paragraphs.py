"""A paragraph's findings, worked out once and handed to Writer one sentence at a time."""

from __future__ import annotations

import threading
from bisect import bisect_left
from collections import OrderedDict
from typing import Callable, Hashable, Sequence

from harafi.engine.text.offsets import Utf16Offsets
from harafi.engine.text.sentences import SENTENCE_GAP
from harafi.findings import Finding

MAX_PARAGRAPHS = 16
MAX_CHARACTERS = 200_000
# Writer sends the whole paragraph with each call, so one call for each sentence takes quadratic time. A
# paragraph longer than LONG_PARAGRAPH is answered in at most CALLS_PER_LONG_PARAGRAPH stretches of several
# sentences.
LONG_PARAGRAPH = 5_000
CALLS_PER_LONG_PARAGRAPH = 16


class CheckedParagraph:
    """A paragraph's text and findings, with the conversion to the UTF-16 offsets that Writer uses."""

    def __init__(self, text: str, findings: Sequence[Finding]) -> None:
        self.text = text
        self.offsets = Utf16Offsets(text)
        self._findings = findings
        self._starts = [finding.start for finding in findings]

    def starting_within(self, start: int, end: int) -> Sequence[Finding]:
        return self._findings[bisect_left(self._starts, start) : bisect_left(self._starts, end)]

    def stretch(self, start_unit: int, suggested_end_unit: int) -> tuple[int, int]:
        """The code points to answer for, given the sentence that LibreOffice suggests."""
        length = len(self.text)
        start = min(max(0, self.offsets.to_points(start_unit)), length)
        end = min(self.offsets.to_points(suggested_end_unit), length)
        if end <= start:
            return start, length
        if length > LONG_PARAGRAPH:
            gap = SENTENCE_GAP.search(self.text, max(end - 2, start + length // CALLS_PER_LONG_PARAGRAPH))
            end = gap.end() if gap else length
        # Writer skips the spaces after a sentence, so a finding among them belongs to this one.
        while end < length and self.text[end].isspace():
            end += 1
        return start, end


class ParagraphCache:
    """The paragraphs checked most recently. A key starts with the document's identifier."""

    def __init__(self) -> None:
        self._paragraphs: OrderedDict[tuple[Hashable, ...], CheckedParagraph] = OrderedDict()
        self._lock = threading.Lock()

    def get(
        self, key: tuple[Hashable, ...], text: str, check: Callable[[], Sequence[Finding]]
    ) -> CheckedParagraph:
        key = (*key, text)
        paragraph = self._paragraphs.get(key)
        if paragraph is None:
            # Outside the lock: the Spelling dialog must not wait for a long paragraph in the background.
            paragraph = CheckedParagraph(text, check())
            with self._lock:
                self._paragraphs[key] = paragraph
                while len(self._paragraphs) > 1 and self._is_over_its_bounds():
                    self._paragraphs.popitem(last=False)
        return paragraph

    def forget(self, identifier: str) -> None:
        with self._lock:
            for key in [key for key in self._paragraphs if key[0] == identifier]:
                del self._paragraphs[key]

    def _is_over_its_bounds(self) -> bool:
        # The longest is not counted, so that short paragraphs checked meanwhile do not push it out.
        lengths = sorted(len(paragraph.text) for paragraph in self._paragraphs.values())
        return len(lengths) > MAX_PARAGRAPHS or sum(lengths[:-1]) > MAX_CHARACTERS
