"""A hidden Markov tagger: a lexicon and a suffix guesser propose tags, and smoothed trigrams choose."""

from __future__ import annotations

from collections import Counter, defaultdict
from functools import lru_cache
from math import log
from typing import Any, Dict, Iterable, Mapping, Sequence

from harafi.engine.french.lexicon import CACHED_WORDS, Lexicon

BOUNDARY = "."
NAME = "PROPN"
UNKNOWN = "unknown"
TABLES = ("words", "classes", "suffixes", "trigrams")

Counts = Mapping[str, int]
Shares = Dict[str, float]


def is_capitalised(word: str) -> bool:
    return word[:1].isupper()


def word_key(word: str) -> str:
    """All numbers count as one word."""
    return "0" if word[:1].isdigit() and not word[-1].isalpha() else word


def word_class(lexicon: Lexicon, word: str, is_initial: bool) -> str:
    """The class whose tag counts stand in for a word unseen in training, such as `initial finite noun`.

    It is made of the shape of the word and its categories in the lexicon.
    """
    kinds = {category.partition(".")[0] for category in lexicon.categories(word.lower())}
    if not is_capitalised(word):
        shape = "hyphenated" if "-" in word else "lower" if word.isalpha() else "other"
        return " ".join(["lower", *sorted(kinds)] if kinds else [shape, UNKNOWN])
    if not is_initial and kinds:
        kinds = {"common", *({"adjective.pl", "adjective.sg"} & lexicon.categories(word.lower()))}
    if word.isupper():
        kinds.add("upper")
    if "name" in lexicon.categories(word):
        kinds.add("name")
    return " ".join(["initial" if is_initial else "capital", *(sorted(kinds) or [UNKNOWN])])


def _smoothed(counts: Counts, prior: Shares, weight: float) -> Shares:
    total = sum(counts.values()) + weight
    return {tag: (counts.get(tag, 0) + weight * prior.get(tag, 0)) / total for tag in {**prior, **counts}}


def _uniform(tags: Iterable[str]) -> Shares:
    ordered = sorted(set(tags))
    return dict.fromkeys(ordered, 1 / len(ordered))


class Tagger:
    """A tag is a Universal Dependencies part of speech, with a detail after a colon: `VERB:infinitive`."""

    def __init__(self, lexicon: Lexicon, settings: Mapping[str, Any], counts: Mapping[str, Any]) -> None:
        self._lexicon = lexicon
        self._settings = settings
        self._words: Mapping[str, Counts] = counts["words"]
        self._classes: Mapping[str, Counts] = counts["classes"]
        self._suffixes: Mapping[str, Counts] = counts["suffixes"]
        self._trigrams: Mapping[str, Counts] = counts["trigrams"]
        self._bigrams: dict[str, Counter[str]] = defaultdict(Counter)
        unigrams: Counter[str] = Counter()
        for history, following in self._trigrams.items():
            self._bigrams[history.split()[1]].update(following)
            unigrams.update(following)
        total = sum(unigrams.values())
        self._unigrams = {tag: count / total for tag, count in unigrams.items()}
        self._transitions = lru_cache(maxsize=None)(self._transition_costs)
        self._emissions = lru_cache(maxsize=CACHED_WORDS)(self._emission_costs)

    def tag(self, words: Sequence[tuple[str, bool]]) -> list[str]:
        """The likeliest tags of a sentence, given each word and whether its place calls for a capital."""
        beam = self._settings["beam"]
        # Viterbi with a beam. The last two tags -> the cheapest path that ends in them: its cost, and its
        # tags as a linked list, (last tag, the rest).
        paths: dict[tuple[str, str], tuple[float, Any]] = {(BOUNDARY, BOUNDARY): (0.0, None)}
        for emissions in [*(self._emissions(*word) for word in words), ((BOUNDARY, 0.0),)]:
            limit = min(cost for cost, _ in paths.values()) + beam
            longer: dict[tuple[str, str], tuple[float, Any]] = {}
            for (first, second), (cost, trail) in paths.items():
                if cost <= limit:
                    transitions = self._transitions(first, second)
                    for tag, emission in emissions:
                        total = cost + transitions[tag] + emission
                        rival = longer.get((second, tag))
                        if rival is None or total < rival[0]:
                            longer[second, tag] = total, (tag, trail)
            paths = longer
        trail = min(paths.values(), key=lambda path: path[0])[1]
        tags = []
        while trail:
            tag, trail = trail
            tags.append(tag)
        # Back into reading order, without the closing boundary.
        return tags[:0:-1]

    def _transition_costs(self, first: str, second: str) -> Shares:
        """Linear interpolation of the three orders, with Witten-Bell weights."""
        shares = self._unigrams
        for counts in (self._bigrams.get(second), self._trigrams.get(f"{first} {second}")):
            if counts:
                shares = _smoothed(counts, shares, self._settings["history_weight"] * len(counts))
        return {tag: -log(share) for tag, share in shares.items()}

    def _emission_costs(self, word: str, is_initial: bool) -> tuple[tuple[str, float], ...]:
        """By Bayes, p(word | tag) is p(tag | word) / p(tag) times a factor that all tags share."""
        counts = Counter(self._words.get(word_key(word), {}))
        if is_initial and is_capitalised(word):
            counts.update(self._words.get(word.lower(), {}))
        shares = _smoothed(counts, self._prior(word, is_initial), self._settings["word_weight"])
        least = max(shares.values()) * self._settings["least_share"]
        return tuple(
            (tag, log(self._unigrams[tag] / share))
            for tag, share in sorted(shares.items())
            if share >= least and tag in self._unigrams
        )

    def _prior(self, word: str, is_initial: bool) -> Shares:
        name = word_class(self._lexicon, word, is_initial)
        tags_of = self._settings["tags"]
        allowed = _uniform(tag for kind in name.split() for tag in tags_of.get(kind, ()))
        shares = _smoothed(self._classes.get(name, {}), allowed, self._settings["class_weight"])
        return self._guess(word, shares) if name == f"lower {UNKNOWN}" else shares

    def _guess(self, word: str, shares: Shares) -> Shares:
        """Guess an unknown word's tags from its last letters, shortest ending first, as TnT does."""
        for length in range(1, min(len(word), self._settings["longest_suffix"] + 1)):
            shares = _smoothed(
                self._suffixes.get(word[-length:], {}), shares, self._settings["suffix_weight"]
            )
        return shares
