"""Tells whether a spelling is a regular form of a lemma, before there is a compiled analyser to ask."""

from __future__ import annotations

from collections import defaultdict
from typing import Any, Iterable, Mapping

from harafi.engine.morphology.affixes import AffixClasses


class RegularForms:
    """The forms that affix classes build on some stems. They are too many to list."""

    def __init__(self, affixes: Mapping[str, Any], any_stack: bool = False) -> None:
        """Where only attested stacks of affixes are allowed, a form with one affix is regular."""
        self._classes = AffixClasses(affixes["classes"])
        self._stacks = any_stack or not affixes["weights"]["listed_stacks_only"]
        # Signature -> (letters stripped from the start, and from the end) -> (prefix, suffix, reduplicated).
        self._ends: dict[Any, dict[tuple[int, int], set[tuple[str, str, bool]]]] = {}
        self._bases: dict[str, list[set[tuple[str, str, bool]]]] = defaultdict(list)
        self._longest_prefix = 0

    def add(self, stem: str, classes: Iterable[str]) -> None:
        for name in classes:
            signature = self._classes.signature(name, stem)
            if signature not in self._ends:
                by_strip = self._ends[signature] = defaultdict(set)
                for chain in self._classes.chains_while(name, stem, lambda c: self._stacks or c.depth <= 1):
                    stripped = len(chain.strip_start), len(chain.strip_end)
                    by_strip[stripped].add((chain.prefix, chain.suffix, chain.reduplicate))
                    self._longest_prefix = max(self._longest_prefix, len(chain.prefix))
            for (start, end), ends in self._ends[signature].items():
                self._bases[stem[start : len(stem) - end]].append(ends)

    def __contains__(self, key: object) -> bool:
        half, _, other_half = str(key).partition("-")
        word, reduplicated = (half, True) if half == other_half else (str(key), False)
        return any(
            (word[:start], word[end:], reduplicated) in ends
            for start in range(self._longest_prefix + 1)
            for end in range(start + 1, len(word) + 1)
            for ends in self._bases.get(word[start:end], ())
        )
