"""How much likelier a word is beside a given neighbour than on its own.

By Bayes' rule, with the neighbours taken as independent, p(word | left, right) is proportional to
p(word) × p(left | word) / p(left) × p(right | word) / p(right). `PairModel.cost` is -ln of one such ratio.
"""

from __future__ import annotations

import math
from bisect import bisect_left
from typing import Any, Iterator, Mapping, Sequence

from harafi.engine.lexicon.clusters import Clusters, build_clusters, outline_among
from harafi.engine.lexicon.container import Container, in_group, pack, unpack
from harafi.engine.lexicon.costs import UNITS_PER_NAT
from harafi.engine.lexicon.lexicon import NO_ID
from harafi.engine.text.tokens import Token

#: Stand-ins that pair counts use for punctuation or a paragraph's edge, and for a number.
BOUNDARY = "<.>"
NUMBER = "<0>"


def gaps(text: str, tokens: Sequence[Token]) -> Iterator[tuple[str, str] | None]:
    """For the gap before each word and after the last: None for a mere space, else what each side sees."""
    position = 0
    for index, start in enumerate([token.start for token in tokens] + [len(text)]):
        gap = text[position:start].strip()
        if gap:
            yield NUMBER if gap[0].isdigit() else BOUNDARY, NUMBER if gap[-1].isdigit() else BOUNDARY
        else:
            yield None if 0 < index < len(tokens) else (BOUNDARY, BOUNDARY)
        if index < len(tokens):
            position = tokens[index].end


def build_pairs(
    rows: Mapping[int, Mapping[int, float]],
    counts: Sequence[float],
    total: float,
    clusterings: Sequence[Sequence[int]],
    settings: Mapping[str, Any],
) -> dict[str, bytes]:
    """Smooth the counts of (left id, right id) into costs.

    Absolute discounting and a Dirichlet prior hold some of each row back, and the clusters share it out.
    """
    discount, prior = settings["discount"], settings["prior"]
    scale = UNITS_PER_NAT * settings["neighbour_weight"]
    cluster_sections = build_clusters(rows, clusterings, scale)
    clusters = Clusters(cluster_sections)
    on_right = [0.0] * len(counts)
    for row in rows.values():
        for right, seen in row.items():
            on_right[right] += seen
    # A word's count may have been evened out over the sources, which its pairs have not.
    on_right = list(map(max, on_right, counts))
    total = max(total, math.fsum(on_right))
    starts, rights, costs, unseen = [0], [], [], []
    for left, count in enumerate(counts):
        row = rows.get(left, {})
        mass = max(count, math.fsum(row.values())) + prior
        # Counts are weighted by their source, so one sighting may count for less than 1.
        kept = {right: seen - discount * min(seen, 1) for right, seen in row.items()}
        held_back = mass - math.fsum(kept.values())
        unseen.append(_in_a_byte(scale * math.log(mass / held_back)))
        for right in sorted(row):
            likes = math.exp(-clusters.cost(left, right) / scale) if scale else 1
            rights.append(right)
            ratio = (kept[right] * total / on_right[right] + held_back * likes) / mass
            costs.append(_in_a_byte(-scale * math.log(ratio)))
        starts.append(len(rights))
    sections = {
        "starts": pack("I", starts),
        "rights": pack("I", rights),
        "costs": pack("b", costs),
        "unseen": pack("b", unseen),
    }
    return {**in_group("pairs", sections), **in_group("clusters", cluster_sections)}


def _in_a_byte(cost: float) -> int:
    return max(-128, min(127, round(cost)))


class PairModel:
    def __init__(self, container: Container) -> None:
        sections = container.group("pairs")
        self._starts = unpack("I", sections["starts"])
        self._rights = unpack("I", sections["rights"])
        self._costs = unpack("b", sections["costs"])
        self._unseen = unpack("b", sections["unseen"])
        self._clusters = Clusters(container.group("clusters"))
        self._outline_ids: Mapping[str, int] = container.header["outline_ids"]

    def id_or_outline(self, number: int, key: str) -> int:
        """A word with no id of its own stands for its outline."""
        if number != NO_ID:
            return number
        outline = outline_among(self._outline_ids, key)
        return NO_ID if outline is None else self._outline_ids[outline]

    def _find(self, left: int, right: int) -> int | None:
        end = self._starts[left + 1]
        index = bisect_left(self._rights, right, self._starts[left], end)
        return index if index < end and self._rights[index] == right else None

    def attested(self, left: int, right: int) -> bool:
        return left >= 0 and self._find(left, right) is not None

    def cost(self, left: int, right: int) -> int:
        """Below zero if the two words go together. An id below zero is a word of which nothing is known."""
        if left < 0:
            return 0
        if right < 0:
            return self._unseen[left]
        index = self._find(left, right)
        return self._unseen[left] + self._clusters.cost(left, right) if index is None else self._costs[index]
