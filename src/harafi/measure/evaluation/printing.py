"""A result as lines of text, by itself or beside an earlier one."""

from __future__ import annotations

from typing import Iterator

from harafi.measure.evaluation.result import Fault, Result
from harafi.measure.evaluation.saved import Report

_NO_FAULT = Fault(0, "right")
#: A figure under this gets a third decimal.
_SMALL = 0.1


def _number(value: float) -> str:
    return f"{value:.{3 if 0 < value < _SMALL else 2}f}"


def described(title: str, result: Result, cases: int) -> Iterator[str]:
    """The figures, and the commonest `cases` under each heading."""
    yield f"{title}: " + ", ".join(f"{name} {_number(value)}" for name, value in result.figures.items())
    for heading, counts in result.cases.items():
        if cases and counts:
            yield f"    {heading}: " + "; ".join(f"{case} ×{n}" for case, n in counts.most_common(cases))


def _movement(old: float | None, new: float) -> str:
    if old is None or _number(old) == _number(new):
        return _number(new)
    return f"{_number(old)} → {_number(new)} ({new - old:+.2f})"


def compared(title: str, old: Result, new: Result, cases: int) -> Iterator[str]:
    """How the figures moved, and the `cases` that gained and lost most."""
    figures = (f"{name} {_movement(old.figures.get(name), value)}" for name, value in new.figures.items())
    yield f"{title}: {', '.join(figures)}"
    pairs = {
        case: (old.faults.get(case, _NO_FAULT), new.faults.get(case, _NO_FAULT))
        for case in {**old.faults, **new.faults}
    }
    gains = {case: before.severity - after.severity for case, (before, after) in pairs.items()}
    largest_first = sorted(gains, key=lambda case: -abs(gains[case]))
    for heading, sign in (("better", 1), ("worse", -1)):
        moved = [case for case in largest_first if sign * gains[case] > 0]
        if moved:
            yield f"    {heading}: {len(moved)}"
        for case in moved[:cases]:
            before, after = pairs[case]
            now = after.outcome
            if now == before.outcome:
                now = "less often" if sign > 0 else "more often"
            yield f"        {case}: was {before.outcome}, now {now}"


def beside(earlier: Report, title: str, result: Result, cases: int) -> Iterator[str]:
    """A comparison, or the figures alone if the earlier report lacks this measurement."""
    if title in earlier.results:
        return compared(title, earlier.results[title], result, cases)
    return described(f"{title} (not in the earlier report)", result, cases=0)
