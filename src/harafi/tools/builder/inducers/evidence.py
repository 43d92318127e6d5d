"""Gives a word a class if a dictionary tags it so, or if enough of the class's forms are attested on it.

Each class's `induce` table sets the thresholds; docs/language-folder.md lists them.
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from typing import Any, Mapping

from tqdm import tqdm

from harafi.tools.builder.inducers import Induction, Material, Paradigm
from harafi.tools.compiler.tables import Word


def _is_proved(stem: str, word: Word | None, forms: int, tags: set[str], rule: Mapping[str, Any]) -> bool:
    if word is None:
        long_enough = len(stem) > rule.get("short_length", 0)
        return long_enough and bool(forms >= rule.get("min_stem_forms", math.inf))
    if len(stem) < rule.get("min_length", 1) or (word.spelling != stem and not rule.get("names", False)):
        return False
    if tags.intersection(rule.get("tags", ())):
        return True
    is_short = len(stem) <= rule.get("short_length", 0)
    return bool(forms >= rule.get("min_short_forms" if is_short else "min_forms", math.inf))


def induce(material: Material) -> Induction:
    deaffixer = material.deaffixer
    attested: dict[tuple[str, str], set[str]] = defaultdict(set)
    for key, word in tqdm(material.words.items(), "Finding stems", disable=None):
        for stem, name, chain in deaffixer.hypotheses(key):
            # A name proves nothing about a common word.
            if word.spelling == key or (stem in material.words and material.words[stem].spelling != stem):
                attested[stem, name].add(chain.label)

    words = dict(material.words)
    class_sizes: Counter[str] = Counter()
    chain_stems: Counter[tuple[str, str]] = Counter()
    for stem in sorted({*words, *(stem for stem, _ in attested)}):
        listed = material.words.get(stem)
        for name, rule in deaffixer.induced.items():
            chains = attested.get((stem, name), set())
            proved = _is_proved(stem, listed, len(chains), material.tags.get(stem, set()), rule)
            if proved and deaffixer.classes.chains(name, stem):
                word = words.get(stem, Word(stem, 0))
                words[stem] = word._replace(classes=(*word.classes, name))
                class_sizes[name] += 1
                chain_stems.update((name, chain) for chain in chains)
    paradigms = [
        Paradigm(name, chain, stems, math.log(class_sizes[name] / stems))
        for (name, chain), stems in chain_stems.items()
        if stems >= material.settings.min_stack_stems
    ]
    return Induction(words, paradigms)
