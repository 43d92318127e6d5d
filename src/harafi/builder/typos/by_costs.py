"""How often each string is expected as a slip for a word of running text, by the language's error costs."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Any, Callable, Iterator, KeysView, Mapping

from harafi.builder.typos import Suspicion, Typos
from harafi.engine.lexicon.costs import UNITS_PER_NAT
from harafi.engine.proposer.slips import ErrorModel
from harafi.engine.text.orthography import Orthography

#: A slip that is expected less often than this in the whole corpus is not followed.
_LEAST_EXPECTED = 0.002


def _probability(cost: int) -> float:
    return math.exp(-cost / UNITS_PER_NAT)


def _fits(letter: str, allowed: str) -> bool:
    return not allowed or letter in allowed


class TyposByCosts(Typos):
    """Mistypes every word of `in_text` in every way, and adds up how often each result is expected."""

    def __init__(
        self,
        data: Mapping[str, Any],
        in_text: Mapping[str, float],
        is_settled: Callable[[str, str], bool] = lambda typed, word: False,
    ) -> None:
        """`is_settled` tells the pairs of spellings on which other evidence has decided."""
        alphabet = data["language"]["alphabet"]
        self._letters: str = alphabet["letters"]
        self._errors = ErrorModel(data["costs"], Orthography(alphabet))
        self._slips = [slip for slip in self._errors.slips.all if slip.meant]
        self._expected: dict[str, float] = defaultdict(float)
        self._likeliest: dict[str, tuple[float, str]] = {}
        for word, count in sorted(in_text.items()):
            for typed, cost in self._mistypings(word, count):
                expected = count * _probability(cost)
                if typed != word and expected >= _LEAST_EXPECTED and not is_settled(typed, word):
                    self._expected[typed] += expected
                    self._likeliest[typed] = max((expected, word), self._likeliest.get(typed, (0, "")))

    @property
    def suspects(self) -> KeysView[str]:
        """Every spelling that is expected as a typo at all."""
        return self._expected.keys()

    def suspicion(self, key: str) -> Suspicion:
        return (
            Suspicion(self._expected[key], self._likeliest[key][1]) if key in self._expected else Suspicion()
        )

    def _mistypings(self, word: str, count: float) -> Iterator[tuple[str, int]]:
        edits, slips = self._errors.edits, self._errors.slips
        is_frequent = count * _probability(min(edits.extra, edits.replaced)) >= _LEAST_EXPECTED
        for index in range(len(word) + 1):
            head, letter, tail = word[:index], word[index : index + 1], word[index + 1 :]
            for other in self._letters if is_frequent else ():
                yield head + other + letter + tail, edits.extra
                if letter:
                    yield head + other + tail, edits.replaced
            if not letter:
                break
            yield head + tail, self._errors.omitted_letter.get(letter, edits.omitted)
            yield head + tail[:1] + letter + tail[1:], edits.swapped
            if tail.startswith(letter) and letter in slips.typed_once:
                yield head + tail, slips.typed_once[letter]
            if letter in slips.typed_twice:
                yield head + letter + letter + tail, slips.typed_twice[letter]
            for slip in self._slips:
                if word.startswith(slip.meant, index):
                    rest = word[index + len(slip.meant) :]
                    if _fits(head[-1:] or "^", slip.after) and _fits(rest[:1] or "$", slip.before):
                        yield head + slip.typed + rest, slip.cost
