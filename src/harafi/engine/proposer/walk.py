"""Follows a lattice of slips through the tries, to the words that need no ordinary edit.

A second start, at the root of the prefixes, passes from a prefix to a base and from a base to its endings,
so a slip may be in any part of a form that affixes build.
"""

from __future__ import annotations

from typing import NamedTuple, Tuple

from harafi.engine.lexicon.lexicon import Lexicon
from harafi.engine.lexicon.trie import NO_VALUE, ROOT, Trie
from harafi.engine.morphology.analyser import Analyser
from harafi.engine.proposer.slips import UNREACHABLE, Lattice


class Reached(NamedTuple):
    """A word that the typed letters spell up to position `end`. The speller may still refuse it."""

    #: The cost of its slips plus its rarity.
    cost: int
    slips: int
    key: str
    end: int


# The cost of the slips so far, the position in the lattice, the node of the trie, and the letters so far.
_State = Tuple[int, int, int, str]


class Walker:
    """Walks one language's tries."""

    def __init__(self, lexicon: Lexicon, analyser: Analyser) -> None:
        self._lexicon = lexicon
        self._analyser = analyser

    def words(self, lattice: Lattice, start: int, bound: int, work: int) -> list[Reached]:
        """From `start`, the listed words that end anywhere, and the built forms that end with the lattice.

        Cheapest first. None costs more than `bound`, and the walk takes about `work` steps at most.
        """
        walk, found = _Walk(lattice, work), []
        for layer in self._lexicon.layers():
            for slips, position, value, key in walk.through(layer.trie, (0, start, ROOT, ""), bound):
                cost = slips + layer.costs[value]
                if position < lattice.end:
                    found.append(Reached(cost, slips, key, position))
                if (dropped := lattice.ending[position]) < UNREACHABLE:
                    found.append(Reached(cost + dropped, slips + dropped, key, lattice.end))
        if self._analyser.tables:
            found += self._built_forms(walk, lattice, start, bound)
        found.sort()
        return found

    def _built_forms(self, walk: _Walk, lattice: Lattice, start: int, bound: int) -> list[Reached]:
        analyser, found = self._analyser, []
        for spent, after, _, prefix in walk.through(analyser.prefixes, (0, start, ROOT, ""), bound):
            for slips, position, value, text in walk.through(
                analyser.bases, (spent, after, ROOT, prefix), bound
            ):
                for table, stem_cost, _ in analyser.links(value):
                    if prefix not in table.endings:
                        continue
                    state = slips, position, analyser.endings_root(table.endings[prefix]), text
                    for cost, end, chain_cost, key in walk.through(
                        analyser.endings, state, bound - stem_cost
                    ):
                        cost += lattice.ending[end]
                        if cost + stem_cost + chain_cost <= bound:
                            found.append(Reached(cost + stem_cost + chain_cost, cost, key, lattice.end))
        return found


class _Walk:
    """A lattice, and the steps that are left."""

    def __init__(self, lattice: Lattice, work: int) -> None:
        self._lattice = lattice
        self._work = work

    def through(self, trie: Trie, start: _State, bound: int) -> list[_State]:
        """The states at which an entry of the trie ends, each with the entry's value in place of its node.

        Every node knows the cheapest entry below it, so a state that cannot end within the bound is dropped.
        This is the hot loop, hence the local names.
        """
        find, first, values, best = trie.labels.find, trie.first, trie.values, trie.best
        edges, typed_once, work = self._lattice.edges, self._lattice.slips.typed_once, self._work
        stack, ends = [start], []
        while stack and work > 0:
            work -= 1
            cost, position, node, text = stack.pop()
            if cost + best[node] > bound:
                continue
            if values[node] != NO_VALUE:
                ends.append((cost, position, values[node], text))
            low, high = first[node], first[node + 1]
            if low == high:
                continue
            # A double letter typed once: repeat the last letter, and stay at this position.
            letter = text[-1:]
            if letter in typed_once and (child := find(letter, low, high)) >= 0:
                stack.append((cost + typed_once[letter], position, child, text + letter))
            for letter, target, slip_cost in edges[position]:
                if (child := find(letter, low, high)) >= 0:
                    stack.append((cost + slip_cost, target, child, text + letter))
        self._work = work
        return ends
