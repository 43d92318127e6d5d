"""Text taken out of a larger source, which remembers where each character came from."""

from __future__ import annotations

from array import array
from bisect import bisect_right

# Stands for a picture or a piece of code, so that the words on each side are not taken for neighbours.
OBJECT = "\ufffc"


class MappedText:
    """A text built piece by piece.

    A piece as long as its source maps character by character. Any other, such as the é of `&eacute;`,
    maps as a whole.
    """

    def __init__(self) -> None:
        self._pieces: list[str] = []
        self._text_starts = array("q", [0])
        self._source_starts = array("q")
        self._source_ends = array("q")

    def append(self, text: str, source_start: int, source_end: int) -> None:
        if text:
            self._pieces.append(text)
            self._text_starts.append(self._text_starts[-1] + len(text))
            self._source_starts.append(source_start)
            self._source_ends.append(source_end)

    @property
    def length(self) -> int:
        return self._text_starts[-1]

    @property
    def text(self) -> str:
        if len(self._pieces) != 1:
            self._pieces = ["".join(self._pieces)]
        return self._pieces[0]

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        """The source from the first character of text[start:end] to its last, with the markup between."""
        if start >= self.length:
            last = self._source_ends[-1] if self._source_ends else 0
            return last, last
        first = self._character_span(start)[0]
        return first, self._character_span(end - 1)[1] if end > start else first

    def source_runs(self, start: int, end: int) -> list[tuple[int, int]]:
        """The stretches of source that hold text[start:end], without the markup between."""
        runs: list[tuple[int, int]] = []
        for position in range(start, end):
            first, last = self._character_span(position)
            if runs and first <= runs[-1][1]:
                first = runs.pop()[0]
            runs.append((first, last))
        return runs

    def _character_span(self, position: int) -> tuple[int, int]:
        piece = bisect_right(self._text_starts, position) - 1
        start, end = self._source_starts[piece], self._source_ends[piece]
        if end - start != self._text_starts[piece + 1] - self._text_starts[piece]:
            return start, end
        start += position - self._text_starts[piece]
        return start, start + 1
