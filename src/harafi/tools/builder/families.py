"""Carries a stem's spelling to its family: ƙungiya settles ƙungiyoyin, which only careless text has."""

from __future__ import annotations

from typing import Mapping

from harafi.tools.builder.evidence import Evidence
from harafi.tools.builder.hypotheses import Deaffixer
from harafi.tools.builder.rivals import shortfall
from harafi.tools.builder.settings import BuilderSettings
from harafi.tools.builder.twins import Twins

#: A shorter stem turns up inside words by chance.
_SHORTEST_STEM = 4


def settle_families(
    real: dict[str, dict[str, float]],
    evidence: Mapping[str, Evidence],
    decided: Mapping[str, bool],
    deaffixer: Deaffixer,
    twins: Twins,
    settings: BuilderSettings,
) -> None:
    """Replace, in `real`, each spelling that careful text does not vouch for and a settled stem contradicts."""

    def is_settled(key: str) -> bool:
        if key in decided or key in inherited or key not in evidence:
            return decided.get(key, key in inherited)
        found = evidence[key]
        is_marked = key != twins.fold(key)
        return found.careful >= settings.settled or (is_marked and found.support >= 2 * settings.settled)

    def vouched_for(key: str) -> bool:
        return key in decided or key not in evidence or evidence[key].careful >= settings.settled

    inherited: set[str] = set()
    # Short words first, so that a mended word can settle the longer ones built on it.
    for folded in sorted(real, key=len):
        for key in [key for key in real[folded] if not vouched_for(key)]:
            forms = [
                (len(stem), evidence[stem].frequency if stem in evidence else 0, chain.form(stem))
                for typed_stem, name, chain in deaffixer.hypotheses(key)
                if len(typed_stem) >= _SHORTEST_STEM and typed_stem != key
                for stem in real.get(twins.fold(typed_stem), ())
                if is_settled(stem) and deaffixer.takes(name, stem, chain)
            ]
            if not forms or any(form == key for *_, form in forms):
                continue
            form = max(forms)[2]
            difference = twins.difference(form, key)
            only_dropped = difference.marks_added + difference.doublings_added == 0
            is_own_word = shortfall(key, form, evidence, twins, settings) >= 1
            if only_dropped and not is_own_word and twins.fold(form) == folded and decided.get(form, True):
                share = real[folded].pop(key)
                real[folded][form] = real[folded].get(form, 0) + share
                inherited.add(form)
