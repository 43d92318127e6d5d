"""Replace letters in a paragraph and keep all that is attached to them.

Writer extends a link, a bookmark or a comment over text inserted inside it, but not at its edges, and
drops it when its last letter goes. So new letters go strictly inside their run, and only then are the old
ones deleted.
"""

from __future__ import annotations

from typing import Any, Iterable, Sequence

from harafi.findings import Replacement

from .bookmarks import LiftedBookmarks
from .edits import edits_by_run
from .paragraphs import BOOKMARK_END, BOOKMARK_START, COMMENT_START, Anchor, Paragraph, Run

LONGEST_STEP = 32767  # a cursor counts in 16 bits
RANGE_EDGES = frozenset({BOOKMARK_START, BOOKMARK_END, COMMENT_START})
FORMATTING = ("Char", "HyperLink", "VisitedChar", "UnvisitedChar")
NOT_FORMATTING = ("CharAutoStyleName", "CharStyleNames", "CharInteropGrabBag", "HyperLinkEvents")


def _go(step: Any, count: int, select: bool = False) -> None:
    while count > 0:
        step(min(count, LONGEST_STEP), select)
        count -= LONGEST_STEP


class _RunEditor:
    """Edits one run, a stretch of text with one formatting.

    It works from the end to the start, because with changes recorded a deleted letter stays in the text, and
    would shift the offsets of later edits.
    """

    def __init__(self, document: Any, run: Run) -> None:
        self._document, self._run = document, run
        self._text = run.portion.getText()
        self._cursor = self._text.createTextCursorByRange(run.portion.getEnd())
        # Moved about and reused: a new cursor costs as much as dozens of calls.
        self._range = self._text.createTextCursorByRange(self._cursor)
        self._pad_start = self._pad_end = False

    def apply(self, edits: list[Replacement]) -> Any:
        letters, position = self._run.text, edits[-1].end
        self._go_to_start()
        before = self._run.before if edits[0].start == 0 else ()
        after = self._run.after if position == len(letters) else ()
        _go(self._cursor.goRight, position)
        edited = self._text.createTextCursorByRange(self._cursor)
        lifted = LiftedBookmarks(self._document, before, after, len(letters) == 1)
        self._pad_start, self._pad_end = (self._needs_padding(edge, lifted) for edge in (before, after))
        try:
            for edit in reversed(edits):
                _go(self._cursor.goLeft, position - edit.start)
                position = edit.start
                self._replace(edit)
        finally:
            edited.gotoRange(self._cursor, True)
            lifted.put_back(edited)
        return edited

    def _go_to_start(self) -> None:
        """Count back from the end, which edits of earlier runs leave alone, and make sure of the place."""
        letters = self._run.text
        # The last run of a content control ends behind the control's hidden closing character.
        for count in len(letters), 1:
            _go(self._cursor.goLeft, count)
            if self._next(0, len(letters)).getString() == letters:
                return
        raise LookupError("the text is not where Writer said it was")

    def _needs_padding(self, edge: Sequence[Anchor], lifted: LiftedBookmarks) -> bool:
        """Undo puts a bookmark's or a comment's edge back only if it stood inside what was deleted.

        So a blank is added beyond the edge and deleted with the letter, unless a picture would go with it.
        """
        kinds = {anchor.kind for anchor in edge if anchor.name not in lifted.names}
        return bool(kinds) and kinds <= RANGE_EDGES and not self._document.RecordChanges

    def _next(self, skip: int, count: int) -> Any:
        """A range ahead of the cursor, which stands at the start of the current edit."""
        self._range.gotoRange(self._cursor, False)
        _go(self._range.goRight, skip)
        _go(self._range.goRight, count, True)
        return self._range

    def _insert(self, offset: int, letters: str) -> None:
        self._text.insertString(self._next(offset, 0), letters, False)
        if not offset:
            _go(self._cursor.goLeft, len(letters))

    def _delete(self, offset: int, count: int, pad_at: int | None) -> None:
        if pad_at is not None:
            self._insert(pad_at, " ")
        self._next(offset, count + (pad_at is not None)).setString("")

    def _replace(self, edit: Replacement) -> None:
        length = len(self._run.text)
        # After the old letters where possible, as recorded changes are usually shown.
        point = edit.end if edit.end < length else edit.start or 1
        head, tail = point - edit.start, edit.end - point
        if edit.text:
            formatting = _formatting(self._next(0, 1)) if length == 1 else None
            self._insert(head, edit.text)
            if formatting:
                _restore(self._next(head, len(edit.text)), formatting)
        if tail:
            offset = head + len(edit.text)
            self._delete(offset, tail, offset + tail if self._pad_end else None)
        if head:
            self._delete(0, head, 0 if self._pad_start and not edit.start else None)


def _formatting(letters: Any) -> dict[str, Any]:
    """The character properties of a range, to copy to the letters that replace it.

    New letters normally inherit them by going between two old ones, which a run of one letter does not allow.
    """
    names = [found.Name for found in letters.getPropertySetInfo().getProperties()]
    names = sorted(name for name in names if name.startswith(FORMATTING) and name not in NOT_FORMATTING)
    return dict(zip(names, letters.getPropertyValues(tuple(names))))


def _restore(letters: Any, wanted: dict[str, Any]) -> None:
    """Set the properties that differ. The link and the style go first, since they may set the others."""
    current = letters.getPropertyValues(tuple(wanted))
    different = [name for name, value in zip(wanted, current) if value != wanted[name]]
    for name in sorted(different, key=lambda name: (name != "HyperLinkURL", name != "CharStyleName")):
        if letters.getPropertyValue(name) == wanted[name]:
            continue
        if wanted[name] in ("", None):
            letters.setPropertyToDefault(name)
        else:
            letters.setPropertyValue(name, wanted[name])


def apply_edits(document: Any, paragraph: Paragraph, edits: Iterable[Replacement]) -> list[Any]:
    """Apply edits that are in order. Returns, for each run, the range from its first edit to its last."""
    by_run = edits_by_run(edits, paragraph.starts)
    return [_RunEditor(document, paragraph.runs[index]).apply(pieces) for index, pieces in by_run.items()]
