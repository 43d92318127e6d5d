"""Messages that do not block: an info bar above the document."""

from __future__ import annotations

from typing import Any, Mapping

from com.sun.star.beans import StringPair
from com.sun.star.frame.InfobarType import INFO, SUCCESS, WARNING

from .service import create, log

RESULT_BAR = "harafi-result"
QUESTION_BAR = "harafi-question"


def _bars(frame: Any) -> Any:
    """The frame's info bars, or None where it has none, as in the Start Center."""
    controller = frame.getController() if frame else None
    return controller if hasattr(controller, "appendInfobar") else None


def _remove(bars: Any, name: str) -> None:
    if bars.hasInfobar(name):
        bars.removeInfobar(name)


def _show(frame: Any, name: str, text: str, kind: int, buttons: tuple[Any, ...] = ()) -> None:
    bars = _bars(frame)
    if bars is None:
        log.warning("%s", text)
        return
    _remove(bars, name)
    bars.appendInfobar(name, "Harafi", text, kind, buttons, True)


def notify(context: Any, text: str) -> None:
    """Warn in the current window. The bar stays until the writer closes it."""
    frame = create(context, "com.sun.star.frame.Desktop").getCurrentFrame()
    _show(frame, f"harafi-warning:{text}", text, WARNING)


def withdraw_report(frame: Any) -> None:
    """Remove the last command's message, so that it is not taken for the result of the next."""
    if (bars := _bars(frame)) is not None:
        _remove(bars, RESULT_BAR)


def report(frame: Any, text: str, *, success: bool) -> None:
    """Say how a command ended, in the place of the last such message."""
    _show(frame, RESULT_BAR, text, SUCCESS if success else INFO)


def ask(frame: Any, text: str, answers: Mapping[str, str]) -> None:
    """`answers` gives each button's label and the URL that it dispatches."""
    _show(frame, QUESTION_BAR, text, INFO, tuple(StringPair(*answer) for answer in answers.items()))


def withdraw_question(frame: Any) -> None:
    if (bars := _bars(frame)) is not None:
        _remove(bars, QUESTION_BAR)
