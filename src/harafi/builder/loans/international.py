"""Finds the international words, those that many languages share, in the lists of the `wordfreq` package."""

from __future__ import annotations

import importlib
import re
import statistics
import unicodedata
from functools import lru_cache
from typing import Mapping, Sequence

from harafi.errors import HarafiError

_PER_MILLION = 1e6
#: The long tail of a list is mostly typos and handles.
_RAREST = 4e-8
#: A word that one language uses this many times more than most is its own, and only quoted by the others.
_MOST_UNEVEN = 15.0
#: Shorter words have the same outline by chance.
_SHORTEST_COGNATE = 4
#: Where the Latin alphabet's languages spell one word differently: hélicoptère, helikopter, helicóptero.
_SPELLING_HABITS = [
    (re.compile(pattern), becomes)
    for pattern, becomes in (
        ("ph", "f"),
        ("qu|c", "k"),
        ("y", "i"),
        ("z", "s"),
        (r"h|(.)(?=\1)|[aeio]+$", ""),
    )
]


def frequencies(language: str) -> dict[str, float]:
    """Word, in lower case -> its occurrences in a million."""
    try:
        wordfreq = importlib.import_module("wordfreq")
    except ModuleNotFoundError as error:
        raise HarafiError(
            'A source of these loans is the package wordfreq: pip install ".[loans]"'
        ) from error
    try:
        shares: Mapping[str, float] = wordfreq.get_frequency_dict(language)
    except (LookupError, ValueError) as error:
        raise HarafiError(f"wordfreq has no list for the language {language!r}.") from error
    return {word: share * _PER_MILLION for word, share in shares.items() if share >= _RAREST}


@lru_cache(None)
def _outline(word: str) -> str:
    outline = unicodedata.normalize("NFD", word).encode("ascii", "ignore").decode()
    for pattern, becomes in _SPELLING_HABITS:
        outline = pattern.sub(becomes, outline)
    return outline


def shared_words(lists: Sequence[Mapping[str, float]]) -> dict[str, float]:
    """The words of the first list that most of the lists have about as often, with their median frequency."""
    shared = {}
    for word in lists[0]:
        counts = [frequency.get(word, 0.0) for frequency in lists]
        if (usual := statistics.median_low(counts)) * _MOST_UNEVEN > max(counts):
            shared[word] = usual
    return shared


def shared_cognates(lists: Sequence[Mapping[str, float]]) -> dict[str, float]:
    """The same, where each language spells the word its own way. The first gives its commonest spelling."""
    by_outline: list[dict[str, float]] = []
    spellings: dict[str, str] = {}
    for frequency in lists:
        rarest_first = sorted((n, word) for word, n in frequency.items() if len(word) >= _SHORTEST_COGNATE)
        by_outline.append({_outline(word): n for n, word in rarest_first})
        spellings = spellings or {_outline(word): word for _, word in rarest_first}
    _outline.cache_clear()
    return {spellings[outline]: n for outline, n in shared_words(by_outline).items()}
