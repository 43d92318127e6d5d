"""How fast and how well each contender corrects the same words."""

from __future__ import annotations

import random
import shutil
from functools import partial
from itertools import product
from typing import Callable, Iterator, NamedTuple, Protocol, Sequence

from harafi import catalog
from harafi.checker import Checker
from harafi.compiler import compile_folder, tables
from harafi.engine.dictionary import Dictionary
from harafi.engine.lexicon.trie import WILDCARD
from harafi.engine.proposer.proposer import MAX_SEARCHED_LENGTH
from harafi.engine.speller import MAX_WORD_LENGTH
from harafi.engine.text.tokens import tokenise
from harafi.measure.benchmark import plain
from harafi.measure.benchmark.libraries import Hunspell, Nuspell, load_libraries
from harafi.measure.benchmark.peers import Symspell, write_word_list
from harafi.measure.benchmark.subject import Subject
from harafi.measure.benchmark.timing import figure, own_garbage_only, percentile, spread, timed
from harafi.measure.evaluation.labelled import Error
from harafi.measure.evaluation.result import percent

_PLAIN_METHODS: dict[str, Callable[[Sequence[str]], plain.PlainMethod]] = {
    "Reverse edits, trie": plain.TrieReverseEdits,
    "Reverse edits, hash table": plain.HashReverseEdits,
    "Anagrams": plain.Anagrams,
    "Anagrams, one letter apart": plain.NearAnagrams,
}
_HOSTILE_LENGTHS = (3, 6, 9, 12, 16, 24, MAX_SEARCHED_LENGTH)
_PATTERNS = 100


class Contender(Protocol):
    def is_valid(self, word: str) -> bool: ...

    def suggest(self, word: str) -> list[str]: ...


class Outcome(NamedTuple):
    times: list[float]
    #: Caught, first and five, in per cent.
    accuracy: list[str]


def correct(subject: Subject, contender: Contender, errors: Sequence[Error]) -> Outcome:
    """Every word is timed, but one that the contender accepts counts as a miss."""
    times, ranks = [], []
    with own_garbage_only():
        for error in errors:
            word = subject.canonical(error.typed)
            if isinstance(contender, Checker):
                word = error.typed
                contender.dictionary.forget()
            time, suggestions = timed(contender.suggest, word)
            times.append(time)
            if not contender.is_valid(word):
                found, right = list(map(subject.canonical, suggestions[:5])), subject.canonical(error.right)
                ranks.append(found.index(right) + 1 if right in found else 0)
    counts = len(ranks), ranks.count(1), len(ranks) - ranks.count(0)
    return Outcome(times, [f"{percent(count, len(errors)):.1f}" for count in counts])


def comparison(subject: Subject) -> Iterator[list[str]]:
    load_libraries()
    makers: dict[str, Callable[[], Contender]] = {
        "Harafi": lambda: subject.checker,
        "Hunspell": partial(Hunspell, subject.peer_dic),
        "Nuspell": partial(Nuspell, subject.peer_dic),
        "symspellpy": partial(Symspell, subject.peer_words),
        **{name: partial(method, subject.listed_keys) for name, method in _PLAIN_METHODS.items()},
    }
    outcomes = {}
    for name, make in makers.items():
        contender = make()
        for title, errors in subject.samples.items():
            outcomes[title, name] = correct(subject, contender, errors)
    for title, name in product(subject.samples, makers):
        times, accuracy = outcomes[title, name]
        share = percentile(times, 0.5) / percentile(outcomes[title, "Hunspell"].times, 0.5)
        yield [f"{title} ({len(times)})", name, *spread(times), f"{share:.2f}", *accuracy]


def _checker_of(subject: Subject, words: Sequence[str]) -> Checker:
    """The language's alphabet and error costs, on other words, all equally frequent."""
    source, folder = catalog.places()[subject.code], subject.scratch / "narrowed"
    folder.mkdir()
    for name in ("language.toml", "costs.toml"):
        if (source / name).is_file():
            shutil.copy(source / name, folder)
    (folder / tables.WORDS).write_text("\n".join(words), encoding="utf-8")
    compile_folder(folder, folder / "compiled")
    dictionary = Dictionary(folder / "compiled")
    return Checker(dictionary, dictionary.info.data["language"]["locales"][0])


