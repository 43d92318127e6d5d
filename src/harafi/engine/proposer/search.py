"""Best-first search for the words that a typed string may stand for.

It walks the lattice of slips and the dictionary's tries in step. Slips are followed at once; an ordinary edit
is tried only where, with the cheapest word below that node, it could still make the list. Walking from the
prefix trie into the bases and on into their endings makes the analyser tolerant: any part may be wrong.
"""

from __future__ import annotations

from heapq import heappop, heappush
from typing import Callable, NamedTuple, Optional, Sequence, Tuple

from harafi.engine.lexicon.lexicon import Layer
from harafi.engine.lexicon.trie import NO_VALUE, ROOT, Trie
from harafi.engine.morphology.analyser import Analyser
from harafi.engine.proposer.slips import UNREACHABLE, ErrorModel, Lattice

_WORDS, _PREFIXES, _BASES, _ENDINGS = range(4)


class Limits(NamedTuple):
    edits: int
    #: No candidate may cost more than this, nor more than `beam` above the best one.
    ceiling: int
    beam: int
    #: Steps, not seconds, so that the same word gives the same list on every machine.
    work: int
    #: Slips are followed at once only this far beyond the cheapest state that is waiting.
    horizon: int


class _Walk:
    """One trie, as a stage of a word."""

    __slots__ = ("arrays", "costs", "prefix", "stage")

    def __init__(self, trie: Trie, stage: int, prefix: str = "", costs: bytes = b"") -> None:
        self.arrays = trie.labels, trie.first, trie.values, trie.best
        self.stage = stage
        self.prefix = prefix
        self.costs = costs

    def cost_of(self, value: int) -> int:
        """A word's value is its id; an ending's value is its cost."""
        return self.costs[value] if self.stage == _WORDS else value


# Cost so far, position in the lattice, node, its trie, the letters so far, ordinary edits so far.
_State = Tuple[int, int, int, _Walk, str, int]
#: What a candidate costs beyond its slips and its frequency, or None if it is no word after all.
Surcharge = Callable[[str], Optional[int]]


