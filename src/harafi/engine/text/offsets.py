"""The engine counts code points; LibreOffice, Java and JavaScript count UTF-16 units. An emoji is two."""

from __future__ import annotations

import re
from bisect import bisect_left

_TWO_UNITS = re.compile("[\U00010000-\U0010ffff]")


class Utf16Offsets:
    """Converts the offsets of one text, both ways."""

    def __init__(self, text: str) -> None:
        self._points = [match.start() for match in _TWO_UNITS.finditer(text)]
        self._units = [point + earlier for earlier, point in enumerate(self._points)]
        self.length = len(text) + len(self._points)

    def to_units(self, point: int) -> int:
        return point + bisect_left(self._points, point)

    def to_points(self, unit: int) -> int:
        """An offset in the middle of a character gives that character's start."""
        return unit - bisect_left(self._units, unit)
