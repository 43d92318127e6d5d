"""The forms one edit from a typed word that affixes build. There are too many to list in an index.

The edit lies in the base, in one of the affixes, or across a border. In each case the rest of the word is
right, which leaves few ways to cut it.
"""

from __future__ import annotations

from collections import defaultdict
from typing import Iterator, Tuple

from harafi.engine.lexicon.edit_index import EditIndex, Prices
from harafi.engine.lexicon.trie import ROOT
from harafi.engine.morphology.analyser import Analyser

#: The cost of the form and its edit, the cost of the form alone, and its key.
Form = Tuple[int, int, str]


class _Affixes:
    """The prefixes or the endings of a language. They are few, so a table of their deletions will do."""

    def __init__(self, affixes: frozenset[str], prices: Prices) -> None:
        self.all = affixes
        self.longest = max(map(len, affixes))
        self._prices = prices
        #: An affix less one letter -> where that letter stood, and the affix.
        self._shortened: dict[str, list[tuple[int, str]]] = defaultdict(list)
        for affix in affixes:
            for at in range(len(affix)):
                self._shortened[affix[:at] + affix[at + 1 :]].append((at, affix))

    def near(self, typed: str) -> dict[str, int]:
        """Each affix one edit from the typed letters -> the cost of that edit."""
        prices, shortened = self._prices, self._shortened
        found = {affix: prices.omitted for _, affix in shortened.get(typed, ())}
        for at in range(len(typed)):
            rest = typed[:at] + typed[at + 1 :]
            if rest in self.all:
                found[rest] = prices.extra
            for place, affix in shortened.get(rest, ()):
                if place == at:
                    found[affix] = prices.replaced
                elif place == at + 1 and affix[place] == typed[at]:
                    found[affix] = prices.swapped
        found.pop(typed, None)
        return found


class BuiltForms:
    """`bases` has a row for each base, at the cost of its cheapest form, and tagged with its value."""

    def __init__(self, analyser: Analyser, bases: EditIndex, prices: Prices) -> None:
        self._analyser = analyser
        self._bases = bases
        self._prices = prices
        self._prefixes = _Affixes(analyser.every_prefix, prices)
        self._endings = _Affixes(analyser.every_ending, prices)

    def near(self, typed: str, limit: int) -> list[Form]:
        """Those that cost at most `limit` with their edit, cheapest first. The speller may refuse some."""
        if self._analyser.bases.best[ROOT] + min(self._prices) > limit:
            return []
        forms = [*self._in_base(typed, limit), *self._in_affix(typed, limit), *self._across_border(typed)]
        return sorted(form for form in forms if form[0] <= limit)

    def _in_base(self, typed: str, limit: int) -> Iterator[Form]:
        analyser = self._analyser
        ends = [end for end in range(len(typed) + 1) if typed[end:] in self._endings.all]
        for start, _ in analyser.prefixes.beginnings(typed):
            for end in ends:
                prefix, ending = typed[:start], typed[end:]
                if end < start or not analyser.chain_costs(prefix, ending):
                    continue
                for rough, group, row in self._bases.one_edit(typed[start:end], self._prices, limit):
                    cost = analyser.form_cost(group.tags[row], prefix, ending)
                    if cost is not None and (total := cost + rough - group.costs[row]) <= limit:
                        yield total, cost, prefix + group.text(row) + ending

    def _in_affix(self, typed: str, limit: int) -> Iterator[Form]:
        analyser, prefixes, endings = self._analyser, self._prefixes, self._endings
        for start in range(min(len(typed), prefixes.longest + 2)):
            prefix = typed[:start]
            for end, value in analyser.bases.beginnings(typed, start):
                ending, mended = typed[end:], []
                if prefix in prefixes.all and len(ending) <= endings.longest + 1:
                    mended += [(edit, prefix, other) for other, edit in endings.near(ending).items()]
                if ending in endings.all:
                    mended += [(edit, other, ending) for other, edit in prefixes.near(prefix).items()]
                for edit, head, tail in mended:
                    cost = analyser.form_cost(value, head, tail)
                    if cost is not None and cost + edit <= limit:
                        yield cost + edit, cost, head + typed[start:end] + tail

    def _across_border(self, typed: str) -> Iterator[Form]:
        """The last letter of one part swapped with the first of the next."""
        for at in range(1, len(typed)):
            head, tail = typed[: at - 1] + typed[at], typed[at - 1] + typed[at + 1 :]
            if head in self._prefixes.all or tail in self._endings.all:
                for cost, *_ in self._analyser.matches(head + tail):
                    yield cost + self._prices.swapped, cost, head + tail
