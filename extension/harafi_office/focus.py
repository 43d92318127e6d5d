"""Whether the writer is in text that LibreOffice proofreads: Writer's, but for its comments and shapes.

The spell checker is not told whose word it is asked about, so it goes by where the writer is.
"""

from __future__ import annotations

from typing import Any, Callable

import unohelper
from com.sun.star.frame import XFrameActionListener
from com.sun.star.view import XSelectionChangeListener

from .main_thread import is_main_thread, on_main_thread
from .service import create, guarded
from .writer.scope import is_writer

_in_comment_or_shape: set[str] = set()  # the documents' RuntimeUIDs
_callbacks: list[Callable[[], None]] = []


def is_in_proofread_text(context: Any) -> bool:
    """False on any thread but the main one, where the caller is a script with no document."""
    if not is_main_thread():
        return False
    document = create(context, "com.sun.star.frame.Desktop").getCurrentComponent()
    return is_writer(document) and document.RuntimeUID not in _in_comment_or_shape


def add_listener(callback: Callable[[], None]) -> None:
    """Call `callback` on the main thread when the writer may have entered or left such text."""
    _callbacks.append(callback)


class FocusWatcher(unohelper.Base, XSelectionChangeListener, XFrameActionListener):
    """Follows one of Writer's windows: whether it is the active one, and what is being edited in it.

    The side bar's ContextChangeEventMultiplexer knows both, but a Python listener on it crashes LibreOffice.
    """

    def __init__(self, context: Any, view: Any) -> None:
        self._context, self._view, self._frame = context, view, view.getFrame()
        self._document = view.getModel().RuntimeUID
        view.addSelectionChangeListener(self)
        self._frame.addFrameActionListener(self)
        self._tell()

    def close(self) -> None:
        self._view.removeSelectionChangeListener(self)
        self._frame.removeFrameActionListener(self)
        self._view = self._frame = None
        _in_comment_or_shape.discard(self._document)

    @guarded()
    def selectionChanged(self, event: Any) -> None:
        if not is_main_thread():
            on_main_thread(self._context, lambda: self.selectionChanged(None))
        elif self._view is not None:
            # While a comment is edited, the window has no selection.
            selection = self._view.getSelection()
            is_aside = selection is None or selection.supportsService("com.sun.star.drawing.ShapeCollection")
            if is_aside != (self._document in _in_comment_or_shape):
                _in_comment_or_shape.symmetric_difference_update({self._document})
                self._tell()

    @guarded()
    def frameAction(self, event: Any) -> None:
        self._tell()

    def _tell(self) -> None:
        for callback in _callbacks:
            on_main_thread(self._context, callback)

    def disposing(self, event: Any) -> None:
        pass
