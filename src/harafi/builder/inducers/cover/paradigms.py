"""What each chain of affixes costs."""

from __future__ import annotations

import math
from collections import Counter

from harafi.builder.inducers import Paradigm
from harafi.builder.inducers.cover.attested import Attested
from harafi.builder.inducers.cover.settings import Settings
from harafi.builder.inducers.cover.stems import Stems

#: Added to each chain's count, so that one which nothing attests has a finite cost.
_UNSEEN_CHAIN = 0.5
#: Added to the stems that have a chain, so that a rare one does not look certain.
_UNSEEN_STEMS = 100


def paradigms(stems: Stems, attested: Attested, settings: Settings) -> list[Paradigm]:
    """A chain costs what it takes to meet it in running text, on a stem that has it."""
    takers: Counter[tuple[str, str]] = Counter()
    known: Counter[tuple[str, str]] = Counter()
    written: Counter[tuple[str, str]] = Counter()
    for stem, names in stems.taken.items():
        for name in names:
            for chain in stems.classes.chains(name, stem):
                key, form = (name, chain.label), chain.form(stem)
                takers[key] += 1
                if form in attested.words:
                    known[key] += 1
                    written[key] += form in attested.in_text
    found = []
    for key, count in takers.items():
        seen = written[key] + settings.listed_count * (known[key] - written[key]) + _UNSEEN_CHAIN
        found.append(Paradigm(*key, known[key], math.log((count + _UNSEEN_STEMS) / seen)))
    return found
