"""The likeliest path through the readings of a stretch of text, and the probability of each part of it."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Callable, Iterator, Mapping, NamedTuple, Sequence

from harafi.engine.lexicon.costs import UNITS_PER_NAT

#: A less probable way to read a stretch is not listed, which bounds the work of listing.
_LEAST_PROBABILITY = 0.005


class Errors(NamedTuple):
    """A number for each kind of error whose cost depends on how many the line has."""

    missing_space: int = 0
    extra_space: int = 0
    wrong_letters: int = 0


class Arc(NamedTuple):
    """The letters from `start` to `end` of a paragraph, read as `key`."""

    start: int
    end: int
    #: One key, or several with spaces between.
    key: str
    cost: int
    #: The ids of its first and last words, in the pair model.
    first: int
    last: int
    errors: Errors = Errors()
    #: It is one word, left as it was typed.
    is_kept: bool = False


class Island(NamedTuple):
    """Neighbouring words that each have more than one reading, between two ids that are certain."""

    #: In order of their start.
    arcs: Sequence[Arc]
    #: Each word's end -> the start of the next. The last word's end leads to itself.
    onward: Mapping[int, int]
    left: int
    right: int


def _sum(costs: Sequence[float]) -> float:
    """The cost of any one of several events."""
    least = min(costs, default=math.inf)
    if len(costs) == 1 or least == math.inf:
        return least
    return least - UNITS_PER_NAT * math.log(sum([math.exp((least - c) / UNITS_PER_NAT) for c in costs]))


class Lattice:
    """One island, decoded by the Viterbi and forward-backward algorithms. Arcs are known by their index."""

    def __init__(self, island: Island, pair_cost: Callable[[int, int], int], discounts: Errors) -> None:
        self._arcs = arcs = island.arcs
        self._start, self._end = arcs[0].start, max(island.onward)
        self._starting: dict[int, list[int]] = defaultdict(list)
        ending: dict[int, list[int]] = defaultdict(list)
        # For each arc, the arcs that may follow it, with the cost of each one there.
        self._steps: list[list[tuple[int, int]]] = [[] for _ in arcs]
        self._forward: list[float] = []
        best: list[tuple[float, int]] = []
        for number, arc in enumerate(arcs):
            own = arc.cost - sum(map(int.__mul__, arc.errors, discounts))
            if arc.start == self._start:
                ways = [own + float(pair_cost(island.left, arc.first))]
                best.append((ways[0], -1))
            else:
                ways, cheapest = [], (math.inf, -1)
                for before in ending[arc.start]:
                    step = own + pair_cost(arcs[before].last, arc.first)
                    self._steps[before].append((number, step))
                    ways.append(self._forward[before] + step)
                    cheapest = min(cheapest, (best[before][0] + step, before))
                best.append(cheapest)
            self._forward.append(_sum(ways))
            if ways:
                self._starting[arc.start].append(number)
                ending[island.onward.get(arc.end, arc.end)].append(number)
        self._backward = [math.inf] * len(arcs)
        for number in reversed(range(len(arcs))):
            if arcs[number].end == self._end:
                self._backward[number] = (
                    pair_cost(arcs[number].last, island.right) if island.right >= 0 else 0
                )
            else:
                self._backward[number] = _sum([step + self._backward[n] for n, step in self._steps[number]])
        self._total = _sum([self._forward[n] + self._backward[n] for n in self._starting[self._start]])
        number = min(ending[self._end], key=lambda n: best[n][0] + self._backward[n])
        #: The cheapest path.
        self.path: list[Arc] = []
        while number >= 0:
            self.path.append(arcs[number])
            number = best[number][1]
        self.path.reverse()

    def readings(self, start: int, end: int) -> Iterator[tuple[float, tuple[Arc, ...]]]:
        """(probability, arcs) for the likely ways to read exactly this stretch."""
        pending: list[tuple[float, int, tuple[Arc, ...]]]
        pending = [(self._forward[number], number, ()) for number in self._starting[start]]
        while pending:
            cost, number, before = pending.pop()
            arc = self._arcs[number]
            probability = math.exp((self._total - cost - self._backward[number]) / UNITS_PER_NAT)
            if probability < _LEAST_PROBABILITY or arc.end > end:
                continue
            if arc.end == end:
                yield probability, (*before, arc)
            else:
                pending += [(cost + step, after, (*before, arc)) for after, step in self._steps[number]]
