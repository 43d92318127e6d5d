"""The visible text of an HTML page, and changes to that text written back into the page."""

from __future__ import annotations

import re
from bisect import bisect_right
from difflib import SequenceMatcher
from html import escape, unescape
from html.entities import codepoint2name, html5
from typing import Iterable, Iterator

from harafi.engine.markup.mapped import OBJECT, MappedText
from harafi.engine.markup.scanner import EMPTY_TAG, END_TAG, START_TAG, TEXT, Part, scan
from harafi.findings import Replacement, apply_replacements


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


_BLOCKS = _names(
    "address article aside blockquote body br button caption center dd details dialog dir div dl dt fieldset "
    "figcaption figure footer form frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li listing "
    "main menu nav noframes noscript ol optgroup option p pre search section select summary table tbody td "
    "textarea tfoot th thead title tr ul xmp"
)
CODE_ELEMENTS = _names("code kbd listing math pre samp svg textarea tt var xmp")
UNSEEN_ELEMENTS = _names("rp rt script style template")
_OBJECTS = _names("audio canvas embed iframe img input object video")
_TEXT_ONLY = _names("option title")

_SPACES = " \t\r\n\f"
_TO_SPACE = str.maketrans(_SPACES, " " * len(_SPACES))
_SPECIAL = re.compile(r"&(?:#[0-9]+;?|#[xX][0-9a-fA-F]+;?|[A-Za-z][A-Za-z0-9]{0,31};?)|[ \t\r\n\f]{2,}")
# The longest character reference that `_SPECIAL` matches by name, with its "&" and ";".
_LONGEST_REFERENCE = 34


class HtmlText(MappedText):
    """A page's `source` and its visible `text`.

    In the text a block tag is a line break, an inline tag is nothing, a run of white space is one space, and
    a picture or a piece of code is U+FFFC.
    """

    def __init__(self, source: str, *, read_pre: bool = False) -> None:
        super().__init__()
        self.source = source
        self._read_pre = read_pre
        self._in_pre = False
        self._at_line_start = True
        self._pending_spaces: list[tuple[int, int]] = []
        # Where several spaces of the source collapse into one, as in "a <b> b": the offset of that space in
        # the text -> the source spans of all but the first.
        self._merged_spaces: dict[int, list[tuple[int, int]]] = {}
        # The text offsets at which a title or an option starts and ends, alternately.
        self._text_only_edges: list[int] = []
        self._read()

    def allows_elements(self, position: int) -> bool:
        """False in a title or an option, where a tag put round a word would not work."""
        return bisect_right(self._text_only_edges, position) % 2 == 0

    def rewrite(self, replacements: Iterable[Replacement]) -> str:
        """The page with replacements of its text applied, and all else as it was."""
        return apply_replacements(self.source, self.source_edits(replacements))

    def source_edits(self, replacements: Iterable[Replacement]) -> Iterator[Replacement]:
        """Turn replacements of the text, in order, into the smallest edits of the source, in order."""
        text = self.text
        for start, end, new in replacements:
            for first, last, letters in changed_letters(text[start:end], new):
                first, last = start + first, start + last
                if first == last:
                    # An added letter takes the formatting of the letter before it, within its word.
                    at = self.source_span(first - 1, first)[1] if first > start else None
                    at = self.source_span(first, first)[0] if at is None else at
                    yield Replacement(at, at, self._spell(letters, at, at))
                for index, position in enumerate(range(first, last)):
                    share = letters[index:] if position == last - 1 else letters[index : index + 1]
                    span = self.source_span(position, position + 1)
                    yield Replacement(*span, self._spell(share, *span))
                    yield from (Replacement(*span, "") for span in self._merged_spaces.get(position, ()))

    def _spell(self, letters: str, start: int, end: int) -> str:
        """Write new letters as references if those they replace were, or if they would be read as markup."""
        before = self.source[max(0, start - _LONGEST_REFERENCE) : start]
        after = self.source[end : end + _LONGEST_REFERENCE]
        written = escape(letters, quote=False)
        if end - start > 1 and self.source[start] == "&":
            written = "".join(letter if letter.isascii() else _reference(letter) for letter in written)
        # "<île" is text, but "<ile" opens a tag.
        opens_tag = before.endswith("<") and written[:1].isascii()
        if opens_tag or unescape(before + written + after) != unescape(before) + letters + unescape(after):
            return "".join(map(_reference, letters))
        return written

    def _read(self) -> None:
        skipped = UNSEEN_ELEMENTS | (CODE_ELEMENTS - {"pre"} if self._read_pre else CODE_ELEMENTS)
        for part in _outside(scan(self.source), skipped):
            if part.kind == TEXT:
                self._add_text(part.start, part.end)
            elif part.name in _BLOCKS:
                self._end_line(part.start, part.end)
                if (part.name in _TEXT_ONLY and part.kind == START_TAG) == self.allows_elements(self.length):
                    self._text_only_edges.append(self.length)
                if part.name == "pre":
                    self._in_pre = self._read_pre and part.kind == START_TAG
            elif part.kind != END_TAG and (part.name in CODE_ELEMENTS or part.name in _OBJECTS):
                self._add_visible(OBJECT, part.start, part.end)

    def _add_text(self, position: int, end: int) -> None:
        for match in _SPECIAL.finditer(self.source, position, end):
            if match[0][0] != "&":
                continue_at, character = match.end(), " "
            else:
                length, character = _decode_reference(match[0])
                continue_at = match.start() + length
            if character:
                self._add_literal(position, match.start())
                if character in _SPACES:
                    self._add_space(match.start(), continue_at)
                else:
                    self._add_visible(character, match.start(), continue_at)
                position = continue_at
        self._add_literal(position, end)

    def _add_literal(self, start: int, end: int) -> None:
        """Add source that has no reference and no two spaces in a row."""
        if start < end and self.source[start] in _SPACES:
            self._add_space(start, start + 1)
            start += 1
        if start < end:
            last = end - (self.source[end - 1] in _SPACES)
            text = self.source[start:last]
            self._add_visible(text if self._in_pre else text.translate(_TO_SPACE), start, last)
            if last < end:
                self._add_space(last, end)

    def _add_space(self, start: int, end: int) -> None:
        if self._in_pre and "\n" in self.source[start:end]:
            self._end_line(start, end)
        elif not self._at_line_start:
            self._pending_spaces.append((start, end))

    def _add_visible(self, text: str, start: int, end: int) -> None:
        if self._pending_spaces:
            if len(self._pending_spaces) > 1:
                self._merged_spaces[self.length] = self._pending_spaces[1:]
            self.append(" ", *self._pending_spaces[0])
            self._pending_spaces = []
        self.append(text, start, end)
        self._at_line_start = False

    def _end_line(self, start: int, end: int) -> None:
        self._pending_spaces = []
        if not self._at_line_start:
            self.append("\n", start, end)
            self._at_line_start = True


