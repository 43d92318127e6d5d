"""The suggestions that the writer has picked in one document. No UNO here.

LibreOffice does not tell of a pick. So each offer of suggestions is noted with the text around its word, and
is taken as accepted when a paragraph has that text around one of the suggestions instead.
"""

from __future__ import annotations

import re
import threading
from collections import OrderedDict
from difflib import SequenceMatcher
from typing import Iterator, NamedTuple, Sequence

from harafi import Document
from harafi.engine.context.choices import MAX_CHOICES

from .suggestions import Surroundings

# The Spelling dialog asks about all the errors of a sentence before it changes any.
MAX_OFFERS = 32
MAX_PLACES_COMPARED = 50
#: How alike the surroundings must be, from 0 to 1. Other words of the sentence may have been corrected too.
LEAST_LIKENESS = 0.8


class Offer(NamedTuple):
    """Suggestions that were shown for a word. `earlier_text` is what was known of the document then."""

    tag: str
    typed: str
    suggestions: Sequence[str]
    place: Surroundings
    earlier_text: str


def _places(offer: Offer, word: str, paragraph: str) -> Iterator[tuple[float, str]]:
    """For each occurrence of `word`, how like the offer's place it is, and the text there."""
    before, after, _ = offer.place
    matches = re.finditer(rf"(?<!\w){re.escape(word)}(?!\w)", paragraph)
    for _, match in zip(range(MAX_PLACES_COMPARED), matches):
        # A little more, since corrections change the length. That also tells a word alone from one in a text.
        left = paragraph[max(0, match.start() - len(before) - 2) : match.start()]
        right = paragraph[match.end() : match.end() + len(after) + 2]
        old, new = f"{before}{offer.typed}{after}", f"{left}{offer.typed}{right}"
        yield SequenceMatcher(None, old, new, autojunk=False).ratio(), left + word + right


def picked(offer: Offer, paragraph: str) -> str | None:
    """The suggestion that now stands where the word stood, if that is in this paragraph."""
    # Comparing is slow, and every paragraph of a long document may come this way.
    neighbours = f"{offer.place.before} {offer.place.after}".split()
    if sum(word not in paragraph for word in neighbours) > 1 + len(neighbours) // 2:
        return None
    found = [
        (likeness, len(word), word)
        for word in offer.suggestions
        for likeness, text in _places(offer, word, paragraph)
        if likeness >= LEAST_LIKENESS and text not in offer.earlier_text
    ]
    if not found:
        return None
    likeness, _, word = max(found)
    is_still_there = any(other >= likeness for other, _ in _places(offer, offer.typed, paragraph))
    return None if is_still_there else word


class Picks:
    """The open offers, and the picks so far. Both are bounded."""

    def __init__(self) -> None:
        self._offers: OrderedDict[tuple[str, str, Surroundings], Offer] = OrderedDict()
        self._chosen: OrderedDict[tuple[str, str], str] = OrderedDict()
        self._lock = threading.Lock()

    def note_offer(self, offer: Offer) -> None:
        if offer.suggestions:
            with self._lock:
                self._offers[offer.tag, offer.typed, offer.place] = offer
                if len(self._offers) > MAX_OFFERS:
                    self._offers.popitem(last=False)

    def accepted_in(self, paragraph: str) -> Iterator[tuple[Offer, str]]:
        """Closes the offers that this paragraph has accepted, and gives each with its pick."""
        with self._lock:
            offers = list(self._offers.items())
        for key, offer in offers:
            if (chosen := picked(offer, paragraph)) and self._offers.pop(key, None):
                yield offer, chosen

    def add(self, tag: str, typed: str, chosen: str) -> None:
        with self._lock:
            self._chosen.pop((tag, typed), None)
            self._chosen[tag, typed] = chosen
            if len(self._chosen) > MAX_CHOICES:
                self._chosen.popitem(last=False)

    def teach(self, tag: str, vocabulary: Document) -> None:
        with self._lock:
            for (its_tag, typed), chosen in self._chosen.items():
                if its_tag == tag:
                    vocabulary.learn(typed, chosen)
