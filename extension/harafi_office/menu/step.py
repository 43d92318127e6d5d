"""One command's work on a document: one Undo, one layout, and a progress bar if it is long."""

from __future__ import annotations

import time
from typing import Any, Iterator

from .. import notices
from ..writer import paragraphs
from ..writer.paragraphs import Paragraph
from ..writer.scope import Story

# A document is long from this many paragraphs on, or once the work has taken a noticeable time.
LONG_DOCUMENT = 100
NOTICEABLE_SECONDS = 0.3


class Step:
    """A context manager. `contextlib.contextmanager` would not do: it garbles UNO's exceptions."""

    def __init__(self, frame: Any, title: str, progress_text: str) -> None:
        self._frame, self._title, self._progress_text = frame, title, progress_text
        self._document = frame.getController().getModel()
        self._indicator: Any = None

    def __enter__(self) -> Step:
        self._document.getUndoManager().enterUndoContext(self._title)
        self._document.lockControllers()
        return self

    def __exit__(self, *exception: object) -> None:
        if self._indicator is not None:
            self._indicator.end()
            self._frame.getContainerWindow().setEnable(True)
            self._frame.getComponentWindow().setFocus()
        self._document.unlockControllers()
        self._document.getUndoManager().leaveUndoContext()

    def read(self, stories: list[Story]) -> Iterator[Paragraph]:
        total = sum(len(story.passages) for story in stories)
        if total >= LONG_DOCUMENT:
            self._show_progress(0, total)
        shown = time.monotonic()
        for done, paragraph in enumerate(paragraphs.read(stories), 1):
            yield paragraph
            if done < total and time.monotonic() - shown > NOTICEABLE_SECONDS:
                self._show_progress(done, total)
                shown = time.monotonic()

    def _show_progress(self, done: int, total: int) -> None:
        if self._indicator is None:
            notices.withdraw_report(self._frame)
            self._indicator = self._frame.createStatusIndicator()
            # LibreOffice handles keys and clicks while it draws the bar; they must not reach the text.
            self._frame.getContainerWindow().setEnable(False)
            self._indicator.start(self._progress_text, total)
        self._indicator.setValue(done)
