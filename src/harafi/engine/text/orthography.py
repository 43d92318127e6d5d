"""A language's letters, and the one form that all the ways to type a word are reduced to."""

from __future__ import annotations

import re
import unicodedata
from typing import Any, Mapping

from harafi.engine.text.shapes import SHAPES
from harafi.engine.text.tokens import APOSTROPHES, HYPHENS, INVISIBLES

_LONGEST_COMPOSED = 1_000
_DIGIT = re.compile(r"\d")

# The micro, ohm and ångström signs count as letters, but a word that starts with one is a unit, as µm.
_UNIT_SIGNS = ("\u00b5", "\u2126", "\u212b")


def has_digit(word: str) -> bool:
    return not word.isalpha() and _DIGIT.search(word) is not None


def _script(character: str) -> str:
    return unicodedata.name(character, "").partition(" ")[0]


class Orthography:
    """Built from the `[alphabet]` table of language.toml."""

    def __init__(self, alphabet: Mapping[str, Any]) -> None:
        self.letters = frozenset(alphabet["letters"] + "-")
        #: Special letter -> what a plain keyboard types for it.
        self.special: dict[str, str] = alphabet["special"]
        self.look_alikes: dict[str, str] = alphabet["look_alikes"]
        #: Letter -> its spelling with an apostrophe, which some locales prefer.
        self.digraphs: dict[str, str] = alphabet["digraphs"]
        self._scripts = {_script(letter) for letter in self.letters if letter.isalpha()}
        self._tidy = str.maketrans(
            {
                **dict.fromkeys(APOSTROPHES, "'"),
                **dict.fromkeys(HYPHENS, "-"),
                **dict.fromkeys(INVISIBLES + alphabet["ignored"]),
            }
        )
        self._tidy.update({ord(shape): letters.translate(self._tidy) for shape, letters in SHAPES.items()})
        self._plain = str.maketrans(self.special)

    def tidy(self, word: str) -> str:
        """Composed accents, one apostrophe, one hyphen; no ligature, invisible character or ignored mark."""
        # Composing is quadratic in a run of marks, and nothing this long is a word anyway.
        if len(word) > _LONGEST_COMPOSED or self.letters.issuperset(word):
            return word
        # The first NFC saves an ignored mark that is part of a letter, as in é. The second joins a letter
        # and an accent that an invisible character had kept apart.
        return unicodedata.normalize("NFC", unicodedata.normalize("NFC", word).translate(self._tidy))

    def join_digraphs(self, word: str) -> str:
        """`'Yan` becomes `Ƴan`: the lexicon holds one spelling."""
        if "'" in word:
            for letter, digraph in self.digraphs.items():
                word = word.replace(digraph, letter).replace(digraph.upper(), letter.upper())
        return word

    def split_digraphs(self, word: str) -> str:
        for letter, digraph in self.digraphs.items():
            word = word.replace(letter, digraph).replace(letter.upper(), digraph.upper())
        return word

    def canonical(self, word: str) -> str:
        """The word as the lexicon would list it, capitals kept."""
        return self.join_digraphs(self.tidy(word))

    def plain(self, key: str) -> str:
        """The word as a keyboard without the special letters types it."""
        return key.translate(self._plain)

    def in_script(self, word: str) -> bool:
        """Whether any letter is of the language's script: a Latin name in Tifinagh text has none."""
        if word.startswith(_UNIT_SIGNS):
            return False
        return any(
            character.isalpha() and (character in self.letters or _script(character) in self._scripts)
            for character in self.tidy(word)
        )
