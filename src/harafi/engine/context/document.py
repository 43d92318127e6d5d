"""What one document has shown of its vocabulary and its habits. Bounded, and kept in memory only."""

from __future__ import annotations

import threading
from collections import OrderedDict
from typing import Callable, Sequence

from harafi.engine.context.choices import Choices
from harafi.engine.context.paragraph import Paragraph, Reader
from harafi.engine.context.sightings import Sightings
from harafi.engine.text.tokens import APOSTROPHES

MAX_STEMS = 20_000
MAX_DIGRAPH_PLACES = 500


def _remember(memory: OrderedDict[str, bool], key: str, value: bool, limit: int) -> None:
    """Store a value, and drop the oldest if there are too many."""
    memory[key] = value
    if len(memory) > limit:
        memory.popitem(last=False)


def typed_apostrophe(word: str) -> str | None:
    return next((character for character in word if character in APOSTROPHES), None)


class Document:
    """A memory of one document: its stems, its names, its apostrophe, and whether it writes `'y` or `ƴ`.

    Get one from `Checker.new_document`.
    """

    def __init__(self, reader: Reader, stem_of: Callable[[str], str], hooked: str) -> None:
        self._reader = reader
        self._stem_of = stem_of
        self._hooked = frozenset(hooked)
        self._lock = threading.Lock()
        self._stems: OrderedDict[str, bool] = OrderedDict()
        # One vote for each place that has a letter such as ƴ: True if it was typed as a digraph. A place is a
        # word with its neighbours, so that retyping the word replaces its vote and does not add one.
        self._digraph_places: OrderedDict[str, bool] = OrderedDict()
        self.apostrophe: str | None = None
        self.sightings = Sightings()
        self.choices = Choices()

    def add(self, text: str) -> None:
        """Take in some of the document. Adding the same text again changes nothing."""
        self.add_paragraphs(list(self._reader.paragraphs(text)))

    def add_paragraphs(self, paragraphs: Sequence[Paragraph], with_stems: bool = True) -> None:
        for paragraph in paragraphs:
            self.add_paragraph(paragraph, with_stems)
        self.sightings.add(paragraphs)

    def add_paragraph(self, paragraph: Paragraph, with_stems: bool = True) -> None:
        keys = ["", *(reading.key for reading in paragraph.readings), ""]
        with self._lock:
            for index, (token, reading) in enumerate(zip(paragraph.tokens, paragraph.readings)):
                if not reading.is_word:
                    continue
                if with_stems:
                    _remember(self._stems, self._stem_of(reading.key), True, MAX_STEMS)
                if not self._hooked.isdisjoint(reading.key):
                    place = " ".join(keys[index : index + 3])
                    _remember(self._digraph_places, place, reading.has_digraph, MAX_DIGRAPH_PLACES)
                if self.apostrophe is None and not token.text.isalpha():
                    self.apostrophe = typed_apostrophe(token.text)

    def learn(self, typed: str, chosen: str) -> None:
        """The writer corrected `typed` to `chosen`, which comes first from now on."""
        self.choices.learn(typed, chosen)

    def has_stem_of(self, key: str) -> bool:
        return self._stem_of(key) in self._stems

    def writes_digraphs(self) -> bool | None:
        """Whether it mostly writes `'y` and not `ƴ`; on a tie, what came first; None if it has neither."""
        with self._lock:
            votes = list(self._digraph_places.values())
        if not votes:
            return None
        lead = 2 * sum(votes) - len(votes)
        return lead > 0 if lead else votes[0]
