"""The translations of a gettext PO file. The libraries for it give no offsets, and wrap a file anew."""

from __future__ import annotations

import re
from typing import Iterator

from harafi.formats.limits import not_in_format
from harafi.formats.readers.extract import Extract

_TOKEN = re.compile(
    r"""\#[^\r\n]*
      | (?P<keyword>msgctxt|msgid_plural|msgid|msgstr|domain)\b
      | "(?P<string>[^"\\\r\n]*(?:\\[^\r\n][^"\\\r\n]*)*)"?""",
    re.VERBOSE,
)
_ESCAPE = r"(?P<bytes>(?:\\[0-7]{1,3}|\\x[0-9a-fA-F]+)+)|\\(?P<escaped>.)"
_ESCAPE_OR_KEY = re.compile(rf"{_ESCAPE}|(?P<key>[_&~])(?=[^\W\d_])(?!\w{{1,32}};)")
_KEY = re.compile(r"([_&~])(?=[^\W_])(?!\w{1,32};)")
#: Code only if the source text has it too, such as `-name` or `:name`.
_SHARED = re.compile(r"%[ ]?\w+|(?<![\w-])(?:--?|[:!@])\w[\w-]*|\[[\w:-]+\]|\b[^\W_]*_\w+|\b\w+=")
_PLACEHOLDER = re.compile(
    r"""%% | %\w+% | %[A-Z][A-Z_]+ | %<\w+>\w? | %\d(?![\d$.]|[a-zA-Z]\b) | \$\(\w+\) | \$\w+
      | %(?:\([^()\n]*\)|\d+\$)?[-+\#0']{0,5}(?:[1-9]\d*|\*)?(?:\.[\d*]+)?(?:hh|ll|[hlLzjt])?[a-zA-Z@]
      | </?[A-Za-z][^<>\n]*> | &\#?\w+; | ``[^`\n]+`` | (?::[\w:]{1,30}:)?`[^`'\n]+` | (?<=\]\()[^()\[\n]*\)
      | (?P<brace>\{)"""
    + f"|(?P<shared>{_SHARED.pattern})",
    re.VERBOSE,
)
_BRACE = re.compile(r"[{}]")


class _Original:
    """What a message's source text tells of its translation."""

    def __init__(self, text: str) -> None:
        self.starts_small = not next(filter(str.isalpha, text), "").isupper()
        self.code = set(_SHARED.findall(re.sub(r"\\.", " ", text)))
        #: The marks of a menu's hot key, as in `_File`.
        self.keys = set(_KEY.findall(text))


def read_po(source: str) -> Extract:
    prose = Extract(source)
    translations: list[tuple[int, int, _Original]] = []
    text, has_context, has_message = "", False, False
    original: _Original | None = None
    previous = ""
    for keyword, strings in _fields(source):
        if keyword == "msgid":
            text, has_context, has_message = "", previous == "msgctxt", True
        if keyword == "msgid" or (keyword, previous) == ("msgid_plural", "msgid"):
            text, original = text + "".join(source[start:end] for start, end in strings) + " ", None
        # The entry with an empty source text is the file's header.
        elif keyword == "msgstr" and (text != " " or has_context):
            original = original or _Original(text)
            prose.end_line(carries_on=original.starts_small)
            start = prose.length
            for span in strings:
                _read_string(prose, original, *span)
            translations.append((start, prose.length, original))
        previous = keyword
    if not has_message and re.search(r"(?m)^[^#\s\ufeff]", source):
        raise not_in_format("gettext PO", "it has no msgid")
    text = prose.text
    prose.hide(span for translation in translations for span in _placeholders(text, *translation))
    return prose


def _fields(source: str) -> Iterator[tuple[str, list[tuple[int, int]]]]:
    """Each keyword, with the places of the strings that continue it."""
    keyword = ""
    strings: list[tuple[int, int]] = []
    for token in _TOKEN.finditer(source):
        if token["keyword"]:
            yield keyword, strings
            keyword, strings = token["keyword"], []
        elif token["string"]:
            strings.append(token.span("string"))
    yield keyword, strings


def _read_string(prose: Extract, original: _Original, position: int, end: int) -> None:
    source = prose.source
    for match in _ESCAPE_OR_KEY.finditer(source, position, end):
        if match["key"] and not _is_hot_key(source, match.start(), original):
            continue
        prose.words(position, match.start())
        position = match.end()
        if match["bytes"]:
            prose.code(*match.span(), may_be_letter=True)
        elif match["escaped"] in ('"', "\\", "'"):
            prose.sign(match["escaped"], *match.span())
        elif match["escaped"]:
            prose.space(*match.span(), seam=True)
    prose.words(position, end)


def _is_hot_key(source: str, position: int, original: _Original) -> bool:
    """A name such as `file_name` is no word with a hot key: the source text has it too."""
    if source[position] not in original.keys:
        return False
    before = re.split(r"\\.|\W", source[max(0, position - 40) : position])[-1]
    after = re.split(r"\W", source[position + 1 : position + 40])[0]
    return source[position] != "_" or ("_" not in before + after and f"{before}_{after}" not in original.code)


def _placeholders(text: str, position: int, end: int, original: _Original) -> Iterator[tuple[int, int]]:
    while match := _PLACEHOLDER.search(text, position, end):
        start, position = match.span()
        longer = _SHARED.match(text, start, end)
        if match["brace"]:
            position = _closing_brace(text, start, end)
        elif longer and longer[0] in original.code:
            position = max(position, longer.end())
        elif match["shared"] and not match[0].startswith("--"):
            continue
        yield start, position


def _closing_brace(text: str, start: int, end: int) -> int:
    """Braces nest, as in `{count, plural, one {...}}`."""
    depth = 0
    for brace in _BRACE.finditer(text, start, end):
        depth += 1 if brace[0] == "{" else -1
        if not depth:
            return brace.end()
    return end
