"""A rare word can hide the commonest error in a common one: Hausa dari, an antelope, hides ɗari, hundred."""

from __future__ import annotations

from typing import Mapping

from harafi.builder.knowledge import Knowledge
from harafi.builder.settings import BuilderSettings
from harafi.builder.twins import Twins
from harafi.compiler.tables import Word

#: A word that the text has this often is in real use, whatever it hides.
_IN_USE = 10.0


def shadowing_words(
    words: Mapping[str, Word], knowledge: Knowledge, twins: Twins, settings: BuilderSettings
) -> dict[str, str]:
    """Rare word -> the far commoner one that it is spelled like, but for a mark."""
    counts = {
        key: word.occurrences for key, word in words.items() if word.occurrences and word.spelling == key
    }
    for key, spelling in knowledge.words.items():
        if spelling == key:
            # Being listed is worth one sighting.
            counts[key] = max(counts.get(key, 0), 1)

    def ratio_for(rare: str) -> float:
        return settings.lemma_shadow_ratio if rare in knowledge.parts_of_speech else settings.shadow_ratio

    return {
        rare: key
        for key in sorted(counts, key=lambda key: (counts[key], key))
        if counts[key] >= settings.min_shadowed_count
        for rare in (twins.careless_spellings(key) & counts.keys()) - knowledge.speakers_words
        if len(rare) == len(key) and counts[rare] < _IN_USE and ratio_for(rare) * counts[rare] <= counts[key]
    }
