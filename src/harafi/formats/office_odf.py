"""Reads a part of an .odt, with its styles."""

from __future__ import annotations

import re
from typing import Mapping

from harafi.engine.markup.mapped import OBJECT
from harafi.formats.office_styles import (
    HIDDEN,
    NO_COMPLEX_LANGUAGE,
    NO_LANGUAGE,
    NO_LANGUAGE_CODE,
    Properties,
    Styles,
)
from harafi.formats.office_xml import BARRIER, PartReader, Piece

_PARAGRAPHS = {"text:p", "text:h"}
#: Text that is directly in any other element of a paragraph is a field's result.
_TYPED_TEXT = {*_PARAGRAPHS, "text:span", "text:a", "text:ruby-base", "text:meta"}
#: What these hold is made anew when fields or indexes are updated.
_GENERATED = {"text:index-body", "text:meta-field"}
# Comments, deleted text and note numbers.
_SKIPPED = {
    *("office:annotation", "office:binary-data", "office:change-info", "svg:desc", "svg:title"),
    *("text:note-citation", "text:number", "text:ruby-text", "text:deletion"),
}
_UNSEEN = {"text:script", "text:execute-macro", "text:hidden-paragraph"}
_CHARACTERS = {"text:line-break": "\n", "text:tab": "\t"}
_LANGUAGES = {NO_LANGUAGE: "language", NO_COMPLEX_LANGUAGE: "language-complex"}
_SPACES = re.compile(r"[ \t\r\n]+")
_MOST_SPACES = 100


class OdfReader(PartReader):
    def __init__(self, part: str, data: bytes, styles: Styles) -> None:
        super().__init__(part, data, styles)
        self._after_space = True
        #: Of each open paragraph and span.
        self._properties: list[Properties] = [{}]
        self._style_properties: Properties = {}
        self._generated_depth = 0
        self._region = ""
        self._format_changes: set[str] = set()
        self._open_insertions: set[str] = set()
        self._open_fields = 0

    def _open(self, name: str, attributes: Mapping[str, str]) -> bool:
        if name in _SKIPPED or (name in _PARAGRAPHS and "text:tracked-changes" in self._elements):
            return False
        if _is_unseen(name, attributes):
            self._add(BARRIER)
            return False
        if name in _PARAGRAPHS:
            self._paragraphs.append([])
            self._properties.append(self._styles.of_paragraph(attributes.get("style-name")))
            self._after_space = True
        elif name in ("text:span", "text:a"):
            own = self._styles.of("text", attributes.get("style-name", ""))
            self._properties.append({**self._properties[-1], **own})
        elif name == "text:s":
            count = attributes.get("c", "1")[:9]
            self._add_spaces(min(int(count) if count.isdecimal() else 1, _MOST_SPACES))
        elif name == "text:note":
            self._add(BARRIER)
        elif name == "draw:frame":
            # Only a frame anchored as a character separates the words around it.
            if "as-char" in attributes.values():
                self._add_seen(Piece(OBJECT))
        elif name in _CHARACTERS:
            self._add_seen(Piece(_CHARACTERS[name]))
        elif name.startswith("style:"):
            self._style(name, attributes)
        else:
            self._lock(name, attributes)
        return True

    def _close(self, name: str) -> None:
        self._generated_depth -= name in _GENERATED
        if name in _PARAGRAPHS or name in ("text:span", "text:a"):
            self._properties.pop()
        if name in _PARAGRAPHS:
            self._end_paragraph()
            self._after_space = False

    def _style(self, name: str, attributes: Mapping[str, str]) -> None:
        family, own_name = attributes.get("family", ""), attributes.get("name", "")
        if name == "style:style":
            self._style_properties = self._styles.define(family, own_name)
            if parent := attributes.get("parent-style-name"):
                self._styles.set_parent(family, own_name, parent)
        elif name == "style:default-style":
            self._style_properties = self._styles.defaults if family == "paragraph" else {}
        elif name == "style:text-properties" and self._elements[-2] in ("style:style", "style:default-style"):
            if "display" in attributes:
                self._style_properties[HIDDEN] = attributes["display"] == "none"
            for key, attribute in _LANGUAGES.items():
                if attribute in attributes:
                    self._style_properties[key] = attributes[attribute] == NO_LANGUAGE_CODE

    def _lock(self, name: str, attributes: Mapping[str, str]) -> None:
        change = attributes.get("change-id", "")
        if name in _GENERATED:
            self._generated_depth += 1
        elif name == "text:changed-region":
            self._region = attributes.get("id", "")
        elif name == "text:format-change":
            self._format_changes.add(self._region)
        elif name == "text:change-start" and change not in self._format_changes:
            self._open_insertions.add(change)
        elif name == "text:change-end":
            self._open_insertions.discard(change)
        elif name == "field:fieldmark-start":
            self._open_fields += 1
        elif name == "field:fieldmark-end":
            self._open_fields = max(0, self._open_fields - 1)

    def _is_locked(self) -> bool:
        return bool(self._generated_depth or self._open_insertions or self._open_fields)

    def _text(self, text: str, start: int, end: int) -> None:
        element = self._elements[-1]
        if not element.startswith("text:") or element in ("text:note", "text:note-body"):
            return
        # OpenDocument collapses white space, as HTML does.
        is_hidden = self._properties[-1].get(HIDDEN)
        if is_hidden or text == "\n" or (self._after_space and _SPACES.match(text)):
            # White space that is hidden here would show if the space before it were removed.
            self._add(BARRIER)
        text = _SPACES.sub(" ", text)
        text = text.lstrip(" ") if self._after_space else text
        if text and not is_hidden:
            locked = self._is_locked() or element not in _TYPED_TEXT
            self._add_written(text, start, end, self._properties[-1], locked)
            self._after_space = text.endswith(" ")

    def _add_spaces(self, count: int) -> None:
        """A `text:s` that stands for one space can be removed like one."""
        start = self._parser.CurrentByteIndex
        end = self._data.find(b">", start) + 1
        is_removable = count == 1 and self._data.endswith(b"/>", start, end) and not self._is_locked()
        self._add_seen(Piece(" ", self._part, start, end) if is_removable else Piece(" " * count))

    def _add_seen(self, piece: Piece) -> None:
        if piece.text and not self._properties[-1].get(HIDDEN):
            self._add(piece)
            self._after_space = False


def _is_unseen(name: str, attributes: Mapping[str, str]) -> bool:
    if name == "text:hidden-text":
        return attributes.get("is-hidden") != "false"
    return name in _UNSEEN or (name.startswith("text:") and attributes.get("display") == "none")
