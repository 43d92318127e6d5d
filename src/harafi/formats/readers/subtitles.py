"""Subtitles: SubRip, WebVTT, and SubStation Alpha with its advanced form.

The libraries for these give no offsets, and write a file anew in their own layout.
"""

from __future__ import annotations

import re
from html import unescape

from harafi.formats.limits import not_in_format
from harafi.formats.readers.extract import Extract

_LINE = re.compile(r"([^\r\n]*)(?:\r?\r?\n|\r|\Z)")
_TIMING = re.compile(r"\s*-?\d[\d:.,]*\s*(?:-+ ?|[–—])>")
_CUE_MARKUP = re.compile(
    r"""(?P<line><br\s*/?>|\\[Nn]) | (?P<space>\\h) | (?P<reference>&\#?\w{1,32};)
      | <rt\b[^<>]*>[^<>]* | <[/\w][^<>]*> | \{(?:\\|\w:)[^{}]*\}""",
    re.VERBOSE | re.IGNORECASE,
)
_EVENT_MARKUP = re.compile(r"(?P<line>\\[Nn])|(?P<space>\\h)|\{[^}]*\}?")
_DRAWING = re.compile(r"\\p(\d+)")
_SPEAKER_DASH = re.compile(r"(?:<[^<>]*>|\{[^{}]*\}|\s)*[-–—]")
_ENTRY = re.compile(r"\s*(format|dialogue)\s*:", re.IGNORECASE)
_SECTION = re.compile(r"\ufeff?\s*\[([^\]]*)\]\s*")
_USUAL_FIELDS = "layer,start,end,style,name,marginl,marginr,marginv,effect,text"


def read_srt(source: str) -> Extract:
    return _read_cues(source, "SRT", blank_ends_cue=False)


def read_vtt(source: str) -> Extract:
    """What is outside a cue is a note, a style, a region or a cue's name."""
    return _read_cues(source, "WebVTT", blank_ends_cue=True)


def _read_cues(source: str, name: str, *, blank_ends_cue: bool) -> Extract:
    prose = Extract(source)
    in_cue = has_cue = False
    for line in _LINE.finditer(source):
        content = line[1].strip()
        if _TIMING.match(content):
            in_cue = has_cue = True
            prose.end_line(joins=True)
        elif not content:
            in_cue = in_cue and not blank_ends_cue
        elif in_cue and not content.isdecimal():
            _break_line(prose, line.start(), line.start())
            _read_text(prose, _CUE_MARKUP, *line.span(1))
    if not has_cue and source.strip() and not source.lstrip("\ufeff").startswith("WEBVTT"):
        raise not_in_format(name, "it has no line of times")
    return prose


def read_ass(source: str) -> Extract:
    prose = Extract(source)
    section: str | None = None
    names = _USUAL_FIELDS.split(",")
    # Signs and songs have styles of their own, and may stand between the halves of a sentence.
    is_open: dict[str, bool] = {}
    for line in _LINE.finditer(source):
        if heading := _SECTION.fullmatch(line[1]):
            section = heading[1].lower()
        elif section in ("events", None) and (entry := _ENTRY.match(line[1])):
            section, rest = "events", line[1][entry.end() :]
            if entry[1].lower() == "format":
                names = [name.strip().lower() for name in rest.split(",")]
            elif len(values := rest.split(",", len(names) - 1)) == len(names):
                style = dict(zip(names, values)).get("style", "")
                prose.end_line(joins=is_open.get(style, True), carries_on=is_open.get(style, False))
                _read_text(prose, _EVENT_MARKUP, line.end(1) - len(values[-1]), line.end(1))
                prose.end_line(may_continue=True)
                is_open[style] = prose.is_mid_sentence
    if section is None and source.strip():
        raise not_in_format("ASS", "it has no [Events] section")
    return prose


def _break_line(prose: Extract, start: int, end: int) -> None:
    if _SPEAKER_DASH.match(prose.source, end, end + 80):
        prose.end_line()
    else:
        prose.space(start, end)


def _read_text(prose: Extract, markup: re.Pattern[str], position: int, end: int) -> None:
    is_drawing = False
    for match in markup.finditer(prose.source, position, end):
        if not is_drawing:
            prose.words(position, match.start())
        position = match.end()
        if match.lastgroup == "line":
            _break_line(prose, *match.span())
        elif match.lastgroup == "space":
            prose.space(*match.span())
        elif match.lastgroup == "reference":
            prose.decoded(unescape(match[0]), *match.span())
        elif scales := _DRAWING.findall(match[0]):
            is_drawing = bool(scales[-1].strip("0"))
    if not is_drawing:
        prose.words(position, end)
