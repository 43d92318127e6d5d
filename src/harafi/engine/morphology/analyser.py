"""De-affixation: splits a word into a prefix, a known stem and an ending that the stem takes.

Three tries hold the prefixes, the bases (stems less what their affixes strip) and the sets of endings. A base
links to tables, and a table says which set of endings goes with which prefix. The proposer walks the same
tries, so whatever is accepted here can also be suggested.
"""

from __future__ import annotations

from typing import Any, Iterator, Mapping, NamedTuple

from harafi.engine.lexicon.container import Container, unpack
from harafi.engine.lexicon.trie import NO_VALUE, ROOT, Trie
from harafi.engine.morphology.affixes import AffixClasses

# A link ties a base to one of its stems, and is packed into 32 bits:
#
#     bits 31-9              bit 8                bits 7-0
#     the table's number     the stem is a name   the stem's cost
#
# A base's value in its trie is an offset into the array of links. A count stands there, then that many links.
LINK_TABLE_SHIFT = 9
LINK_NAME_BIT = 1 << 8
LINK_COST_MASK = 0xFF


class Table(NamedTuple):
    """The prefixes and endings that a base takes. The stem is `strip_start` + the base + `strip_end`."""

    affix_class: str
    strip_start: str
    strip_end: str
    #: Prefix -> the number of its set of endings.
    endings: Mapping[str, int]


class Analysis(NamedTuple):
    """One reading of a word as a stem with affixes. `prefix` and `suffix` may each hold several affixes."""

    cost: int
    stem: str
    affix_class: str
    prefix: str
    suffix: str
    #: The stem is a name, so the form needs a capital.
    is_name: bool


class Analyser:
    """Finds the analyses of a word in one language's compiled tries."""

    def __init__(self, container: Container) -> None:
        self.prefixes = Trie(container.group("prefixes"))
        self.bases = Trie(container.group("bases"))
        self.endings = Trie(container.group("endings"))
        self.every_ending = frozenset(str(container.sections["every_ending"], "utf-8").split("\n"))
        self.tables = [Table(*table) for table in container.header["tables"]]
        self._links = unpack("I", container.sections["links"])
        self._definition: Mapping[str, Any] = container.header["data"]["affixes"]["classes"]
        self._classes: AffixClasses | None = None

    def links(self, base_value: int) -> Iterator[tuple[Table, int, bool]]:
        """(table, cost of the stem, whether it is a name) for each stem that has this base."""
        links = self._links
        for link in links[base_value + 1 : base_value + 1 + links[base_value]]:
            yield self.tables[link >> LINK_TABLE_SHIFT], link & LINK_COST_MASK, bool(link & LINK_NAME_BIT)

    def is_ending(self, letters: str) -> bool:
        """Whether any stem takes this ending."""
        return letters in self.every_ending

    def endings_root(self, number: int) -> int:
        """The node below which set `number` has its endings. The sets are the children of one root."""
        return self.endings.first[ROOT] + number

    def analyses(self, key: str) -> list[Analysis]:
        """Every way to read the word as a stem with affixes, likeliest first."""
        found = []
        # Every unlisted word comes through here, so the trie walk and `links` are inlined for speed.
        find, first, values = self.bases.labels.find, self.bases.first, self.bases.values
        links, tables, every_ending = self._links, self.tables, self.every_ending
        for start, _ in self.prefixes.beginnings(key):
            prefix, node, end = key[:start], ROOT, start
            for letter in key[start:]:
                node = find(letter, first[node], first[node + 1])
                if node < 0:
                    break
                end += 1
                value = values[node]
                if value == NO_VALUE or (ending := key[end:]) not in every_ending:
                    continue
                for link in links[value + 1 : value + 1 + links[value]]:
                    table = tables[link >> LINK_TABLE_SHIFT]
                    if prefix not in table.endings:
                        continue
                    cost = self.endings.get(ending, self.endings_root(table.endings[prefix]))
                    if cost is not None:
                        stem = table.strip_start + key[start:end] + table.strip_end
                        cost += link & LINK_COST_MASK
                        is_name = link & LINK_NAME_BIT != 0
                        found.append(Analysis(cost, stem, table.affix_class, prefix, ending, is_name))
        found.sort()
        return found

    def morphs(self, key: str, analysis: Analysis) -> list[str]:
        """The analysis as separate prefixes, stem and suffixes, by the shortest chain that builds the key."""
        if self._classes is None:
            self._classes = AffixClasses(self._definition)
        chains = self._classes.chains(analysis.affix_class, analysis.stem)
        ends = analysis.prefix, analysis.suffix
        fitting = [c for c in chains if (c.prefix, c.suffix) == ends and c.form(analysis.stem) == key]
        chain = min(fitting, key=lambda chain: chain.depth)
        return [*chain.prefixes, analysis.stem, *chain.suffixes]

    def splits(self, key: str) -> list[list[str]]:
        """Every distinct split into prefixes, stem and suffixes, likeliest first."""
        morphs = (tuple(self.morphs(key, analysis)) for analysis in self.analyses(key))
        return [list(split) for split in dict.fromkeys(morphs)]

    def deepest(self, key: str) -> Analysis | None:
        """The analysis with the shortest stem, as in the Wolof paper, which takes longest suffixes first."""
        proper = [analysis for analysis in self.analyses(key) if analysis.stem != key]
        return min(proper, key=lambda analysis: len(analysis.stem), default=None)

    def segment(self, key: str) -> list[str]:
        """`dawalkat` gives daw, al, kat. A word with no analysis is its own stem."""
        analysis = self.deepest(key)
        return [key] if analysis is None else self.morphs(key, analysis)
