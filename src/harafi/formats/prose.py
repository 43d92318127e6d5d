"""The prose of a text in any format, with the way back into the text."""

from __future__ import annotations

import re
from functools import cached_property
from typing import Callable, Iterable, NamedTuple

from harafi.engine.markup.html import HtmlText, read_html
from harafi.findings import Replacement
from harafi.formats import limits
from harafi.formats.alignment import letter_by_letter, lost_gaps
from harafi.formats.limits import FileError, too_large
from harafi.formats.readers.extract import Extract
from harafi.formats.readers.gettext import read_po
from harafi.formats.readers.latex import read_latex
from harafi.formats.readers.markdown import read_markdown
from harafi.formats.readers.subtitles import read_ass, read_srt, read_vtt


class _Format(NamedTuple):
    suffixes: str
    #: What editors call it.
    language_ids: str
    read: Callable[[str], Extract] | None = None


_FORMATS = {
    "text": _Format(".txt", "text plaintext"),
    "html": _Format(".html .htm .xhtml", "html xhtml"),
    "markdown": _Format(
        ".md .markdown .mdown .mkd .mdx .rmd .qmd", "markdown mdx rmd quarto pandoc", read_markdown
    ),
    "latex": _Format(".tex .ltx .latex", "latex tex plaintex", read_latex),
    "po": _Format(".po .pot", "po pot gettext", read_po),
    "srt": _Format(".srt", "srt subrip", read_srt),
    "vtt": _Format(".vtt", "vtt webvtt", read_vtt),
    "ass": _Format(".ass .ssa", "ass ssa", read_ass),
}
FORMATS = tuple(_FORMATS)

_LAYOUT = re.compile(r"[\t\r\n\f]")


def format_of(name: str = "", language_id: str = "") -> str | None:
    """The format that an editor's language id tells, or else a file's name.

    Editors call any file that they do not know plain text, so the name outranks that id.
    """
    name, language_id = name.lower(), language_id.lower()
    by_id = next((key for key, each in _FORMATS.items() if language_id in each.language_ids.split()), None)
    by_name = next(
        (key for key, each in _FORMATS.items() if name.endswith(tuple(each.suffixes.split()))), None
    )
    return by_name or by_id if by_id in (None, "text") else by_id


class Prose:
    """A `text` in one of `FORMATS`, and its `prose`. `checking` and `mending` take it for a file.

    Reading the prose raises `FileError` if the text is over its format's limit, or is not in that format.
    """

    def __init__(self, text: str, file_format: str) -> None:
        if file_format not in FORMATS:
            raise FileError(f"unknown format {file_format!r}: the formats are {', '.join(FORMATS)}")
        self.text = text
        self.file_format = file_format
        self.is_html = file_format == "html"

    @cached_property
    def _mapped(self) -> HtmlText | Extract | None:
        read = _FORMATS[self.file_format].read
        if read is None:
            return read_html(self.text, read_pre=True) if self.is_html else None
        if len(self.text.encode(errors="replace")) > limits.MARKUP_BYTES:
            raise too_large(f"the {self.file_format} file", limits.MARKUP_BYTES)
        return read(self.text)

    @property
    def prose(self) -> str:
        """What a reader sees, and so what is checked. A paragraph is a line, except in plain text."""
        return self._mapped.text if self._mapped else self.text

    def span(self, start: int, end: int) -> tuple[int, int]:
        """Where a part of `prose` is in `text`."""
        return self._mapped.source_span(start, end) if self._mapped else (start, end)

    def judges(self, start: int, end: int) -> bool:
        """Whether a finding on this part of `prose` counts: not across two cues, nor on half a word."""
        return not isinstance(self._mapped, Extract) or self._mapped.judges(start, end)

    def can_write(self, change: Replacement) -> bool:
        """Whether a change to `prose` can be made in `text` with no harm to its markup."""
        return not isinstance(self._mapped, Extract) or self._mapped.can_write(change)

    def allows(self, change: Replacement) -> bool:
        """Whether a change can be written, removes no gap but a plain space, and makes no markup."""
        if self.is_html and self.text.endswith(("&", "<"), 0, self.span(change.start, change.end)[0]):
            return False
        return self.can_write(change) and all(map(self._is_plain_space, lost_gaps(self.prose, change)))

    def _is_plain_space(self, position: int) -> bool:
        own, with_tags = self.span(position, position + 1), self.span(position - 1, position + 2)
        return self.text[own[0] : own[1]] == " " and not _LAYOUT.search(self.text, *with_tags)

    def edits(self, replacements: Iterable[Replacement]) -> Iterable[Replacement]:
        """Replacements of `prose`, as replacements of `text`, in order, less any that cannot be written."""
        if isinstance(self._mapped, HtmlText):
            replacements = letter_by_letter(self.prose, replacements)
        return self._mapped.source_edits(replacements) if self._mapped else replacements
