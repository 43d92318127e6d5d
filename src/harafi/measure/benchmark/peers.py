"""The dictionaries of Hunspell, Nuspell and symspellpy: what a packager would make of the corpus."""

from __future__ import annotations

from collections import Counter
from pathlib import Path
from typing import Mapping

from symspellpy import SymSpell, Verbosity  # type: ignore[import-untyped]

from harafi.builder.corpus import SYMBOLS, CorpusReader
from harafi.builder.settings import read_settings
from harafi.engine.language import LanguageInfo
from harafi.engine.text.casing import case_of, follow_case

_LEAST_COUNT = 2
_MAX_DISTANCE = 2
_KEPT = 15


def corpus_words(info: LanguageInfo, corpus: Path) -> dict[str, int]:
    """Spelling -> count, for the words that the training text has twice and those of its word lists."""
    _, sources = read_settings(corpus, info.data["sources"])
    counts: Counter[str] = Counter()
    listed: set[str] = set()
    for passage in CorpusReader(info.data).read(corpus, [s for s in sources if not s.is_foreign]).passages:
        counts.update(passage.words * max(1, round(passage.occurrences)))
        if passage.source.format == "table" and not passage.source.count_column:
            listed.update(passage.words)
    totals: Counter[str] = Counter()
    for word, count in counts.items():
        totals[word.lower() if word.lower() in counts else word] += count
    kept = {word: count for word, count in totals.items() if count >= _LEAST_COUNT or word in listed}
    return {word: count for word, count in kept.items() if word not in SYMBOLS}


def write_word_list(words: Mapping[str, int], dic: Path) -> Path:
    """A Hunspell dictionary with no affixes, which tries the commonest letters first."""
    letters = "".join(letter for letter, _ in Counter("".join(words).lower()).most_common())
    dic.with_suffix(".aff").write_text(f"SET UTF-8\nTRY {letters}\n", encoding="utf-8")
    dic.write_text("\n".join([str(len(words)), *sorted(words), ""]), encoding="utf-8")
    return dic


class Symspell:
    def __init__(self, words: Mapping[str, int]) -> None:
        self._index = SymSpell(_MAX_DISTANCE)
        for word, count in words.items():
            self._index.create_dictionary_entry(word.lower(), count)

    def is_valid(self, word: str) -> bool:
        return word.lower() in self._index.words

    def suggest(self, word: str) -> list[str]:
        found = self._index.lookup(word.lower(), Verbosity.ALL, _MAX_DISTANCE)
        return [follow_case(item.term, case_of(word)) for item in found[:_KEPT] if item.distance]
