"""Decides among competing spellings: which twins are words, and which are only slips for another."""

from __future__ import annotations

from collections import defaultdict
from typing import Mapping, Sequence

from tqdm import tqdm

from harafi.tools.builder.evidence import Evidence, attention
from harafi.tools.builder.settings import BuilderSettings
from harafi.tools.builder.twins import Twins

_ROUNDS = 12
_TINY = 1e-12


class Rivals:
    def __init__(self, evidence: Mapping[str, Evidence], twins: Twins, settings: BuilderSettings) -> None:
        self._evidence = evidence
        self._twins = twins
        self._settings = settings

    def settle(self, decided: Mapping[str, bool]) -> dict[str, dict[str, float]]:
        """Folded form -> each real spelling's share of its occurrences. `decided` overrules the evidence."""
        groups: dict[str, list[str]] = defaultdict(list)
        for key in sorted({*self._evidence, *(key for key, accepted in decided.items() if accepted)}):
            groups[self._twins.fold(key)].append(key)
        return {
            folded: self._settle(spellings, decided)
            for folded, spellings in tqdm(groups.items(), "Weighing spellings", disable=None)
        }

    def _settle(self, spellings: list[str], decided: Mapping[str, bool]) -> dict[str, float]:
        real = [key for key in spellings if decided.get(key, True)]
        written = [key for key in spellings if key in self._evidence]
        while len(real) > 1:
            shares = self._shares(real, written)
            standing = {key: self._standing(key, shares, written) for key in real if key not in decided}
            weakest = min(standing, key=lambda key: (standing[key], shares[key]), default=None)
            if weakest is None or standing[weakest] >= 1:
                return shares
            real.remove(weakest)
        return dict.fromkeys(real, 1.0)

    def _shares(self, real: Sequence[str], written: Sequence[str]) -> dict[str, float]:
        """Expectation-maximisation: how often each real word was meant, whatever was written."""
        sightings = [
            (support, [self._twins.probability(true, key, care) for true in real])
            for key in written
            for care, support in self._evidence[key].by_care.items()
        ]
        shares = [1 / len(real)] * len(real)
        for _ in range(_ROUNDS):
            meant = [_TINY] * len(real)
            for support, likelihoods in sightings:
                joint = [share * likelihood for share, likelihood in zip(shares, likelihoods)]
                scale = support / (sum(joint) or _TINY)
                meant = [before + scale * part for before, part in zip(meant, joint)]
            total = sum(meant)
            shares = [part / total for part in meant]
        return dict(zip(real, shares))

    def _standing(self, key: str, shares: Mapping[str, float], written: Sequence[str]) -> float:
        """1 or more if slips for its rivals cannot explain how often careful text has this spelling."""
        seen = expected = 0.0
        # A mark that is present is evidence in any text; one that is absent, only in careful text.
        may_be_careless = any(
            (d := self._twins.difference(rival, key)).marks_added + d.doublings_added == 0
            for rival in shares
            if rival != key
        )
        for spelling in written:
            for care, support in self._evidence[spelling].by_care.items():
                weight = support * (attention(care) if may_be_careless else 1)
                seen += weight * (spelling == key)
                expected += weight * sum(
                    share * self._twins.probability(rival, key, care)
                    for rival, share in shares.items()
                    if rival != key
                )
        needed = self._settings.rival_ratio * expected + self._settings.rival_excess * may_be_careless
        return seen / (needed or _TINY)
