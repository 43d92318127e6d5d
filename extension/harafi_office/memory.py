"""What the proofreader has seen of each open document, for the spell checker, which sees one word at a time.

It is bounded, held in memory only, and dropped when its document closes.
"""

from __future__ import annotations

import threading
import time
from collections import OrderedDict, deque
from typing import Callable, Sequence

from harafi import Checker, Document

from .picks import Offer, Picks
from .suggestions import Surroundings, word_key

MAX_DOCUMENTS = 8
MAX_MISSPELLINGS = 1000
MAX_WORD_LENGTH = 100
# Reading a document again waits this many times as long as the last reading took.
REST_PER_READING = 20


class DocumentMemory:
    """One document's vocabulary in each locale, and the text around each misspelling last seen in it."""

    def __init__(self) -> None:
        #: Changes whenever the vocabularies start afresh, or learn a pick.
        self.version = 0
        self.picks = Picks()
        self._misspellings: OrderedDict[tuple[str, str], Surroundings] = OrderedDict()
        self._vocabularies: dict[str, Document] = {}
        self._text = ""
        self._next_reading = 0.0
        self._lock = threading.Lock()

    def vocabulary(self, checker: Checker) -> Document | None:
        """The engine's record of the document's stems and habits, or None before the first paragraph."""
        return self._vocabularies.get(checker.tag)

    def refresh(self, read_text: Callable[[], str | None]) -> None:
        """Start afresh if the text has changed: the proofreader is never told what was deleted."""
        started = time.monotonic()
        if started < self._next_reading:
            return
        text = read_text()
        self._next_reading = started + REST_PER_READING * (time.monotonic() - started)
        if text is not None and text != self._text:
            self._text, self._vocabularies = text, {}
            self.version += 1

    def learn(self, checker: Checker, paragraph: str) -> Document:
        """Add a paragraph to the vocabulary, and give the vocabulary."""
        vocabulary = self.vocabulary(checker)
        if vocabulary is None:
            started = time.monotonic()
            vocabulary = checker.new_document()
            vocabulary.add(self._text)
            self.picks.teach(checker.tag, vocabulary)
            self._vocabularies[checker.tag] = vocabulary
            self._next_reading += REST_PER_READING * (time.monotonic() - started)
        if paragraph not in self._text:
            vocabulary.add(paragraph)
        return vocabulary

    def note_offer(self, tag: str, typed: str, suggestions: Sequence[str], place: Surroundings) -> None:
        self.picks.note_offer(Offer(tag, typed, suggestions, place, self._text))

    def notice_picks(self, paragraph: str) -> None:
        for offer, chosen in self.picks.accepted_in(paragraph):
            # To take the first is to agree with the ranking, which must stay free to follow the sentence.
            if chosen != offer.suggestions[0]:
                self.remember_pick(offer.tag, offer.typed, chosen)

    def remember_pick(self, tag: str, typed: str, chosen: str) -> None:
        self.picks.add(tag, typed, chosen)
        if vocabulary := self._vocabularies.get(tag):
            vocabulary.learn(typed, chosen)
        self.version += 1

    def note_misspelling(self, tag: str, word: str, place: Surroundings) -> None:
        if len(word) > MAX_WORD_LENGTH:
            return
        key = (tag, word_key(word))
        with self._lock:
            self._misspellings[key] = place
            self._misspellings.move_to_end(key)
            if len(self._misspellings) > MAX_MISSPELLINGS:
                self._misspellings.popitem(last=False)

    @property
    def is_full(self) -> bool:
        return len(self._misspellings) >= MAX_MISSPELLINGS

    def last_seen(self, tag: str, word: str) -> Surroundings | None:
        return self._misspellings.get((tag, word_key(word)))


class Memories:
    """The memories of the open documents, by identifier. The least recently proofread is dropped first."""

    def __init__(self) -> None:
        self._documents: OrderedDict[str, DocumentMemory] = OrderedDict()
        self._closed: deque[str] = deque(maxlen=MAX_DOCUMENTS)
        self._lock = threading.Lock()

    def visit(self, identifier: str) -> DocumentMemory | None:
        """None for a document that has closed: a sentence of it may still have been waiting."""
        with self._lock:
            if identifier in self._closed:
                return None
            memory = self._documents.pop(identifier, None) or DocumentMemory()
            self._documents[identifier] = memory
            if len(self._documents) > MAX_DOCUMENTS:
                self._documents.popitem(last=False)
            return memory

    def get(self, identifier: str | None) -> DocumentMemory | None:
        return None if identifier is None else self._documents.get(identifier)

    def latest(self) -> DocumentMemory | None:
        with self._lock:
            return next(reversed(self._documents.values()), None)

    def may_have_seen(self, tag: str, word: str) -> bool:
        """Whether any document has had this misspelling, or too many to tell."""
        with self._lock:
            return any(memory.is_full or memory.last_seen(tag, word) for memory in self._documents.values())

    def forget(self, identifier: str) -> None:
        with self._lock:
            self._documents.pop(identifier, None)
            self._closed.append(identifier)


memories = Memories()
