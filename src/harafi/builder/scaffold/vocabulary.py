"""Counts the words of a new language, and the pairs that they form."""

from __future__ import annotations

import unicodedata
from collections import Counter, defaultdict
from typing import Callable, Collection, Iterable

from harafi.engine.lexicon.pairs import BOUNDARY, NUMBER, gaps
from harafi.engine.speller import MAX_WORD_LENGTH
from harafi.engine.text.casing import Case, case_of
from harafi.engine.text.orthography import Orthography
from harafi.engine.text.tokens import tokenise

#: In more running words than this, a word seen once is too often a typo.
LARGE_TEXT = 100_000
_EXAMPLES = 8


def _some(words: Collection[str]) -> str:
    shown = ", ".join(word[:30] for word in sorted(words)[:_EXAMPLES])
    return shown + (f" and {len(words) - _EXAMPLES:,} more" if len(words) > _EXAMPLES else "")


class Vocabulary:
    """Gathers a new language's words and their counts."""

    def __init__(self, letters: str) -> None:
        self._orthography = Orthography(
            {"letters": letters, "ignored": "", "special": {}, "look_alikes": {}, "digraphs": {}}
        )
        self._listed: Counter[str] = Counter()
        self._in_text: Counter[str] = Counter()
        #: Key -> the ways it is written, where its capitals are its own.
        self._spellings: dict[str, Counter[str]] = defaultdict(Counter)
        self._pairs: Counter[tuple[str, str]] = Counter()

    def add_list(self, words: Iterable[tuple[str, int]]) -> None:
        for word, count in words:
            word = self._orthography.tidy(word)
            self._listed[word.lower()] = max(count, self._listed[word.lower()])
            self._spellings[word.lower()][word] += 1

    def add_text(self, text: str) -> None:
        for line in text.splitlines():
            tokens = list(tokenise(line))
            is_heading = not any(token.text.islower() for token in tokens)
            keys: list[str] = []
            for index, gap in enumerate(gaps(line, tokens)):
                keys += dict.fromkeys(gap or ())
                if index < len(tokens):
                    word = self._orthography.tidy(tokens[index].text)
                    may_start_sentence = keys[-1:] in ([], [BOUNDARY]) and case_of(word) is Case.TITLE
                    keys.append(word.lower())
                    self._in_text[keys[-1]] += 1
                    if not (may_start_sentence or is_heading):
                        self._spellings[keys[-1]][word] += 1
            self._pairs.update(zip(keys, keys[1:]))

    def _fits(self, key: str) -> bool:
        letters = self._orthography.letters
        return all(c in letters or letters.issuperset(unicodedata.normalize("NFD", c)) for c in key)

    def _spelling(self, key: str) -> str:
        spellings = self._spellings.get(key)
        return key if not spellings or key in spellings else spellings.most_common(1)[0][0]

    def words(self, min_count: int | None, note: Callable[[str], None]) -> dict[str, int]:
        """Spelling -> count. A listed word is always kept; a word of the text must fit the alphabet."""
        min_count = min_count or (2 if sum(self._in_text.values()) > LARGE_TEXT else 1)
        counts = self._listed + self._in_text
        too_long = {key for key in counts if len(key) > MAX_WORD_LENGTH}
        outside = {key for key in counts.keys() - too_long if not self._fits(key)}
        unlisted = counts.keys() - self._listed.keys() - too_long
        rare = {key for key in unlisted - outside if counts[key] < min_count}
        for keys, remark in (
            (outside - unlisted, "Kept from the list, although not in the alphabet's letters"),
            (outside & unlisted, "Left out of the text's words, as not in the alphabet's letters"),
            (rare, f"Left out, as seen fewer than {min_count} times (see --min-count)"),
            (too_long, f"Left out, as longer than {MAX_WORD_LENGTH} characters"),
        ):
            if keys:
                note(f"{remark}: {_some(keys)}.")
        kept = counts.keys() - too_long - rare - (outside & unlisted)
        return {self._spelling(key): counts[key] for key in sorted(kept)}

    def pairs(self, words: Iterable[str]) -> dict[str, dict[str, int]]:
        """Key -> the keys that follow it, with their counts."""
        keys = {word.lower() for word in words}
        known = keys | {BOUNDARY, NUMBER}
        rows: dict[str, dict[str, int]] = defaultdict(dict)
        for (left, right), count in sorted(self._pairs.items()):
            if left in known and right in known and (left in keys or right in keys):
                rows[left][right] = count
        return rows
