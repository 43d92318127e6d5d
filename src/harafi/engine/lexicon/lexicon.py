"""The listed words of a language: a mapped trie, with additions and removals laid over it."""

from __future__ import annotations

from functools import cached_property
from typing import Iterable, Iterator, Mapping, NamedTuple

from harafi.engine.lexicon.container import in_group, pack, unpack
from harafi.engine.lexicon.costs import cost_of_count
from harafi.engine.lexicon.edit_index import Row, build_edit_index
from harafi.engine.lexicon.trie import MAX_COST, Trie, build_trie
from harafi.engine.text.casing import Case, case_of, follow_case

#: The id of a word that the compiled lexicon does not list: an added word, a built form or a wrong word.
NO_ID = -1
#: Stored in a word's case byte, one past the last `Case`: the form is refused even if affixes could build it.
FORBIDDEN = 4


class Listing(NamedTuple):
    """A word as it is given to `build_lexicon`."""

    spelling: str
    occurrences: float = 1
    #: A bit mask: bit n is set if source number n attests the word.
    sources: int = 0
    forbidden: bool = False


class Entry(NamedTuple):
    """What the lexicon knows of one key."""

    #: Its index in the arrays of the lexicon and the pair model, or NO_ID.
    id: int
    cost: int
    #: The capitals that it must have, as a `Case` (TITLE for a name); or FORBIDDEN if it is refused.
    case: int


def build_lexicon(listings: Mapping[str, Listing], total: float) -> dict[str, bytes]:
    """The sections of a lexicon from key -> listing. Ids follow the order of the keys."""
    costs = {
        key: MAX_COST if listing.forbidden else cost_of_count(listing.occurrences, total)
        for key, listing in listings.items()
    }
    cases = [FORBIDDEN if listing.forbidden else case_of(listing.spelling) for listing in listings.values()]
    mixed = [listing.spelling for listing, case in zip(listings.values(), cases) if case == Case.MIXED]
    return {
        **in_group("trie", build_trie({key: number for number, key in enumerate(listings)}, costs)),
        "costs": bytes(costs.values()),
        "cases": bytes(cases),
        "sources": pack("I", (listing.sources for listing in listings.values())),
        "mixed": "\n".join(mixed).encode("utf-8", "surrogatepass"),
    }


class Layer:
    """One read-only set of words: a trie from lower-case key to id, and arrays indexed by that id."""

    def __init__(self, sections: Mapping[str, bytes | memoryview]) -> None:
        self.trie = Trie({name: sections[f"trie.{name}"] for name in ("labels", "first", "values", "best")})
        self.costs = bytes(sections["costs"])
        self.cases = bytes(sections["cases"])
        self.sources = unpack("I", sections["sources"])
        mixed = str(sections["mixed"], "utf-8", "surrogatepass")
        self.mixed = {spelling.lower(): spelling for spelling in mixed.split("\n")}

    @cached_property
    def edit_index(self) -> dict[str, bytes]:
        """The sections of an `EditIndex` of its words. The compiler stores those of the compiled layer."""
        listed = ((key, number) for key, number in self.trie.items() if self.cases[number] != FORBIDDEN)
        return build_edit_index(Row(self.costs[number], key) for key, number in listed)


class Lexicon:
    """The compiled words, and those added or removed since.

    It also works without a language: `Lexicon.of(["dada", "fada"]).match(".ada")` finds both.
    """

    def __init__(self, sections: Mapping[str, bytes | memoryview], total: float = 1) -> None:
        """An added word counts as seen once among `total` words."""
        self.compiled = Layer(sections)
        self._total = total
        # Key -> spelling, or None for a removed word.
        self._changes: dict[str, str | None] = {}
        # None after a change, until `layers` builds the trie of added words again.
        self._layers: list[Layer] | None = [self.compiled]

    @classmethod
    def of(cls, words: Iterable[str]) -> Lexicon:
        listings = {word.lower(): Listing(word) for word in sorted(words)}
        return cls(build_lexicon(listings, 1))

    def add(self, word: str) -> None:
        known = self.entry(word.lower())
        # Adding a capitalised word must not take its lower-case form away.
        if known is None or known.case != Case.LOWER:
            self._changes[word.lower()] = word
            self._layers = None

    def remove(self, word: str) -> None:
        self._changes[word.lower()] = None
        self._layers = None

    def contains(self, word: str) -> bool:
        entry = self.entry(word.lower())
        return entry is not None and entry.case != FORBIDDEN

    __contains__ = contains

    def is_changed(self, key: str) -> bool:
        """Whether the word has been added or removed since the language was compiled."""
        return key in self._changes

    def refuses(self, key: str) -> bool:
        entry = self.entry(key)
        return entry is not None and entry.case == FORBIDDEN

    def was_removed(self, key: str) -> bool:
        """Whether `remove` refused it, since the dictionary was opened."""
        return self._changes.get(key, key) is None

    def match(self, pattern: str) -> list[str]:
        """The words that fit a pattern in which a dot is any one letter."""
        keys = {key for layer in self.layers() for key, _ in layer.trie.match(pattern.lower())}
        return [self.spelling(key) for key in sorted(keys) if self.contains(key)]

    def __iter__(self) -> Iterator[str]:
        keys = {key for layer in self.layers() for key, _ in layer.trie.items()}
        return (self.spelling(key) for key in sorted(keys) if self.contains(key))

    def entry(self, key: str) -> Entry | None:
        compiled = self.compiled
        if key in self._changes:
            spelling = self._changes[key]
            if spelling is None:
                return Entry(NO_ID, MAX_COST, FORBIDDEN)
            return Entry(NO_ID, cost_of_count(1, self._total), case_of(spelling))
        number = compiled.trie.get(key)
        return None if number is None else Entry(number, compiled.costs[number], compiled.cases[number])

    def spelling(self, key: str) -> str:
        """The key with the capitals that it needs: `kano` gives `Kano`."""
        entry = self.entry(key)
        if entry is None or entry.case == FORBIDDEN:
            return key
        if entry.case == Case.MIXED:
            return self._changes.get(key) or self.compiled.mixed[key]
        return follow_case(key, Case(entry.case))

    def layers(self) -> list[Layer]:
        """The tries that a search must walk. They may hold removed words: ask `entry`."""
        layers = self._layers
        if layers is None:
            added = {key: Listing(word) for key, word in sorted(self._changes.copy().items()) if word}
            layers = self._layers = [self.compiled, Layer(build_lexicon(added, self._total))]
        return layers
