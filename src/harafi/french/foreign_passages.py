"""Finds the parts of a page that its author marked as another language."""

from __future__ import annotations

import re
from collections import Counter

from harafi.engine.markup.scanner import END_TAG, START_TAG, scan
from harafi.french.data import CODE

_LANGUAGE = re.compile(r"""\s(?:xml:)?lang\s*=\s*["']?([a-z]+)""", re.IGNORECASE)
# A template often leaves lang="en" on a page written in French, so the page's own language is not trusted.
_WHOLE_PAGE = frozenset({"html", "body"})
_NEVER_CLOSED = frozenset(
    {"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source"}
)
_CLOSED_BY_THE_NEXT = frozenset({"dd", "dt", "li", "option", "p", "td", "th", "tr"})


def foreign_edges(page: str) -> list[int]:
    """The offsets at which the page leaves French, comes back to it, leaves it again..."""
    edges: list[int] = []
    if not _LANGUAGE.search(page):
        return edges
    # The open elements, outermost first: (name, whether it is in another language).
    elements = [("", False)]
    open_names: Counter[str] = Counter()
    for kind, name, start, end in scan(page):
        closes_sibling = kind == START_TAG and name in _CLOSED_BY_THE_NEXT and name == elements[-1][0]
        if closes_sibling or (kind == END_TAG and open_names[name]):
            closed = ""
            while closed != name:
                closed = elements.pop()[0]
                open_names[closed] -= 1
        if kind == START_TAG and name not in _NEVER_CLOSED and name not in _WHOLE_PAGE:
            language = _LANGUAGE.search(page, start, end)
            elements.append((name, language[1].lower() != CODE if language else elements[-1][1]))
            open_names[name] += 1
        # An odd number of edges so far means that the page was in another language.
        if elements[-1][1] != len(edges) % 2:
            edges.append(end)
    return edges
