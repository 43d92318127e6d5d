"""Words that keep the same company share a cluster, so a pair that no text has is judged by its likes.

A rare or unknown word stands for its outline, such as `ta…in`, since its affixes say much about its place.
There are several clusterings, coarse to fine, and their verdicts are averaged.
"""

from __future__ import annotations

import math
from typing import Container, Mapping, Sequence

from harafi.engine.lexicon.container import pack, unpack

GAP = "…"
#: The letters that an outline keeps at each end, from the most telling to none.
OUTLINE_ENDS = ((2, 2), (1, 2), (2, 1), (1, 1), (0, 1), (0, 0))
#: Clusters are numbered from 0 and stored in a byte.
MAX_CLUSTERS = 256
#: Added to the seen and the expected count of two clusters, which draws thin evidence towards no verdict.
_PRIOR = 2.0


def outline(key: str, ends: tuple[int, int]) -> str:
    return key[: ends[0]] + GAP + key[max(0, len(key) - ends[1]) :]


def outline_among(known: Container[str], key: str) -> str | None:
    for ends in OUTLINE_ENDS:
        if (shape := outline(key, ends)) in known:
            return shape
    return None


def damped(count: float) -> float:
    """A pair's repetitions say less about its words' kinds than another pair would."""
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
    def __init__(self, sections: Mapping[str, bytes | memoryview]) -> None:
        self._clusterings = []
        for number in range(len(sections) // 2):
            costs = unpack("h", sections[f"costs.{number}"])
            self._clusterings.append((sections[f"members.{number}"], costs, math.isqrt(len(costs))))

    def cost(self, left: int, right: int) -> int:
        cost = 0
        for cluster_of, costs, size in self._clusterings:
            cost += costs[cluster_of[left] * size + cluster_of[right]]
        return cost
