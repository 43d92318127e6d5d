"""Reads a word list as people keep one: a word a line, a spreadsheet, or another program's dictionary."""

from __future__ import annotations

import csv
import re
from collections import Counter
from itertools import takewhile
from typing import Callable, Dict, Iterator

from harafi.engine.text.tokens import has_letter, tokenise
from harafi.errors import HarafiError

_LIBREOFFICE_HEADER = "OOoUserDict1"
# Thousands may be grouped: 1,200 or 1.200 or 1 200.
_COUNT = re.compile(r"(\d{1,3}(?:[,.'’\s]\d{3})+|\d{1,15})(?:[.,]\d+)?")
# After the word, or before it as `uniq -c` writes it. "1." is a list's numbering.
_COUNT_IN_LINE = re.compile(r"[\s,;](\d{1,15})$|^ +(\d{1,15}) ")
_EXPONENT = re.compile(r"\d(?:[.,]\d{1,15})?[eE]\+?0?\d")
_DELIMITERS = "\t;,|"
_TITLE_ROWS = 5
_HEADINGS = {"word", "words", "headword", "lemma", "lexeme", "mot", "mots", "lemme"}
_TOTALS = {"total", "sum", "somme", "grand total", "total général"}

#: Column -> cell.
_Row = Dict[int, str]


def _count(cell: str) -> int | None:
    if _EXPONENT.fullmatch(cell):
        return round(float(cell.replace(",", ".")))
    match = _COUNT.fullmatch(cell)
    return int(re.sub(r"\D", "", match[1])) if match else None


def _cells(lines: list[str]) -> list[_Row]:
    lines = [f"{line}\n" for line in lines if not line.startswith("sep=")]
    delimiter = max(_DELIMITERS, key=lambda mark: sum(mark in line for line in lines))
    try:
        rows = list(csv.reader(lines, delimiter=delimiter, strict=True))
    except csv.Error:
        # A stray quotation mark would swallow the rows after it.
        rows = [line.split(delimiter) for line in lines]
    return [dict(enumerate(map(str.strip, row))) for row in rows if "".join(row).strip()]


def _columns(rows: list[_Row], test: Callable[[str], bool]) -> list[int]:
    """The columns in which at least half the cells pass."""
    passed = Counter(column for row in rows for column, cell in row.items() if test(cell))
    return sorted(column for column in passed if 2 * passed[column] >= len(rows))


def _count_column(rows: list[_Row]) -> int:
    """The first column of numbers that does not merely number the rows, or -1."""
    for column in _columns(rows, lambda cell: _count(cell) is not None):
        numbers = [number for row in rows if (number := _count(row.get(column, ""))) is not None]
        if column or numbers != list(range(numbers[0], numbers[0] + len(numbers))):
            return column
    return -1


def _layout(rows: list[_Row], counts: int) -> tuple[int, int]:
    """(the column of words, the number of heading rows)."""
    first = min(_columns(rows, has_letter), default=0)
    top = list(enumerate(takewhile(lambda row: _count(row.get(counts, "")) is None, rows[:_TITLE_ROWS]), 1))
    for number, row in top:
        for column, cell in row.items():
            # Beside a word, "mot" may be its gloss. Only counts show that the row is a heading.
            if cell.lower() in _HEADINGS and (column == first or counts >= 0):
                return column, number
    return first, max((number for number, row in top if has_letter(row.get(counts, ""))), default=0)


def _table_rows(name: str, lines: list[str], note: Callable[[str], None]) -> list[tuple[str, int]]:
    rows = _cells(lines)
    counts = _count_column(rows)
    words, headings = _layout(rows, counts)
    if headings:
        note(f"{name}: the rows up to {rows[headings - 1].get(words, '')!r} are taken for headings.")
    if len(_columns(rows[headings:], has_letter)) > 1:
        note(f"{name}: only column {words + 1} is read for words.")
    found = [(row.get(words, ""), _count(row.get(counts, ""))) for row in rows[headings:]]
    if found and found[-1][0].lower() in _TOTALS and found[-1][1] == sum(n or 0 for _, n in found[:-1]):
        del found[-1]
    uncounted = [word for word, count in found if count is None]
    if counts >= 0 and uncounted:
        note(f"{name}: rows with no number in column {counts + 1} count once, such as {uncounted[0]!r}.")
    return [(word, count or 1) for word, count in found]


def _rows(name: str, text: str, note: Callable[[str], None]) -> Iterator[tuple[str, int]]:
    lines = [line for line in (line.partition("#")[0] for line in text.splitlines()) if line.strip()]
    if lines[:1] == [_LIBREOFFICE_HEADER] and "---" in lines:
        if "type: negative" in lines:
            raise HarafiError(f"{name}: this LibreOffice dictionary lists words to refuse, not to accept")
        lines = lines[lines.index("---") + 1 :]
    elif name.lower().endswith(".dic"):
        if any("/" in line for line in lines):
            note(f"{name}: the stems are taken, but not the forms that their affix flags stand for.")
        lines = [line.split()[0].partition("/")[0] for line in lines]
    if name.lower().endswith((".csv", ".tsv")) or 2 * sum("\t" in line.strip() for line in lines) > len(
        lines
    ):
        yield from _table_rows(name, lines, note)
        return
    for line in lines:
        counted = _COUNT_IN_LINE.search(line.rstrip())
        yield line, max(1, int(counted[1] or counted[2])) if counted else 1


def read_word_list(name: str, text: str, note: Callable[[str], None]) -> list[tuple[str, int]]:
    """(word, count). A line of several words gives each of them."""
    words = [(token.text, count) for cell, count in _rows(name, text, note) for token in tokenise(cell)]
    # Word processors raise the first letter of each line, which would turn every word into a name.
    if len(words) > 1 and 10 * sum(word != word.lower() for word, _ in words) > 9 * len(words):
        note(f"{name}: nearly every word has a capital, so all are read in lower case.")
        return [(word.lower(), count) for word, count in words]
    return words
