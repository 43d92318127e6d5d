"""Tells which of the installed languages a text is written in, if any.

Each word is evidence: how much likelier the language's dictionary finds it than a foreign text would. So a
new language needs nothing but its dictionary. The weights, and the commonest words of the languages that our
writers mix with theirs, are in detection.json.
"""

from __future__ import annotations

import json
import math
import os
from contextlib import suppress
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import Iterator, NamedTuple

from harafi import catalog
from harafi.checker import Checker
from harafi.engine.text.tokens import tokenise
from harafi.errors import DictionaryError

# A long text is judged by a few excerpts from all over it.
EXCERPTS = 10
EXCERPT_LENGTH = 300
EXCERPT_WORDS = 60
# Zipf's law: a language's nth commonest word is about one word in 10 n.
ZIPF_FACTOR = 10
# How many spellings with a special letter are tried for one unknown word.
MOST_TWINS = 12


class Weights(NamedTuple):
    """All in nats. docs/detection.md explains each."""

    word_cost: float
    letter_cost: float
    most_for: float
    most_against: float
    unknown_word: float
    unknown_name: float
    own_script_word: float
    least_evidence: float
    least_evidence_a_word: float
    least_lead: float


class _Settings(NamedTuple):
    """The contents of detection.json."""

    weights: Weights
    #: The scripts that other languages use too, so that the script alone proves nothing.
    shared_scripts: frozenset[str]
    #: The commonest French and English words -> their cost in foreign text.
    foreign_costs: dict[str, float]


@lru_cache(maxsize=None)
def _settings() -> _Settings:
    data = json.loads(Path(__file__).with_suffix(".json").read_text("utf-8"))
    costs: dict[str, float] = {}
    for words in data["other_languages"].values():
        for rank, word in enumerate(words.split(), 1):
            costs[word] = min(costs.get(word, math.inf), math.log(ZIPF_FACTOR * rank))
    return _Settings(Weights(**data["weights"]), frozenset(data["shared_scripts"]), costs)


@lru_cache(maxsize=1)
def _checkers(search_path: str | None) -> tuple[Checker, ...]:
    """A checker for each language that opens. The argument is the cache key: a new path gives a new list."""
    checkers = []
    for language in catalog.languages():
        with suppress(DictionaryError):
            checkers.append(catalog.load(language.code))
    return tuple(checkers)


def _words(text: str) -> Iterator[str]:
    length = max(EXCERPT_LENGTH, len(text) // EXCERPTS + 1)
    excerpts = [text]
    if length > EXCERPT_LENGTH:
        excerpts = [
            text[start : start + length].lstrip()[:EXCERPT_LENGTH] for start in range(0, len(text), length)
        ]
    for excerpt in excerpts:
        for token in islice(tokenise(excerpt), EXCERPT_WORDS * EXCERPTS // len(excerpts)):
            yield token.text


def _cost_if_typed_plain(checker: Checker, word: str) -> float | None:
    """Try one special letter at a time: `kudi` is `kuɗi`. A full restoration is far too slow."""
    twins = (
        word[:place] + letter + word[place + len(plain) :]
        for letter, plain in checker.info.data["language"]["alphabet"].get("special", {}).items()
        for place in range(len(word))
        if word.startswith(plain, place)
    )
    return next((cost for cost in map(checker.cost, islice(twins, MOST_TWINS)) if cost is not None), None)


@lru_cache(maxsize=8192)
def _evidence(checker: Checker, word: str) -> float:
    """The log-odds that the word comes from this language and not from a foreign one, within bounds."""
    weights, shared_scripts, foreign_costs = _settings()
    lower = word.lower().replace("’", "'")
    listed = foreign_costs.get(lower)
    covered = checker.covers(word)
    if covered and checker.info.script not in shared_scripts:
        return weights.own_script_word
    # Names occur in any language, so the word is looked up in lower case, where a name is not found.
    cost = checker.cost(lower) if covered else None
    if cost is None and covered and listed is None:
        cost = _cost_if_typed_plain(checker, lower)
    if cost is None:
        if listed is not None:
            return -weights.most_against
        return -(weights.unknown_word if word == word.lower() else weights.unknown_name)
    foreign = weights.word_cost + weights.letter_cost * len(lower) if listed is None else listed
    return max(-weights.most_against, min(weights.most_for, foreign - cost))


def detect(text: str) -> str | None:
    """The code of the text's language; None for French, English, any other language, and doubtful text."""
    words = list(_words(text))
    if not words:
        return None
    scores = [
        (sum(_evidence(checker, word) for word in words), checker.info.code)
        for checker in _checkers(os.environ.get("HARAFI_PATH"))
    ]
    (best, code), (second, _), *_ = sorted([*scores, (-math.inf, ""), (-math.inf, "")], reverse=True)
    weights = _settings().weights
    needed = max(
        weights.least_evidence, weights.least_evidence_a_word * len(words), second + weights.least_lead
    )
    return code if best >= needed else None
