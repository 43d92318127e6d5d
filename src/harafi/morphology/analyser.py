"""De-affixation: splits a word into a prefix, a known stem and an ending that the stem takes.

Three tries hold the prefixes, the bases (stems less what their affixes strip) and the sets of endings. A base
links to tables, and a table says which set of endings goes with which prefix. The proposer walks the same
tries, so whatever is accepted here can also be suggested.
"""

from __future__ import annotations

from typing import Any, Iterator, Mapping, NamedTuple

from harafi.lexicon.container import Container, unpack
from harafi.lexicon.trie import ROOT, Trie
from harafi.morphology.affixes import AffixClasses


class Table(NamedTuple):
    affix_class: str
    strip_start: str
    strip_end: str
    #: Prefix -> the number of its set of endings.
    endings: Mapping[str, int]


class Analysis(NamedTuple):
    cost: int
    stem: str
    affix_class: str
    prefix: str
    suffix: str
    #: The stem is a name, so the form needs a capital.
    is_name: bool


class Analyser:
    def __init__(self, container: Container) -> None:
        self.prefixes = Trie(container.group("prefixes"))
        self.bases = Trie(container.group("bases"))
        self.endings = Trie(container.group("endings"))
        self.tables = [Table(*table) for table in container.header["tables"]]
        self._links = unpack("I", container.sections["links"])
        self._definition: Mapping[str, Any] = container.header["data"]["affixes"]["classes"]
        self._classes: AffixClasses | None = None

    def links(self, base_value: int) -> Iterator[tuple[Table, int, bool]]:
        """(table, cost of the stem, whether it is a name) for each stem that has this base."""
        links = self._links
        for link in links[base_value + 1 : base_value + 1 + links[base_value]]:
            yield self.tables[link >> 9], link & 255, bool(link & 256)

    def endings_root(self, number: int) -> int:
        """The sets are the children of the root, in order."""
        return self.endings.first[ROOT] + number

    def analyses(self, key: str) -> list[Analysis]:
        """Every way to read the word as a stem with affixes, likeliest first."""
        found = []
        for start, _ in self.prefixes.beginnings(key):
            prefix = key[:start]
            for end, base_value in self.bases.beginnings(key, start):
                for table, stem_cost, is_name in self.links(base_value):
                    number = table.endings.get(prefix)
                    if number is None:
                        continue
                    cost = self.endings.get(key[end:], self.endings_root(number))
                    if cost is not None:
                        stem = table.strip_start + key[start:end] + table.strip_end
                        found.append(
                            Analysis(stem_cost + cost, stem, table.affix_class, prefix, key[end:], is_name)
                        )
        found.sort()
        return found

    def _morphs(self, key: str, analysis: Analysis) -> list[str]:
        if self._classes is None:
            self._classes = AffixClasses(self._definition)
        chains = self._classes.chains(analysis.affix_class, analysis.stem)
        chain = min((chain for chain in chains if chain.form(analysis.stem) == key), key=lambda c: c.depth)
        return [*chain.prefixes, analysis.stem, *chain.suffixes]

    def deepest(self, key: str) -> Analysis | None:
        """The analysis that takes most off, as the Wolof paper's transducer does: longest suffixes first."""
        proper = [analysis for analysis in self.analyses(key) if analysis.stem != key]
        return min(proper, key=lambda analysis: len(analysis.stem), default=None)

    def segment(self, key: str) -> list[str]:
        """`dawalkat` gives daw, al, kat. A word with no analysis is its own stem."""
        analysis = self.deepest(key)
        return [key] if analysis is None else self._morphs(key, analysis)
