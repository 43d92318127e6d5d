"""Finds every string of a list that is one or two edits from a typed one, by testing them all at once.

The strings of one length are rows of a table, cheapest first. A set of rows is a Python integer with one bit
for each, a mask, so one `&` tests thousands of rows. For `kudn`, and the rows of five letters:

    heads[3]             the rows that start with kud
    tails[3]             the rows that end with n
    heads[3] & tails[3]  those that lost one letter between the two: kudin

A second edit puts a stretch of matching letters between the head and the tail. Since the cheap rows are the
low bits, a limit on the cost shortens every mask. A mask is made from the table when it is first needed.
"""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from typing import Dict, Iterable, Iterator, List, Mapping, NamedTuple, Sequence, Tuple

from harafi.engine.lexicon.container import pack, unpack

#: No word is this long, so no search is made.
MAX_SEARCHED_LENGTH = 48
_BYTE_VALUES = 256


class Row(NamedTuple):
    """A string as it is given to `build_edit_index`."""

    cost: int
    text: str
    #: A number that the caller wants back with the row.
    tag: int | None = None


class Prices(NamedTuple):
    """The cost of each kind of edit, whatever its letters."""

    omitted: int
    extra: int
    replaced: int
    swapped: int


#: The cost of the row and its edits, the row's group, and its number there.
Hit = Tuple[int, "Group", int]
#: The cost of an edit, and for each position of the typed word the rows that have it there.
_Edit = Tuple[int, List[int]]


def _encoding(alphabet: str) -> str:
    """Letters are stored as their numbers in the alphabet: one byte each, unless there are too many."""
    return "latin-1" if len(alphabet) <= _BYTE_VALUES else "utf-16-le"


def build_edit_index(rows: Iterable[Row]) -> dict[str, bytes]:
    by_length: dict[int, list[Row]] = defaultdict(list)
    for row in sorted(rows):
        by_length[len(row.text)].append(row)
    groups = [by_length[length] for length in range(min(max(by_length, default=0), MAX_SEARCHED_LENGTH) + 1)]
    ordered = [row for group in groups for row in group]
    text = "".join(row.text for row in ordered)
    alphabet = "".join(sorted(set(text)))
    numbered = text.translate({ord(letter): number for number, letter in enumerate(alphabet)})
    has_tags = any(row.tag is not None for row in ordered)
    return {
        "alphabet": alphabet.encode("utf-8", "surrogatepass"),
        "counts": pack("I", map(len, groups)),
        "letters": numbered.encode(_encoding(alphabet), "surrogatepass"),
        "costs": bytes(row.cost for row in ordered),
        "tags": pack("I", (row.tag or 0 for row in ordered) if has_tags else ()),
    }


class _Column(Dict[str, int]):
    """Letter -> the rows that have it at one position."""

    def __init__(self, letters: bytes, cells: slice, digits: Mapping[str, bytes]) -> None:
        self._letters = letters
        self._cells = cells
        self._digits = digits

    def __missing__(self, letter: str) -> int:
        if letter not in self._digits:
            return 0
        mask = self[letter] = int(self._letters[self._cells].translate(self._digits[letter])[::-1], 2)
        return mask


class Group:
    """The rows of one length."""

    def __init__(self, index: EditIndex, length: int, letters: bytes, costs: bytes, tags: Sequence[int]):
        self.costs = costs
        self.tags = tags
        self._index = index
        self._letters = letters
        self._row_size = length * index.letter_size
        self.columns = [
            _Column(letters, slice(start, None, self._row_size), index.digits)
            for start in range(0, self._row_size, index.letter_size)
        ]

    def text(self, row: int) -> str:
        stored = self._letters[row * self._row_size : (row + 1) * self._row_size]
        return stored.decode(self._index.encoding, "surrogatepass").translate(self._index.alphabet)

    def up_to(self, cost: int) -> int:
        """The mask of the rows that cost no more."""
        return (1 << bisect_right(self.costs, cost)) - 1


