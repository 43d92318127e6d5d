"""The Hausa paper's question: a trie or a hash table?"""

from __future__ import annotations

import random
from typing import Iterator

from harafi.engine.lexicon.trie import WILDCARD
from harafi.measure.benchmark import plain
from harafi.measure.benchmark.subject import Subject
from harafi.measure.benchmark.timing import MEGABYTE, figure, microseconds_each, own_garbage_only, timed

_PATTERNS = 100
_MOST_WILDCARDS = 3


def _hide(word: str, wildcards: int, chance: random.Random) -> str:
    hidden = chance.sample(range(len(word)), min(wildcards, len(word)))
    return "".join(WILDCARD if index in hidden else letter for index, letter in enumerate(word))


def structures(subject: Subject) -> Iterator[list[str]]:
    chance = random.Random(0)
    keys = subject.vocabulary.listed
    words = chance.choices([key for key in keys if len(key) >= _MOST_WILDCARDS] or keys, k=_PATTERNS)
    batches = [[_hide(word, count, chance) for word in words] for count in range(1, _MOST_WILDCARDS + 1)]
    for name, method in (
        ("Trie", plain.TrieReverseEdits(keys)),
        ("Hash table", plain.HashReverseEdits(keys)),
    ):
        with own_garbage_only():
            times = [timed(list, map(method.contains, words))[0]]
            times += [timed(list, map(method.match, batch))[0] for batch in batches]
        each = (figure(microseconds_each(time, _PATTERNS)) for time in times)
        yield [name, f"{len(keys):,}", figure(method.size / MEGABYTE), *each]
