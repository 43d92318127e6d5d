"""Clocks and table cells. Times are CPU times, which other programs disturb least."""

from __future__ import annotations

import gc
from contextlib import contextmanager
from time import process_time
from typing import Any, Callable, Iterator, Sequence, TypeVar

_Result = TypeVar("_Result")

MEGABYTE = 1e6
MILLISECONDS_A_SECOND = 1000
_MICROSECONDS_A_MILLISECOND = 1000
#: Stands for a time too short for the clock, so that a ratio of times is always defined.
LEAST_TIME = 1e-6
_MEDIAN, _NEARLY_ALL, _WORST = 0.5, 0.95, 1


def timed(function: Callable[..., _Result], *arguments: Any, **options: Any) -> tuple[float, _Result]:
    """(milliseconds, result)."""
    start = process_time()
    result = function(*arguments, **options)
    return max(MILLISECONDS_A_SECOND * (process_time() - start), LEAST_TIME), result


def microseconds_each(milliseconds: float, count: int) -> float:
    return _MICROSECONDS_A_MILLISECOND * milliseconds / count


@contextmanager
def own_garbage_only() -> Iterator[None]:
    """The collector stays on, but does not walk the benchmark's own data at the contender's expense."""
    gc.collect()
    gc.freeze()
    try:
        yield
    finally:
        gc.unfreeze()


def percentile(values: Sequence[float], share: float) -> float:
    return sorted(values)[min(len(values) - 1, int(share * len(values)))]


def median(values: Sequence[float]) -> float:
    return percentile(values, _MEDIAN)


def figure(value: float) -> str:
    """About three digits."""
    return f"{value:,.{0 if value >= 100 else 1 if value >= 10 else 2}f}"


def spread(times: Sequence[float]) -> list[str]:
    """Median, 95th percentile and worst."""
    return [figure(percentile(times, share)) for share in (_MEDIAN, _NEARLY_ALL, _WORST)]
