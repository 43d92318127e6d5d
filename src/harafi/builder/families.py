"""Carries a stem's spelling to its family: ƙungiya settles ƙungiyoyin, which only careless text has."""

from __future__ import annotations

import re
from typing import Mapping

from harafi.builder.evidence import Evidence
from harafi.builder.hypotheses import Deaffixer
from harafi.builder.knowledge import Knowledge
from harafi.builder.rivals import shortfall
from harafi.builder.settings import BuilderSettings
from harafi.builder.twins import Twins

#: A shorter stem turns up inside words by chance.
_SHORTEST_STEM = 4
#: Inside a compound, a twin with less than this share of the usual one's occurrences is a slip.
_RARE_SHARE = 0.1
_JOINT = re.compile("([-'])")


def settle_families(
    real: dict[str, dict[str, float]],
    evidence: Mapping[str, Evidence],
    knowledge: Knowledge,
    deaffixer: Deaffixer,
    twins: Twins,
    settings: BuilderSettings,
) -> None:
    """Replace, in `real`, each spelling that careful text does not vouch for and its stem contradicts."""
    decided, known = knowledge.decided, knowledge.words

    def is_settled(key: str) -> bool:
        if key in known:
            return True
        if key in decided or key in inherited or key not in evidence:
            return decided.get(key, key in inherited)
        found = evidence[key]
        is_marked = key != twins.fold(key)
        return found.careful >= settings.settled or (is_marked and found.support >= 2 * settings.settled)

    def usual_spelling(part: str) -> str:
        shares = real.get(twins.fold(part), {})
        marked = [twin for twin in shares if twins.difference(twin, part).only_drops]
        usual = max(marked, key=shares.__getitem__, default=part)
        return usual if shares.get(part, 0) < _RARE_SHARE * shares.get(usual, 0) else part

    def inherited_form(key: str) -> str | None:
        if settings.parts_settle_compounds and not evidence[key].reference and not key.isalpha():
            compound = "".join(map(usual_spelling, _JOINT.split(key)))
            is_own_word = shortfall(key, compound, evidence, twins, settings) >= 1
            if compound != key and decided.get(compound, True) and not is_own_word:
                return compound
        if settings.lemmas_settle_twins and evidence[key].is_surely_a_name(key, settings.lower_case_share):
            return None
        hypotheses = [h for h in deaffixer.hypotheses(key) if len(h.stem) >= _SHORTEST_STEM and h.stem != key]
        # A decision on the stem outweighs what any source makes of its forms.
        is_decided = any(decided.get(hypothesis.stem) is False for hypothesis in hypotheses)
        if not is_decided and (evidence[key].in_dictionary or evidence[key].careful >= settings.settled):
            return None
        forms = [
            (len(stem), evidence[stem].frequency if stem in evidence else 0, chain.form(stem))
            for typed_stem, name, chain in hypotheses
            for stem in real.get(twins.fold(typed_stem), ())
            if is_settled(stem) and deaffixer.takes(name, stem, chain)
        ]
        of_lemmas = [
            entry for entry in forms if settings.lemmas_settle_twins and knowledge.has_lemma_for(entry[2])
        ]
        forms = of_lemmas or forms
        if not forms or any(form == key for *_, form in forms):
            return None
        form = max(forms)[2]
        if not twins.difference(form, key).only_drops or twins.fold(form) != twins.fold(key):
            return None
        is_own_word = not (is_decided or of_lemmas) and shortfall(key, form, evidence, twins, settings) >= 1
        return form if decided.get(form, True) and not is_own_word else None

    inherited: set[str] = set()
    # Short words first, so that a mended word can settle the longer ones built on it.
    for _, shares in sorted(real.items(), key=lambda item: len(item[0])):
        for key in [key for key in shares if key in evidence and key not in decided and key not in known]:
            form = inherited_form(key)
            if form:
                shares[form] = shares.get(form, 0) + shares.pop(key)
                inherited.add(form)
