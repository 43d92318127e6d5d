"""Corrects a line again and again until nothing changes, and gives the changes as if made at once."""

from __future__ import annotations

from typing import Callable, Iterable, Iterator, Sequence

from harafi.engine.context.paragraph import LINE, Paragraph, Reader
from harafi.findings import Correction, Replacement, apply_replacements

#: Each round makes the line likelier, so few are ever needed.
_MOST_ROUNDS = 12


def _applied(text: str, changes: Iterable[Correction], offset: int = 0) -> str:
    return apply_replacements(text, (Replacement(c.start - offset, c.end - offset, c.text) for c in changes))


def _growth(change: Correction) -> int:
    return len(change.text) - (change.end - change.start)


def _composed(current: str, done: Sequence[Correction], new: Sequence[Correction]) -> list[Correction]:
    """`done` made `current` of the original, and `new` changes `current`. Those that overlap become one."""
    spans, shift = [(change.start, change.end, False, change) for change in new], 0
    for change in done:
        spans.append((change.start + shift, change.start + shift + len(change.text), True, change))
        shift += _growth(change)
    spans.sort(key=lambda span: span[:3])
    composed, shift, position = [], 0, 0
    while position < len(spans):
        start, end = spans[position][:2]
        earlier: list[Correction] = []
        later: list[Correction] = []
        while position < len(spans) and spans[position][0] < end:
            _, reach, is_done, change = spans[position]
            (earlier if is_done else later).append(change)
            end, position = max(end, reach), position + 1
        grown = sum(map(_growth, earlier))
        if later and not later[0].is_sure and earlier:
            # A doubt about what has just been mended is no reason to propose it twice.
            later = []
        changes = earlier + later
        if len(changes) == 1 or not later:
            placed = (c._replace(start=c.start - shift, end=c.end - shift) for c in later)
            composed += [*earlier, *placed]
        else:
            text = _applied(current[start:end], later, start)
            confidence = min(change.confidence for change in changes)
            halfway = [current[start:end]]
            composed.append(Correction(start - shift, end - shift - grown, text, confidence, halfway, True))
        shift += grown
    return composed


def _settle(line: str, one_round: Callable[[str], Iterable[Correction]]) -> list[Correction]:
    """The sure changes of every round, and the unsure ones that the last round still has."""
    current = line
    done: list[Correction] = []
    for _ in range(_MOST_ROUNDS):
        found = list(one_round(current))
        sure = [change for change in found if change.is_sure]
        done = _composed(current, done, sure or found) if found else done
        if not sure:
            break
        current = _applied(current, sure)
    return [change for change in done if change.text != line[change.start : change.end]]


def changes_in(
    text: str, reader: Reader, decode: Callable[[Paragraph], Iterable[Correction]]
) -> Iterator[Correction]:
    """The changes to each line in turn. A line is read by itself, so none depends on a change to another."""

    def one_round(line: str) -> Iterator[Correction]:
        return (change for paragraph in reader.paragraphs(line) for change in decode(paragraph))

    for line in LINE.finditer(text):
        for change in _settle(line.group(), one_round):
            yield change._replace(start=line.start() + change.start, end=line.start() + change.end)
