"""Keeps a rejected spelling, or a rare name, from hiding the regular form of a common word.

Wolof toppunu, "we do not follow", is one tilde from toppuñu, "they do not follow". Even if the corpus has
only the second, the first is no slip: topp is common, and many verbs attest -unu.
"""

from __future__ import annotations

import math
from typing import Mapping

from harafi.builder.inducers import Induction, Material
from harafi.compiler.tables import Word

#: A shorter stem turns up inside words by chance.
_SHORTEST_STEM = 3
#: And many a name ends in a shorter affix by chance.
_TELLING_AFFIX = 3
#: The least share of the other word's own standing that a form needs.
_LEAST_SHARE = 0.25


class FormStanding:
    """A form's standing is its stem's count, by the share of the class's stems that attest its affixes."""

    def __init__(self, induction: Induction, material: Material) -> None:
        self._words = induction.words
        self._material = material
        self._shares = {(row.affix_class, row.chain): math.exp(-row.cost) for row in induction.paradigms}

    def _standing(self, key: str, shortest_affix: int = 1) -> float:
        standing = 0.0
        for stem, name, chain in self._material.deaffixer.hypotheses(key):
            word, lemma = self._words.get(stem), self._material.lemmas.get(stem)
            if word is None or word.spelling != stem or len(stem) < _SHORTEST_STEM:
                continue
            has_class = name in word.classes or (lemma and name in lemma.classes)
            if has_class and len(chain.prefix + chain.suffix) >= shortest_affix:
                standing = max(standing, word.occurrences * self._shares.get((name, chain.label), 0))
        return standing

    def _is_a_word_too(self, key: str, meant: str) -> bool:
        if meant not in self._words:
            return False
        standing, needed = self._standing(key), self._material.settings.form_over_slip
        # The other word may be a form as well, of a far commoner stem that this one's is itself a slip for.
        is_comparable = standing > _LEAST_SHARE * self._standing(meant)
        return is_comparable and standing > needed * self._words[meant].occurrences

    def still_rejected(self, rejected: Mapping[str, str]) -> dict[str, str]:
        """`rejected` without the forms that outweigh the word which they were taken to be a slip for."""
        if self._material.settings.form_over_slip == math.inf:
            return dict(rejected)
        return {key: meant for key, meant in rejected.items() if not self._is_a_word_too(key, meant.lower())}

    def common_words(self) -> dict[str, Word]:
        """The names that a form outweighs, in lower case. Most only ever opened a sentence."""
        needed = self._material.settings.form_over_name
        if needed == math.inf:
            return {}
        names = {key: word for key, word in self._words.items() if word.spelling != key}
        return {
            key: word._replace(spelling=key)
            for key, word in names.items()
            if key not in self._material.decided
            and self._standing(key, _TELLING_AFFIX) > needed * word.occurrences
        }
