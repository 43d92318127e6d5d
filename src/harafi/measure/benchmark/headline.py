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

_SETS = ("errors", "typos")


def _red(subject: Subject, peer: Contender) -> float:
    """A word with a digit is passed over, as Harafi's `check` passes over it."""
    counts = Counter(word for word in subject.words if not has_digit(word))
    refused = sum(count for word, count in counts.items() if not peer.is_valid(subject.canonical(word)))
    return percent(refused, len(subject.words))


def headline(subject: Subject) -> Iterator[list[str]]:
    """Harafi sees an error's whole line. Hunspell can take only the word."""
    checker = subject.checker
    sets = [subject.error_sets.get(name) for name in _SETS]
    firsts = (f"{in_context(checker, errors).figures['first']:.1f}" if errors else "" for errors in sets)
    yield [HARAFI, f"{marks(checker, subject.edited_text).figures['red']:.1f}", *firsts]
    for name in (HUNSPELL_EXPORT, HUNSPELL_LIST):
        peer = CONTENDERS[name](subject.vocabulary)
        firsts = (f"{correct(subject, peer, errors).first:.1f}" if errors else "" for errors in sets)
        yield [name, f"{_red(subject, peer):.1f}", *firsts]
