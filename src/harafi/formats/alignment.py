"""Shares a word's new spelling out among its old letters, so that each keeps its formatting."""

from __future__ import annotations

from itertools import product
from math import inf
from operator import itemgetter
from os.path import commonprefix
from typing import Iterable, Iterator

from harafi.engine.markup.mapped import OBJECT
from harafi.findings import Replacement


def letter_by_letter(text: str, replacements: Iterable[Replacement]) -> Iterator[Replacement]:
    """The same changes as replacements of one character each: `zasu` to `za su` replaces `a` with `a `."""
    for start, end, new in replacements:
        for position, share in enumerate(_shares(text[start:end], new), start):
            if share != text[position]:
                yield Replacement(position, position + 1, share)


def lost_gaps(text: str, change: Replacement) -> list[int]:
    """The places of the white space, pictures and code that the change removes."""
    return [
        start
        for start, _, share in letter_by_letter(text, [change])
        if (text[start].isspace() or text[start] == OBJECT) and text[start] not in share
    ]


def _shares(old: str, new: str) -> list[str]:
    """What each character of `old` becomes. What is added goes with the letter before it in its word."""
    shares = [""] * len(old)
    waiting = ""
    last: int | None = None
    for position, character in _aligned(old, new):
        if position is not None:
            shares[position], waiting, last = waiting + character, "", position
        elif last is None or shares[last][-1].isspace():
            waiting += character
        else:
            shares[last] += character
    shares[last or 0] += waiting
    return shares


def _aligned(old: str, new: str) -> Iterator[tuple[int | None, str]]:
    """Each character of `new`, with the place in `old` that it takes, by the fewest edits."""
    head = len(commonprefix([old, new]))
    tail = len(commonprefix([old[head:][::-1], new[head:][::-1]]))
    yield from enumerate(new[:head])
    for position, character in _by_edit_distance(old[head : len(old) - tail], new[head : len(new) - tail]):
        yield None if position is None else head + position, character
    yield from enumerate(new[len(new) - tail :], len(old) - tail)


def _added_or_dropped(character: str) -> float:
    """A space is cheaper, so that in `zas uzo` to `za suzo` it moves and the letters stay."""
    return 0.5 if character.isspace() else 1


def _replaced(old: str, new: str) -> float:
    """A letter never takes the place of a space, which may be in another run."""
    return 0 if old == new else inf if old.isspace() or new.isspace() else 1.5


def _by_edit_distance(old: str, new: str) -> Iterator[tuple[int | None, str]]:
    # For old[i:] and new[j:], the least cost and where its first edit leads. A tie goes to the first listed.
    best: dict[tuple[int, int], tuple[float, tuple[int, int]]] = {}
    for i, j in product(range(len(old), -1, -1), range(len(new), -1, -1)):
        moves = []
        if i < len(old) and j < len(new):
            moves.append((_replaced(old[i], new[j]), (i + 1, j + 1)))
        if i < len(old):
            moves.append((_added_or_dropped(old[i]), (i + 1, j)))
        if j < len(new):
            moves.append((_added_or_dropped(new[j]), (i, j + 1)))
        totals = ((cost + best[to][0], to) for cost, to in moves)
        best[i, j] = min(totals, key=itemgetter(0), default=(0, (i, j)))
    i = j = 0
    while j < len(new):
        next_i, next_j = best[i, j][1]
        if next_j > j:
            yield i if next_i > i else None, new[j]
        i, j = next_i, next_j
