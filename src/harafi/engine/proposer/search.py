"""The search for the words that a typed string may stand for.

Reading guide: Wolof `khalis`, typed for `xaalis` (money). Costs add up, and lower is likelier.

1. `slips.Lattice` turns the typed word into a graph of what may have been meant. Each typed letter is a free
   edge, and each slip, a habitual misspelling, is another edge with a small cost. These are some of them:

       0 --k--> 1 --h--> 2 --a--> 3 --l--> 4 --i--> 5 --s--> 6
       0 -------x------> 2 --à--> 3

2. `walk.Walker` follows the lattice and the trie of words together. One path takes the edge `x`, then `a`,
   then a second `a` without moving in the lattice (a double letter typed once, which is a slip too), then
   `l`, `i`, `s`. `xaalis` goes on the shortlist, at the cost of its two slips plus its own rarity. That cost
   plus the beam is now the bound, and no later step looks at anything dearer.

3. Ordinary edits (a letter omitted, added, replaced or swapped) would branch widely in a trie, so
   `lexicon.edit_index` finds the words one edit away, all at once. It knows no slips but special letters
   typed plain. So it is also asked about `xalis`, the typed word with its likeliest slips undone. It gives
   each word a rough cost, and `alignment.align` works out the true one for the cheapest.

4. `splits.Splitter` tries the string as two or three words, with slips in each.

5. `built_forms.BuiltForms` finds the forms one edit away that affixes build and no list has.

6. Last, the index gives the words two edits away. The bound is low by now, so only common words are tested.
"""

from __future__ import annotations

from operator import itemgetter
from typing import Callable, NamedTuple, Optional

from harafi.engine.lexicon.edit_index import EditIndex, Hit
from harafi.engine.proposer.alignment import align
from harafi.engine.proposer.slips import UNREACHABLE, ErrorModel, Lattice

#: A slip may be this much cheaper than the edit that the index took it for.
_ROUGHNESS = 10


class Limits(NamedTuple):
    """How far one search may go."""

    #: The ordinary edits that a candidate may have. Slips are not limited.
    edits: int
    #: No candidate may cost more than this, nor more than `beam` above the best one.
    ceiling: int
    beam: int
    #: How many candidates are kept.
    size: int
    #: The most steps of one walk. Steps, not seconds, so that a word gives the same list on every machine.
    work: int


#: Key -> its cost as a candidate before any error, or None if it may not be suggested.
Rarity = Callable[[str], Optional[int]]


class Shortlist:
    """The cheapest candidates so far, and the `bound` that another must meet to join them."""

    def __init__(self, typed: str, limits: Limits, rarity: Rarity) -> None:
        self.bound = limits.ceiling
        self.rarity = rarity
        self._typed = typed
        self._limits = limits
        self._costs: dict[str, int] = {}

    def add(self, key: str, cost: int) -> None:
        costs = self._costs
        if cost <= self.bound and cost < costs.get(key, UNREACHABLE) and key != self._typed:
            costs[key] = cost
            self.bound = min(self.bound, cost + self._limits.beam)
            if len(costs) >= self._limits.size:
                self.bound = min(self.bound, sorted(costs.values())[self._limits.size - 1])

    def add_word(self, key: str, error_cost: int) -> None:
        rarity = self.rarity(key)
        if rarity is not None:
            self.add(key, error_cost + rarity)

    def costs(self) -> dict[str, int]:
        return {key: cost for key, cost in self._costs.items() if cost <= self.bound}


class EditSearch:
    """Puts on a shortlist the words that are one or two edits from a typed one."""

    def __init__(self, lattice: Lattice, errors: ErrorModel, shortlist: Shortlist, most_edits: int) -> None:
        self._lattice = lattice
        self._errors = errors
        self._shortlist = shortlist
        self._most_edits = most_edits
        self._aligned: set[str] = set()
        #: The typed word, and the same with its likeliest slips undone; each with the cost of those slips.
        self.readings = {lattice.typed: 0}
        self.readings.setdefault(*lattice.likeliest_reading())

    def listed(self, indexes: list[EditIndex], edits: int) -> None:
        errors, shortlist = self._errors, self._shortlist
        hits: list[Hit] = []
        roughness = max(0, _ROUGHNESS - errors.edits.slip_with_edit)
        for reading, cost in self.readings.items():
            cost += (edits - 1) * errors.edits.second_edit - roughness
            for index in indexes:
                find = index.one_edit if edits == 1 else index.two_edits
                found = find(reading, errors.prices, shortlist.bound - cost)
                hits += [(rough + cost, group, row) for rough, group, row in found]
        for rough, group, row in sorted(hits, key=itemgetter(0)):
            if rough > shortlist.bound:
                break
            self.consider(group.text(row), group.costs[row])

    def consider(self, key: str, least_rarity: int) -> None:
        """Work out a word's true cost, and add it if that is within the bound."""
        if key not in self._aligned:
            self._aligned.add(key)
            budget = self._shortlist.bound - least_rarity
            cost = align(self._lattice, key, self._errors, self._most_edits, budget)
            if cost <= budget:
                self._shortlist.add_word(key, cost)
