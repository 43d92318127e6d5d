"""Word clusters, which estimate the cost of a pair of words that no text has.

Words with similar neighbours share a cluster, and an unseen pair costs what its two clusters cost side by
side. A rare or unknown word is represented by its outline: its first and last letters, such as `ta…in`, since
affixes say much about where a word can stand. There are several clusterings, coarse to fine, and their costs
are averaged.
"""

from __future__ import annotations

import math
from typing import Container, Mapping, Sequence

from harafi.engine.lexicon.container import pack, unpack

GAP = "…"
#: How many letters an outline keeps at the (start, end) of a word, from the most specific to none.
OUTLINE_ENDS = ((2, 2), (1, 2), (2, 1), (1, 1), (0, 1), (0, 0))
#: Clusters are numbered from 0 and stored in a byte.
MAX_CLUSTERS = 256
#: Added to the seen and the expected count of two clusters, so that thin evidence gives a cost near zero.
_PRIOR = 2.0


def outline(key: str, ends: tuple[int, int]) -> str:
    return key[: ends[0]] + GAP + key[max(0, len(key) - ends[1]) :]


def outline_among(known: Container[str], key: str) -> str | None:
    """The most specific outline of the key that is in `known`."""
    for ends in OUTLINE_ENDS:
        if (shape := outline(key, ends)) in known:
            return shape
    return None


def damped(count: float) -> float:
    """Ten different pairs say more about two clusters than one pair seen ten times, so counts are damped."""
    return math.sqrt(count)


def build_clusters(
    rows: Mapping[int, Mapping[int, float]], clusterings: Sequence[Sequence[int]], scale: float
) -> dict[str, bytes]:
    """A clustering gives each id a cluster. Two clusters cost `scale` × -ln(seen / expected) side by side."""
    sections = {}
    for number, cluster_of in enumerate(clusterings):
        size = max(cluster_of) + 1
        seen = [[0.0] * size for _ in range(size)]
        for left, row in rows.items():
            for right, count in row.items():
                seen[cluster_of[left]][cluster_of[right]] += damped(count)
        on_left, on_right = [math.fsum(row) for row in seen], [math.fsum(column) for column in zip(*seen)]
        total = math.fsum(on_left) or 1
        ratios = (
            (seen[left][right] + _PRIOR) / (on_left[left] * on_right[right] / total + _PRIOR)
            for left in range(size)
            for right in range(size)
        )
        costs = (round(-scale / len(clusterings) * math.log(ratio)) for ratio in ratios)
        sections[f"members.{number}"] = bytes(cluster_of)
        sections[f"costs.{number}"] = pack("h", costs)
    return sections


class Clusters:
    """The compiled clusterings: for each, the cluster of every word id and a square table of costs."""

    def __init__(self, sections: Mapping[str, bytes | memoryview]) -> None:
        self._clusterings = []
        for number in range(sum(name.startswith("costs.") for name in sections)):
            costs = unpack("h", sections[f"costs.{number}"])
            self._clusterings.append((sections[f"members.{number}"], costs, math.isqrt(len(costs))))

    def cost(self, left: int, right: int) -> int:
        cost = 0
        for cluster_of, costs, size in self._clusterings:
            cost += costs[cluster_of[left] * size + cluster_of[right]]
        return cost
