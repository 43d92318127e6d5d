"""For slips so common that the wrong spelling rivals the right one, as with the Arabic hamza."""

from __future__ import annotations

from typing import Any, Callable, Collection, Iterator, Mapping

from harafi.builder.typos import Suspicion, Typos
from harafi.engine.lexicon.costs import units
from harafi.engine.proposer.slips import ErrorModel, Slips
from harafi.engine.text.orthography import Orthography


def cheap_slips(data: Mapping[str, Any], max_cost: float) -> Slips:
    errors = ErrorModel(data["costs"], Orthography(data["language"]["alphabet"]))
    return Slips(slip for slip in errors.slips.all if slip.cost <= units(max_cost))


class TyposByRivals(Typos):
    """Any occurrence of a rival could have been mistyped, so the suspicion is the rival's whole `weight`.

    A rival is one slip away; or two, if it is among the `distant` words.
    """

    def __init__(self, slips: Slips, weight: Callable[[str], float], distant: Collection[str] = ()) -> None:
        self._slips = slips
        self._weight = weight
        self._distant = distant

    def _one_slip_away(self, key: str) -> Iterator[str]:
        for position in range(len(key)):
            for slip in self._slips.at(key, position):
                yield key[:position] + slip.meant + key[position + len(slip.typed) :]

    def suspicion(self, key: str) -> Suspicion:
        rivals = set(self._one_slip_away(key))
        if self._distant:
            rivals |= {far for rival in rivals for far in self._one_slip_away(rival) if far in self._distant}
        return max((Suspicion(self._weight(rival), rival) for rival in rivals - {key}), default=Suspicion())