def narrowed(subject: Subject) -> Iterator[list[str]]:
    """Sets of single words, with a lexicon of their answers alone, as Cissé and Sadat (2023) measured."""
    for title, errors in subject.error_sets.items():
        if any(error.text != error.typed for error in errors):
            continue
        spellings = sorted(word.text for e in errors for word in tokenise(subject.canonical(e.right)))
        by_key = {spelling.lower(): spelling for spelling in spellings}
        keys, answers = list(by_key), list(by_key.values())
        dic = write_word_list(dict.fromkeys(answers, 1), subject.scratch / "narrowed.dic")
        contenders: dict[str, Contender] = {
            "Harafi": _checker_of(subject, answers),
            "Hunspell": Hunspell(dic),
            "Nuspell": Nuspell(dic),
            "symspellpy": Symspell(dict.fromkeys(answers, 1)),
            **{name: method(keys) for name, method in _PLAIN_METHODS.items()},
        }
        for name, contender in contenders.items():
            accuracy = correct(subject, contender, errors).accuracy
            yield [f"{title} ({len(errors):,})", f"{len(answers):,}", name, *accuracy]


def structures(subject: Subject) -> Iterator[list[str]]:
    """The Hausa paper's question: a trie or a hash table?"""
    chance = random.Random(0)
    keys = subject.listed_keys
    words = chance.choices([key for key in keys if len(key) >= 3] or keys, k=_PATTERNS)
    patterns = []
    for wildcards in (0, 1, 2, 3):
        places = [chance.sample(range(len(word)), min(wildcards, len(word))) for word in words]
        patterns.append(
            [
                "".join(WILDCARD if index in hidden else letter for index, letter in enumerate(word))
                for word, hidden in zip(words, places)
            ]
        )
    for name, method in (
        ("Trie", plain.TrieReverseEdits(keys)),
        ("Hash table", plain.HashReverseEdits(keys)),
    ):
        finders = [method.contains, method.match, method.match, method.match]
        with own_garbage_only():
            times = [timed(list, map(find, batch))[0] for find, batch in zip(finders, patterns)]
        size = figure(method.size / 1e6)
        yield [name, f"{len(keys):,}", size, *(figure(1000 * time / _PATTERNS) for time in times)]


def _hostile_words(subject: Subject) -> Iterator[str]:
    """Words that open as many paths as they can, and words past the limits."""
    chance = random.Random(0)
    dictionary = subject.checker.dictionary
    letters = sorted(dictionary.speller.orthography.letters)
    slips = [slip.typed for slip in dictionary.proposer.errors.slips.all] or letters
    short = [word for word in subject.words if len(word) <= 3] or subject.words
    for length in _HOSTILE_LENGTHS:
        for pieces in (letters, slips, short, subject.words):
            for joiner in ("", "", "", "-"):
                yield joiner.join(chance.choices(pieces, k=length))[:length]
    for piece in dict.fromkeys([*letters, *slips]):
        yield (piece * MAX_SEARCHED_LENGTH)[: chance.choice(_HOSTILE_LENGTHS)]
    for _ in range(20):
        yield "-".join("".join(chance.choices(slips, k=5)) for _ in range(4))[:MAX_SEARCHED_LENGTH]
    for filler in (letters[-1], "-", "'", ".", "\u0301", "\u00ad"):
        for length in (MAX_WORD_LENGTH, 10_000):
            yield (letters[-1] + filler) * (length // 2)


def hostile(subject: Subject) -> Iterator[list[str]]:
    checker = subject.checker

    def answer(word: str) -> float:
        checker.dictionary.forget()
        return timed(lambda: (checker.is_valid(word), checker.suggest(word)))[0]

    words = list(_hostile_words(subject))
    with own_garbage_only():
        # The lesser of two runs, so that the worst word is slow by itself and not by chance.
        times = [min(answer(word), answer(word)) for word in words]
    slowest = words[times.index(max(times))]
    yield [str(len(words)), *spread(times), f"`{slowest[:24]}` ({len(slowest):,})"]
