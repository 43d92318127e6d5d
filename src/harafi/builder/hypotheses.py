"""Every way to read a word as some stem with affixes, before it is known which stems exist."""

from __future__ import annotations

from collections import defaultdict
from typing import Any, Iterator, Mapping, NamedTuple

from harafi.engine.morphology.affixes import AffixClasses, Chain


class Hypothesis(NamedTuple):
    """One reading of a word: `chain`, of `affix_class`, on `stem`."""

    stem: str
    affix_class: str
    chain: Chain


class Deaffixer:
    """Considers the classes that have an `induce` table, even an empty one; the others only follow those."""

    def __init__(self, classes: Mapping[str, Mapping[str, Any]]) -> None:
        self.classes = AffixClasses(classes)
        self.induced = {name: table["induce"] for name, table in classes.items() if "induce" in table}
        self._by_ends: dict[tuple[str, str], dict[tuple[str, str, str], None]] = defaultdict(dict)
        self._indexes: dict[Any, dict[tuple[str, str, str, str, bool], Chain]] = {}
        for name in self.induced:
            for chain in self.classes.possible_chains(name):
                self._by_ends[chain.prefix, chain.suffix][name, chain.strip_start, chain.strip_end] = None
        self._prefixes = {prefix for prefix, _ in self._by_ends}

    def _index(self, name: str, stem: str) -> dict[tuple[str, str, str, str, bool], Chain]:
        signature = self.classes.signature(name, stem)
        if signature not in self._indexes:
            shallow_last = sorted(self.classes.chains(name, stem), key=lambda chain: -chain.depth)
            self._indexes[signature] = {
                (c.prefix, c.suffix, c.strip_start, c.strip_end, c.reduplicate): c for c in shallow_last
            }
        return self._indexes[signature]

    def takes(self, name: str, stem: str, chain: Chain) -> bool:
        ends = chain.prefix, chain.suffix, chain.strip_start, chain.strip_end, chain.reduplicate
        return ends in self._index(name, stem)

    def hypotheses(self, key: str, any_length: bool = False) -> Iterator[Hypothesis]:
        """A lemma may have a class although it is too short to be given it by induction: see `any_length`."""
        half, _, other_half = key.partition("-")
        word, reduplicated = (half, True) if half == other_half else (key, False)
        for start in range(len(word)):
            prefix = word[:start]
            if prefix not in self._prefixes:
                continue
            for end in range(start + 1, len(word) + 1):
                for name, strip_start, strip_end in self._by_ends.get((prefix, word[end:]), ()):
                    stem = strip_start + word[start:end] + strip_end
                    if any_length or len(stem) >= self.induced[name].get("min_length", 1):
                        ends = prefix, word[end:], strip_start, strip_end, reduplicated
                        chain = self._index(name, stem).get(ends)
                        if chain is not None:
                            yield Hypothesis(stem, name, chain)
