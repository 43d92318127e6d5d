"""The words that the other checkers are given, and symspellpy behind the common interface."""

from __future__ import annotations

import math
from collections import Counter
from functools import cached_property
from pathlib import Path
from typing import Callable, Mapping

from symspellpy import SymSpell, Verbosity  # type: ignore[import-untyped]

from harafi.builder.corpus import SYMBOLS, CorpusReader
from harafi.builder.debian import unpacked_package
from harafi.builder.settings import read_settings
from harafi.checker import Checker
from harafi.engine.language import LanguageInfo
from harafi.engine.text.casing import case_of, follow_case
from harafi.export.hunspell import export_hunspell
from harafi.measure.evaluation.corrections import SHORT_LIST

_LEAST_COUNT = 2
#: Languages that Debian has a Hunspell dictionary for.
_DEBIAN_PACKAGES = {"ar": "hunspell-ar"}
#: symspellpy takes whole counts, so probabilities become counts in a text of this many words.
_NOTIONAL_WORDS = 1e9
#: symspellpy's default reach.
_USUAL_EDITS = 2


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


class Vocabulary:
    """One language's words in each form that a contender takes. A form is made when it is first used."""

    def __init__(self, checker: Checker, count_words: Callable[[], dict[str, int]], scratch: Path) -> None:
        self.checker = checker
        self._count_words = count_words
        self._scratch = scratch

    @cached_property
    def _raw(self) -> dict[str, int]:
        return self._count_words()

    @cached_property
    def word_list(self) -> Path:
        """What a packager has without Harafi: Debian's dictionary, or else the corpus's raw words."""
        code = self.checker.info.code
        if code in _DEBIAN_PACKAGES:
            return unpacked_package(_DEBIAN_PACKAGES[code]) / f"usr/share/hunspell/{code}.dic"
        return write_word_list(self._raw, self._scratch / "peer.dic")

    @cached_property
    def export(self) -> Path:
        """Harafi's words, affixes and slips, as a Hunspell dictionary."""
        return export_hunspell(self.checker, self._scratch / "export").dic

    @cached_property
    def listed(self) -> list[str]:
        """Harafi's listed words in lower case, without the forms that its affixes make."""
        return [word.lower() for word in self.checker.dictionary.lexicon]

    @cached_property
    def accepted(self) -> dict[str, int]:
        """The listed words, and those of the corpus that Harafi accepts, with Harafi's frequencies."""
        costs = {word: self.checker.cost(word) for word in (*self.checker.dictionary.lexicon, *self._raw)}
        return {
            word: math.ceil(_NOTIONAL_WORDS * math.exp(-cost))
            for word, cost in costs.items()
            if cost is not None
        }


class Symspell:
    """Ranks by distance and then by frequency. It goes past two edits only to fill a short list."""

    def __init__(self, words: Mapping[str, int], most_edits: int) -> None:
        self._most_edits = most_edits
        self._index = SymSpell(most_edits)
        for word, count in words.items():
            self._index.create_dictionary_entry(word.lower(), count)

    def is_valid(self, word: str) -> bool:
        return word.lower() in self._index.words

    def suggest(self, word: str) -> list[str]:
        found: list[str] = []
        for edits in range(_USUAL_EDITS, self._most_edits + 1):
            if len(found) < SHORT_LIST:
                items = self._index.lookup(word.lower(), Verbosity.ALL, edits)
                found = [item.term for item in items if item.distance]
        return [follow_case(term, case_of(word)) for term in found[:SHORT_LIST]]
