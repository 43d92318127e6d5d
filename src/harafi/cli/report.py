"""Findings as `harafi check` prints them."""

from __future__ import annotations

import json
import os
import re
import unicodedata
from typing import Any, Mapping, NamedTuple

import click

from harafi.findings import GREY
from harafi.formats.checking import Located, colour_of
from harafi.formats.office import OfficeFile

UNSURE_OFFER = "if it is a slip, perhaps"

_SIDE_CHARACTERS = 60
_INDENT = "    "
_LINE_END = re.compile(r"[\r\n]")
# Control characters and bidirectional overrides: a file's text must not send commands to the terminal, or
# reverse the order of our output.
_UNPRINTABLE = re.compile("[\0-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_BLANK = re.compile("[\t-\r\u2028\u2029]")


class _Look(NamedTuple):
    """How a finding is drawn. The mappings are arguments of `click.style`."""

    pointer: str
    brackets: str
    offer: str
    place: Mapping[str, Any]
    word: Mapping[str, Any]
    underline: Mapping[str, Any]
    suggestion: Mapping[str, Any]


_DIM = {"dim": True}
_LOUD = _Look(
    "^", "[]", "suggestions", place={"bold": True}, word={}, underline={}, suggestion={"fg": "green"}
)
_QUIET = _Look(".", "()", UNSURE_OFFER, place=_DIM, word=_DIM, underline=_DIM, suggestion=_DIM)


def wants_colour() -> bool | None:
    """None leaves it to whether the output is a terminal."""
    return False if os.environ.get("NO_COLOR") else True if os.environ.get("FORCE_COLOR") else None


def printable(text: str) -> str:
    return _UNPRINTABLE.sub("\ufffd", _BLANK.sub(" ", text))


def unproofed_remark(path: str, file: object) -> str | None:
    """A document that is marked throughout as not to be checked must not pass for a faultless one."""
    if isinstance(file, OfficeFile) and file.is_all_unproofed:
        return printable(
            f"{path}: nothing was read: all its text has no language, or is marked not to be checked"
        )
    return None


def as_json(path: str, language: str, located: Located) -> str:
    fields = {"path": path, "line": located.line, "column": located.column, **located.finding._asdict()}
    line = json.dumps(
        {**fields, "colour": colour_of(located.finding), "language": language}, ensure_ascii=False
    )
    return re.sub("[\x7f-\x9f\u2028\u2029]", lambda match: f"\\u{ord(match[0]):04x}", line)


def as_text(path: str, text: str, located: Located) -> str:
    """The place and the message, the line with the word marked, and the suggestions; with colour codes."""
    finding = located.finding
    colour = colour_of(finding)
    look = (
        _QUIET
        if colour == GREY
        else _LOUD._replace(word={"fg": colour, "bold": True}, underline={"fg": colour})
    )
    before, word, after = _excerpt(text, finding.start, finding.end)
    marked = click.style(word, **look.word)
    place = click.style(f"{printable(path)}:{located.line}:{located.column}:", **look.place)
    lines = [f"{place} {printable(finding.text)}: {printable(finding.message)} [{finding.rule}]"]
    if any(unicodedata.bidirectional(character) in ("R", "AL") for character in before + word + after):
        # Terminals differ on how they order right-to-left text, so carets would point at the wrong word.
        lines.append(f"{_INDENT}{before}{look.brackets[0]}{marked}{look.brackets[1]}{after}")
    else:
        lines.append(f"{_INDENT}{before}{marked}{after}")
        lines.append(
            _INDENT
            + " " * _width(before)
            + click.style(look.pointer * max(_width(word), 1), **look.underline)
        )
    if finding.suggestions:
        offered = (click.style(_shown(suggestion), **look.suggestion) for suggestion in finding.suggestions)
        lines.append(f"{_INDENT}{look.offer}: {', '.join(offered)}")
    return "\n".join(lines)


def _shown(suggestion: str) -> str:
    is_visible = suggestion == suggestion.strip() and any(map(str.isalnum, suggestion))
    return printable(suggestion if is_visible else f'"{suggestion}"')


def _excerpt(text: str, start: int, end: int) -> tuple[str, str, str]:
    before = _LINE_END.split(text[max(0, start - _SIDE_CHARACTERS - 1) : start])[-1]
    after = _LINE_END.split(text[end : end + _SIDE_CHARACTERS + 1])[0]
    word = text[start : min(end, start + 2 * _SIDE_CHARACTERS)]
    return (
        printable("…" + before[1:] if len(before) > _SIDE_CHARACTERS else before.lstrip()),
        printable(word + "…" if len(word) < end - start else word),
        printable(after[:-1] + "…" if len(after) > _SIDE_CHARACTERS else after.rstrip()),
    )


def _width(text: str) -> int:
    return sum(
        2 if unicodedata.east_asian_width(character) in "WF" else 1
        for character in text
        if character == "\xad" or unicodedata.category(character) not in ("Mn", "Me", "Cf")
    )
