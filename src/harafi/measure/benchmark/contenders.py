"""The checkers that are compared, each in the setting that serves it best."""

from __future__ import annotations

from typing import Callable, Protocol

from harafi.checker import Checker
from harafi.measure.benchmark import plain
from harafi.measure.benchmark.libraries import Hunspell, Nuspell
from harafi.measure.benchmark.peers import Symspell, Vocabulary

HARAFI = "Harafi"
HUNSPELL_LIST = "Hunspell, word list"
HUNSPELL_EXPORT = "Hunspell, export"
NUSPELL_EXPORT = "Nuspell, export"
SYMSPELL_FAST = "symspellpy, two edits"
SYMSPELL_THOROUGH = "symspellpy, three edits"
HAUSA_PAPER = "Reverse edits, trie"
WOLOF_PAPER = "Anagrams, one letter apart"


class Contender(Protocol):
    """A checker of single words."""

    def is_valid(self, word: str) -> bool: ...

    def suggest(self, word: str) -> list[str]: ...


def alphabet_of(checker: Checker) -> plain.Alphabet:
    orthography = checker.dictionary.speller.orthography
    return plain.Alphabet(orthography.letters, orthography.special)


CONTENDERS: dict[str, Callable[[Vocabulary], Contender]] = {
    HARAFI: lambda words: words.checker,
    HUNSPELL_LIST: lambda words: Hunspell(words.word_list),
    HUNSPELL_EXPORT: lambda words: Hunspell(words.export),
    "Nuspell, word list": lambda words: Nuspell(words.word_list),
    NUSPELL_EXPORT: lambda words: Nuspell(words.export),
    SYMSPELL_FAST: lambda words: Symspell(words.accepted, most_edits=2),
    SYMSPELL_THOROUGH: lambda words: Symspell(words.accepted, most_edits=3),
    HAUSA_PAPER: lambda words: plain.TrieReverseEdits(words.listed, alphabet_of(words.checker)),
    "Reverse edits, hash table": lambda words: plain.HashReverseEdits(
        words.listed, alphabet_of(words.checker)
    ),
    "Anagrams": lambda words: plain.Anagrams(words.listed),
    WOLOF_PAPER: lambda words: plain.NearAnagrams(words.listed),
}
