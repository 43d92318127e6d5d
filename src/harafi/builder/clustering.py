"""Clusters words by their neighbours, with the exchange algorithm.

Each word in turn moves to the cluster that makes the pairs of clusters likeliest.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from typing import Any, Collection, Mapping, Sequence

import numpy
from tqdm import tqdm

from harafi.engine.lexicon.clusters import GAP, OUTLINE_ENDS, damped, outline

Pairs = Mapping[str, Mapping[str, float]]

#: A word with less than this on its two sides together is clustered through its outline.
_LEAST_EVIDENCE = 4.0
_LEAST_WORDS_IN_OUTLINE = 15
_ROUNDS = 6
#: Gains are compared to this many decimals, so that the last bits of a logarithm decide nothing.
_DECIMALS = 6


def _outlines(rare: Collection[str]) -> dict[str, str]:
    """Word -> the most telling outline that enough rare words share."""
    chosen: dict[str, str] = {}
    for ends in OUTLINE_ENDS:
        left = {word: outline(word, ends) for word in rare if word not in chosen}
        sizes = Counter(left.values())
        chosen.update(
            {word: o for word, o in left.items() if sizes[o] >= _LEAST_WORDS_IN_OUTLINE or o == GAP}
        )
    return chosen


def _growth(counts: Any, added: Any) -> Any:
    """The change in n × ln(n), of which the likelihood is a sum."""
    after = counts + added
    return after * numpy.log(after + 1e-9) - counts * numpy.log(counts + 1e-9)


def _exchange(links: Mapping[tuple[int, int], float], items: int, size: int) -> list[int]:
    """The items come commonest first, and those start with a cluster each."""
    lefts, rights = numpy.array(list(links), dtype=int).reshape(-1, 2).T
    weights = numpy.array(list(links.values()))
    sides = []
    for own, other in ((lefts, rights), (rights, lefts)):
        order = numpy.argsort(own, kind="stable")
        cuts = numpy.searchsorted(own[order], range(1, items))
        sides.append(list(zip(numpy.split(other[order], cuts), numpy.split(weights[order], cuts))))
    cluster_of = numpy.minimum(numpy.arange(items), size - 1)
    table = numpy.zeros((size, size))
    numpy.add.at(table, (cluster_of[lefts], cluster_of[rights]), weights)
    for _ in tqdm(range(_ROUNDS), f"Making {size} clusters", disable=None):
        for item in range(items):
            after, before = (numpy.bincount(cluster_of[side[item][0]], side[item][1], size) for side in sides)
            table[cluster_of[item]] -= after
            table[:, cluster_of[item]] -= before
            numpy.maximum(table, 0, out=table)
            gain = numpy.zeros(size)
            for cells, added in ((table, after), (table.T, before)):
                touched = added.nonzero()[0]
                gain += _growth(cells[:, touched], added[touched]).sum(1) - _growth(cells.sum(1), added.sum())
            cluster_of[item] = gain.round(_DECIMALS).argmax()
            table[cluster_of[item]] += after
            table[:, cluster_of[item]] += before
    return [int(cluster) for cluster in cluster_of]


def cluster(pairs: Pairs, sizes: Sequence[int]) -> dict[str, tuple[int, ...]]:
    """Word or outline -> its cluster in each clustering. A size that the words cannot fill is left out."""
    evidence: dict[str, float] = defaultdict(float)
    for left, row in pairs.items():
        for right, count in row.items():
            evidence[left] += damped(count)
            evidence[right] += damped(count)
    common = [word for word, amount in evidence.items() if amount >= _LEAST_EVIDENCE]
    outlines = _outlines(evidence.keys() - common)
    items = sorted(common, key=lambda word: (-evidence[word], word)) + sorted({*outlines.values(), GAP})
    numbers = {item: number for number, item in enumerate(items)}
    links: dict[tuple[int, int], float] = defaultdict(float)
    for left, row in pairs.items():
        for right, count in row.items():
            link = numbers[outlines.get(left, left)], numbers[outlines.get(right, right)]
            # An item beside itself would move with itself, which the gains do not allow for.
            if link[0] != link[1]:
                links[link] += damped(count)
    clusterings = [_exchange(links, len(items), size) for size in sizes if 2 * size <= len(common)]
    return dict(zip(items, zip(*clusterings)))
