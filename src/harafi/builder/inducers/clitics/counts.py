"""Shares each word's occurrences among its possible splits, and so counts the stems and the chains."""

from __future__ import annotations

from collections import defaultdict
from typing import Mapping, NamedTuple, Sequence, Tuple

from tqdm import trange

_ROUNDS = 6
#: Occurrences that every chain is credited with, so that none is impossible.
CHAIN_PRIOR = 0.5

#: A stem and its class; or a class and the label of a chain.
Pair = Tuple[str, str]


class Split(NamedTuple):
    """One reading of a word as a stem and a chain, and how far it is believed beforehand."""

    stem: Pair
    chain: Pair
    weight: float


class Counts(NamedTuple):
    """The occurrences that fall to each stem, chain and class."""

    stems: dict[Pair, float]
    chains: dict[Pair, float]
    classes: dict[str, float]
    #: The stems that take the largest share of some word.
    likeliest: set[Pair]

    def probability(self, chain: Pair) -> float:
        return (self.chains.get(chain, 0) + CHAIN_PRIOR) / (self.classes.get(chain[0], 0) + 1)


def _shared(occurrences: float, odds: list[float]) -> list[float]:
    scale = occurrences / sum(odds)
    return [scale * part for part in odds]


def _tally(splits: Mapping[str, Sequence[Split]], shares: Mapping[str, list[float]]) -> Counts:
    counts = Counts(defaultdict(float), defaultdict(float), defaultdict(float), set())
    for key, options in splits.items():
        counts.likeliest.add(options[shares[key].index(max(shares[key]))].stem)
        for split, share in zip(options, shares[key]):
            counts.stems[split.stem] += share
            counts.chains[split.chain] += share
            counts.classes[split.chain[0]] += share
    return counts


def count_stems(
    splits: Mapping[str, Sequence[Split]], occurrences: Mapping[str, float], stem_prior: float
) -> Counts:
    """Expectation-maximisation in which a word is no evidence for its own split.

    Otherwise every frequent word would be its own stem: وقد is و + قد far more often than the verb وقد.
    """
    shares = {
        key: _shared(occurrences[key], [split.weight for split in options]) for key, options in splits.items()
    }
    for _ in trange(_ROUNDS, desc="Counting stems", disable=None):
        counts = _tally(splits, shares)
        for key, options in splits.items():
            if len(options) > 1:
                odds = [
                    (max(counts.stems[split.stem] - own, 0) + stem_prior)
                    * counts.probability(split.chain)
                    * split.weight
                    for split, own in zip(options, shares[key])
                ]
                shares[key] = _shared(occurrences[key], odds)
    return _tally(splits, shares)
