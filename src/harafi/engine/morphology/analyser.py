"""De-affixation: splits a word into a prefix, a known stem and an ending that the stem takes.

Three tries hold the prefixes, the bases (stems less what their affixes strip) and the sets of endings. A base
links to tables, and a table says which set of endings goes with which prefix. The proposer reads the same
tries, so whatever is accepted here can also be suggested.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Any, Iterator, Mapping, NamedTuple, Sequence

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

_CACHED_CHAINS = 4_096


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
        self.every_prefix = frozenset(prefix for table in self.tables for prefix in table.endings)
        self._prefix_starts = {prefix[:end] for prefix in self.every_prefix for end in range(len(prefix) + 1)}
        self.chain_costs = lru_cache(_CACHED_CHAINS)(self._chain_costs)
        self._classes: AffixClasses | None = None

    def is_ending(self, letters: str) -> bool:
        """Whether any stem takes this ending."""
        return letters in self.every_ending

    def links(self, base_value: int) -> Iterator[tuple[Table, int, bool]]:
        """(table, cost of the stem, whether it is a name) for each stem that has this base."""
        for link in self.packed_links(base_value):
            yield self.tables[link >> LINK_TABLE_SHIFT], link & LINK_COST_MASK, bool(link & LINK_NAME_BIT)

    def packed_links(self, base_value: int) -> Sequence[int]:
        """The link to each stem that has this base."""
        return self._links[base_value + 1 : base_value + 1 + self._links[base_value]]

    def endings_root(self, number: int) -> int:
        """The node below which set `number` has its endings. The sets are the children of one root."""
        return self.endings.first[ROOT] + number

    def _chain_costs(self, prefix: str, ending: str) -> dict[int, int]:
        """The number of each table that has both affixes -> their cost there."""
        sets = {number: t.endings[prefix] for number, t in enumerate(self.tables) if prefix in t.endings}
        costs = {each: self.endings.get(ending, self.endings_root(each)) for each in set(sets.values())}
        return {number: cost for number, each in sets.items() if (cost := costs[each]) is not None}

    def form_cost(self, base_value: int, prefix: str, ending: str) -> int | None:
        """The cost of a base with these affixes, by its cheapest stem that takes them."""
        costs, cheapest = self.chain_costs(prefix, ending), None
        for link in self.packed_links(base_value) if costs else ():
            if link >> LINK_TABLE_SHIFT in costs:
                cost = costs[link >> LINK_TABLE_SHIFT] + (link & LINK_COST_MASK)
                if cheapest is None or cost < cheapest:
                    cheapest = cost
        return cheapest

    def matches(self, key: str) -> list[tuple[int, int, int, int]]:
        """(cost, link, start of the base, its end) for every way to read the word as a stem with affixes."""
        found = []
        # Every unlisted word comes through here, so the trie walks and `links` are inlined for speed.
        find, first, values = self.bases.labels.find, self.bases.first, self.bases.values
        links, every_ending, chain_costs = self._links, self.every_ending, self.chain_costs
        prefix = ""
        while prefix in self._prefix_starts and len(prefix) < len(key):
            start = end = len(prefix)
            node = ROOT
            for letter in key[start:] if prefix in self.every_prefix else "":
                node = find(letter, first[node], first[node + 1])
                if node < 0:
                    break
                end += 1
                if (value := values[node]) != NO_VALUE and key[end:] in every_ending:
                    costs = chain_costs(prefix, key[end:])
                    for link in links[value + 1 : value + 1 + links[value]] if costs else ():
                        if link >> LINK_TABLE_SHIFT in costs:
                            cost = costs[link >> LINK_TABLE_SHIFT] + (link & LINK_COST_MASK)
                            found.append((cost, link, start, end))
            prefix = key[: start + 1]
        return found

    def analyses(self, key: str) -> list[Analysis]:
        """Every way to read the word as a stem with affixes, likeliest first."""
        found = []
        for cost, link, start, end in self.matches(key):
            table, is_name = self.tables[link >> LINK_TABLE_SHIFT], link & LINK_NAME_BIT != 0
            stem = table.strip_start + key[start:end] + table.strip_end
            found.append(Analysis(cost, stem, table.affix_class, key[:start], key[end:], is_name))
        return sorted(found)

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
