"""Reads a part of a .docx: its text, its SmartArt, or its styles."""

from __future__ import annotations

from typing import Mapping

from harafi.engine.markup.mapped import OBJECT
from harafi.formats.office_styles import (
    HIDDEN,
    NO_COMPLEX_LANGUAGE,
    NO_LANGUAGE,
    NO_LANGUAGE_CODE,
    NO_PROOFING,
    Properties,
    Styles,
)
from harafi.formats.office_xml import BARRIER, PartReader, Piece

_PARAGRAPHS = {"w:p", "a:p"}
_RUNS = {"w:r", "a:r", "a:fld"}
_TEXTS = {"w:t", "a:t"}
_NOTES = {"w:footnote", "w:endnote"}
_NOTE_NUMBERS = {"w:footnoteReference": "w:footnote", "w:endnoteReference": "w:endnote"}
# Deleted text, former formatting, tab stops, and the second copy of a text box.
_SKIPPED = {
    "mc:Fallback",
    "w:del",
    "w:moveFrom",
    "w:rt",
    "w:tabs",
    "w:rPrChange",
    "w:pPrChange",
    "w:tblStylePr",
}
_LOCKING = {"w:ins", "w:moveTo", "w:fldSimple", "a:fld"}
#: A content control with one of these is filled in from elsewhere, like a field.
_FILLED_CONTROL = {"w:dataBinding", "w:showingPlcHdr"}
_CHARACTERS = {
    **{"w:br": "\n", "w:cr": "\n", "a:br": "\n", "w:tab": "\t", "w:ptab": "\t", "w:noBreakHyphen": "\u2011"},
    **{"w:softHyphen": "\xad", "w:sym": OBJECT, "w:object": OBJECT, "m:oMath": OBJECT, "wp:inline": OBJECT},
}
_SWITCHES = {"w:vanish": HIDDEN, "w:noProof": NO_PROOFING}
_OFF = ("0", "false", "off")
_LONGEST_MARK = 20


class WordReader(PartReader):
    """`marks` gathers the custom marks of notes, by kind and id, since each note repeats its own."""

    def __init__(self, part: str, data: bytes, styles: Styles, marks: dict[tuple[str, str], str]) -> None:
        super().__init__(part, data, styles)
        self._marks = marks
        self._marked_note: tuple[str, str] | None = None
        self._repeated_mark = ""
        #: Of each open paragraph and run.
        self._properties: list[Properties] = [{}]
        self._style = ("", "")
        self._style_properties: Properties = {}
        #: The depths of the open elements whose text is not to be rewritten.
        self._locks: list[int] = []
        #: For each open field, whether its code is still being read, and not yet its result.
        self._fields: list[bool] = []
        self._open_codes = 0
        self._trimming_tag = 0

    def _open(self, name: str, attributes: Mapping[str, str]) -> bool:
        if name in _SKIPPED:
            return False
        if name in _LOCKING:
            self._locks.append(len(self._elements))
        if name in _RUNS:
            self._properties.append(dict(self._properties[-1]))
        elif name in _TEXTS:
            is_kept = name == "a:t" or attributes.get("space") == "preserve"
            self._trimming_tag = 0 if is_kept else self._parser.CurrentByteIndex
        elif name in _PARAGRAPHS:
            self._paragraphs.append([])
            self._properties.append(self._styles.of_paragraph(None) if name == "w:p" else {})
        elif name in _CHARACTERS:
            if not self._is_unseen():
                self._add(Piece(_CHARACTERS[name]))
            if name == "w:sym":
                self._marked_note = None
            return name != "m:oMath"
        elif name in _NOTES:
            self._repeated_mark = self._marks.get((name, attributes.get("id", "")), "")
            return attributes.get("type", "normal") == "normal"
        elif name in _NOTE_NUMBERS:
            self._add(BARRIER)
            if attributes.get("customMarkFollows", "0") not in _OFF:
                self._marked_note = _NOTE_NUMBERS[name], attributes.get("id", "")
        elif name == "w:fldChar":
            self._field(attributes.get("fldCharType"))
        elif name in _FILLED_CONTROL and self._elements[-3:-1] == ["w:sdt", "w:sdtPr"]:
            self._locks.append(len(self._elements) - 2)
        else:
            self._formatting(name, attributes)
        return True

    def _close(self, name: str) -> None:
        while self._locks and self._locks[-1] > len(self._elements):
            self._locks.pop()
        if name in _RUNS or name in _PARAGRAPHS:
            self._properties.pop()
        if name in _PARAGRAPHS:
            self._end_paragraph()
        if name in _TEXTS or name in _PARAGRAPHS:
            self._marked_note = None

    def _field(self, kind: str | None) -> None:
        if self._fields and kind in ("separate", "end"):
            self._open_codes -= self._fields.pop()
            self._fields += [False] * (kind == "separate")
        elif kind == "begin":
            self._fields.append(True)
            self._open_codes += 1

    def _formatting(self, name: str, attributes: Mapping[str, str]) -> None:
        value, parents = attributes.get("val", ""), self._elements[-3:-1]
        if name == "w:style":
            self._style = attributes.get("type", "paragraph"), attributes.get("styleId", "")
            self._style_properties = self._styles.define(*self._style)
            if self._style[0] == "paragraph" and attributes.get("default", "0") not in _OFF:
                self._styles.usual_paragraph = self._style[1]
        elif name == "w:basedOn":
            self._styles.set_parent(*self._style, value)
        elif name == "w:pStyle" and parents == ["w:p", "w:pPr"]:
            self._properties[-1] = self._styles.of_paragraph(value)
        elif name == "a:rPr" and parents[-1:] == ["a:r"]:
            self._properties[-1][NO_PROOFING] = attributes.get("noProof", "0") not in _OFF
            self._properties[-1][NO_LANGUAGE] = _is_no_language(attributes.get("lang", ""))
        elif parents == ["w:r", "w:rPr"]:
            if name == "w:rStyle":
                self._properties[-1].update(self._styles.of("character", value))
            self._properties[-1].update(_properties_of(name, attributes))
        elif parents == ["w:style", "w:rPr"]:
            self._style_properties.update(_properties_of(name, attributes))
        elif parents == ["w:rPrDefault", "w:rPr"]:
            self._styles.defaults.update(_properties_of(name, attributes))

    def _is_unseen(self) -> bool:
        return bool(self._open_codes or self._properties[-1].get(HIDDEN))

    def _text(self, text: str, start: int, end: int) -> None:
        if self._elements[-1] not in _TEXTS:
            return
        is_repeated_mark, self._repeated_mark = text.strip() == self._repeated_mark != "", ""
        if self._marked_note:
            self._marks[self._marked_note] = (self._marks.get(self._marked_note, "") + text)[
                :_LONGEST_MARK
            ].strip()
        elif is_repeated_mark or self._is_unseen():
            self._add(BARRIER)
        else:
            locked = bool(self._locks or self._fields)
            self._add_written(
                text.replace("\n", " "), start, end, self._properties[-1], locked, self._trimming_tag
            )


def _properties_of(name: str, attributes: Mapping[str, str]) -> Properties:
    if name in _SWITCHES:
        return {_SWITCHES[name]: attributes.get("val") not in _OFF}
    languages = {NO_LANGUAGE: "val", NO_COMPLEX_LANGUAGE: "bidi"} if name == "w:lang" else {}
    return {key: _is_no_language(attributes[each]) for key, each in languages.items() if each in attributes}


def _is_no_language(tag: str) -> bool:
    return tag.lower().partition("-")[0] == NO_LANGUAGE_CODE
