"""Tells English and French words from the language's own, by their letters."""

from __future__ import annotations

import math
from collections import Counter
from typing import Iterable

#: Sightings' worth of belief in the shorter history.
_SMOOTHING = 4.0
_ALPHABET_SIZE = 40


class Trigrams:
    """Interpolated letter trigrams over a vocabulary.

    Not the engine's model: in its place, that one lets more foreign words and chat spellings through.
    """

    def __init__(self, words: Iterable[str]) -> None:
        self._grams: Counter[str] = Counter()
        self._histories: Counter[str] = Counter()
        for word in words:
            grams = [gram[start:] for gram in self._trigrams(word) for start in range(3)]
            self._grams.update(grams)
            self._histories.update(gram[:-1] for gram in grams)

    @staticmethod
    def _trigrams(word: str) -> list[str]:
        padded = f"^^{word}$"
        return [padded[start : start + 3] for start in range(len(padded) - 2)]

    def cost(self, word: str) -> float:
        cost = 0.0
        for trigram in self._trigrams(word):
            probability = 1 / _ALPHABET_SIZE
            for gram in (trigram[2:], trigram[1:], trigram):
                probability = (self._grams[gram] + _SMOOTHING * probability) / (
                    self._histories[gram[:-1]] + _SMOOTHING
                )
            cost -= math.log(probability)
        return cost
