"""The benchmark's parts, each printed as one Markdown table."""

from __future__ import annotations

import os
import platform
import re
from pathlib import Path
from typing import Callable, Iterable, NamedTuple, Sequence

from harafi.measure.benchmark import (
    exported,
    footprint,
    headline,
    hostile,
    narrowed,
    running_text,
    structures,
    suggestions,
)
from harafi.measure.benchmark.subject import Subject
from harafi.measure.tables import Table

_TIMES = "Median, ms | 95th, ms | Worst, ms"
_ACCURACY = "Caught | First | Five"


class Part(NamedTuple):
    """A table's title, its columns after the language, and what measures one language's rows."""

    title: str
    columns: str
    rows: Callable[[Subject], Iterable[list[str]]]


PARTS = {
    "headline": Part(
        "How good it is",
        "Checker | Edited text: red | Red or grey | Typos: loud | Right word first | Real errors: first",
        headline.headline,
    ),
    "accuracy": Part("The right word", " | ".join(["Set", *suggestions.MOST_ACCURATE]), suggestions.accuracy),
    "speed": Part("Time to suggest", " | ".join(["Set", *suggestions.FASTEST]), suggestions.speed),
    "suggestions": Part(
        "Suggestions", f"Set | Method | {_TIMES} | Median ÷ Hunspell's | {_ACCURACY}", suggestions.comparison
    ),
    "narrowed": Part("A lexicon of the answers", f"Set | Words | Method | {_ACCURACY}", narrowed.narrowed),
    "structures": Part(
        "Trie or hash table",
        "Structure | Words | MB | Look-up, µs | One wildcard, µs | Two, µs | Three, µs",
        structures.structures,
    ),
    "hostile": Part("Hostile words", f"Words | {_TIMES} | Slowest (length)", hostile.hostile),
    "checking": Part(
        "Running text",
        "Words | `is_valid`, µs a word | Hunspell, µs | Ratio | Nuspell, µs | `check`, µs",
        running_text.checking,
    ),
    "startup": Part(
        "First answer and memory",
        "File, MB | First answer, ms | Memory then, MB | After single words, MB | With context, MB",
        footprint.startup,
    ),
    "growth": Part(
        "A dictionary ten times as large",
        f"Dictionary | Words | File, MB | First answer, ms | Memory, MB | `is_valid`, µs | {_TIMES}",
        footprint.growth,
    ),
    "proofreading": Part("A paragraph of 100 words", f"Work | {_TIMES}", running_text.proofreading),
    "linearity": Part(
        "Long text",
        "Text | Small, µs a character | Medium | Large | Large in all, s",
        running_text.linearity,
    ),
    "book": Part("A book of 2 MB", "Words | Findings | Marks, s | With suggestions, s", running_text.book),
    "threads": Part("Threads", "Threads | Answers | Different from one thread's", running_text.threads),
    "export": Part(
        "The Hunspell export",
        "Locale | MB | Program | Same verdict, running words | Distinct words",
        exported.agreement,
    ),
}


def machine() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.+)", cpuinfo.read_text()) if cpuinfo.is_file() else None
    processor = model[1] if model else platform.processor() or platform.machine()
    return f"{processor}, {os.cpu_count()} cores, {platform.system()}, Python {platform.python_version()}."


def table(part: Part, subjects: Sequence[Subject]) -> Table:
    """It has no rows if the part applies to no language."""
    rows = [[subject.checker.info.names["en"], *row] for subject in subjects for row in part.rows(subject)]
    return Table(part.title, ["Language", *part.columns.split(" | ")], rows)
