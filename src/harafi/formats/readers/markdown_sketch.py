"""Markdown where the parser is not to be had, as on Python 3.8. What might be code is taken for code."""

from __future__ import annotations

import re
from typing import Iterator

# Whatever is not closed runs to the end of its paragraph or of the file, which keeps the work linear.
_IN_PARAGRAPH = r"(?:(?!\n[ \t\r]*\n)[\s\S])"
_PIECE = re.compile(
    rf"""(?P<line_end>\n(?![a-z]))
      | ^[ \t>*+\d.)-]{{0,40}}(?P<fence>`{{3,}}|~{{3,}})[\s\S]*?(?:^[ \t>]{{0,40}}(?P=fence).*|\Z)
      | ^[ >]{{0,40}}(?:[ ]{{4}}|\t|\[[^\[\]\n]+\]:).*
      | (?P<ticks>`+){_IN_PARAGRAPH}*?(?:(?<!`)(?P=ticks)(?!`)|(?=\n[ \t\r]*\n)|\Z)
      | <!--[\s\S]*?(?:-->|\Z) | \$\$[\s\S]*?(?:\$\$|\Z) | \$[^$\n]*\$
      | <(?P<element>code|pre|kbd|samp|var|tt|script|style|svg|math)\b[\s\S]*?(?:</(?P=element)>|\Z)
      | <[/\w][^<>]*> | &\#?\w{{1,32}}; | \\[A-Za-z]+
      | \]\((?:[^()\n]|\([^()\n]*\))*\)? | \[[^\[\]\n]*\](?!\()""",
    re.VERBOSE | re.MULTILINE,
)


def sketched_events(source: str, position: int) -> Iterator[tuple[str, str, int, int]]:
    """Text, code and ends of lines from `position` on, under the names of the parser's events."""
    for piece in _PIECE.finditer(source, position):
        yield "Text", source[position : piece.start()], position, piece.start()
        yield "Rule" if piece["line_end"] else "Code", "", piece.start(), piece.end()
        position = piece.end()
    yield "Text", source[position:], position, len(source)
