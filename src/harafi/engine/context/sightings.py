"""How often a document has each name and each unknown word. Bounded, and kept in memory only."""

from __future__ import annotations

import threading
from collections import Counter, OrderedDict
from typing import Iterable, Iterator

from harafi.engine.context.paragraph import Paragraph

MAX_SPELLINGS = 5_000
#: More sightings of one spelling are not counted.
MAX_PLACES = 20
#: Shorter names differ by one letter too often: Musa and Isa, Bala and Bela.
_SHORTEST_VARIANT = 5


def _shortenings(key: str) -> set[str]:
    """The key, and the key less any one letter. Two spellings that are one edit apart share one."""
    if len(key) < _SHORTEST_VARIANT:
        return set()
    return {key, *(key[:place] + key[place + 1 :] for place in range(len(key)))}


class Sightings:
    """Counts places and not visits, so that a paragraph which is read again counts once."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._places: OrderedDict[str, set[int]] = OrderedDict()
        #: Key -> how it was first typed, for the words that may be names.
        self._names: dict[str, str] = {}
        self._by_shortening: dict[str, tuple[str, ...]] = {}

    def add(self, paragraphs: Iterable[Paragraph]) -> None:
        # A place is named by the words before it, which stay the same while the writer types on.
        repeats: Counter[tuple[str, ...]] = Counter()
        for paragraph in paragraphs:
            readings = paragraph.readings
            for index, (_, _, typed) in enumerate(paragraph.tokens):
                reading = readings[index]
                if reading.failure or typed[0].isupper():
                    place = readings[0].key, *(each.key for each in readings[max(0, index - 2) : index + 1])
                    repeats[place] += 1
                    self._note(reading.key, typed, hash((place, repeats[place])))

    def _note(self, key: str, typed: str, place: int) -> None:
        with self._lock:
            places = self._places.setdefault(key, set())
            if len(places) < MAX_PLACES:
                places.add(place)
            if not typed[0].islower() and key not in self._names:
                self._names[key] = typed
                for shortening in _shortenings(key):
                    self._by_shortening[shortening] = (*self._by_shortening.get(shortening, ()), key)
            if len(self._places) > MAX_SPELLINGS:
                self._drop(self._places.popitem(last=False)[0])

    def _drop(self, key: str) -> None:
        for shortening in _shortenings(key) if self._names.pop(key, None) else ():
            if others := tuple(other for other in self._by_shortening.pop(shortening) if other != key):
                self._by_shortening[shortening] = others

    def count(self, key: str) -> int:
        return len(self._places.get(key, ()))

    def names_like(self, key: str) -> Iterator[tuple[str, str]]:
        """(key, as typed) for each possible name that differs from this one in a letter or two."""
        with self._lock:
            keys = {other for short in _shortenings(key) for other in self._by_shortening.get(short, ())}
            return iter([(other, self._names[other]) for other in sorted(keys - {key})])
