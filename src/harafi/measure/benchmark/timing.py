"""Clocks and table cells. Times are CPU times, which other programs disturb least."""

from __future__ import annotations

import gc
from contextlib import contextmanager
from time import process_time
from typing import Any, Callable, Iterator, Sequence, TypeVar

_Result = TypeVar("_Result")


def timed(function: Callable[..., _Result], *arguments: Any, **options: Any) -> tuple[float, _Result]:
    """(milliseconds, result)."""
    start = process_time()
    result = function(*arguments, **options)
    return max(1000 * (process_time() - start), 1e-6), result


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


def figure(value: float) -> str:
    """About three digits."""
    return f"{value:,.{0 if value >= 100 else 1 if value >= 10 else 2}f}"


def spread(times: Sequence[float]) -> list[str]:
    """Median, 95th percentile and worst."""
    return [figure(percentile(times, share)) for share in (0.5, 0.95, 1)]
