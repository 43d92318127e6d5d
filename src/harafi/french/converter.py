"""Rectifies a text, sentence by sentence."""

from __future__ import annotations

from functools import lru_cache
from typing import Iterable, Iterator

from harafi.engine.french.data import FrenchData
from harafi.engine.french.rules import Rules
from harafi.engine.french.sentences import Splitter, mask_code
from harafi.findings import Replacement, apply_replacements
from harafi.french import data
from harafi.french.rectification import Rectification

# Real sentences settle in two or three rounds; the limit guards against rules that undo each other.
_MOST_ROUNDS = 8


def rectify(text: str) -> str:
    """The text in the 1990 spelling."""
    return apply_replacements(text, replacements(rectifications(text)))


def rectifications(text: str, *, exceptions: bool = False) -> list[Rectification]:
    """The changes that `rectify` makes, in order; with `exceptions`, also the words that a rule spares."""
    return shared_converter().convert(text, exceptions)


def replacements(changes: Iterable[Rectification]) -> Iterator[Replacement]:
    return (Replacement(change.start, change.end, change.text) for change in changes)


@lru_cache(maxsize=None)
def shared_converter() -> Converter:
    return Converter(data.load())


class Converter:
    """Converts texts with one set of French data. The module's functions share one."""

    def __init__(self, french: FrenchData) -> None:
        self._splitter = Splitter(french)
        self._rules = Rules(french)

    def convert(self, text: str, exceptions: bool = False) -> list[Rectification]:
        text = mask_code(text)
        return [
            change._replace(start=start + change.start, end=start + change.end)
            for start, end in self._splitter.spans(text)
            for change in self._settle(text[start:end], exceptions)
        ]

    def _settle(self, text: str, exceptions: bool) -> list[Rectification]:
        """Convert until nothing changes, since one change can alter the tags that decide another.

        This is why converting twice changes nothing more.
        """
        changes: list[Rectification] = []
        sentence = self._splitter.sentence(text)
        for _ in range(_MOST_ROUNDS):
            further = list(map(Rectification._make, self._rules.rectify(sentence)))
            if not further:
                break
            changes = _compose(text, changes, sentence.text, further) if changes else further
            sentence = self._splitter.sentence(apply_replacements(text, replacements(changes)))
        if exceptions:
            changes = _with_exceptions(changes, map(Rectification._make, self._rules.exceptions(sentence)))
        return changes


def _in_result(changes: list[Rectification]) -> Iterator[tuple[int, int, Rectification]]:
    """Each change with its place in the changed text."""
    growth = 0
    for change in changes:
        yield change.start + growth, change.start + growth + len(change.text), change
        growth += len(change.text) - len(change.old)


def _overlapping(
    first: list[Rectification], second: Iterable[Rectification]
) -> Iterator[tuple[int, int, int, list[Rectification], list[Rectification]]]:
    """Group the changes `first` of a text with the changes `second` of its result that they overlap.

    A group is its start and end in the result, how much longer the text had become before it, and its members
    from `first` and from `second`.
    """
    placed = [(start, end, 0, change) for start, end, change in _in_result(first)]
    placed = sorted(placed + [(change.start, change.end, 1, change) for change in second])
    growth = index = 0
    while index < len(placed):
        start, end = placed[index][0], placed[index][1]
        rounds: tuple[list[Rectification], list[Rectification]] = ([], [])
        while index < len(placed) and placed[index][0] < end:
            _, last, round_number, change = placed[index]
            rounds[round_number].append(change)
            end = max(end, last)
            index += 1
        yield (start, end, growth, *rounds)
        growth += sum(len(change.text) - len(change.old) for change in rounds[0])


def _compose(
    text: str, first: list[Rectification], result: str, second: list[Rectification]
) -> list[Rectification]:
    """Changes of `text` that do what `first` and then `second` do."""
    composed = []
    for start, end, growth, earlier, later in _overlapping(first, second):
        old_end = end - growth - sum(len(change.text) - len(change.old) for change in earlier)
        old = text[start - growth : old_end]
        inside = (Replacement(change.start - start, change.end - start, change.text) for change in later)
        new = apply_replacements(result[start:end], inside)
        if new != old:
            rules = tuple(dict.fromkeys(rule for change in earlier + later for rule in change.rules))
            composed.append(Rectification(start - growth, old_end, new, old, rules))
    return composed


def _with_exceptions(changes: list[Rectification], spared: Iterable[Rectification]) -> list[Rectification]:
    merged = []
    for _, _, growth, changed, kept in _overlapping(changes, spared):
        merged += changed or [
            word._replace(start=word.start - growth, end=word.end - growth) for word in kept
        ]
    return merged
