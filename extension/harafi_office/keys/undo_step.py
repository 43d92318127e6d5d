"""One Undo for a word that was replaced while typing, after which typing goes on where it was.

Undo and Redo select what they bring back, and the next key would overwrite it. So the step begins and ends
with a blank that comes and goes at the cursor, which leads the cursor back there, and a listener drops the
selection.
"""

from __future__ import annotations

from typing import Any, Callable

import unohelper
from com.sun.star.document import XUndoManagerListener

from ..service import guarded


def _touch(cursor: Any) -> None:
    blank = cursor.getText().createTextCursorByRange(cursor)
    blank.getText().insertString(blank, " ", False)
    blank.goLeft(1, True)
    blank.setString("")


class UndoSteps(unohelper.Base, XUndoManagerListener):
    """Makes the steps of one Writer window. They are told from others by their title."""

    def __init__(self, view: Any, title: str) -> None:
        self._view, self._title = view, title
        self._undo = view.getModel().getUndoManager()
        self._undo.addUndoManagerListener(self)

    def close(self) -> None:
        if self._undo is not None:
            self._undo.removeUndoManagerListener(self)
        self._view = self._undo = None

    def make(self, cursor: Any, change: Callable[[], None]) -> None:
        document = self._view.getModel()
        self._undo.enterUndoContext(self._title)
        document.lockControllers()
        try:
            _touch(cursor)
            change()
            _touch(cursor)
        finally:
            document.unlockControllers()
            self._undo.leaveUndoContext()

    def take_back(self) -> None:
        """Undo the last step, if nothing has happened since."""
        if self._undo.isUndoPossible() and self._undo.getCurrentUndoActionTitle() == self._title:
            self._undo.undo()

    @guarded()
    def actionUndone(self, event: Any) -> None:
        if event.UndoActionTitle == self._title:
            self._view.select(self._view.getViewCursor().getEnd())

    actionRedone = actionUndone

    def disposing(self, event: Any) -> None:
        self._undo = None

    def _ignore(self, event: Any) -> None:
        pass

    undoActionAdded = allActionsCleared = redoActionsCleared = resetAll = _ignore
    enteredContext = enteredHiddenContext = leftContext = leftHiddenContext = cancelledContext = _ignore
