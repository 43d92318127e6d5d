"""The forms one edit from a typed word that affixes build. There are too many to list in an index.

The edit lies in the base, in one of the affixes, or across a border. In each case the rest of the word is
right, which leaves few ways to cut it.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Dict, Iterable, Iterator, Tuple

from harafi.engine.lexicon.edit_index import EditIndex, Prices, Row, build_edit_index
from harafi.engine.lexicon.trie import MAX_COST, ROOT
from harafi.engine.morphology.analyser import Analyser

_CACHED_AFFIXES = 2_048

#: The cost of the form and its edit, the cost of the form alone, and its key.
Form = Tuple[int, int, str]
_Costs = Dict[str, int]


class _Affixes:
    """The prefixes or the endings of a language. `near` maps those one edit from a string to its cost."""

    def __init__(self, affixes: Iterable[str], prices: Prices) -> None:
        self.all = frozenset(affixes)
        self.longest = max(map(len, self.all))
        self._index = EditIndex(build_edit_index(Row(0, affix) for affix in self.all), {})
        self._prices = prices
        self.near = lru_cache(_CACHED_AFFIXES)(self._near)

    def _near(self, typed: str) -> _Costs:
        hits = self._index.one_edit(typed, self._prices, MAX_COST)
        return {affix: cost for cost, group, row in hits if (affix := group.text(row)) != typed}


class BuiltForms:
    """`bases` has a row for each stem of each base, tagged with the number of its table."""

    def __init__(self, analyser: Analyser, bases: EditIndex, prices: Prices) -> None:
        self._analyser = analyser
        self._bases = bases
        self._prices = prices
        self._prefixes = _Affixes((prefix for prefix, _ in analyser.prefixes.items()), prices)
        self._endings = _Affixes(analyser.every_ending, prices)
        self._ending_set = lru_cache(None)(self._read_ending_set)
        self._tables_with = lru_cache(_CACHED_AFFIXES)(self._find_tables)

    def near(self, typed: str, limit: int) -> list[Form]:
        """Those that cost at most `limit` with their edit, cheapest first. The speller may refuse some."""
        if self._analyser.bases.best[ROOT] + min(self._prices) > limit:
            return []
        forms = [*self._in_base(typed, limit), *self._in_affix(typed, limit), *self._across_border(typed)]
        return sorted(form for form in forms if form[0] <= limit)

    def _read_ending_set(self, number: int) -> _Costs:
        return dict(self._analyser.endings.items(self._analyser.endings_root(number)))

    def _find_tables(self, prefix: str, ending: str) -> tuple[dict[int, int], int]:
        """The number of each table that has both affixes -> their cost there; and the lowest such cost."""
        costs = {
            number: endings[ending]
            for number, table in enumerate(self._analyser.tables)
            if prefix in table.endings and ending in (endings := self._ending_set(table.endings[prefix]))
        }
        return costs, min(costs.values(), default=0)

    def _in_base(self, typed: str, limit: int) -> Iterator[Form]:
        ends = [end for end in range(len(typed) + 1) if typed[end:] in self._endings.all]
        for start, _ in self._analyser.prefixes.beginnings(typed):
            for end in ends:
                if end < start:
                    continue
                prefix, ending = typed[:start], typed[end:]
                tables, cheapest = self._tables_with(prefix, ending)
                if not tables:
                    continue
                for cost, group, row in self._bases.one_edit(
                    typed[start:end], self._prices, limit - cheapest
                ):
                    chain_cost = tables.get(group.tags[row])
                    if chain_cost is not None and cost + chain_cost <= limit:
                        yield (
                            cost + chain_cost,
                            group.costs[row] + chain_cost,
                            prefix + group.text(row) + ending,
                        )

    def _in_affix(self, typed: str, limit: int) -> Iterator[Form]:
        analyser, prefixes, endings = self._analyser, self._prefixes, self._endings
        dearest_stem = limit - min(self._prices)
        for start in range(min(len(typed), prefixes.longest + 2)):
            prefix = typed[:start]
            for end, value in analyser.bases.beginnings(typed, start):
                base, ending = typed[start:end], typed[end:]
                may_be_near = prefix in prefixes.all and len(ending) <= endings.longest + 1
                other_endings = endings.near(ending) if may_be_near else {}
                other_prefixes = prefixes.near(prefix) if ending in endings.all else {}
                if not (other_endings or other_prefixes):
                    continue
                for table, stem_cost, _ in analyser.links(value):
                    if stem_cost > dearest_stem:
                        continue
                    if other_endings and prefix in table.endings:
                        taken = self._ending_set(table.endings[prefix])
                        for other in other_endings.keys() & taken.keys():
                            cost = stem_cost + taken[other]
                            yield cost + other_endings[other], cost, prefix + base + other
                    for other in other_prefixes.keys() & table.endings.keys():
                        taken = self._ending_set(table.endings[other])
                        if ending in taken:
                            cost = stem_cost + taken[ending]
                            yield cost + other_prefixes[other], cost, other + base + ending

    def _across_border(self, typed: str) -> Iterator[Form]:
        """The last letter of one part swapped with the first of the next."""
        for at in range(1, len(typed)):
            head, tail = typed[: at - 1] + typed[at], typed[at - 1] + typed[at + 1 :]
            if head in self._prefixes.all or tail in self._endings.all:
                for analysis in self._analyser.analyses(head + tail)[:1]:
                    yield analysis.cost + self._prices.swapped, analysis.cost, head + tail
