"""The README's table: Harafi beside Hunspell with either dictionary, on whole sets."""

from __future__ import annotations

from collections import Counter
from typing import Iterator

from harafi.engine.text.orthography import has_digit
from harafi.measure.benchmark.contenders import CONTENDERS, HARAFI, HUNSPELL_EXPORT, HUNSPELL_LIST, Contender
from harafi.measure.benchmark.subject import Subject
from harafi.measure.benchmark.suggestions import correct
from harafi.measure.evaluation.corrections import in_context
from harafi.measure.evaluation.marks import marks
from harafi.measure.evaluation.result import percent


def _red(subject: Subject, peer: Contender) -> float:
    """A word with a digit is passed over, as Harafi's `check` passes over it."""
    counts = Counter(word for word in subject.words if not has_digit(word))
    refused = sum(count for word, count in counts.items() if not peer.is_valid(subject.canonical(word)))
    return percent(refused, len(subject.words))


def _row(name: str, *figures: float | None) -> list[str]:
    return [name, *("" if figure is None else f"{figure:.1f}" for figure in figures)]


def headline(subject: Subject) -> Iterator[list[str]]:
    """Harafi sees an error's whole line. Hunspell can take only the word, and has only red."""
    checker = subject.checker
    typos, errors = (subject.error_sets.get(name) for name in ("typos", "errors"))
    in_text = marks(checker, subject.edited_text).figures
    on_typos, on_errors = (in_context(checker, each).figures if each else {} for each in (typos, errors))
    yield _row(
        HARAFI,
        in_text["red"],
        in_text["marked"],
        on_typos.get("loud"),
        on_typos.get("first"),
        on_errors.get("first"),
    )
    for name in (HUNSPELL_EXPORT, HUNSPELL_LIST):
        peer = CONTENDERS[name](subject.vocabulary)
        red = _red(subject, peer)
        caught = sum(not peer.is_valid(subject.canonical(typo.typed)) for typo in typos or ())
        firsts = (correct(subject, peer, each).first if each else None for each in (typos, errors))
        yield _row(name, red, red, percent(caught, len(typos)) if typos else None, *firsts)
