"""Runs Correct Text: the search, the writer's review, and the changes.

All of it is on the main thread. Long work goes in short turns, between which LibreOffice draws the progress
bar and hears Cancel.
"""

from __future__ import annotations

import time
from contextlib import suppress
from pathlib import Path
from typing import Any, Callable

from ... import notices
from ...main_thread import on_main_thread
from ...pause import Pause
from ..invocation import Invocation, Refusal
from .dialog import CorrectionDialog
from .work import Progress, Work

TURN_SECONDS, REST_SECONDS = 0.1, 0.01
# A search that ends in this time, and finds nothing, opens no window.
QUICK_SECONDS = 0.3
# A list box counts its lines in 16 bits.
MOST_LISTED = 30_000


def _advance(progress: Progress, seconds: float) -> float | None:
    """Work for a while. Gives how much is done, or None at the end."""
    deadline = time.monotonic() + seconds
    return next((done for done in progress if time.monotonic() > deadline), None)


def _is_on_screen(frame: Any) -> bool:
    # No API says that LibreOffice is headless, and it then calls its windows visible.
    with suppress(OSError):
        if {b"--headless", b"-headless"} & set(Path("/proc/self/cmdline").read_bytes().split(b"\0")):
            return False
    return bool(frame.getContainerWindow().isVisible())


def _finish_unasked(invocation: Invocation, work: Work, search: Progress) -> None:
    """Make the sure changes."""
    for progress in search, work.apply():
        for _ in progress:
            pass
    _report(invocation, work)


def _report(invocation: Invocation, work: Work) -> None:
    if not work.changed:
        raise Refusal(invocation.text("change.nothing"))
    invocation.report(invocation.text("correct.done", count=work.changed))


class _Review:
    """Leads the dialog from the search to the list, and from the list to the end."""

    def __init__(self, invocation: Invocation, work: Work, search: Progress) -> None:
        self._invocation, self._work = invocation, work
        self._dialog = CorrectionDialog(invocation, self._apply)
        self._next_turn = Pause(invocation.context, REST_SECONDS, self._take_turn)
        self._is_complete = False
        self._error: Exception | None = None
        self._begin(search, "correct.searching", self._list)

    def _begin(self, progress: Progress, doing: str, then: Callable[[], None]) -> None:
        self._progress, self._doing, self._then = progress, doing, then
        self._dialog.show_progress(doing, 0)
        self._next_turn.restart()

    def _take_turn(self) -> None:
        try:
            done = _advance(self._progress, TURN_SECONDS)
            if done is None:
                self._then()
            else:
                self._dialog.show_progress(self._doing, done)
                self._next_turn.restart()
        except Exception as error:
            self._error = error
            self._dialog.close()

    def _list(self) -> None:
        if self._work.proposals:
            self._dialog.review(self._work.proposals, are_all=len(self._work.proposals) < MOST_LISTED)
        else:
            self._complete()

    def _apply(self) -> None:
        if self._doing != "correct.applying":
            self._begin(self._work.apply(), "correct.applying", self._complete)

    def _complete(self) -> None:
        self._is_complete = True
        self._next_turn.close()
        self._dialog.close()

    def run(self) -> None:
        try:
            handled_events: list[bool] = []
            on_main_thread(self._invocation.context, lambda: handled_events.append(True))
            self._dialog.run()
            if not handled_events:
                # Outside Linux, a headless LibreOffice shows itself only by refusing to run the dialog.
                _finish_unasked(self._invocation, self._work, self._progress)
            elif self._error:
                raise self._error
            elif self._is_complete:
                _report(self._invocation, self._work)
        finally:
            self._next_turn.close()
            self._progress.close()
            # Writer's objects must be freed now, and not by a garbage collection on another thread.
            vars(self).clear()


def correct(invocation: Invocation) -> None:
    work = Work(invocation)
    if invocation.arguments.get("ask") == "false" or not _is_on_screen(invocation.frame):
        _finish_unasked(invocation, work, work.search())
        return
    search = work.search(MOST_LISTED)
    if _advance(search, QUICK_SECONDS) is None and not work.proposals:
        _report(invocation, work)
    else:
        notices.withdraw_report(invocation.frame)
        # Later, so that a macro which asks for the dialog does not wait for it to close.
        on_main_thread(
            invocation.context, lambda: invocation.attempt(lambda: _Review(invocation, work, search).run())
        )
