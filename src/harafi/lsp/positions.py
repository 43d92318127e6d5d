"""The protocol's lines and columns, to and from offsets in code points.

pygls has its own conversion, but it also ends a line at a form feed or U+2028, which no editor does.
"""

from __future__ import annotations

from bisect import bisect_right
from typing import Iterable, Iterator

from lsprotocol.types import Position, Range

from harafi.formats.steps import LINE_END

#: The protocol's name for an encoding -> Python's, and the bytes in one unit.
_ENCODINGS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Lines:
    """The lines of one text, whose columns count the units of `encoding`."""

    def __init__(self, text: str, encoding: str) -> None:
        self._text = text
        self._codec, self._unit_bytes = _ENCODINGS[encoding]
        self._starts = [0, *(end.end() for end in LINE_END.finditer(text))]

    def offset(self, position: Position) -> int:
        """A place past the end of its line is that end, and one inside a character is its start."""
        if position.line >= len(self._starts):
            return len(self._text)
        start = self._starts[position.line]
        line = LINE_END.split(self._text[start : start + position.character], maxsplit=1)[0]
        units = 0
        for column, character in enumerate(line):
            units += self._units(character)
            if units > position.character:
                return start + column
        return start + len(line)

    def ranges(self, spans: Iterable[tuple[int, int]]) -> Iterator[Range]:
        """For spans that are in order, a long line is counted through only once."""
        counted = column = 0

        def position(offset: int) -> Position:
            nonlocal counted, column
            line = bisect_right(self._starts, offset) - 1
            if not self._starts[line] <= counted <= offset:
                counted, column = self._starts[line], 0
            counted, column = offset, column + self._units(self._text[counted:offset])
            return Position(line, column)

        return (Range(position(start), position(end)) for start, end in spans)

    def _units(self, text: str) -> int:
        return len(text.encode(self._codec, "surrogatepass")) // self._unit_bytes
