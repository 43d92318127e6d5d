"""The papers' methods with nothing added: a word list, and no costs, frequencies or affixes."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import defaultdict
from itertools import product
from typing import Collection, Iterable, Iterator

from symspellpy.editdistance import DistanceAlgorithm, EditDistance  # type: ignore[import-untyped]

from harafi.engine.lexicon.trie import WILDCARD, Trie, build_trie
from harafi.engine.text.casing import case_of, follow_case

#: The Wolof paper's k.
_KEPT = 5


class PlainMethod(ABC):
    """Finds candidates among lower-case words, and ranks them by Damerau-Levenshtein distance."""

    def __init__(self, words: Collection[str]) -> None:
        self._distance = EditDistance(DistanceAlgorithm.DAMERAU_OSA)
        self._letters = sorted(set().union(*words))

    @abstractmethod
    def contains(self, key: str) -> bool: ...

    @abstractmethod
    def candidates(self, key: str) -> Iterable[str]: ...

    def is_valid(self, word: str) -> bool:
        return self.contains(word.lower())

    def suggest(self, word: str) -> list[str]:
        key = word.lower()
        found = set(self.candidates(key)) - {key}
        ranked = sorted((self._distance.compare(key, other, len(key) + len(other)), other) for other in found)
        return [follow_case(other, case_of(word)) for _, other in ranked[:_KEPT]]


class ReverseEdits(PlainMethod):
    """Salifou and Naroua (2014): undo each single edit, with a wildcard for the letter that is not known."""

    @abstractmethod
    def match(self, pattern: str) -> list[str]: ...

    def candidates(self, key: str) -> Iterator[str]:
        for cut in range(len(key) + 1):
            head, tail = key[:cut], key[cut:]
            yield from self.match(head + WILDCARD + tail)
            if tail:
                yield from self.match(head + tail[1:])
                yield from self.match(head + WILDCARD + tail[1:])
            if len(tail) > 1:
                yield from self.match(head + tail[1] + tail[0] + tail[2:])


class TrieReverseEdits(ReverseEdits):
    def __init__(self, words: Collection[str]) -> None:
        super().__init__(words)
        sections = build_trie(dict.fromkeys(words, 0))
        self._trie = Trie(sections)
        self.size = sum(map(len, sections.values()))

    def contains(self, key: str) -> bool:
        return key in self._trie

    def match(self, pattern: str) -> list[str]:
        return [word for word, _ in self._trie.match(pattern)]


class HashReverseEdits(ReverseEdits):
    """A hash table has to try every letter for each wildcard."""

    def __init__(self, words: Collection[str]) -> None:
        super().__init__(words)
        self._words = set(words)
        self.size = self._words.__sizeof__() + sum(word.__sizeof__() for word in words)

    def contains(self, key: str) -> bool:
        return key in self._words

    def match(self, pattern: str) -> list[str]:
        choices = [choice for part in pattern.split(WILDCARD) for choice in (self._letters, [part])][1:]
        return [word for word in map("".join, product(*choices)) if word in self._words]


def _anagram_key(word: str) -> str:
    return "".join(sorted(word))


class Anagrams(PlainMethod):
    """Lo et al. (2016): the candidates are the words with the same letters."""

    def __init__(self, words: Collection[str]) -> None:
        super().__init__(words)
        self._by_key: dict[str, list[str]] = defaultdict(list)
        for word in words:
            self._by_key[_anagram_key(word)].append(word)

    def contains(self, key: str) -> bool:
        return key in self._by_key.get(_anagram_key(key), ())

    def candidates(self, key: str) -> Iterable[str]:
        return self._by_key.get(_anagram_key(key), ())


class NearAnagrams(Anagrams):
    """Anagrams undo only swaps, so this also tries the keys with one letter more, fewer or changed."""

    def candidates(self, key: str) -> Iterable[str]:
        shorter = {key, *(key[:cut] + key[cut + 1 :] for cut in range(len(key)))}
        keys = {_anagram_key(letters + extra) for letters in shorter for extra in ("", *self._letters)}
        return [word for near in keys for word in self._by_key.get(near, ())]