class Search:
    """One search, for one word."""

    def __init__(
        self,
        lattice: Lattice,
        layers: Sequence[Layer],
        analyser: Analyser,
        errors: ErrorModel,
        limits: Limits,
        surcharge: Surcharge,
    ) -> None:
        self._lattice = lattice
        self._analyser = analyser
        self._errors = errors
        self._limits = limits
        self._surcharge = surcharge
        self._roots = [_Walk(layer.trie, _WORDS, costs=layer.costs) for layer in layers]
        if analyser.tables:
            self._roots.append(_Walk(analyser.prefixes, _PREFIXES))
        self._bases: dict[str, _Walk] = {}
        self._endings = _Walk(analyser.endings, _ENDINGS)
        self._bound = limits.ceiling
        self._work = 0
        self._awaiting_edit: list[tuple[int, int, _State]] = []
        self._next_letters: list[frozenset[str]] = []
        self._found: dict[str, int] = {}

    def run(self) -> dict[str, int]:
        """Candidate -> the cost of its slips and edits plus its own."""
        self._follow_slips([(0, 0, ROOT, walk, "", 0) for walk in reversed(self._roots)], 0)
        edited: dict[tuple[int, int, _Walk, int], int] = {}
        while self._awaiting_edit and self._work < self._limits.work:
            least, order, state = heappop(self._awaiting_edit)
            if least > self._bound:
                break
            if order < 0:
                self._follow_slips([state], least)
                continue
            cost, position, node, walk, _, edits = state
            # Sets of endings are shared between stems, so there the same node is not the same word.
            if walk.stage != _ENDINGS:
                if edited.get((position, node, walk, edits), UNREACHABLE) <= cost:
                    continue
                edited[position, node, walk, edits] = cost
            self._follow_slips(self._edit(state), least)
        return {word: cost for word, cost in self._found.items() if cost <= self._bound}

    def _follow_slips(self, stack: list[_State], reached: int) -> None:
        """A state past the horizon is put off, with an order below zero; the bound may yet exclude it."""
        horizon = reached + self._limits.horizon
        lattice, awaiting_edit = self._lattice, self._awaiting_edit
        edges, ending, typed_once, end = lattice.edges, lattice.ending, lattice.typed_once, lattice.end
        max_edits, max_work = self._limits.edits, self._limits.work
        edit_floor, second_edit = self._errors.cheapest_edit, self._errors.edits.second_edit
        bound, work, push = self._bound, self._work, stack.append
        while stack and work < max_work:
            work += 1
            state = cost, position, node, walk, text, edits = stack.pop()
            labels, first, values, best = walk.arrays
            if edits and cost + best[node] > horizon:
                heappush(awaiting_edit, (cost + best[node], -work, state))
                continue
            if values[node] != NO_VALUE:
                if walk.stage == _PREFIXES or walk.stage == _BASES:
                    stack += self._next_stage(state, values[node])
                    work += 2
                elif cost + ending[position] + best[node] <= bound:
                    bound = self._record(text, cost + ending[position] + walk.cost_of(values[node]))
            if edits < max_edits and position <= end:
                least = cost + best[node] + edit_floor + edits * second_edit
                if least <= bound:
                    heappush(awaiting_edit, (least, work, state))
            low, high = first[node], first[node + 1]
            if low == high:
                continue
            children = labels[low:high]
            letter = text[-1:]
            if letter in children and letter in typed_once:
                child = low + children.find(letter)
                if cost + typed_once[letter] + best[child] <= bound:
                    push((cost + typed_once[letter], position, child, walk, text + letter, edits))
            for letter, target, slip_cost in edges[position]:
                if letter in children:
                    child = low + children.find(letter)
                    if cost + slip_cost + best[child] <= bound:
                        push((cost + slip_cost, target, child, walk, text + letter, edits))
        self._work = work

    def _next_stage(self, state: _State, value: int) -> list[_State]:
        cost, position, _, walk, text, edits = state
        analyser = self._analyser
        if walk.stage == _PREFIXES:
            prefix = text.rpartition(" ")[2]
            if prefix not in self._bases:
                self._bases[prefix] = _Walk(analyser.bases, _BASES, prefix)
            return [(cost, position, ROOT, self._bases[prefix], text, edits)]
        states = []
        for table, stem_cost, _ in analyser.links(value):
            if walk.prefix in table.endings:
                node = analyser.endings_root(table.endings[walk.prefix])
                if cost + stem_cost + analyser.endings.best[node] <= self._bound:
                    states.append((cost + stem_cost, position, node, self._endings, text, edits))
        return states

    def _record(self, text: str, cost: int) -> int:
        """Note a candidate, and return the bound, which it may have tightened."""
        if cost < self._found.get(text, UNREACHABLE) and text != self._lattice.typed:
            surcharge = self._surcharge(text.rpartition(" ")[2])
            if surcharge is not None and cost + surcharge < self._found.get(text, UNREACHABLE):
                self._found[text] = cost + surcharge
                self._bound = min(self._bound, cost + surcharge + self._limits.beam)
        return self._bound

    def _edit(self, state: _State) -> list[_State]:
        """The four ordinary edits, and a missing space."""
        cost, position, node, walk, text, edits = state
        lattice, errors, costs = self._lattice, self._errors, self._errors.edits
        labels, first, values, best = walk.arrays
        low, high = first[node], first[node + 1]
        cost += edits * costs.second_edit
        edits += 1
        spare = self._bound - cost
        typed = lattice.typed[position : position + 1]
        states: list[_State] = []
        if typed:
            if costs.extra + best[node] <= spare:
                states.append((cost + costs.extra, position + 1, node, walk, text, edits))
            following = lattice.typed[position + 1 : position + 2]
            child = labels.find(following, low, high) if following and following != typed else -1
            if child >= 0 and costs.swapped + best[child] <= spare:
                target = lattice.detour(typed, position + 2)
                states.append((cost + costs.swapped, target, child, walk, text + following, edits))
            if walk.stage == _WORDS and values[node] != NO_VALUE and edits == 1:
                states += self._after_space(state, walk.cost_of(values[node]))

        if not self._next_letters:
            self._next_letters = [
                frozenset([edge[0] for edge in edges]) for edges in lattice.edges[: lattice.end + 1]
            ] + [frozenset()]
        letters_here, letters_next = self._next_letters[position : position + 2]
        neighbours = errors.neighbour_keys.get(typed, ())
        # Without room for one more edit, a child is worth a visit only if the typed letters go on below it.
        one_more = errors.cheapest_edit + costs.second_edit if edits < self._limits.edits else UNREACHABLE
        for child in range(low, high):
            room = spare - best[child]
            if room < errors.cheapest_edit:
                continue
            letter = labels[child]
            below = labels[first[child] : first[child + 1]]
            ends = values[child] != NO_VALUE
            omitted = errors.omitted_letter.get(letter, costs.omitted)
            if omitted <= room and (ends or not letters_here.isdisjoint(below) or omitted + one_more <= room):
                states.append((cost + omitted, position, child, walk, text + letter, edits))
            replaced = costs.neighbour_key if letter in neighbours else costs.replaced
            if (
                replaced <= room
                and (ends or not letters_next.isdisjoint(below) or replaced + one_more <= room)
                and typed
                and typed != letter
            ):
                states.append((cost + replaced, position + 1, child, walk, text + letter, edits))
        self._work += 2 + (high - low) // 2
        return states

    def _after_space(self, state: _State, word_cost: int) -> list[_State]:
        """`loutakh` gives `lu tax`. Slips may go with a missing space, but no other edit."""
        cost, position, _, _, text, _ = state
        surcharge = self._surcharge(text)
        if surcharge is None:
            return []
        cost += word_cost + surcharge + self._errors.edits.run_together
        return [(cost, position, ROOT, walk, text + " ", self._limits.edits) for walk in self._roots]
