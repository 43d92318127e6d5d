"""Times the converter on a text and on ten times that text, in CPU time."""

from __future__ import annotations

import re
from html import escape
from pathlib import Path
from time import process_time
from typing import Callable, Iterator, Sequence

from harafi import catalog
from harafi.builder.french.treebank import read_text
from harafi.errors import HarafiError
from harafi.french import converter, data, rectify, rectify_html
from harafi.measure.benchmark.timing import LEAST_TIME

_SCALE = 10
_RUNS = 3
#: So many letters of each paragraph are made bold, which puts a tag inside a word.
_BOLD = 3
_TREEBANK_SENTENCE = re.compile(r"^# text = (.*)", re.MULTILINE)


def read_paragraphs(paths: Sequence[Path]) -> list[str]:
    paragraphs: list[str] = []
    for path in paths:
        text = read_text(path)
        paragraphs += _TREEBANK_SENTENCE.findall(text) if path.suffix == ".conllu" else text.splitlines()
    if not any(map(str.strip, paragraphs)):
        raise HarafiError("The files hold no text to time.")
    return paragraphs


def report(paragraphs: list[str]) -> Iterator[str]:
    catalog.compiled_file(data.CODE)
    text = "\n\n".join(paragraphs) + "\n\n"
    page = "".join(f"<p><b>{escape(line[:_BOLD])}</b>{escape(line[_BOLD:])}</p>\n" for line in paragraphs)
    cases: list[tuple[str, Callable[[str], str], str]] = [
        ("text", rectify, text),
        ("HTML", rectify_html, page),
        ("HTML, explained", lambda source: rectify_html(source, explain=True), page),
    ]
    yield "characters a second       size   first run       again   10 x size  time x"
    for name, convert, source in cases:
        first = min(_seconds(convert, source, cold=True) for _ in range(_RUNS))
        again = min(_seconds(convert, source) for _ in range(_RUNS))
        large = _seconds(convert, source * _SCALE)
        speeds = "".join(f"{len(source) / seconds:>12,.0f}" for seconds in (first, again, large / _SCALE))
        yield f"{name:<20}{len(source):>10,}{speeds}{large / again:>8.1f}"


def _seconds(convert: Callable[[str], str], source: str, cold: bool = False) -> float:
    """A cold run opens the data again and has met no word before."""
    if cold:
        data.load.cache_clear()
        converter.shared_converter.cache_clear()
    start = process_time()
    convert(source)
    return max(process_time() - start, LEAST_TIME)
