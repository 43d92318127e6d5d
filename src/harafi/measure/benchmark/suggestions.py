"""How fast and how well each contender corrects the same words."""

from __future__ import annotations

from functools import lru_cache
from itertools import product
from typing import Iterator, NamedTuple, Sequence

from harafi.checker import Checker
from harafi.measure.benchmark import contenders
from harafi.measure.benchmark.contenders import CONTENDERS, Contender
from harafi.measure.benchmark.libraries import load_libraries
from harafi.measure.benchmark.subject import Subject
from harafi.measure.benchmark.timing import median, own_garbage_only, spread, timed
from harafi.measure.evaluation.corrections import SHORT_LIST
from harafi.measure.evaluation.labelled import Error
from harafi.measure.evaluation.result import percent

#: The columns of the two short tables. symspellpy has one setting that is best for each.
MOST_ACCURATE = (
    contenders.HARAFI,
    contenders.HUNSPELL_LIST,
    contenders.HUNSPELL_EXPORT,
    contenders.NUSPELL_EXPORT,
    contenders.SYMSPELL_THOROUGH,
    contenders.HAUSA_PAPER,
    contenders.WOLOF_PAPER,
)
FASTEST = tuple(
    contenders.SYMSPELL_FAST if name == contenders.SYMSPELL_THOROUGH else name for name in MOST_ACCURATE
)
#: Every language has this set, so its times compare across languages.
_TIMED_SET = "typos"


class Outcome(NamedTuple):
    """One contender on one set: milliseconds for each word, and per cent of all the errors."""

    times: list[float]
    caught: float
    first: float
    five: float

    @property
    def accuracy(self) -> list[str]:
        return [f"{share:.1f}" for share in (self.caught, self.first, self.five)]


def correct(subject: Subject, contender: Contender, errors: Sequence[Error]) -> Outcome:
    """Every word is timed, but one that the contender accepts counts as a miss."""
    times, ranks = [], []
    with own_garbage_only():
        for error in errors:
            word = subject.canonical(error.typed)
            if isinstance(contender, Checker):
                word = error.typed
                contender.dictionary.forget()
            time, suggestions = timed(contender.suggest, word)
            times.append(time)
            if not contender.is_valid(word):
                found = list(map(subject.canonical, suggestions[:SHORT_LIST]))
                right = subject.canonical(error.right)
                ranks.append(found.index(right) + 1 if right in found else 0)
    counts = len(ranks), ranks.count(1), len(ranks) - ranks.count(0)
    return Outcome(times, *(percent(count, len(errors)) for count in counts))


@lru_cache(None)
def _outcomes(subject: Subject, name: str) -> dict[str, Outcome]:
    """By set. Three tables share them, and a contender's index is freed before the next one is built."""
    load_libraries()
    contender = CONTENDERS[name](subject.vocabulary)
    return {title: correct(subject, contender, errors) for title, errors in subject.samples.items()}


def comparison(subject: Subject) -> Iterator[list[str]]:
    """A row for every set and contender."""
    for title, name in product(subject.samples, CONTENDERS):
        outcome = _outcomes(subject, name)[title]
        share = median(outcome.times) / median(_outcomes(subject, contenders.HUNSPELL_LIST)[title].times)
        yield [
            f"{title} ({len(outcome.times)})",
            name,
            *spread(outcome.times),
            f"{share:.2f}",
            *outcome.accuracy,
        ]


def accuracy(subject: Subject) -> Iterator[list[str]]:
    """A row for each set; a cell is first / five."""
    for title, errors in subject.samples.items():
        outcomes = (_outcomes(subject, name)[title] for name in MOST_ACCURATE)
        yield [f"{title} ({len(errors):,})", *(f"{o.first:.0f} / {o.five:.0f}" for o in outcomes)]


def speed(subject: Subject) -> Iterator[list[str]]:
    """One row; a cell is the median / the 95th percentile."""
    title = _TIMED_SET if _TIMED_SET in subject.samples else next(iter(subject.samples))
    yield [title, *(" / ".join(spread(_outcomes(subject, name)[title].times)[:2]) for name in FASTEST)]