class EditIndex:
    """Letters that `folds` maps to the same letter count as equal: with `ɗ` -> `d`, `kudi` matches `kuɗi`."""

    def __init__(self, sections: Mapping[str, bytes | memoryview], folds: Mapping[str, str]) -> None:
        self._sections = sections
        self._counts = unpack("I", sections["counts"])
        self._fold = str.maketrans(dict(folds))
        self._groups: dict[int, Group] = {}
        self.alphabet = str(sections["alphabet"], "utf-8", "surrogatepass")
        self.encoding = _encoding(self.alphabet)
        self.letter_size = len("a".encode(self.encoding))
        # A column has only the low byte of each letter. In a large alphabet that gives some false hits.
        digits: dict[str, bytearray] = defaultdict(lambda: bytearray(b"0" * _BYTE_VALUES))
        for number, letter in enumerate(self.alphabet):
            digits[letter.translate(self._fold)][number % _BYTE_VALUES] = ord("1")
        #: Letter -> a table for `bytes.translate` that turns a column into the binary digits of its mask.
        self.digits = {letter: bytes(table) for letter, table in digits.items()}

    def group(self, length: int) -> Group | None:
        if length not in self._groups:
            if not (0 <= length < len(self._counts) and self._counts[length]):
                return None
            before, sections = self._counts[:length], self._sections
            rows = slice(sum(before), sum(before) + self._counts[length])
            start = self.letter_size * sum(size * count for size, count in enumerate(before))
            letters = sections["letters"][start : start + self.letter_size * length * self._counts[length]]
            tags = unpack("I", sections["tags"])[rows]
            self._groups[length] = Group(self, length, bytes(letters), bytes(sections["costs"][rows]), tags)
        return self._groups[length]

    def one_edit(self, typed: str, prices: Prices, limit: int) -> list[Hit]:
        """The rows within one edit that cost, with the edit, at most `limit`. In no order."""
        typed, hits = typed.translate(self._fold), []
        for shift, price in ((0, min(prices[2:])), (1, prices.omitted), (-1, prices.extra)):
            group = self.group(len(typed) + shift)
            if group and (rows := group.up_to(limit - price)):
                tails = _tails(typed, group.columns, rows)
                found = []
                for cost, before in _first_edits(typed, group.columns, rows, prices, shift):
                    mask = 0
                    for head, tail in zip(before, tails):
                        if tail:
                            mask |= head & tail
                    found.append((cost, mask))
                hits += _hits(group, found, limit)
        return hits

    def two_edits(self, typed: str, prices: Prices, limit: int) -> list[Hit]:
        """The rows two edits away that cost, with both, at most `limit`; and some that are nearer."""
        typed, hits = typed.translate(self._fold), []
        least = {0: min(prices[2:]), 1: prices.omitted, -1: prices.extra}
        for total in range(-2, 3):
            # How many letters longer the row is than the typed word, by the first edit and by the second.
            shifts = [(first, total - first) for first in least if total - first in least]
            price = min(least[first] + least[second] for first, second in shifts)
            group = self.group(len(typed) + total)
            if group and (rows := group.up_to(limit - price)):
                hits += _hits(group, list(_pairs_of_edits(typed, group.columns, rows, prices, shifts)), limit)
        return hits


def _tails(typed: str, columns: Sequence[_Column], rows: int) -> list[int]:
    """For each position, the rows that end as the typed word does from there."""
    position, column = len(typed), len(columns)
    tails = [0] * position + [rows]
    while position and column and rows:
        position -= 1
        column -= 1
        rows = tails[position] = rows & columns[column][typed[position]]
    return tails


def _first_edits(
    typed: str, columns: Sequence[_Column], rows: int, prices: Prices, shift: int
) -> list[_Edit]:
    """Each edit that lengthens a word by `shift`, with the rows that match up to where it ends."""
    heads = [rows]
    for letter, column in zip(typed, columns):
        rows &= column[letter]
        if not rows:
            break
        heads.append(rows)
    if shift > 0:
        return [(prices.omitted, heads)]
    if shift < 0:
        return [(prices.extra, [0, *heads])]
    swaps = [
        head & columns[at][typed[at + 1]] & columns[at + 1][typed[at]]
        for at, head in enumerate(heads[: max(0, min(len(typed), len(columns)) - 1)])
    ]
    return [(prices.swapped, [0, 0, *swaps]), (prices.replaced, [0, *heads[: len(columns)]])]


def _last_edits(
    typed: str, columns: Sequence[_Column], tails: list[int], prices: Prices, shift: int
) -> list[_Edit]:
    """Each edit that lengthens a word by `shift`, with the rows that match from where it starts."""
    if shift > 0:
        return [(prices.omitted, tails)]
    if shift < 0:
        return [(prices.extra, tails[1:])]
    ahead = len(columns) - len(typed)
    swaps = [
        tail
        and at + ahead >= 0
        and tail & columns[at + ahead][typed[at + 1]] & columns[at + ahead + 1][typed[at]]
        for at, tail in enumerate(tails[2:])
    ]
    return [(prices.swapped, swaps), (prices.replaced, tails[1:])]


def _pairs_of_edits(
    typed: str, columns: Sequence[_Column], rows: int, prices: Prices, shifts: Sequence[tuple[int, int]]
) -> Iterator[tuple[int, int]]:
    """The cost of each pair of kinds of edit, and the rows that it explains."""
    tails = _tails(typed, columns, rows)
    for first, second in shifts:
        last_edits = _last_edits(typed, columns, tails, prices, second)
        for first_cost, starts in _first_edits(typed, columns, rows, prices, first):
            # For each position, the rows that match up to there with this one edit anywhere before.
            reached, mask = [], 0
            for at in range(len(typed) + 1):
                if at + first > len(columns) or not (mask or at < len(starts)):
                    break
                if mask:
                    mask &= columns[at + first - 1][typed[at - 1]]
                if at < len(starts):
                    mask |= starts[at]
                reached.append(mask)
            for second_cost, ends in last_edits:
                mask = 0
                for head, tail in zip(reached, ends):
                    if tail:
                        mask |= head & tail
                yield first_cost + second_cost, mask


def _hits(group: Group, found: Sequence[tuple[int, int]], limit: int) -> list[Hit]:
    """Each row of the masks once, at the lowest of its costs."""
    hits, seen, costs = [], 0, group.costs
    for cost, mask in sorted(found):
        if mask and (mask := mask & group.up_to(limit - cost)):
            mask, seen = mask ^ (mask & seen), mask | seen
            while mask:
                row = mask.bit_length() - 1
                mask ^= 1 << row
                hits.append((cost + costs[row], group, row))
    return hits
