"""Corrects a line again and again until nothing changes, and gives the changes as if made at once."""

from __future__ import annotations

from heapq import merge
from typing import Callable, Iterable, Iterator, Sequence

from harafi.engine.context.broken_words import hyphen_at_end
from harafi.engine.context.paragraph import LINE, Paragraph, Reader
from harafi.findings import Correction, Replacement, apply_replacements

#: Each round makes the line likelier, so few are ever needed.
_MOST_ROUNDS = 12
#: Takes the place of each letter of a word's second half, in a line that is read without the line above.
_HIDDEN = "\ufffc"

Decode = Callable[[Paragraph], Iterable[Correction]]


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


def _one_round(paragraph: Paragraph, reader: Reader, decode: Decode) -> list[Correction]:
    """The words that a font or a program has spoilt come first, since the decoder cannot read them."""
    letters, text = reader.lost_letters, paragraph.text
    hyphen, in_old_font = hyphen_at_end(text), letters.from_old_font(text)
    mended = [
        (start, end, word)
        for start, end, word, is_sure in in_old_font
        if is_sure and end != hyphen and text[start - 1 : start] != _HIDDEN
    ] or [
        (token.start, token.end, raised)
        for token, reading in zip(paragraph.tokens, paragraph.readings)
        if reading.failure and not reading.has_digraph and (raised := letters.in_capitals(token.text))
    ]
    if mended:
        return [Correction(start, end, word, 1.0, [], True) for start, end, word in mended]
    # The pieces of a word in an old font are no words, and stay as they are.
    pieces = {place for word in in_old_font for place in range(word.start, word.end)}
    return [change for change in decode(paragraph) if pieces.isdisjoint(range(change.start, change.end))]


def _changes_to_halves(text: str, reader: Reader, decode: Decode) -> Iterator[Correction]:
    """One round on a text that is one broken word. Only a wrong word changes, and it stays broken there."""
    for word in reader.broken_words(text, list(reader.breaks(text))):
        for paragraph in reader.paragraphs(word.whole):
            if all(reading.failure is None for reading in paragraph.readings):
                continue
            # As wrapped, so that a capital still counts for a name.
            for change in _one_round(paragraph._replace(is_wrapped=True), reader, decode):
                halves = word.halves_of(_applied(word.whole, [change]))
                for old, new in zip((word.head, word.tail), halves or ()):
                    if new != old.text:
                        yield change._replace(start=old.start, end=old.end, text=new, alternatives=[])


def changes_in(text: str, reader: Reader, decode: Decode) -> Iterator[Correction]:
    """The changes, in order.

    Each line is read by itself, and so is each word that two lines share. So none depends on a change to
    another.
    """

    def one_round(line: str) -> Iterator[Correction]:
        for paragraph in reader.paragraphs(line):
            yield from _one_round(paragraph, reader, decode)

    def placed(changes: Iterable[Correction], offset: int) -> Iterator[Correction]:
        return (change._replace(start=offset + change.start, end=offset + change.end) for change in changes)

    def in_lines() -> Iterator[Correction]:
        tails = {tail.start: len(tail.text) for _, tail in breaks}
        for line in LINE.finditer(text):
            content = line.group()
            indent = len(content) - len(content.lstrip())
            if length := tails.get(line.start() + indent):
                content = content[:indent] + _HIDDEN * length + content[indent + length :]
            yield from placed(_settle(content, one_round), line.start())

    def in_broken_words() -> Iterator[Correction]:
        for head, tail, _ in reader.broken_words(text, breaks):
            both = text[head.start : tail.end]
            yield from placed(
                _settle(both, lambda each: _changes_to_halves(each, reader, decode)), head.start
            )

    breaks = list(reader.breaks(text))
    return merge(in_lines(), in_broken_words(), key=lambda change: change.start)
