"""How much likelier a word is beside a given neighbour than on its own.

By Bayes' rule, with the neighbours taken as independent, p(word | left, right) is proportional to
p(word) × p(left | word) / p(left) × p(right | word) / p(right). `PairModel.cost` is -ln of one such ratio.
"""

from __future__ import annotations

import math
from bisect import bisect_left
from typing import Any, Iterator, Mapping, Sequence

from harafi.lexicon.container import pack, unpack
from harafi.lexicon.costs import UNITS_PER_NAT
from harafi.text.tokens import Token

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
    settings: Mapping[str, Any],
) -> dict[str, bytes]:
    """Smooth the counts of (left id, right id) into costs, by absolute discounting over a Dirichlet prior."""
    discount, prior = settings["discount"], settings["prior"]
    scale = -UNITS_PER_NAT * settings["neighbour_weight"]
    starts, rights, costs, unseen = [0], [], [], []
    for left, count in enumerate(counts):
        row = rows.get(left, {})
        mass = max(count, sum(row.values())) + prior
        # Counts are weighted by their source, so one sighting may count for less than 1.
        kept = {right: seen - discount * min(seen, 1) for right, seen in row.items()}
        held_back = mass - sum(kept.values())
        unseen.append(round(scale * math.log(held_back / mass)))
        for right in sorted(row):
            ratio = (kept[right] * total / counts[right] + held_back) / mass
            rights.append(right)
            costs.append(max(-128, min(127, round(scale * math.log(ratio)))))
        starts.append(len(rights))
    return {
        "starts": pack("I", starts),
        "rights": pack("I", rights),
        "costs": pack("b", costs),
        "unseen": pack("b", unseen),
    }


class PairModel:
    def __init__(self, sections: Mapping[str, bytes | memoryview]) -> None:
        self._starts = unpack("I", sections["starts"])
        self._rights = unpack("I", sections["rights"])
        self._costs = unpack("b", sections["costs"])
        self._unseen = unpack("b", sections["unseen"])

    def _find(self, left: int, right: int) -> int | None:
        end = self._starts[left + 1]
        index = bisect_left(self._rights, right, self._starts[left], end)
        return index if index < end and self._rights[index] == right else None

    def attested(self, left: int, right: int) -> bool:
        return left >= 0 and self._find(left, right) is not None

    def cost(self, left: int, right: int) -> int:
        """Below zero if the two words go together. An id below zero is a word with no counts."""
        if left < 0:
            return 0
        index = self._find(left, right)
        return self._unseen[left] if index is None else self._costs[index]

    def between(self, left: int, word: int, right: int) -> int:
        return self.cost(left, word) + (self.cost(word, right) if right >= 0 else 0)
