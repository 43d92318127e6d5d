"""Counts what the tagger needs."""

from __future__ import annotations

from collections import Counter, defaultdict
from typing import Any, Mapping, Sequence

from harafi.builder.french.treebank import TaggedSentence
from harafi.engine.french.lexicon import Lexicon
from harafi.engine.french.tagger import BOUNDARY, NAME, TABLES, is_capitalised, word_class, word_key


def count_tags(
    sentences: Sequence[TaggedSentence], lexicon: Lexicon, settings: Mapping[str, Any]
) -> dict[str, dict[str, Counter[str]]]:
    """For each table, how often each tag goes with each word, class, ending or pair of earlier tags."""
    tables: dict[str, dict[str, Counter[str]]] = {name: defaultdict(Counter) for name in TABLES}
    frequency = Counter(word.lower() for sentence in sentences for word, _ in sentence.words)
    for sentence in sentences:
        history = [BOUNDARY, BOUNDARY]
        for (word, is_initial), tag in zip(sentence.words, sentence.tags):
            key = word.lower() if is_initial and tag != NAME else word
            history.append(tag)
            tables["words"][word_key(key)][tag] += 1
            if frequency[word.lower()] <= settings["rare_count"] and word_key(word) == word:
                tables["classes"][word_class(lexicon, word, is_initial)][tag] += 1
                if word.isalpha() and not is_capitalised(word):
                    for length in range(1, min(len(word), settings["longest_suffix"] + 1)):
                        tables["suffixes"][word[-length:]][tag] += 1
        history.append(BOUNDARY)
        for first, second, third in zip(history, history[1:], history[2:]):
            tables["trigrams"][f"{first} {second}"][third] += 1
    return tables
