"""All that the corpus says about each spelling."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import Mapping, Sequence

from harafi.builder.corpus import SYMBOLS, Passage
from harafi.engine.lexicon.pairs import BOUNDARY

#: In a line with more capitalised words than this, such as a headline, a capital shows no name.
_HEADLINE_SHARE = 0.6
#: A capital at the start of a sentence is faint evidence of a name.
_INITIAL_CAPITAL = 0.05
#: Sightings from which a word's capitals are no accident.
_SURE_NAME = 4


@dataclass
class Evidence:
    """The occurrences of one spelling, counted in each of the ways that a later step needs."""

    #: Occurrences weighted for frequency, weighted for trust, and those of the latter in reference sources.
    frequency: float = 0.0
    support: float = 0.0
    reference: float = 0.0
    reference_in_lower_case: float = 0.0
    #: It is an entry of a reference dictionary: a table that has glosses.
    in_dictionary: bool = False
    #: The keys of the sources that have it and are not informal, and its support in them.
    edited: dict[str, float] = field(default_factory=lambda: defaultdict(float))
    #: Support by the care of its passage, and by its capitals.
    by_care: dict[tuple[float, float], float] = field(default_factory=lambda: defaultdict(float))
    by_capitals: dict[str, float] = field(default_factory=lambda: defaultdict(float))
    #: Source key -> its part of the frequency.
    sources: dict[str, float] = field(default_factory=lambda: defaultdict(float))

    def is_surely_a_name(self, key: str, lower_case_share: float) -> bool:
        total = sum(self.by_capitals.values())
        return total >= _SURE_NAME and self.by_capitals.get(key, 0) < lower_case_share * total

    @property
    def edited_support(self) -> float:
        return math.fsum(self.edited.values())

    @property
    def careful(self) -> float:
        """Its support in passages where the absence of a mark means that there is none."""
        return sum(support * (marks * doublings) ** 4 for (marks, doublings), support in self.by_care.items())


def tally(passages: Sequence[Passage]) -> dict[str, Evidence]:
    sources = {id(passage.source): passage.source for passage in passages}
    counts: dict[tuple[int, tuple[float, float], float, bool], Counter[str]] = defaultdict(Counter)
    for passage in passages:
        words = passage.words
        inner = [word for before, word in zip(words, words[1:]) if before != BOUNDARY]
        initial = [word for before, word in zip(words, words[1:]) if before == BOUNDARY]
        if (
            passage.source.format == "table"
            or sum(map(str.istitle, inner)) > _HEADLINE_SHARE * len(inner) > 1
        ):
            inner, initial = ([], words) if passage.source.format != "table" else (words, [])
        counts[id(passage.source), passage.care, passage.occurrences, True].update(inner)
        counts[id(passage.source), passage.care, passage.occurrences, False].update(initial)

    evidence: dict[str, Evidence] = defaultdict(Evidence)
    for (source_id, care, occurrences, shows_capitals), words_seen in counts.items():
        source = sources[source_id]
        for word, count in words_seen.items():
            if word in SYMBOLS:
                continue
            key = word.lower()
            support = count * occurrences * source.trust
            found = evidence[key]
            found.frequency += count * occurrences * source.weight
            found.support += support
            found.reference += support * source.reference
            found.reference_in_lower_case += support * source.reference * (word == key)
            found.in_dictionary |= source.reference and source.gloss_column > 0
            if not source.informal:
                found.edited[source.key] += support
            found.by_care[care] += support
            found.by_capitals[word] += support * (1 if shows_capitals or word == key else _INITIAL_CAPITAL)
            found.sources[source.key] += count * occurrences * source.weight
    return dict(evidence)


def evened_frequencies(evidence: Mapping[str, Evidence], evening: float) -> dict[str, float]:
    """Mixes in an adjusted frequency, after Rosengren: less for a word that one source has to itself.

    Each source's voice is the root of its size, so that a small one is heard.
    """
    sizes: dict[str, float] = defaultdict(float)
    for found in evidence.values():
        for source, frequency in found.sources.items():
            sizes[source] += frequency
    scale = sum(sizes.values()) / sum(map(math.sqrt, sizes.values())) ** 2
    return {
        key: evening * scale * sum(map(math.sqrt, found.sources.values())) ** 2
        + (1 - evening) * found.frequency
        for key, found in evidence.items()
    }
