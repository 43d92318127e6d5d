"""Follows a lattice of slips through the tries, to the words that need no ordinary edit.

A second start, at the root of the prefixes, passes from a prefix to a base and from a base to its endings,
so a slip may be in any part of a form that affixes build.
"""

from __future__ import annotations

from typing import Iterator, NamedTuple, Tuple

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
    """Walks one lattice, in about `work` steps at most. `endings` is a trie of every ending."""

    def __init__(
        self, lattice: Lattice, lexicon: Lexicon, analyser: Analyser, endings: Trie, work: int
    ) -> None:
        self._lattice = lattice
        self._lexicon = lexicon
        self._analyser = analyser
        self._endings = endings
        self._work = work
        self._endings_at: dict[tuple[int, str], list[tuple[int, str]]] = {}

    def words(self, start: int, bound: int, with_built_forms: bool = True) -> list[Reached]:
        """From `start`, the listed words that end anywhere, and the built forms that end with the lattice.

        Cheapest first. Those that cost more than `bound` may be left out.
        """
        lattice, found = self._lattice, []
        for layer in self._lexicon.layers():
            for slips, position, value, key in self._through(layer.trie, (0, start, ROOT, ""), bound):
                cost = slips + layer.costs[value]
                if position < lattice.end:
                    found.append(Reached(cost, slips, key, position))
                if (dropped := lattice.ending[position]) < UNREACHABLE:
                    found.append(Reached(cost + dropped, slips + dropped, key, lattice.end))
        if with_built_forms:
            found += self._built_forms(start, bound)
        found.sort()
        return found

    def _built_forms(self, start: int, bound: int) -> Iterator[Reached]:
        analyser = self._analyser
        for spent, after, _, prefix in self._through(analyser.prefixes, (0, start, ROOT, ""), bound):
            for slips, position, value, text in self._through(
                analyser.bases, (spent, after, ROOT, prefix), bound
            ):
                for ending_slips, ending in self._endings_from(position, text[-1]):
                    cost = analyser.form_cost(value, prefix, ending)
                    if cost is not None and (total := slips + ending_slips) + cost <= bound:
                        yield Reached(total + cost, total, text + ending, self._lattice.end)

    def _endings_from(self, position: int, previous: str) -> list[tuple[int, str]]:
        """The endings that the rest of the lattice spells after this letter, with the cost of their slips."""
        if (position, previous) not in self._endings_at:
            ends = self._through(self._endings, (0, position, ROOT, previous), UNREACHABLE)
            dropped = self._lattice.ending
            self._endings_at[position, previous] = [
                (slips + dropped[end], text[1:]) for slips, end, _, text in ends if dropped[end] < UNREACHABLE
            ]
        return self._endings_at[position, previous]

    def _through(self, trie: Trie, start: _State, bound: int) -> list[_State]:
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
