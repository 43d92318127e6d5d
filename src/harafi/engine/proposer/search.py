"""Best-first search for the words that a typed string may stand for.

Reading guide: Wolof `khalis`, typed for `xaalis` (money). Costs add up, and lower is likelier.

1. Before the search, `slips.Lattice` turns the typed word into a graph of what may have been meant. Each
   typed letter is a free edge, and each slip, a habitual misspelling, is another edge with a small cost.
   These are some of them:

       0 --k--> 1 --h--> 2 --a--> 3 --l--> 4 --i--> 5 --s--> 6
       0 -------x------> 2 --à--> 3

2. `run` starts at position 0 and at the root of the trie of words. A state is a position in the lattice with
   a node of the trie, and `_follow_slips` advances both by each letter that both allow. One path takes the
   edge `x`, then `a`, then a second `a` without moving in the lattice (a double letter typed once, which is
   a slip too), then `l`, `i`, `s`.

3. There the lattice ends and the trie has a word. `_record` notes `xaalis`, at the cost of its two slips plus
   its own rarity, and lowers the bound to that cost plus the beam. Every node knows the cheapest word below
   it, so a state that cannot end within the bound is dropped at once.

4. Ordinary edits (a letter omitted, added, replaced or swapped, or a missing space) branch widely, so they
   wait. Each state on the way was queued with the least that it could cost after an edit. `run` now takes
   them cheapest first: `_edit` applies every edit, and `_follow_slips` carries on from the results. The
   search ends when the cheapest in the queue is over the bound, or the steps allowed are used up. Since
   `xaalis` is common and its slips are cheap, the bound is low, and few edits are tried.

Forms that affixes build are found in the same way. A second start, at the root of the prefixes, passes from a
prefix to a base and from a base to its endings (`_next_stage`), so the error may be in any part of a word.
"""

from __future__ import annotations

from heapq import heappop, heappush
from typing import Callable, NamedTuple, Optional, Sequence, Tuple

from harafi.engine.lexicon.lexicon import Layer
from harafi.engine.lexicon.trie import NO_VALUE, ROOT, Trie
from harafi.engine.morphology.analyser import Analyser
from harafi.engine.proposer.slips import UNREACHABLE, ErrorModel, Lattice

# The stages of a walk. A listed word takes only the first; a built form takes the other three in turn.
_WORDS, _PREFIXES, _BASES, _ENDINGS = range(4)
# What a queued state waits for: to go on following slips, or to be edited. At equal cost, in this order.
_RESUME, _EDIT = range(2)
# Work is counted in visits of a state. These weigh the other steps against a visit.
_STAGE_WORK = 2
_EDIT_WORK = 2
_CHILDREN_PER_WORK = 2


class Limits(NamedTuple):
    """How far one search may go."""

    #: The ordinary edits that a candidate may have. Slips are not limited.
    edits: int
    #: No candidate may cost more than this, nor more than `beam` above the best one.
    ceiling: int
    beam: int
    #: The most steps to take. Steps, not seconds, so that a word gives the same list on every machine.
    work: int
    #: After an edit, a state whose cheapest word costs this much more than the task in hand is queued and not
    #: followed. By its turn, the bound has often fallen far enough to drop it.
    horizon: int


class _Walk:
    """A trie and the stage of a word that it serves. A walk of the bases also has the prefix before it."""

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
# The least that the state can cost in the end, _RESUME or _EDIT, a tie-breaker, and the state.
_Task = Tuple[int, int, int, _State]
#: Key -> an extra cost, as for a name typed in lower case; or None if the speller refuses the key.
Surcharge = Callable[[str], Optional[int]]


class Search:
    """The state of one search: make one for a word, and call `run` once."""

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
        self._queue: list[_Task] = []
        # For each position, the letters that leave it. Filled at the first edit.
        self._next_letters: list[frozenset[str]] = []
        self._found: dict[str, int] = {}

    def run(self) -> dict[str, int]:
        """Candidate -> the cost of its slips and edits plus its own."""
        self._follow_slips([(0, 0, ROOT, walk, "", 0) for walk in reversed(self._roots)], 0)
        # The lowest cost at which each state has been edited, so that a dearer path to it is skipped.
        edited: dict[tuple[int, int, _Walk, int], int] = {}
        while self._queue and self._work < self._limits.work:
            least, action, _, state = heappop(self._queue)
            if least > self._bound:
                break
            if action == _RESUME:
                self._follow_slips([state], least)
                continue
            cost, position, node, walk, _, edits = state
            # Many stems share one set of endings, so two paths to the same node there may be different words,
            # and neither can be skipped.
            if walk.stage != _ENDINGS:
                if edited.get((position, node, walk, edits), UNREACHABLE) <= cost:
                    continue
                edited[position, node, walk, edits] = cost
            self._follow_slips(self._edit(state), least)
        return {word: cost for word, cost in self._found.items() if cost <= self._bound}

    def _follow_slips(self, stack: list[_State], reached: int) -> None:
        """Follow the typed letters and the slips depth first, record the words met, and queue the edits.

        `reached` is the cost of the task in hand. This is the hot loop, hence the local names.
        """
        horizon = reached + self._limits.horizon
        lattice, queue = self._lattice, self._queue
        edges, ending, typed_once, end = lattice.edges, lattice.ending, lattice.typed_once, lattice.end
        max_edits, max_work = self._limits.edits, self._limits.work
        edit_floor, second_edit = self._errors.cheapest_edit, self._errors.edits.second_edit
        bound, work, push = self._bound, self._work, stack.append
        while stack and work < max_work:
            work += 1
            state = cost, position, node, walk, text, edits = stack.pop()
            labels, first, values, best = walk.arrays
            if edits and cost + best[node] > horizon:
                # Among equals the newest resumes first, as it would have left the stack first.
                heappush(queue, (cost + best[node], _RESUME, -work, state))
                continue
            if values[node] != NO_VALUE:
                if walk.stage == _PREFIXES or walk.stage == _BASES:
                    stack += self._next_stage(state, values[node])
                    work += _STAGE_WORK
                elif cost + ending[position] + best[node] <= bound:
                    bound = self._record(text, cost + ending[position] + walk.cost_of(values[node]))
            # Positions past `end` lie inside a slip, where no edit is made.
            if edits < max_edits and position <= end:
                least = cost + best[node] + edit_floor + edits * second_edit
                if least <= bound:
                    heappush(queue, (least, _EDIT, work, state))
            low, high = first[node], first[node + 1]
            if low == high:
                continue
            children = labels[low:high]
            letter = text[-1:]
            # A double letter typed once: repeat the last letter, and stay at this position.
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
        """From the end of a prefix into the bases, or from the end of a base into each set of its endings."""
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
        """The states one edit on: an extra, swapped, omitted or replaced letter, or a missing space."""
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
        # A child is worth a visit only if a word ends there, the typed letters go on below it, or the bound
        # leaves room for another edit, which costs at least `one_more`.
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
        self._work += _EDIT_WORK + (high - low) // _CHILDREN_PER_WORK
        return states

    def _after_space(self, state: _State, word_cost: int) -> list[_State]:
        """Start a second word: `boubakh` gives `bu baax`. It uses up the edits, so only slips may follow."""
        cost, position, _, _, text, _ = state
        surcharge = self._surcharge(text)
        if surcharge is None:
            return []
        cost += word_cost + surcharge + self._errors.edits.run_together
        return [(cost, position, ROOT, walk, text + " ", self._limits.edits) for walk in self._roots]
