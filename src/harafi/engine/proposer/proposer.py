"""Candidates for a wrong word, cheapest first: the cost of the slip plus the rarity of the word."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, Callable, Iterator, Mapping, NamedTuple, Tuple

from harafi.engine.lexicon.costs import units
from harafi.engine.lexicon.letters import LetterModel
from harafi.engine.lexicon.lexicon import NO_ID
from harafi.engine.lexicon.pairs import PairModel
from harafi.engine.proposer.search import Limits, Search
from harafi.engine.proposer.slips import ErrorModel, Lattice, Slips
from harafi.engine.speller import Speller
from harafi.engine.text.casing import Case

#: No word is this long, so no search is made.
MAX_SEARCHED_LENGTH = 48
CACHED_SEARCHES = 512
CACHED_TWINS = 8_192
#: A compound with more hyphenated parts is not corrected part by part.
_MAX_PARTS = 4
#: The ordinary edits that one word may have.
_MAX_EDITS = 2
#: The steps allowed to a search for twins, which runs on every word of a text and not only on wrong ones.
_TWIN_WORK = 2_000
#: The limits of `near`, which runs on every unknown word of a text.
_NEAR_BEAM, _NEAR_WORK, _NEAR_COUNT = 30, 2_500, 5


class Candidate(NamedTuple):
    """A word that may have been meant. Candidates sort cheapest, and so likeliest, first."""

    cost: int
    #: One key, or two with a space between.
    key: str


TwinFinder = Callable[[str], Tuple[Candidate, ...]]


class Proposer:
    """Finds the candidates for a word by itself. `context.ranking` then weighs them in their sentence."""

    def __init__(
        self, costs: Mapping[str, Any], speller: Speller, pairs: PairModel, letters: LetterModel
    ) -> None:
        self._speller = speller
        self._pairs = pairs
        self._letters = letters
        self._letter_weight: float = costs["unattested"]["letter_weight"]
        self._usual_letter = units(costs["unattested"]["usual_letter"])
        self.errors = ErrorModel(costs, speller.orthography)
        search = costs["search"]
        self._limits = Limits(
            edits=_MAX_EDITS,
            ceiling=units(search["ceiling"]),
            beam=units(search["beam"]),
            work=search["work"],
            horizon=units(search["horizon"]),
        )
        self._shortest_for_two_edits: int = search["shortest_for_two_edits"]
        self.candidates = lru_cache(CACHED_SEARCHES)(self.search)
        self._cache_clearers = [self.candidates.cache_clear]

    def forget(self) -> None:
        """Call after a change to the lexicon."""
        for clear in self._cache_clearers:
            clear()

    def search(self, key: str, capitalised: bool = False) -> tuple[Candidate, ...]:
        """The candidates for a key, cheapest first. `candidates` is the same with a cache."""
        return self._search(key, capitalised, self._limits)

    def _search(self, key: str, capitalised: bool, limits: Limits) -> tuple[Candidate, ...]:
        if not 0 < len(key) <= MAX_SEARCHED_LENGTH:
            return ()
        found = self._within_edits(key, capitalised, limits)
        for candidate in (*self._as_typed(key, capitalised), *self._by_parts(key, capitalised)):
            found[candidate.key] = min(candidate.cost, found.get(candidate.key, candidate.cost))
        return tuple(sorted(Candidate(cost + self._adjustment(text), text) for text, cost in found.items()))

    def near(self, key: str, capitalised: bool, ceiling: int) -> tuple[Candidate, ...]:
        """The best few candidates that cost at most `ceiling`. Cheaper than `candidates`."""
        limits = self._limits._replace(ceiling=ceiling, beam=_NEAR_BEAM, work=_NEAR_WORK)
        return tuple(each for each in self._search(key, capitalised, limits) if each.cost <= ceiling)[
            :_NEAR_COUNT
        ]

    def twin_finder(self, slips: Slips, edits: int = 0) -> TwinFinder:
        """A cached function from a key to its twins: the other words that these slips would turn into it.

        With `edits`, that many ordinary edits are allowed too, and only the cheapest candidates are kept.
        """
        limits = self._limits._replace(
            edits=edits, beam=0 if edits else self._limits.ceiling, work=_TWIN_WORK
        )

        @lru_cache(CACHED_TWINS)
        def twins(key: str) -> tuple[Candidate, ...]:
            if len(key) > MAX_SEARCHED_LENGTH:
                return ()
            found = self._run(Lattice(key, slips), capitalised=True, limits=limits)
            return tuple(sorted(Candidate(cost, text) for text, cost in found.items()))

        self._cache_clearers.append(twins.cache_clear)
        return twins

    def _within_edits(self, key: str, capitalised: bool, limits: Limits) -> dict[str, int]:
        if len(key) < self._shortest_for_two_edits:
            limits = limits._replace(edits=1)
        return self._run(Lattice(key, self.errors.slips, self.errors.stray_accents(key)), capitalised, limits)

    def _run(self, lattice: Lattice, capitalised: bool, limits: Limits) -> dict[str, int]:
        speller = self._speller

        def surcharge(key: str) -> int | None:
            entry = speller.look_up(key)
            if entry is None:
                return None
            return 0 if capitalised or entry.case == Case.LOWER else self.errors.edits.name_in_lower_case

        return Search(
            lattice, speller.lexicon.layers(), speller.analyser, self.errors, limits, surcharge
        ).run()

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

    def _by_parts(self, key: str, capitalised: bool) -> Iterator[Candidate]:
        """A compound that is not listed is mended part by part: `baki-daya` gives `baki-ɗaya`."""
        parts = key.split("-")
        if not 1 < len(parts) <= _MAX_PARTS or not all(parts):
            return
        limits = self._limits._replace(work=self._limits.work // len(parts))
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
        """A cost that the search, which goes letter by letter, cannot include.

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
