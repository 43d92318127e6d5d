"""The benchmark's parts, each printed as one Markdown table."""

from __future__ import annotations

import os
import platform
import re
from pathlib import Path
from typing import Callable, Iterable, Iterator, NamedTuple, Sequence

from harafi.measure.benchmark import exported, footprint, running_text, suggestions
from harafi.measure.benchmark.subject import Subject

_TIMES = "Median, ms | 95th, ms | Worst, ms"
_ACCURACY = "Caught | First | Five"


class Part(NamedTuple):
    title: str
    columns: str
    rows: Callable[[Subject], Iterable[list[str]]]


PARTS = {
    "suggestions": Part(
        "Suggestions", f"Set | Method | {_TIMES} | Median ÷ Hunspell's | {_ACCURACY}", suggestions.comparison
    ),
    "narrowed": Part("A lexicon of the answers", f"Set | Words | Method | {_ACCURACY}", suggestions.narrowed),
    "structures": Part(
        "Trie or hash table",
        "Structure | Words | MB | Look-up, µs | One wildcard, µs | Two, µs | Three, µs",
        suggestions.structures,
    ),
    "hostile": Part("Hostile words", f"Words | {_TIMES} | Slowest (length)", suggestions.hostile),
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
    "threads": Part("Threads", "Threads | Answers | Different from one thread's", running_text.threads),
    "export": Part(
        "The Hunspell export",
        "Locale | MB | Program | Same verdict, running words | Distinct words | Median, ms | First | Five",
        exported.agreement,
    ),
}


def machine() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.+)", cpuinfo.read_text()) if cpuinfo.is_file() else None
    processor = model[1] if model else platform.processor() or platform.machine()
    return f"{processor}, {os.cpu_count()} cores, {platform.system()}, Python {platform.python_version()}."


def table(part: Part, subjects: Sequence[Subject]) -> Iterator[str]:
    """The lines as they are measured. There are none if the part applies to no language."""
    started = False
    for subject in subjects:
        for row in part.rows(subject):
            if not started:
                yield f"\n### {part.title}\n\n| Language | {part.columns} |"
                yield "|---" * (len(row) + 1) + "|"
                started = True
            yield f"| {' | '.join([subject.tag, *row])} |"
