"""Turn changed words into the smallest edits, each inside one run of formatting. No UNO here."""

from __future__ import annotations

from bisect import bisect_right
from difflib import SequenceMatcher
from typing import Iterable, Iterator, Sequence

from harafi.findings import Replacement

# Comparing letter by letter is quadratic, so anything longer is replaced as one piece.
LONGEST_COMPARED = 200


def letter_edits(text: str, word: Replacement) -> list[Replacement]:
    """The letters that differ. Each edit replaces at least one, whose formatting the new letters take."""
    old = text[word.start : word.end]
    if len(old) > LONGEST_COMPARED:
        return [word]
    edits: list[Replacement] = []
    for action, start, end, new_start, new_end in SequenceMatcher(None, old, word.text, False).get_opcodes():
        if action == "equal":
            continue
        new = word.text[new_start:new_end]
        if action == "insert" and start > 0:
            start, new = start - 1, old[start - 1] + new
        elif action == "insert":
            end, new = end + 1, new + old[:1]
        edit = Replacement(word.start + start, word.start + end, new)
        if edits and edits[-1].end > edit.start:
            # Insertions before and after the word's first letter have both taken that letter in: merge them,
            # with the letter once.
            edit = Replacement(edits[-1].start, edit.end, edits.pop().text + new[1:])
        edits.append(edit)
    return edits


def _split(edit: Replacement, starts: Sequence[int]) -> Iterator[tuple[int, Replacement]]:
    """Cut an edit where runs meet, sharing out its new letters in proportion."""
    run = bisect_right(starts, edit.start) - 1
    position, given = edit.start, 0
    while position < edit.end:
        end = min(edit.end, starts[run + 1]) if run + 1 < len(starts) else edit.end
        due = round(len(edit.text) * (end - edit.start) / (edit.end - edit.start))
        yield run, Replacement(position - starts[run], end - starts[run], edit.text[given:due])
        run, position, given = run + 1, end, due


def edits_by_run(edits: Iterable[Replacement], starts: Sequence[int]) -> dict[int, list[Replacement]]:
    """For runs that begin at `starts`, each run's edits in its own offsets. No two of them touch."""
    by_run: dict[int, list[Replacement]] = {}
    for edit in edits:
        for run, piece in _split(edit, starts):
            pieces = by_run.setdefault(run, [])
            if pieces and pieces[-1].end == piece.start:
                piece = Replacement(pieces[-1].start, piece.end, pieces.pop().text + piece.text)
            pieces.append(piece)
    return by_run
