"""The prose of a text in any format, with the way back into the text."""

from __future__ import annotations

import re
from functools import cached_property
from typing import Iterable

from harafi.engine.markup.html import HtmlText, read_html
from harafi.findings import Replacement
from harafi.formats.alignment import letter_by_letter, lost_gaps
from harafi.formats.limits import FileError

_SUFFIXES = {"text": (".txt", ".md"), "html": (".html", ".htm", ".xhtml")}
_LANGUAGE_IDS = {"text": "text", "plaintext": "text", "html": "html", "xhtml": "html"}
FORMATS = tuple(_SUFFIXES)

_LAYOUT = re.compile(r"[\t\r\n\f]")


def format_of(name: str = "", language_id: str = "") -> str | None:
    """The format that an editor's language id tells, or else a file's name."""
    by_name = (each for each, suffixes in _SUFFIXES.items() if name.lower().endswith(suffixes))
    return _LANGUAGE_IDS.get(language_id.lower()) or next(by_name, None)


class Prose:
    """A `text` in one of `FORMATS`, and its `prose`. `checking` and `mending` take it for a file.

    Reading the prose raises `FileError` if the text is over its format's limit.
    """

    def __init__(self, text: str, file_format: str) -> None:
        if file_format not in FORMATS:
            raise FileError(f"unknown format {file_format!r}: the formats are {', '.join(FORMATS)}")
        self.text = text
        self.file_format = file_format
        self.is_html = file_format == "html"

    @cached_property
    def _page(self) -> HtmlText:
        return read_html(self.text, read_pre=True)

    @property
    def prose(self) -> str:
        """What a reader sees, and so what is checked. A paragraph is a line, except in plain text."""
        return self._page.text if self.is_html else self.text

    def span(self, start: int, end: int) -> tuple[int, int]:
        """Where a part of `prose` is in `text`."""
        return self._page.source_span(start, end) if self.is_html else (start, end)

    def allows(self, change: Replacement) -> bool:
        """Whether a change to `prose` removes no gap but a plain space, and makes no markup by accident."""
        if self.is_html and self.text.endswith(("&", "<"), 0, self.span(change.start, change.end)[0]):
            return False
        return all(map(self._is_plain_space, lost_gaps(self.prose, change)))

    def _is_plain_space(self, position: int) -> bool:
        own, with_tags = self.span(position, position + 1), self.span(position - 1, position + 2)
        return self.text[own[0] : own[1]] == " " and not _LAYOUT.search(self.text, *with_tags)

    def edits(self, replacements: Iterable[Replacement]) -> Iterable[Replacement]:
        """Replacements of `prose`, as replacements of `text`. Both are in order."""
        if not self.is_html:
            return replacements
        return self._page.source_edits(letter_by_letter(self.prose, replacements))