def read_html(source: str, *, read_pre: bool = False) -> HtmlText:
    """Read a page, however malformed. `<pre>` counts as code unless `read_pre` is set."""
    return HtmlText(source, read_pre=read_pre)


def changed_letters(old: str, new: str) -> Iterator[Replacement]:
    """The parts of `old` to replace to get `new`: only the û for coût and cout."""
    if len(old) == len(new):
        yield from (Replacement(at, at + 1, new[at]) for at in range(len(old)) if old[at] != new[at])
        return
    for operation, start, end, new_start, new_end in SequenceMatcher(None, old, new).get_opcodes():
        if operation != "equal":
            yield Replacement(start, end, new[new_start:new_end])


def _outside(parts: Iterable[Part], skipped: frozenset[str]) -> Iterator[Part]:
    """Leave out what the skipped elements hold. One that is left open ends with the block around it."""
    name = ""
    depth = open_blocks = 0
    for part in parts:
        if depth and part.kind not in (TEXT, EMPTY_TAG):
            step = 1 if part.kind == START_TAG else -1
            if part.name == name:
                depth += step
            elif part.name in _BLOCKS and part.name not in ("br", "hr"):
                open_blocks += step
                depth = depth if open_blocks >= 0 else 0
        elif part.kind == START_TAG and part.name in skipped:
            name, depth, open_blocks = part.name, 1, 0
            yield part
        if not depth:
            yield part


def _decode_reference(reference: str) -> tuple[int, str]:
    """How much of `&...` is a character reference, and its one character; no character if it is none."""
    if reference[1] == "#":
        decoded = unescape(reference) if len(reference) <= _LONGEST_REFERENCE else ""
        return len(reference), decoded or OBJECT
    # Browsers read "&eacutet&eacute" as "été".
    for length in range(len(reference), 2, -1):
        if decoded := html5.get(reference[1:length], ""):
            return length, decoded if len(decoded) == 1 else OBJECT
    return (len(reference), OBJECT) if reference.endswith(";") else (0, "")


def _reference(character: str) -> str:
    return f"&{codepoint2name.get(ord(character), f'#{ord(character)}')};"
