"""Decides among competing spellings: which twins are words, and which are only slips for another."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Mapping, Sequence

from tqdm import tqdm

from harafi.builder.evidence import Evidence
from harafi.builder.knowledge import Knowledge
from harafi.builder.settings import BuilderSettings
from harafi.builder.twins import Care, Twins

#: Rounds of expectation-maximisation.
_ROUNDS = 12
_TINY = 1e-12
#: Text whose attention is below this is careless.
_CARELESS = 0.8
#: The least share of its group that a spelling gets if a list decides for it.
_DECIDED_SHARE = 0.3
#: Sightings in the reference sources from which `reference_share` applies.
_SEVERAL = 4
#: A Poisson log-likelihood ratio: about one chance in twenty.
_SURPRISING = 3.0


class Rivals:
    """Drops the weakest twin of a group again and again, until each that is left is a word."""

    def __init__(
        self,
        evidence: Mapping[str, Evidence],
        knowledge: Knowledge,
        twins: Twins,
        settings: BuilderSettings,
    ) -> None:
        """The known words are never dropped, and take their twins' sightings even if no text has them."""
        self._known = knowledge.words
        self._has_lemma_for = knowledge.has_lemma_for
        self._evidence = evidence
        self._twins = twins
        self._settings = settings

    def settle(self, decided: Mapping[str, bool]) -> dict[str, dict[str, float]]:
        """Folded form -> each real spelling's share of its occurrences. `decided` overrules the evidence."""
        groups: dict[str, list[str]] = defaultdict(list)
        for key in sorted(
            {*self._evidence, *self._known, *(key for key, accepted in decided.items() if accepted)}
        ):
            groups[self._twins.fold(key)].append(key)
        return {
            folded: self._settle(spellings, decided)
            for folded, spellings in tqdm(groups.items(), "Weighing spellings", disable=None)
        }

    def _settle(self, spellings: list[str], decided: Mapping[str, bool]) -> dict[str, float]:
        if names := self._names_beside_lemmas(spellings):
            decided = {
                **dict.fromkeys(names, True),
                **{key: decided[key] for key in spellings if key in decided},
            }
        real = [key for key in spellings if decided.get(key, True)]
        written = [key for key in spellings if key in self._evidence]
        while len(real) > 1:
            shares = self._shares(real, written)
            standing = {key: self._standing(key, shares, written) for key in real if key not in decided}
            weakest = min(standing, key=lambda key: (standing[key], shares[key]), default=None)
            if weakest is None or standing[weakest] >= 1:
                return self._with_decided(self._shares(real, written, self._settings.damping), decided)
            real.remove(weakest)
        return dict.fromkeys(real, 1.0)

    def _names_beside_lemmas(self, spellings: Sequence[str]) -> list[str]:
        """A name is no slip for a common word that happens to be its twin: Biden, and biɗe + n."""
        common = [key for key in spellings if self._has_lemma_for(key) and self._known.get(key, key) == key]
        if not (self._settings.lemmas_settle_twins and common):
            return []
        return [
            key
            for key in spellings
            if key in self._evidence
            and key not in common
            and self._evidence[key].is_surely_a_name(key, self._settings.lower_case_share)
        ]

    def _with_decided(self, shares: Mapping[str, float], decided: Mapping[str, bool]) -> dict[str, float]:
        """A spelling that was decided on is taken to be meant at least as often as it is written."""
        support = {key: self._evidence[key].support if key in self._evidence else 0 for key in shares}
        floors = {key: max(_DECIDED_SHARE, support[key] / (sum(support.values()) or 1)) for key in shares}
        left = max(1 - sum(floors[key] for key in shares if key in decided), _TINY)
        raised = {
            key: max(share, floors[key]) if key in decided else share * left for key, share in shares.items()
        }
        return {key: share / sum(raised.values()) for key, share in raised.items()}

    def _by_care(self, written: Sequence[str]) -> dict[Care, float]:
        in_group: dict[Care, float] = defaultdict(float)
        for spelling in written:
            for care, support in self._evidence[spelling].by_care.items():
                in_group[care] += support
        return in_group

    def _shares(self, real: Sequence[str], written: Sequence[str], damping: float = 0) -> dict[str, float]:
        """Expectation-maximisation: how often each real word was meant, whatever was written."""
        in_group = self._by_care(written)
        sightings = [
            (
                support / max(in_group[care], 1) ** damping,
                [self._twins.probability(true, key, care) for true in real],
            )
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

    def _yields_to_lemma(self, key: str, marked: str) -> bool:
        """Whether only the marked twin has a lemma, and the references do not speak for the plain one."""
        is_backed = self._evidence[key].reference >= _SEVERAL or self._has_lemma_for(key)
        return self._settings.lemmas_settle_twins and self._has_lemma_for(marked) and not is_backed

    def _standing(self, key: str, shares: Mapping[str, float], written: Sequence[str]) -> float:
        """1 or more if slips for its rivals cannot explain how often this spelling is written."""
        settings, probability = self._settings, self._twins.probability
        if key in self._known or self._evidence[key].in_dictionary:
            return math.inf
        found = self._evidence[key]
        rivals = {rival: share for rival, share in shares.items() if rival != key}
        in_group = self._by_care(written)
        slips = {
            rival: {
                care: support * share * probability(rival, key, care) for care, support in in_group.items()
            }
            for rival, share in rivals.items()
        }
        chief = max(slips, key=lambda rival: sum(slips[rival].values()))
        difference = self._twins.difference(chief, key)
        if difference.marks_dropped and difference.only_drops and self._yields_to_lemma(key, chief):
            return 0.0
        seen = sum(support * difference.attention(care) for care, support in found.by_care.items())
        expected = sum(
            n * difference.attention(care) for by_care in slips.values() for care, n in by_care.items()
        )
        standing = seen / (settings.rival_ratio * expected + settings.rival_excess)
        rival_reference = self._evidence[chief].reference if chief in self._evidence else 0
        # One large source may have a habit that its care for other words does not foretell.
        if (
            not found.reference
            and difference.only_drops
            and rival_reference >= settings.outweighing_reference
        ):
            return 0.0
        if found.reference >= max(_SEVERAL, settings.reference_share * (rival_reference + 1)):
            return max(standing, 1)
        # A rival seen once or twice is too thin a reason to underline a common spelling.
        rival_support = self._evidence[chief].support if chief in self._evidence else math.inf
        is_thin = rival_support <= settings.thin_rival and chief not in self._known
        if is_thin and found.support >= settings.common_spelling:
            return max(standing, 1)
        return max(standing, shortfall(key, chief, self._evidence, self._twins, settings))


def shortfall(
    key: str, rival: str, evidence: Mapping[str, Evidence], twins: Twins, settings: BuilderSettings
) -> float:
    """1 or more if careless text would show the rival far more often, were `key` only a slip for it.

    Even careless writers keep a hook now and then. 380 times `kasafin` and once `ƙasafin` is too seldom.
    """
    seen = expected = 0.0
    for spelling in (key, rival):
        for care, support in evidence[spelling].by_care.items() if spelling in evidence else ():
            if twins.difference(rival, key).attention(care) < _CARELESS:
                kept, dropped = (twins.probability(rival, written, care) for written in (rival, key))
                expected += support * kept / (kept + dropped)
                seen += support * (spelling == rival)
    if expected <= settings.shortfall_ratio * seen:
        return 0.0
    surprise = expected - seen - (seen * math.log(expected / seen) if seen else 0)
    return surprise / _SURPRISING
