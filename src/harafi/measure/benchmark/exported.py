"""Whether Hunspell and Nuspell, given `harafi export hunspell`, accept the words that Harafi does."""

from __future__ import annotations

from collections import Counter
from typing import Iterator

import harafi
from harafi.export.hunspell import export_hunspell
from harafi.measure.benchmark.libraries import Hunspell, Nuspell
from harafi.measure.benchmark.subject import Subject
from harafi.measure.benchmark.timing import MEGABYTE, figure
from harafi.measure.evaluation.result import percent


def agreement(subject: Subject) -> Iterator[list[str]]:
    """One locale for each spelling that the language has."""
    counts = Counter(subject.words)
    locales = subject.checker.info.data["language"]["locales"]
    spellings = {locale.get("digraphs", True): locale["tag"] for locale in reversed(locales)}
    for tag in sorted(spellings.values()):
        checker = harafi.load(tag)
        files = export_hunspell(checker, subject.scratch / "export")
        size = figure((files.aff.stat().st_size + files.dic.stat().st_size) / MEGABYTE)
        for program in (Hunspell(files.dic), Nuspell(files.dic)):
            agreed = [word for word in counts if program.is_valid(word) == checker.is_valid(word)]
            running = percent(sum(counts[word] for word in agreed), len(subject.words))
            distinct = percent(len(agreed), len(counts))
            yield [tag, size, type(program).__name__, f"{running:.2f}", f"{distinct:.2f}"]
