"""Sorts the words that passed the sieve by what attests them, and takes out the plain mistakes."""

from __future__ import annotations

import re
from typing import Collection, Mapping

from harafi.builder.inducers import Material
from harafi.builder.inducers.cover.settings import Alternation, Settings
from harafi.builder.typos.by_costs import TyposByCosts
from harafi.compiler.tables import Word

#: A shorter word ends other words by chance.
_SHORTEST_FUSED = 4


def _fused(words: Mapping[str, Word], unvouched: Collection[str], settings: Settings) -> set[str]:
    """The words of running text that are a preposition and a much commoner word with no space between."""
    return {
        key
        for key in unvouched
        for first in settings.fused
        if key.startswith(first)
        and (rest := words.get(key[len(first) :]))
        and len(rest.spelling) >= _SHORTEST_FUSED
        and rest.occurrences >= settings.fused_ratio * words[key].occurrences
    }


class Attested:
    """The words that the stems must build, and how far each can be believed."""

    def __init__(self, material: Material, settings: Settings, variants: Collection[Alternation]) -> None:
        sources = material.data["sources"]["source"]
        # A table with counts stands for the text that they were taken from.
        lists = {s.get("key") for s in sources if s.get("format") == "table" and not s.get("count_column")}
        doubtful = {source.get("key") for source in sources if not source.get("reference")}
        self._variants = [(re.compile(variant.pattern), variant.becomes) for variant in variants]
        written = {k: w.occurrences for k, w in material.words.items() if not lists.issuperset(w.sources)}
        self.typos = TyposByCosts(material.data, written, lambda typed, word: typed in self.variants(word))
        #: For each word that no reference has, the expected slips that its occurrences outweigh. A word with
        #: no source is one that a list of the folder decided.
        self.unvouched = {
            key: word.occurrences
            * (settings.slips_per_shared_occurrence if word.sources[1:] else settings.slips_per_occurrence)
            for key, word in material.words.items()
            if word.sources and doubtful.issuperset(word.sources) and key not in material.decided
        }
        # What no paradigm could save goes first, or each slip would found a family of its own.
        mistakes = _fused(material.words, self.unvouched, settings) | {
            key
            for key, evidence in self.unvouched.items()
            if self.typos.is_typo(key, settings.slips_if_proved + evidence)
        }
        self.words = {key: word for key, word in material.words.items() if key not in mistakes}
        self.lemmas = material.lemmas
        self.in_text = {key: count for key, count in written.items() if key not in mistakes}

    def is_vouched(self, key: str) -> bool:
        return key in self.lemmas or (key in self.words and key not in self.unvouched)

    def variants(self, key: str) -> set[str]:
        """The other spellings that good text has for this word or stem."""
        return {pattern.sub(becomes, key) for pattern, becomes in self._variants} - {key}
