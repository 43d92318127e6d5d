"""The error model, from costs.toml, and the lattice of all that a typed word may stand for.

There are two kinds of error. A slip is a substitution that writers of the language habitually make, such as
`k` for `ƙ`: it is cheap, and a word may have any number. An edit is an arbitrary typo: a letter omitted,
added, replaced or swapped, or a missing space. It is dear, and a word may have two at most.
"""

from __future__ import annotations

import unicodedata
from collections import defaultdict
from os.path import commonprefix
from typing import Any, Container, Iterable, Iterator, Mapping, NamedTuple, Sequence

from harafi.engine.lexicon.costs import units
from harafi.engine.lexicon.edit_index import Prices
from harafi.engine.text.orthography import Orthography

#: A cost above any bound: infinity, as an integer.
UNREACHABLE = 10_000
#: After this many of one letter in a row, further ones get no slips.
_LONGEST_RUN = 4
#: The most that a slip may cost to be undone in a lattice's likeliest reading.
_LIKELY_SLIP = 30


class Slip(NamedTuple):
    """`typed` where `meant` belongs: Wolof `kh` for `x`."""

    typed: str
    meant: str
    cost: int
    #: If given, it applies only after one of the letters of `after`, and before one of those of `before`. `^`
    #: and `$` are the edges of the word.
    after: str = ""
    before: str = ""
    #: `typed` is what people write for want of the special letter `meant`, so the restorer may undo it.
    stand_in: bool = False


class EditCosts(NamedTuple):
    """The `[edits]` table of costs.toml."""

    omitted: int
    extra: int
    replaced: int
    neighbour_key: int
    swapped: int
    #: Added to the cost of a word's second edit.
    second_edit: int
    #: Added to each slip in a word that also has an edit.
    slip_with_edit: int
    #: A missing space.
    run_together: int
    #: The same before one of the commonest words, where that is less.
    leaning_word: int
    #: Added to a name that is suggested for a word typed without a capital.
    name_in_lower_case: int


def _neighbour_keys(layouts: Iterable[Sequence[str]]) -> dict[str, set[str]]:
    """Key -> the keys that touch it on any layout. Each row sits half a key to the right of the one above."""
    neighbours: dict[str, set[str]] = defaultdict(set)
    for rows in layouts:
        keys = {(row, column): key for row, line in enumerate(rows) for column, key in enumerate(line)}
        for (row, column), key in keys.items():
            for place in ((row, column + 1), (row + 1, column - 1), (row + 1, column)):
                if place in keys:
                    neighbours[key].add(keys[place])
                    neighbours[keys[place]].add(key)
    return dict(neighbours)


def _letter_costs(table: Mapping[str, float]) -> dict[str, int]:
    return {letter: units(cost) for letters, cost in table.items() for letter in letters}


def _read_slips(costs: Mapping[str, Any], orthography: Orthography) -> Iterator[Slip]:
    for letter, plain in orthography.special.items():
        yield Slip(plain, letter, units(costs["letters"]["typed_plain"]), stand_in=True)
        yield Slip(letter, plain, units(costs["letters"]["needlessly_special"]))
    for look_alike, letter in orthography.look_alikes.items():
        yield Slip(look_alike, letter, units(costs["letters"]["look_alike"]))
    for slip in costs["slips"]:
        for typed in [slip["typed"]] if isinstance(slip["typed"], str) else slip["typed"]:
            context = slip.get("after", ""), slip.get("before", "")
            yield Slip(typed, slip["meant"], units(slip["cost"]), *context, slip.get("stand_in", False))


class Slips:
    """A set of slips. Any number of them may occur in one word."""

    def __init__(
        self,
        slips: Iterable[Slip],
        typed_once: Mapping[str, int] | None = None,
        typed_twice: Mapping[str, int] | None = None,
        alphabet: Container[str] = (),
    ) -> None:
        # A later slip replaces an earlier one, so that a language can refine the general costs.
        self.all = list({(s.typed, s.meant, s.after, s.before): s for s in slips if s.typed}.values())
        #: Letter -> the cost of typing it once where it is double, and twice where it is single.
        self.typed_once = typed_once or {}
        self.typed_twice = typed_twice or {}
        self.alphabet = alphabet
        #: The slips that add letters to the end of a word, such as a silent `e`.
        self.silent = [slip for slip in self.all if not slip.meant and "$" in slip.before]
        #: (typed letter, meant letter) -> cost, for the slips of one letter that apply anywhere.
        self.of_letters = {
            (slip.typed, slip.meant): slip.cost
            for slip in self.all
            if len(slip.typed) == len(slip.meant) == 1 and not (slip.after or slip.before)
        }
        self._by_first_letter: dict[str, list[Slip]] = defaultdict(list)
        for slip in self.all:
            self._by_first_letter[slip.typed[0]].append(slip)
        for letter, cost in self.typed_twice.items():
            self._by_first_letter[letter].append(Slip(letter, "", cost, after=letter))

    def at(self, typed: str, position: int) -> list[Slip]:
        """The slips that may have produced the letters of `typed` from this position on."""
        letter = typed[position]
        # A held-down key. If every letter of a long run could be dropped, each position would get an edge to
        # every later one, and the lattice would grow quadratically.
        if letter not in self._by_first_letter or typed.endswith(letter * _LONGEST_RUN, 0, position):
            return []
        previous = typed[position - 1] if position else "^"
        return [
            slip
            for slip in self._by_first_letter[letter]
            if (not slip.after or previous in slip.after)
            and typed.startswith(slip.typed, position)
            and (not slip.before or (typed[position + len(slip.typed) :][:1] or "$") in slip.before)
        ]


