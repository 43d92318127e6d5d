"""Candidates for a wrong word, cheapest first: the cost of the slip plus the rarity of the word."""

from __future__ import annotations

import re
from functools import cached_property, lru_cache
from typing import Any, Callable, Iterator, Mapping, NamedTuple, Tuple

from harafi.engine.lexicon.container import Container
from harafi.engine.lexicon.costs import units
from harafi.engine.lexicon.edit_index import MAX_SEARCHED_LENGTH as MAX_SEARCHED_LENGTH
from harafi.engine.lexicon.edit_index import EditIndex
from harafi.engine.lexicon.letters import LetterModel
from harafi.engine.lexicon.lexicon import NO_ID
from harafi.engine.lexicon.pairs import PairModel
from harafi.engine.lexicon.trie import Trie, build_trie
from harafi.engine.proposer.built_forms import BuiltForms
from harafi.engine.proposer.search import EditSearch, Limits, Shortlist
from harafi.engine.proposer.slips import ErrorModel, Lattice, Slips, habit_costs
from harafi.engine.proposer.splits import Splitter
from harafi.engine.proposer.walk import Walker
from harafi.engine.speller import Speller
from harafi.engine.text.casing import Case

CACHED_SEARCHES = 4_096
CACHED_TWINS = 8_192
#: A compound with more hyphenated parts is not corrected part by part.
_MAX_PARTS = 4
#: The ordinary edits that one word may have.
_MAX_EDITS = 2
#: The steps allowed to a search for twins, which runs on every word of a text and not only on wrong ones.
_TWIN_WORK = 2_000
#: The most that looking like a word is expected to take off the cost of a form that no text has.
_LETTERS_GAIN = 20
#: The limits of `near`, which runs on every unknown word of a text.
_NEAR_BEAM, _NEAR_COUNT = 30, 5


class Candidate(NamedTuple):
    """A word that may have been meant. Candidates sort cheapest, and so likeliest, first."""

    cost: int
    #: One key, or several with spaces between.
    key: str


TwinFinder = Callable[[str], Tuple[Candidate, ...]]


