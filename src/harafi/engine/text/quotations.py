"""Quotations in single marks, which look like apostrophes."""

from __future__ import annotations

import re

from harafi.engine.text.tokens import APOSTROPHES, LINE_BREAKS

#: The apostrophes that may also open a quotation.
OPENING_QUOTES = "'‘`"
#: Code points after a quotation's first word in which its closing mark is looked for.
LONGEST_QUOTATION = 400

_CLOSING_QUOTE_OR_BREAK = re.compile(rf"(?P<closing>\S[{APOSTROPHES}](?!\w))|[{LINE_BREAKS}]")


def is_closed(text: str, start: int, end: int) -> bool:
    """Whether a quotation whose first word is `text[start:end]` has a closing mark in the same paragraph."""
    match = _CLOSING_QUOTE_OR_BREAK.search(text, start, end + LONGEST_QUOTATION)
    return match is not None and match["closing"] is not None
