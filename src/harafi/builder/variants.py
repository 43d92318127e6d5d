"""Adds the spellings that a regular alternation gives an attested word, such as Wolof vowel harmony."""

from __future__ import annotations

import re

from harafi.builder.inducers import Induction, Material
from harafi.compiler.tables import Word

#: The least count that words.tsv can hold, so that the attested spelling is suggested first.
_VARIANT_COUNT = 0.1


def variants(induction: Induction, material: Material) -> dict[str, Word]:
    """Key -> each variant on which the corpus and the lists have no verdict. It takes its word's affixes."""
    settled = {*induction.words, *induction.rejected, *material.slips, *material.decided}
    found = {}
    for rule in material.settings.variants:
        pattern = re.compile(rule["pattern"])
        for key, word in induction.words.items():
            if word.spelling != key or word.occurrences < rule.get("min_count", 1):
                continue
            variant, lemma = pattern.sub(rule["becomes"], key), material.lemmas.get(key)
            classes = tuple(dict.fromkeys(word.classes + (lemma.classes if lemma else ())))
            if variant not in settled:
                found[variant] = Word(variant, _VARIANT_COUNT, classes, "", (_VARIANT_COUNT,) * len(classes))
    return found
