"""Measures whatever sets a folder holds."""

from __future__ import annotations

from pathlib import Path
from typing import Iterator

from harafi.checker import Checker
from harafi.measure.evaluation.clitics import splits
from harafi.measure.evaluation.context import context_table
from harafi.measure.evaluation.figures import (
    Result,
    corrections,
    false_alarms,
    letters_as_typed,
    read_errors,
    restoration,
)
from harafi.measure.evaluation.stemming import stemming

#: A set of at most this many kinds of error is also shown kind by kind.
_FEW_KINDS = 2


def measure(checker: Checker, folder: Path, with_context_table: bool = True) -> Iterator[tuple[str, Result]]:
    """(what was measured, its result)."""
    for path in sorted(folder.glob("clean*.txt")):
        yield path.name, false_alarms(checker, path)
        if checker.dictionary.speller.orthography.special:
            yield f"{path.name}, restoring", restoration(checker, path)
            yield f"{path.name}, as you type", letters_as_typed(checker, path)
    for path in sorted(folder.glob("*groups.txt")):
        yield f"{path.name}, stemmer", stemming(checker, path, light=False)
        yield f"{path.name}, light stemmer", stemming(checker, path, light=True)
    for path in sorted(folder.glob("*.conllu")):
        yield f"{path.name}, splits", splits(checker, path)
    for path in sorted(folder.glob("*.jsonl")):
        errors = list(read_errors(path))
        yield f"{path.name}, words alone", corrections(checker, errors, in_context=False)
        yield f"{path.name}, in context", corrections(checker, errors, in_context=True)
        if not with_context_table or all(error.text == error.typed for error in errors):
            continue
        kinds = sorted({error.kind for error in errors})
        for kind in [None, *kinds] if 1 < len(kinds) <= _FEW_KINDS else [None]:
            chosen = [error for error in errors if kind in (None, error.kind)]
            for name, result in context_table(checker, chosen):
                yield f"{path.name}{f' ({kind})' if kind else ''}, {name}", result
