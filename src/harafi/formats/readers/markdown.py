"""Markdown: CommonMark with GitHub's extensions, as pulldown-cmark parses it."""

from __future__ import annotations

import re
from typing import Any, Iterator

from harafi.engine.markup.html import CODE_ELEMENTS, UNSEEN_ELEMENTS, read_html
from harafi.engine.markup.mapped import OBJECT
from harafi.formats.readers.extract import Extract
from harafi.formats.readers.markdown_sketch import sketched_events

_FRONT_MATTER = re.compile(
    r"\ufeff?(?:\s*(---|\+\+\+)[ \t]*\r?\n(?![ \t]*\r?\n)(?:.*\n)*?(?:\1|\.\.\.)[ \t]*\r?$)?", re.MULTILINE
)
#: Each may start a node of the parser's tree.
_SIGNS = b"\n*_~`[]<>&\\|$!#-+."
_BYTES_FOR_A_SIGN = 256
_BYTES_FOR_A_BYTE = 8
_LONE_RETURN = re.compile(r"\r(?!\n)")
_SURROGATE = re.compile("[\ud800-\udfff]")
_TAG = re.compile(r"<(/?)([A-Za-z][\w-]*)")
_WORD_OR_OTHER = re.compile(r"\w+|[\s\S]")
#: Any other tag, such as a picture or `<name>`, stands between its neighbours.
_TEXT_ELEMENTS = re.compile("a|abbr|b|cite|del|em|font|i|ins|mark|q|s|small|span|strong|u|wbr")
_INLINE = {"Emphasis", "Strong", "Strikethrough"}
#: A sentence may run on through these.
_INTERRUPTIONS = {"Item", "List", "BlockQuote", "CodeBlock", "HtmlBlock"}
#: What site generators, note-takers and Pandoc add, which CommonMark reads as text.
_EXTENSIONS = re.compile(
    r"""\{%-?\s*(highlight|raw|comment)\b(?:(?!\{%)[\s\S])*\{%-?\s*end\1\s*-?%\}
      | \{\{[^{}`]*\}\} | \{%[^{}`]*%\} | \{[\#.:][^{}`\n]*\} | \{[\w:-]+\}(?=`)
      | \[\[[^\[\]`|\n]*(?:\]\]|\|) | \[[\^!@][^\[\]`\n]*\] | (?<=\])\[[^\[\]`\n]*\] | (?<=\]\()[^()\[`\n]*\)
      | \\\((?:[^\\`\n]|\\[^()\n])*\\\) | ^[ \t]*\\\[(?:[^\\`]|\\[^\[\]])*\\\]
      | ^[ \t]*(?::::|!!!|\?\?\?)[:+]*[ \t]*[\w-]+ | (?<![\w:]):[a-z][\w+-]*:(?![\w:])
      | ^[ ]{0,3}\[[^\[\]\n]+\]:[ \t]*\S+[ \t]*\r?$ | ^[\w-]+::
      | ^(?:import[ ].*["'];?|export[ ](?:const|default)[ ].*)\r?$""",
    re.VERBOSE | re.MULTILINE,
)


def read_markdown(source: str) -> Extract:
    reader = _Reader(source)
    for kind, detail, start, end in _events(source):
        reader.read(kind, detail, start, end)
    prose = reader.prose
    spans = (map(prose.position_of, match.span()) for match in _EXTENSIONS.finditer(source))
    prose.hide((start, end) for start, end in spans if start < end)
    return prose


def _events(source: str) -> Iterator[tuple[str, Any, int, int]]:
    """The parser's events after the front matter. Those that hold text have their place in code points."""
    source = _SURROGATE.sub("\ufffd", _LONE_RETURN.sub("\n", source))
    front_matter = _FRONT_MATTER.match(source)
    position = front_matter.end() if front_matter else 0
    try:
        from pyromark import Options, events_with_range
    except ImportError:
        yield from sketched_events(source, position)
        return
    options = (
        Options.ENABLE_TABLES
        | Options.ENABLE_FOOTNOTES
        | Options.ENABLE_STRIKETHROUGH
        | Options.ENABLE_TASKLISTS
        | Options.ENABLE_MATH
    )
    body = source[position:]
    data, reached = body.encode(), 0
    _reserve_memory(data)
    for event, place in events_with_range(body, options=options):
        kind, detail = _named(event)
        if kind in ("Start", "End"):
            yield kind, _named(detail), position, position
        elif place["start"] >= reached:
            start = position + len(data[reached : place["start"]].decode())
            position, reached = start + len(data[place["start"] : place["end"]].decode()), place["end"]
            yield kind, detail, start, position


