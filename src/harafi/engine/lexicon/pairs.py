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

#: Pseudo-words in the pair counts: one for punctuation or the edge of a paragraph, one for any number.
BOUNDARY = "<.>"
NUMBER = "<0>"


def gaps(text: str, tokens: Sequence[Token]) -> Iterator[tuple[str, str] | None]:
    """Describe the gap before each word, and the one after the last.

    None means only white space, so the words on its two sides are neighbours. Otherwise it is two
    pseudo-words: the right neighbour of the word before the gap, and the left neighbour of the word after it.
    """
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

    Absolute discounting and a Dirichlet prior reserve part of each left word's count. That part is shared
    among all right words, seen or not, by how well the two words' clusters go together.
    """
    discount, prior = settings["discount"], settings["prior"]
    scale = UNITS_PER_NAT * settings["neighbour_weight"]
    cluster_sections = build_clusters(rows, clusterings, scale)
    clusters = Clusters(cluster_sections)
    on_right = [0.0] * len(counts)
    for row in rows.values():
        for right, seen in row.items():
            on_right[right] += seen
    # The builder may have reweighted a word's count across sources but not its pairs, so the two totals can
    # differ. The larger keeps each probability at or below 1.
    on_right = list(map(max, on_right, counts))
    total = max(total, math.fsum(on_right))
    starts, rights, costs, unseen = [0], [], [], []
    for left, count in enumerate(counts):
        row = rows.get(left, {})
        mass = max(count, math.fsum(row.values())) + prior
        # Counts are weighted by their source, so one sighting may count for less than 1.
        kept = {right: seen - discount * min(seen, 1) for right, seen in row.items()}
        held_back = mass - math.fsum(kept.values())
        unseen.append(_as_signed_byte(scale * math.log(mass / held_back)))
        for right in sorted(row):
            cluster_ratio = math.exp(-clusters.cost(left, right) / scale) if scale else 1
            rights.append(right)
            ratio = (kept[right] * total / on_right[right] + held_back * cluster_ratio) / mass
            costs.append(_as_signed_byte(-scale * math.log(ratio)))
        starts.append(len(rights))
    sections = {
        "starts": pack("I", starts),
        "rights": pack("I", rights),
        "costs": pack("b", costs),
        "unseen": pack("b", unseen),
    }
    return {**in_group("pairs", sections), **in_group("clusters", cluster_sections)}


def _as_signed_byte(cost: float) -> int:
    return max(-128, min(127, round(cost)))


class PairModel:
    """The cost of two words side by side, by their ids.

    The pairs are a compressed sparse row matrix: `rights[starts[left] : starts[left + 1]]` holds, in order,
    the ids seen after `left`, and `costs` runs parallel to `rights`. Any other pair costs `unseen[left]` plus
    the cost of the two words' clusters.
    """

    def __init__(self, container: Container) -> None:
        sections = container.group("pairs")
        self._starts = unpack("I", sections["starts"])
        self._rights = unpack("I", sections["rights"])
        self._costs = unpack("b", sections["costs"])
        self._unseen = unpack("b", sections["unseen"])
        self._clusters = Clusters(container.group("clusters"))
        self._outline_ids: Mapping[str, int] = container.header["outline_ids"]

    def id_or_outline(self, number: int, key: str) -> int:
        """The id itself; for NO_ID, that of the key's outline (see `clusters`), if the model has one."""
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
        """Negative if the two go together more often than by chance. Either id may be NO_ID."""
        if left < 0:
            return 0
        if right < 0:
            return self._unseen[left]
        index = self._find(left, right)
        return self._unseen[left] + self._clusters.cost(left, right) if index is None else self._costs[index]