class ErrorModel:
    """One language's slips and the costs of its edits."""

    def __init__(self, costs: Mapping[str, Any], orthography: Orthography) -> None:
        self.edits = EditCosts(*(units(costs["edits"][name]) for name in EditCosts._fields))
        self.omitted_letter = _letter_costs(costs["omitted_letter"])
        self.cheapest_edit = min(self.edits.omitted, self.edits.swapped, *self.omitted_letter.values())
        #: What the edit index takes each kind of edit to cost.
        self.prices = Prices(
            self.edits.omitted,
            self.edits.extra,
            min(self.edits.replaced, self.edits.neighbour_key),
            self.edits.swapped,
        )
        self.neighbour_keys = _neighbour_keys(costs["keyboards"].values())
        self.slips = Slips(
            _read_slips(costs, orthography),
            _letter_costs(costs["typed_once"]),
            _letter_costs(costs["typed_twice"]),
            orthography.letters,
        )
        self._letters = orthography.letters
        self._look_alike = units(costs["letters"]["look_alike"])

    def stray_accents(self, typed: str) -> list[Slip]:
        """An accent that the alphabet lacks is dropped: Hausa `sāke` gives `sake`."""
        slips = []
        for character in sorted(set(typed) - self._letters):
            bare = "".join(c for c in unicodedata.normalize("NFD", character) if not unicodedata.combining(c))
            if bare != character:
                slips.append(Slip(character, bare, self._look_alike))
        return slips


def habit_costs(costs: Mapping[str, Any]) -> dict[str, Any]:
    """The costs for a word that shows a sign of the `[habit]`, whose tables are laid over the usual ones."""
    habit = costs["habit"]
    tables = {name: {**costs[name], **habit[name]} for name in ("edits", "typed_once", "typed_twice")}
    return {**costs, **tables, "slips": [*costs["slips"], *habit["slips"]]}


class Lattice:
    """A graph whose paths spell what may have been meant, one letter an edge.

    Positions 0 to `end` lie between the typed letters. Each typed letter is a free edge to the next position,
    and each slip is another edge, with its cost. A slip that means several letters needs positions between
    them, which are numbered after `end`.
    """

    def __init__(self, typed: str, slips: Slips, others: Sequence[Slip] = ()) -> None:
        self.typed = typed
        self.end = len(typed)
        self.slips = slips
        #: For each position, (letter, next position, cost).
        self.edges: list[list[tuple[str, int, int]]] = [[] for _ in range(self.end + 1)]
        #: For each position, the cost of ending the word there.
        self.ending = [UNREACHABLE] * self.end + [0]
        #: For each position, the slips that start to differ from the typed letters there, as (the letters
        #: meant from there on, next position, cost).
        self.departures: list[list[tuple[str, int, int]]] = [[] for _ in range(self.end + 1)]
        self._likely: dict[int, Slip] = {}
        for position in reversed(range(self.end)):
            self.edges[position].append((typed[position], position + 1, 0))
            for slip in slips.at(typed, position):
                self._add(position, slip)
            for slip in others:
                if slip.typed == typed[position]:
                    self._add(position, slip)

    def _add(self, position: int, slip: Slip) -> None:
        target = position + len(slip.typed)
        shared = len(commonprefix([slip.typed, slip.meant])) if slip.typed[0] == slip.meant[:1] else 0
        self.departures[position + shared].append((slip.meant[shared:], target, slip.cost))
        # One letter of the alphabet is more often meant as it is.
        is_telling = len(slip.typed) > 1 or not slip.meant or slip.typed not in self.slips.alphabet
        if is_telling and slip.cost <= _LIKELY_SLIP:
            rival = self._likely.setdefault(position, slip)
            if (len(slip.typed), rival.cost) > (len(rival.typed), slip.cost):
                self._likely[position] = slip
        if slip.meant:
            for letter in slip.meant[:0:-1]:
                target = self._detour(letter, target)
            self.edges[position].append((slip.meant[0], target, slip.cost))
        else:
            # The typed letters stand for nothing. Every edge needs a letter, so those of the target are
            # copied here, which is why the lattice is built from the end backwards.
            self.edges[position] += [
                (letter, to, cost + slip.cost) for letter, to, cost in self.edges[target]
            ]
            self.ending[position] = min(self.ending[position], self.ending[target] + slip.cost)

    def _detour(self, letter: str, target: int) -> int:
        """A new position from which `letter` alone leads to `target`."""
        self.edges.append([(letter, target, 0)])
        self.ending.append(UNREACHABLE)
        return len(self.edges) - 1

    def word_ends(self, position: int) -> Iterator[tuple[int, int]]:
        """Where the next word may start if one ends here, and the cost of the silent letters between."""
        yield position, 0
        for slip in self.slips.silent:
            end = position + len(slip.typed)
            is_in_place = not slip.after or self.typed[position - 1] in slip.after
            if end < self.end and is_in_place and self.typed.startswith(slip.typed, position):
                yield end, slip.cost

    def likeliest_reading(self) -> tuple[str, int]:
        """The typed word with its cheap slips undone, the longest first, and what they cost."""
        reading, cost, position = "", 0, 0
        while position < self.end:
            slip = self._likely.get(position)
            reading += slip.meant if slip else self.typed[position]
            cost += slip.cost if slip else 0
            position += len(slip.typed) if slip else 1
        return reading, cost
