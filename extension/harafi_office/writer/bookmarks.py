"""Bookmarks that an edit would destroy are taken out before it and put back after it.

Writer drops a bookmark without text when the letter beside it is replaced, even in its own Find and Replace.
"""

from __future__ import annotations

from typing import Any, Sequence

from .paragraphs import BOOKMARK_END, BOOKMARK_POINT, BOOKMARK_START, Anchor
from .scope import span

KEPT_PROPERTIES = ("BookmarkHidden", "BookmarkCondition")


class LiftedBookmarks:
    """`before` and `after` are the anchors at those edges of a run that are about to be edited."""

    def __init__(
        self, document: Any, before: Sequence[Anchor], after: Sequence[Anchor], one_letter: bool
    ) -> None:
        self._document, self._before, self._after = document, before, after
        # A bookmark that spans text survives if the new letters are inserted between two old ones. In a run
        # of one letter that is impossible, so there it is lifted too.
        self.names = dict.fromkeys(
            anchor.name
            for anchors, facing in ((before, BOOKMARK_START), (after, BOOKMARK_END))
            for anchor in anchors
            if anchor.kind == BOOKMARK_POINT or (one_letter and anchor.kind == facing)
        )
        self._lifted = [self._lift(name) for name in self.names]

    def _lift(self, name: str) -> tuple[str, Any, Any, dict[str, Any]]:
        bookmark = self._document.getBookmarks().getByName(name)
        place = bookmark.getAnchor()
        start, end = (
            place.getText().createTextCursorByRange(edge) for edge in (place.getStart(), place.getEnd())
        )
        values = {key: getattr(bookmark, key) for key in KEPT_PROPERTIES if getattr(bookmark, key, None)}
        bookmark.dispose()
        return name, start, end, values

    def put_back(self, edited: Any) -> None:
        """`edited` reaches the run's edges wherever they were edited."""
        for name, start, end, values in self._lifted:
            for anchors, edge in (self._before, edited.getStart()), (self._after, edited.getEnd()):
                for kind in (anchor.kind for anchor in anchors if anchor.name == name):
                    start, end = (
                        start if kind == BOOKMARK_END else edge,
                        end if kind == BOOKMARK_START else edge,
                    )
            bookmark = self._document.createInstance("com.sun.star.text.Bookmark")
            bookmark.setName(name)
            edited.getText().insertTextContent(span(start, end), bookmark, True)
            for key, value in values.items():
                bookmark.setPropertyValue(key, value)
