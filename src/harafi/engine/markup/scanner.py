"""Cuts HTML into text and tags, as a browser does, in linear time.

The standard library's parser gives no offsets, and is quadratic on some malformed pages in the Pythons
that LibreOffice ships.
"""

from __future__ import annotations

import re
from typing import Iterator, NamedTuple

TEXT = "text"
START_TAG = "start"
END_TAG = "end"
EMPTY_TAG = "empty"

# In these elements a "<" starts no tag.
_RAW_TEXT_ENDS = {
    name: re.compile(rf"</{name}(?=[ \t\r\n\f/>])", re.IGNORECASE | re.ASCII)
    for name in ("script", "style", "textarea", "title", "xmp")
}
_MARKUP = re.compile(r"<(?:(/?)([A-Za-z][^ \t\r\n\f/>]*)|[!?/])")
_TAG_END_OR_QUOTE = re.compile(r""">|=[ \t\r\n\f]*(["'])""")
_COMMENT_END = re.compile(r"--!?>")


class Part(NamedTuple):
    """A tag or a run of text, and its span in the source.

    `name` is the tag's, in lower case. For text it is empty, except inside an element such as `script`.
    """

    kind: str
    name: str
    start: int
    end: int


def scan(source: str) -> Iterator[Part]:
    """The text and the tags of a page, in order. Comments and declarations are left out."""
    # No tag can open after the last ">", so a "<" there is text.
    markup_limit = source.rfind(">") + 1
    last_cdata_end = source.rfind("]]>")
    never_closed: set[str] = set()
    position = 0
    while match := _MARKUP.search(source, position, markup_limit):
        start = match.start()
        if start > position:
            yield Part(TEXT, "", position, start)
        # No tag name follows the "<", so this is a comment or a declaration.
        if not match[2]:
            position = _declaration_end(source, start, last_cdata_end)
            continue
        name = match[2].lower()
        position = _tag_end(source, match.end())
        kind = END_TAG if match[1] else EMPTY_TAG if source[position - 2] == "/" else START_TAG
        yield Part(kind, name, start, position)
        if kind == START_TAG and name in _RAW_TEXT_ENDS and name not in never_closed:
            closing = _RAW_TEXT_ENDS[name].search(source, position)
            if closing or name != "title":
                end = closing.start() if closing else len(source)
                yield Part(TEXT, name, position, end)
                position = end
            else:
                never_closed.add(name)
    # A comment needs no ">" to open: one that is never closed runs to the end.
    comment = source.find("<!--", position)
    end = len(source) if comment < 0 else comment
    if position < end:
        yield Part(TEXT, "", position, end)


def _tag_end(source: str, position: int) -> int:
    while match := _TAG_END_OR_QUOTE.search(source, position):
        if not match[1]:
            return match.end()
        position = max(source.find(match[1], match.end()) + 1, match.end())
    return len(source)


def _declaration_end(source: str, start: int, last_cdata_end: int) -> int:
    if source.startswith("<!--", start):
        match = _COMMENT_END.search(source, start + 2)
        return match.end() if match else len(source)
    if source.startswith("<![CDATA[", start) and start < last_cdata_end:
        return source.index("]]>", start) + 3
    return source.index(">", start) + 1
