"""Turns stems and their affix classes into the three tries that the analyser walks."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Any, Mapping, NamedTuple

from harafi.compiler.tables import Word
from harafi.engine.lexicon.container import in_group, pack
from harafi.engine.lexicon.costs import UNITS_PER_NAT, cost_of_count, units
from harafi.engine.lexicon.edit_index import Row, build_edit_index
from harafi.engine.lexicon.trie import MAX_COST, build_trie
from harafi.engine.morphology.affixes import AffixClasses, Chain
from harafi.engine.morphology.analyser import LINK_NAME_BIT, LINK_TABLE_SHIFT

#: What a lemma counts for as a stem, where it is withheld as a word.
_WITHHELD_COUNT = 0.05


class _Group(NamedTuple):
    """The chains of a class that strip the same letters."""

    table: int
    chain: Chain
    cheapest: int


class ParadigmCompiler:
    """Stems that take the same chains share one table, and tables share their sets of endings."""

    def __init__(
        self, affixes: Mapping[str, Any], chain_costs: Mapping[tuple[str, str], float], total: float
    ):
        self._classes = AffixClasses(affixes["classes"])
        self._weights = affixes["weights"]
        self._chain_costs = chain_costs
        stacks = [label.partition("×")[0].partition("_")[2].split("+")[1:] for _, label in chain_costs]
        #: The suffixes that each listed chain starts with.
        self._listed_starts = {tuple(stack[:end]) for stack in stacks for end in range(len(stack) + 1)}
        self._total = total
        self._by_signature: dict[Any, tuple[list[_Group], list[tuple[Chain, int]]]] = {}
        self._ending_sets: dict[tuple[tuple[str, int], ...], int] = {}
        self._tables: dict[tuple[str, str, str, tuple[tuple[str, int], ...]], int] = {}
        self._links: dict[str, list[int]] = defaultdict(list)
        self._base_costs: dict[str, int] = {}
        #: Reduplicated forms hold their stem twice, so they are listed instead: key -> expected count.
        self.listed_forms: dict[str, float] = {}

    def add(self, key: str, word: Word) -> None:
        counts = dict(zip(word.classes, word.class_counts))
        is_name = word.spelling != key
        for name in word.classes:
            stem_cost = self._stem_cost(counts.get(name) or max(word.occurrences, 1))
            if word.is_unattested and name not in counts:
                # Its forms are no likelier than it is itself.
                stem_cost = max(stem_cost, cost_of_count(word.occurrences or _WITHHELD_COUNT, self._total))
            signature = self._classes.signature(name, key)
            if signature not in self._by_signature:
                self._by_signature[signature] = self._group(name, key)
            groups, reduplicated = self._by_signature[signature]
            for table, chain, cheapest in groups:
                base = chain.base(key)
                if base:
                    self._links[base].append(table << LINK_TABLE_SHIFT | is_name * LINK_NAME_BIT | stem_cost)
                    self._base_costs[base] = min(stem_cost + cheapest, self._base_costs.get(base, MAX_COST))
            for chain, cost in reduplicated:
                self.listed_forms[chain.form(key)] = self._total * math.exp(
                    -(stem_cost + cost) / UNITS_PER_NAT
                )

    def _stem_cost(self, count: float) -> int:
        frequency = self._weights["stem_weight"] * math.log(count)
        return max(0, min(MAX_COST, units(math.log(self._total) + self._weights["unattested"] - frequency)))

    def _cost(self, name: str, chain: Chain) -> int | None:
        cost = self._chain_costs.get((name, chain.label))
        if cost is None and chain.depth > 1 and self._weights["listed_stacks_only"]:
            return None
        return units(self._weights["unlisted_chain"] * chain.depth if cost is None else cost)

    def _may_be_listed(self, chain: Chain) -> bool:
        """Whether it, or a longer chain that starts with it, may have a cost."""
        is_free = chain.depth <= 1 or not self._weights["listed_stacks_only"]
        return is_free or chain.suffixes in self._listed_starts

    def _group(self, name: str, stem: str) -> tuple[list[_Group], list[tuple[Chain, int]]]:
        reduplicated = []
        by_strip: dict[tuple[str, str], dict[str, dict[str, int]]] = defaultdict(lambda: defaultdict(dict))
        for chain in self._classes.chains_while(name, stem, self._may_be_listed):
            cost = self._cost(name, chain)
            if cost is not None and chain.reduplicate:
                reduplicated.append((chain, cost))
            elif cost is not None:
                endings = by_strip[chain.strip_start, chain.strip_end][chain.prefix]
                endings[chain.suffix] = min(cost, endings.get(chain.suffix, cost))
        groups = []
        for (start, end), by_prefix in by_strip.items():
            numbered = tuple(
                (prefix, self._ending_sets.setdefault(tuple(sorted(endings.items())), len(self._ending_sets)))
                for prefix, endings in by_prefix.items()
            )
            table = self._tables.setdefault((name, start, end, numbered), len(self._tables))
            cheapest = min(min(endings.values()) for endings in by_prefix.values())
            groups.append(_Group(table, Chain(strip_start=start, strip_end=end), cheapest))
        return groups, reduplicated

    def tables(self) -> list[Any]:
        return [[name, start, end, dict(numbered)] for name, start, end, numbered in self._tables]

    def sections(self) -> dict[str, bytes]:
        links: list[int] = []
        places: dict[tuple[int, ...], int] = {}
        bases = {}
        for base, base_links in self._links.items():
            shared = tuple(base_links)
            if shared not in places:
                places[shared] = len(links)
                links += [len(shared), *shared]
            bases[base] = places[shared]
        endings = {
            chr(number) + suffix: cost
            for ending_set, number in self._ending_sets.items()
            for suffix, cost in ending_set
        }
        cheapest_base = min(self._base_costs.values(), default=MAX_COST)
        prefixes = {prefix: cheapest_base for *_, numbered in self._tables for prefix, _ in numbered}
        stems = (Row(cost, base, bases[base]) for base, cost in self._base_costs.items())
        return {
            **in_group("base_index", build_edit_index(stems)),
            **in_group("prefixes", build_trie(prefixes, prefixes)),
            **in_group("bases", build_trie(bases, self._base_costs)),
            **in_group("endings", build_trie(endings, endings)),
            "every_ending": "\n".join(sorted({ending[1:] for ending in endings})).encode(),
            "links": pack("I", links),
        }