def _reserve_memory(data: bytes) -> None:
    """Raise MemoryError now if the parser would run short, since it would then abort the process."""
    signs = len(data) - len(data.translate(None, _SIGNS))
    bytes(_BYTES_FOR_A_BYTE * len(data) + _BYTES_FOR_A_SIGN * signs)


def _named(value: Any) -> tuple[str, Any]:
    return (value, None) if isinstance(value, str) else next(iter(value.items()))


class _Reader:
    def __init__(self, source: str) -> None:
        self.prose = Extract(source)
        self._source = source
        self._in_code_block = False
        #: The inline HTML element, such as `code`, whose end is awaited.
        self._code_element = ""
        self._link_types: list[str] = []
        self._html_lines: list[tuple[int, int]] = []

    def read(self, kind: str, detail: Any, start: int, end: int) -> None:
        if kind in ("Start", "End"):
            self._edge(kind == "Start", detail[0], detail[1])
        elif kind == "Html":
            self._html_lines.append((start, end))
        elif kind == "InlineHtml":
            self._tag(start, end)
        elif self._in_code_block or self._code_element or kind == "TaskListMarker" or start == end:
            pass
        elif kind in ("SoftBreak", "HardBreak"):
            self.prose.space(start, end)
        elif kind == "Rule":
            self.prose.end_line()
        elif kind != "Text" or self._link_types[-1:] in (["Autolink"], ["Email"]):
            self.prose.code(start, end)
        elif detail == self._source[start:end]:
            self.prose.words(start, end)
        else:
            self.prose.decoded(detail, start, end)

    def _edge(self, is_start: bool, name: str, detail: Any) -> None:
        if name in ("Link", "Image"):
            if is_start:
                self._link_types.append(detail["link_type"])
            else:
                self._link_types.pop()
            # The text of `[name]` is also the label that finds its address.
            self.prose.locked = not {"Shortcut", "Collapsed"}.isdisjoint(self._link_types[-2:])
            if name == "Image":
                self.prose.end_line(carries_on=True)
        elif name not in _INLINE:
            if self._html_lines:
                self._html_block()
            self._in_code_block = is_start and name == "CodeBlock"
            self._code_element = ""
            self.prose.end_line(may_continue=name in _INTERRUPTIONS)

    def _tag(self, start: int, end: int) -> None:
        tag = _TAG.match(self._source, start, end)
        is_end, name = (bool(tag[1]), tag[2].lower()) if tag else (False, "")
        if self._code_element:
            if is_end and name == self._code_element:
                self._code_element = ""
        elif name == "br":
            self.prose.space(start, end, seam=True)
        elif name in CODE_ELEMENTS or name in UNSEEN_ELEMENTS:
            self.prose.code(start, end)
            self._code_element = "" if is_end or self._source.endswith("/>", start, end) else name
        elif tag and not is_end and not _TEXT_ELEMENTS.fullmatch(name):
            self.prose.code(start, end)

    def _html_block(self) -> None:
        lines, self._html_lines = self._html_lines, []
        offset = position = lines[0][0]
        pieces = []
        for start, end in lines:
            # The marks of a quotation lie between its lines.
            pieces += [" " * (start - position), self._source[start:end]]
            position = end
        page = read_html("".join(pieces))
        for match in _WORD_OR_OTHER.finditer(page.text):
            first, last = page.source_span(*match.span())
            is_literal = page.source[first:last] == match[0]
            if match[0] == "\n":
                self.prose.end_line()
            elif match[0] == OBJECT:
                self.prose.code(offset + first, offset + last)
            elif is_literal:
                self.prose.words(offset + first, offset + last)
            else:
                for at in range(*match.span()):
                    first, last = page.source_span(at, at + 1)
                    self.prose.decoded(page.text[at], offset + first, offset + last)
