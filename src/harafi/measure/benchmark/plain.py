"""The papers' methods with nothing added: a word list, and no costs, frequencies or affixes."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import defaultdict
from itertools import product
from typing import Collection, Iterable, Iterator, Mapping, NamedTuple

from symspellpy.editdistance import DistanceAlgorithm, EditDistance  # type: ignore[import-untyped]

from harafi.engine.lexicon.trie import WILDCARD, Trie, build_trie
from harafi.engine.text.casing import case_of, follow_case

#: How many suggestions are kept, as in the Wolof paper.
_KEPT = 5


class Alphabet(NamedTuple):
    """What the Hausa paper knows of a language beside its words."""

    letters: Collection[str]
    #: A special letter -> the plain one that resembles it.
    special: Mapping[str, str]

    def readings(self, typed: str) -> str:
        """The letter itself, then the special letters that it may stand for: any, if it is foreign."""
        is_foreign = typed.isalpha() and typed not in self.letters
        return typed + "".join(
            letter for letter, plain in self.special.items() if is_foreign or plain == typed
        )


_NO_SPECIAL_LETTERS = Alphabet("", {})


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
        return [follow_case(other, case_of(word)) for other in self._ranked(word.lower())[:_KEPT]]

    def _ranked(self, key: str) -> list[str]:
        return self._nearest_first(key, self.candidates(key))

    def _nearest_first(self, key: str, found: Iterable[str]) -> list[str]:
        others = sorted(set(found) - {key})
        return sorted(others, key=lambda other: self._distance.compare(key, other, len(key) + len(other)))


class ReverseEdits(PlainMethod):
    """Salifou and Naroua (2014): undo each single edit, with a wildcard for the letter that is not known.

    Every letter that resembles a special one also becomes a wildcard, all at once, which is how the paper
    gets zurmaƙaƙƙe from zurmakakke. The words found so are offered first.
    """

    def __init__(self, words: Collection[str], alphabet: Alphabet = _NO_SPECIAL_LETTERS) -> None:
        super().__init__(words)
        self._alphabet = alphabet

    @abstractmethod
    def match(self, pattern: str) -> list[str]: ...

    @abstractmethod
    def _spelt_from(self, choices: list[str]) -> Iterable[str]:
        """The words that have one of the given letters in each place."""

    def _ranked(self, key: str) -> list[str]:
        respelt = self._spelt_from([self._alphabet.readings(letter) for letter in key])
        return list(dict.fromkeys([*self._nearest_first(key, respelt), *super()._ranked(key)]))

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
    """A trie follows, for each wildcard, only the letters that some word has there."""

    def __init__(self, words: Collection[str], alphabet: Alphabet = _NO_SPECIAL_LETTERS) -> None:
        super().__init__(words, alphabet)
        sections = build_trie(dict.fromkeys(words, 0))
        self._trie = Trie(sections)
        self.size = sum(map(len, sections.values()))

    def contains(self, key: str) -> bool:
        return key in self._trie

    def match(self, pattern: str) -> list[str]:
        return [word for word, _ in self._trie.match(pattern)]

    def _spelt_from(self, choices: list[str]) -> Iterable[str]:
        pattern = "".join(letters if len(letters) == 1 else WILDCARD for letters in choices)
        return (word for word in self.match(pattern) if all(map(str.__contains__, choices, word)))


class HashReverseEdits(ReverseEdits):
    """A hash table has to try every letter for each wildcard."""

    def __init__(self, words: Collection[str], alphabet: Alphabet = _NO_SPECIAL_LETTERS) -> None:
        super().__init__(words, alphabet)
        self._words = set(words)
        self.size = self._words.__sizeof__() + sum(word.__sizeof__() for word in words)

    def contains(self, key: str) -> bool:
        return key in self._words

    def match(self, pattern: str) -> list[str]:
        choices = [choice for part in pattern.split(WILDCARD) for choice in (self._letters, [part])][1:]
        return [word for word in map("".join, product(*choices)) if word in self._words]

    def _spelt_from(self, choices: list[str]) -> Iterable[str]:
        return filter(self.contains, map("".join, product(*choices)))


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
