"""Reduces the forms of a word to one stem, for search and for counting.

The light mode, by Ataa Allah and Boulaknadel (2010), removes the longest prefix, then the longest suffix.
The default asks the analyser, and then recodes what it finds, so that forms which change inside meet too.
"""

from __future__ import annotations

import re
from typing import Any, Iterable, Mapping, NamedTuple

from harafi.engine.lexicon.costs import units
from harafi.engine.lexicon.trie import MAX_COST
from harafi.engine.morphology.affixes import AffixClasses
from harafi.engine.speller import MAX_WORD_LENGTH, Speller
from harafi.errors import DictionaryError

FORMAT = 1
#: The default of `rarer_by`, in nats. An estimate: a stem may be twenty times rarer than one of its forms.
_RARER_BY = 3.0


class _Size(NamedTuple):
    """Orders words by length, then cost. A stem must be smaller than its form, so stemming cannot loop."""

    length: int
    cost: int
    key: str


def _longest_first(affixes: Iterable[str]) -> list[str]:
    return sorted(set(affixes) - {""}, key=lambda affix: (-len(affix), affix))


class Stemmer:
    """`data` is the language's files. Its stemmer.toml is optional, and so is each setting in it."""

    def __init__(self, speller: Speller, data: Mapping[str, Any]) -> None:
        self._speller = speller
        settings = data.get("stemmer", {})
        # A folder of format 1 opens with only a warning about this file, so it may still be unusable.
        try:
            self._configure(settings, data["affixes"]["classes"])
        except (AttributeError, KeyError, TypeError, ValueError, re.error) as error:
            raise DictionaryError(f"The language's stemmer.toml cannot be used: {error!r}") from error

    def _configure(self, settings: Mapping[str, Any], classes: Mapping[str, Any]) -> None:
        if settings.get("format", FORMAT) != FORMAT:
            raise ValueError(f"it has format {settings['format']}, and this release reads format {FORMAT}")
        # A language with no lists of its own uses the affixes of its morphology.
        affixes = [affix for group in AffixClasses(classes).affixes.values() for affix in group]
        light = settings.get("light", {})
        self._prefixes = _longest_first(light.get("prefixes", [affix.prefix for affix in affixes]))
        self._suffixes = _longest_first(light.get("suffixes", [affix.suffix for affix in affixes]))
        self._shortest = max(1, int(light.get("shortest_stem", 3)))
        self._ranks = {name: rank for rank, name in enumerate(settings.get("classes", ()))}
        for name in self._ranks.keys() - classes.keys():
            raise ValueError(f"there is no affix class `{name}`")
        self._rarer_by = units(settings.get("rarer_by", _RARER_BY))
        self._recodings = [
            (re.compile(step["pattern"]), step["becomes"]) for step in settings.get("recode", ())
        ]
        for pattern, becomes in self._recodings:
            pattern.sub(becomes, "")

    def stem(self, word: str, light: bool = False) -> str:
        """The stem in lower case. A word in another script, or too long to be one, is its own stem."""
        orthography = self._speller.orthography
        if len(word) > MAX_WORD_LENGTH or not orthography.in_script(word):
            return word
        key = orthography.canonical(word).lower()
        if light:
            return self._stripped(key)
        return self._recoded(self._by_best_class(key) if self._ranks else self._by_steps(key))

    def _stripped(self, key: str) -> str:
        for prefix in self._prefixes:
            if key.startswith(prefix) and len(key) - len(prefix) >= self._shortest:
                key = key[len(prefix) :]
                break
        for suffix in self._suffixes:
            if key.endswith(suffix) and len(key) - len(suffix) >= self._shortest:
                return key[: -len(suffix)]
        return key

    def _by_steps(self, key: str) -> str:
        """From stem to stem, so that a family ends in one place: Wolof `dawalkat`, `dawal`, `daw`."""
        while True:
            size = self._size(key)
            sizes = {self._size(analysis.stem) for analysis in self._speller.analyser.analyses(key)}
            # A word far commoner than its stem only looks derived: Hausa `wannan` is no form of `wanna`.
            steps = [other for other in sizes if other < size and other.cost <= size.cost + self._rarer_by]
            if not steps:
                return key
            key = min(steps, key=lambda step: (-step.length, step.cost, step.key)).key

    def _size(self, key: str) -> _Size:
        entry = self._speller.lexicon.entry(key)
        return _Size(len(key), MAX_COST if entry is None else entry.cost, key)

    def _by_best_class(self, key: str) -> str:
        analyses = [a for a in self._speller.analyser.analyses(key) if a.affix_class in self._ranks]
        if not analyses:
            return key
        return min(analyses, key=lambda a: (self._ranks[a.affix_class], len(a.stem))).stem

    def _recoded(self, stem: str) -> str:
        for pattern, becomes in self._recodings:
            stem = pattern.sub(becomes, stem) or stem
        return stem
