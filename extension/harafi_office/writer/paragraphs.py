"""Read a paragraph as its reader sees it, remembering where each piece of the text came from."""

from __future__ import annotations

from bisect import bisect_right
from typing import Any, Iterator, NamedTuple

from .scope import Passage, Story, each, is_protected

# Stands for a field, so that the words on its two sides stay apart.
OBJECT = "\ufffc"
NESTED = ("InContentMetadata", "ContentControl")
BOOKMARK_POINT, BOOKMARK_START, BOOKMARK_END = "BookmarkPoint", "BookmarkStart", "BookmarkEnd"
COMMENT_START = "Annotation"


class Anchor(NamedTuple):
    """Something that is attached between two letters. Only a bookmark has a name."""

    kind: str
    name: str = ""


class Run(NamedTuple):
    """Text with one formatting. `portion` is None where it must not change."""

    text: str
    portion: Any = None
    # What stands between this run and its neighbours.
    before: tuple[Anchor, ...] = ()
    after: tuple[Anchor, ...] = ()


class Paragraph:
    """The text without what is recorded as deleted. Anchors, such as a comment's, take up no room in it."""

    def __init__(self, passage: Passage, runs: list[Run], protected: bool) -> None:
        self.passage = passage
        self.runs = runs
        self.protected = protected
        self.text = "".join(run.text for run in runs)
        self.starts: list[int] = []
        position = 0
        for run in runs:
            self.starts.append(position)
            position += len(run.text)

    def runs_between(self, start: int, end: int) -> range:
        """The indices of the runs that hold the letters from `start` to `end`."""
        return range(bisect_right(self.starts, start) - 1, bisect_right(self.starts, end - 1))

    def changeable_text(self) -> str:
        """The text at the same offsets, with blanks for all that must not change."""
        return "".join(" " * len(run.text) if run.portion is None else run.text for run in self.runs)


class _Reader:
    """Deletions and Word's fields can span paragraphs, so one reader goes through a story in order."""

    def __init__(self, deleted: bool) -> None:
        self._deleted = deleted
        self._open_fields = 0
        self._anchors: tuple[Anchor, ...] = ()

    def read(self, passage: Passage) -> Paragraph:
        protected = is_protected(passage.inside)
        runs: list[Run] = []
        self._anchors = ()
        for part, changeable in (
            (passage.before, False),
            (passage.inside, not protected),
            (passage.after, False),
        ):
            if part is not None:
                self._add(runs, _portions(part), changeable)
        return Paragraph(passage, runs, protected)

    def _add(self, runs: list[Run], portions: Iterator[Any], changeable: bool) -> None:
        for portion in portions:
            kind = portion.TextPortionType
            if kind == "Redline" and portion.RedlineType == "Delete":
                self._deleted = portion.IsStart
            elif kind in ("TextFieldStart", "TextFieldEnd"):
                self._open_fields = max(0, self._open_fields + (1 if kind == "TextFieldStart" else -1))
                self._append(runs, OBJECT)
            elif kind in NESTED:
                self._add(runs, each(getattr(portion, kind)), changeable)
            elif self._deleted or self._open_fields:
                continue
            elif kind == "Text":
                self._append(runs, portion.getString(), portion if changeable else None)
            elif kind in ("TextField", "TextFieldStartEnd", "LineBreak"):
                self._append(runs, OBJECT)
            else:
                self._anchors += (_bookmark(portion) if kind == "Bookmark" else Anchor(kind),)
                if runs:
                    runs[-1] = runs[-1]._replace(after=self._anchors)

    def _append(self, runs: list[Run], text: str, portion: Any = None) -> None:
        if text:
            runs.append(Run(text, portion, self._anchors))
            self._anchors = ()


def _bookmark(portion: Any) -> Anchor:
    kind = BOOKMARK_POINT if portion.IsCollapsed else BOOKMARK_START if portion.IsStart else BOOKMARK_END
    return Anchor(kind, portion.Bookmark.getName())


def _portions(part: Any) -> Iterator[Any]:
    if part.supportsService("com.sun.star.text.Paragraph"):
        return each(part)
    return each(next(each(part)))


def read(stories: list[Story]) -> Iterator[Paragraph]:
    """Each paragraph is read only when it is asked for, so the one before may be changed meanwhile."""
    for story in stories:
        yield from map(_Reader(story.starts_deleted).read, story.passages)