class Proposer:
    """Finds the candidates for a word by itself. `context.ranking` then weighs them in their sentence."""

    def __init__(
        self,
        costs: Mapping[str, Any],
        speller: Speller,
        pairs: PairModel,
        letters: LetterModel,
        container: Container,
    ) -> None:
        self._speller = speller
        self._pairs = pairs
        self._letters = letters
        self._container = container
        self._letter_weight: float = costs["unattested"]["letter_weight"]
        self._usual_letter = units(costs["unattested"]["usual_letter"])
        self.errors = ErrorModel(costs, speller.orthography)
        self._costs = costs
        self._habit_signs = re.compile(costs["habit"]["signs"]) if "signs" in costs["habit"] else None
        search = costs["search"]
        self._limits = Limits(
            edits=_MAX_EDITS,
            ceiling=units(search["ceiling"]),
            beam=units(search["beam"]),
            size=max(1, round(search["candidates"])),
            work=search["work"],
        )
        self._shortest_for_two_edits: int = search["shortest_for_two_edits"]
        self._indexes: list[EditIndex] | None = None
        self.candidates = lru_cache(CACHED_SEARCHES)(self.search)
        self.near = lru_cache(CACHED_SEARCHES)(self._near)
        self._cache_clearers = [self.candidates.cache_clear, self.near.cache_clear]

    def forget(self) -> None:
        """Call after a change to the lexicon."""
        self._indexes = None
        for clear in self._cache_clearers:
            clear()

    def search(self, key: str, capitalised: bool = False) -> tuple[Candidate, ...]:
        """The candidates for a key, cheapest first. `candidates` is the same with a cache."""
        return self._search(key, capitalised, self._limits)

    def _near(self, key: str, capitalised: bool, ceiling: int) -> tuple[Candidate, ...]:
        """The best few candidates that cost at most `ceiling`. Cheaper than `candidates`."""
        limits = self._limits._replace(ceiling=ceiling, beam=_NEAR_BEAM, size=_NEAR_COUNT)
        found = self._search(key, capitalised, limits)
        return tuple(candidate for candidate in found[:_NEAR_COUNT] if candidate.cost <= ceiling)

    def twin_finder(self, slips: Slips, edits: int = 0) -> TwinFinder:
        """A cached function from a key to its twins: the other words that these slips would turn into it.

        With `edits`, that many ordinary edits are allowed too, and only the cheapest candidates are kept.
        """
        limits = self._limits._replace(
            edits=edits, beam=0 if edits else self._limits.ceiling, work=_TWIN_WORK
        )

        def rarity(key: str) -> int | None:
            entry = self._speller.look_up(key)
            return None if entry is None else entry.cost

        @lru_cache(CACHED_TWINS)
        def twins(key: str) -> tuple[Candidate, ...]:
            if len(key) > MAX_SEARCHED_LENGTH:
                return ()
            found = self._find(Lattice(key, slips), self.errors, limits, Shortlist(key, limits, rarity))
            return tuple(sorted(Candidate(cost, text) for text, cost in found.items()))

        self._cache_clearers.append(twins.cache_clear)
        return twins

    @cached_property
    def _habit_errors(self) -> ErrorModel:
        return ErrorModel(habit_costs(self._costs), self._speller.orthography)

    @cached_property
    def _folds(self) -> dict[str, str]:
        """The letters that the indexes take for another."""
        orthography = self._speller.orthography
        plain = {typed: orthography.plain(letter) for typed, letter in orthography.look_alikes.items()}
        return {a: b for a, b in {**plain, **orthography.special}.items() if len(a) == len(b) == 1}

    @cached_property
    def _compiled_index(self) -> EditIndex:
        return EditIndex(self._container.group("word_index"), self._folds)

    @cached_property
    def _endings(self) -> Trie:
        return Trie(build_trie(dict.fromkeys(self._speller.analyser.every_ending, 0)))

    @cached_property
    def _built_forms(self) -> BuiltForms:
        bases = EditIndex(self._container.group("base_index"), self._folds)
        return BuiltForms(self._speller.analyser, bases, self.errors.prices)

    def _word_indexes(self) -> list[EditIndex]:
        """Of the compiled words, and of those added since."""
        indexes = self._indexes
        if indexes is None:
            added = self._speller.lexicon.layers()[1:]
            indexes = [self._compiled_index, *(EditIndex(layer.edit_index, self._folds) for layer in added)]
            self._indexes = indexes
        return indexes

    def _search(self, key: str, capitalised: bool, limits: Limits) -> tuple[Candidate, ...]:
        if not 0 < len(key) <= MAX_SEARCHED_LENGTH:
            return ()
        found = self._within_edits(key, capitalised, limits)
        for cost, text in (*self._as_typed(key, capitalised), *self._by_parts(key, capitalised, limits)):
            cost += self._adjustment(text)
            found[text] = min(cost, found.get(text, cost))
        return tuple(sorted(Candidate(cost, text) for text, cost in found.items()))

    def _within_edits(self, key: str, capitalised: bool, limits: Limits) -> dict[str, int]:
        look_up = self._speller.look_up
        name_cost = 0 if capitalised else self.errors.edits.name_in_lower_case

        def rarity(word: str) -> int | None:
            entry = look_up(word)
            if entry is None:
                return None
            cost = entry.cost if entry.case == Case.LOWER else entry.cost + name_cost
            return cost + self._adjustment(word) if entry.id == NO_ID else cost

        if len(key) < self._shortest_for_two_edits:
            limits = limits._replace(edits=1)
        errors = self._habit_errors if self._habit_signs and self._habit_signs.search(key) else self.errors
        lattice = Lattice(key, errors.slips, errors.stray_accents(key))
        return self._find(lattice, errors, limits, Shortlist(key, limits, rarity))

    def _find(
        self, lattice: Lattice, errors: ErrorModel, limits: Limits, shortlist: Shortlist
    ) -> dict[str, int]:
        """The steps of the reading guide in `search`."""
        walker = Walker(lattice, self._speller.lexicon, self._speller.analyser, self._endings, limits.work)
        beginnings = walker.words(0, shortlist.bound)
        for word in beginnings:
            if word.end == lattice.end and word.cost <= shortlist.bound + _LETTERS_GAIN:
                shortlist.add_word(word.key, word.slips)
        if limits.edits:
            search = EditSearch(lattice, errors, shortlist, limits.edits)
            search.listed(self._word_indexes(), edits=1)
            splitter = Splitter(lattice, shortlist, errors.edits, self._speller, self._pairs)
            splitter.split(beginnings, walker)
            if self._speller.analyser.tables:
                for reading, slips in search.readings.items():
                    for rough, rarity, form in self._built_forms.near(reading, shortlist.bound - slips):
                        if rough + slips <= shortlist.bound:
                            search.consider(form, rarity)
            if limits.edits > 1:
                search.listed(self._word_indexes(), edits=2)
        return shortlist.costs()

    def _as_typed(self, key: str, capitalised: bool) -> Iterator[Candidate]:
        """Candidates with the very letters typed: with other capitals, or divided (`zasu` gives `za su`)."""
        spelling = self._speller.spelling(key)
        reading = self._speller.read(spelling)
        if reading.is_word:
            # Half the usual price, since the letters are all right.
            surcharge = 0 if capitalised or spelling == key else self.errors.edits.name_in_lower_case // 2
            yield Candidate(reading.cost + surcharge, key)
        words = self._speller.divisions.divide(key)
        if words and all(self._speller.look_up(word) for word in words):
            yield Candidate(0, " ".join(words))

    def _by_parts(self, key: str, capitalised: bool, limits: Limits) -> Iterator[Candidate]:
        """A compound that is not listed is mended part by part: `baki-daya` gives `baki-ɗaya`."""
        parts = key.split("-")
        if not 1 < len(parts) <= _MAX_PARTS or not all(parts):
            return
        limits = limits._replace(beam=0)
        mended = []
        for part in parts:
            entry = self._speller.look_up(part)
            found = {part: entry.cost} if entry else self._within_edits(part, capitalised, limits)
            if not found:
                return
            mended.append(min(Candidate(cost, text) for text, cost in found.items()))
        compound = "-".join(part.key for part in mended)
        if " " not in compound and self._speller.read(self._speller.spelling(compound)).is_word:
            yield Candidate(sum(part.cost for part in mended), compound)

    def _adjustment(self, text: str) -> int:
        """What a candidate costs beyond the rarity of its words.

        For two words it is how well they go together. For a form that affixes build but no text has, it is
        how much less its letters look like the language's than an average word's do.
        """
        word_id = self._speller.word_id
        left, space, right = text.partition(" ")
        if space:
            return self._pairs.cost(word_id(left), word_id(right))
        if not self._letter_weight or word_id(text) != NO_ID or text in self._speller.lexicon:
            return 0
        return round(self._letter_weight * (self._letters.cost(text) - self._usual_letter * (len(text) + 1)))
