"""Decides what to measure on each set of a folder."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Callable, Collection, Iterator, NamedTuple

from harafi.checker import Checker
from harafi.errors import HarafiError
from harafi.measure.evaluation import corrections, marks, special_letters, word_errors
from harafi.measure.evaluation.clitics import splits
from harafi.measure.evaluation.context import SETTINGS, with_context
from harafi.measure.evaluation.labelled import read_errors
from harafi.measure.evaluation.result import Result
from harafi.measure.evaluation.stemming import stemming

PARTS = ("marks", "restoring", "typing", "correcting", "alone", "errors", "context", "stemming", "splits")
#: A set of at most this many kinds of error is also shown kind by kind.
_FEW_KINDS = 2


class Measurement(NamedTuple):
    """One line of a report, not yet measured."""

    part: str
    title: str
    run: Callable[[], Result]


def _edited_text(checker: Checker, path: Path) -> Iterator[Measurement]:
    yield Measurement("marks", path.name, partial(marks.marks, checker, path))
    if checker.dictionary.speller.orthography.special:
        restoring, typing = special_letters.restoration, special_letters.letters_as_typed
        yield Measurement("restoring", f"{path.name}, restoring", partial(restoring, checker, path))
        yield Measurement("typing", f"{path.name}, as you type", partial(typing, checker, path))
    title = f"{path.name}, corrected"
    yield Measurement("correcting", title, partial(word_errors.changed, checker, path))


def _noisy_text(checker: Checker, path: Path) -> Iterator[Measurement]:
    yield Measurement("marks", path.name, partial(marks.marks_in_noise, checker, path))


def _sentences(checker: Checker, path: Path) -> Iterator[Measurement]:
    title = f"{path.name}, corrected"
    yield Measurement("correcting", title, partial(word_errors.word_errors, checker, path))


def _groups(checker: Checker, path: Path) -> Iterator[Measurement]:
    for name, light in (("stemmer", False), ("light stemmer", True)):
        yield Measurement("stemming", f"{path.name}, {name}", partial(stemming, checker, path, light))


def _treebank(checker: Checker, path: Path) -> Iterator[Measurement]:
    yield Measurement("splits", f"{path.name}, splits", partial(splits, checker, path))


def _labelled_errors(checker: Checker, path: Path) -> Iterator[Measurement]:
    errors = list(read_errors(path))
    yield Measurement("alone", f"{path.name}, words alone", partial(corrections.words_alone, checker, errors))
    yield Measurement("errors", f"{path.name}, in context", partial(corrections.in_context, checker, errors))
    if all(error.text == error.typed for error in errors):
        return
    kinds = sorted({error.kind for error in errors})
    for kind in [None, *kinds] if 1 < len(kinds) <= _FEW_KINDS else [None]:
        chosen = [error for error in errors if kind in (None, error.kind)]
        for name, setting in SETTINGS.items():
            title = f"{path.name}{f' ({kind})' if kind else ''}, {name}"
            yield Measurement("context", title, partial(with_context, checker, chosen, setting))


#: The pattern of a set's name -> what is measured on it.
_SETS = {
    "clean*.txt": _edited_text,
    "noisy*.txt": _noisy_text,
    "sentences*.tsv": _sentences,
    "*groups.txt": _groups,
    "*.conllu": _treebank,
    "*.jsonl": _labelled_errors,
}


def measurements(
    checker: Checker, folder: Path, sets: Collection[str] = (), parts: Collection[str] = PARTS
) -> list[Measurement]:
    """`sets` are file names, with or without their suffix. Without any, every set is measured."""
    paths = {path: plan for pattern, plan in _SETS.items() for path in sorted(folder.glob(pattern))}
    if not paths:
        raise HarafiError(f"{folder} holds no {', '.join(_SETS)}.")
    for name in sets:
        if not any(name in (path.name, path.stem) for path in paths):
            known = ", ".join(path.stem for path in paths)
            raise HarafiError(f"{folder} has no set {name!r}. Its sets are {known}.")
    return [
        measurement
        for path, plan in paths.items()
        if not sets or path.name in sets or path.stem in sets
        for measurement in plan(checker, path)
        if measurement.part in parts
    ]
