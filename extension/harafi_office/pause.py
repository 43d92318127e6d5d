"""Work that waits for a pause in typing."""

from __future__ import annotations

import threading
import time
from contextlib import suppress
from typing import Any, Callable

from .main_thread import on_main_thread


class Pause:
    """Calls `action` on the main thread once `seconds` have passed since the last `restart`.

    Use it from the main thread, and `close` it there: the action may hold Writer's objects.
    """

    def __init__(self, context: Any, seconds: float, action: Callable[[], None]) -> None:
        self._context, self._seconds = context, seconds
        self._action: Callable[[], None] | None = action
        self._due = 0.0
        self._timer: threading.Timer | None = None

    def restart(self) -> None:
        # Each timer is a thread, too costly to start at every key. So only the deadline moves, and a timer
        # that fires before it is set again.
        self.postpone()
        if self._timer is None and self._action is not None:
            self._set_timer(self._seconds)

    def postpone(self) -> None:
        """Move the deadline without starting a wait. Any thread may call this."""
        self._due = time.monotonic() + self._seconds

    def close(self) -> None:
        self._action = None
        if self._timer is not None:
            self._timer.cancel()

    def _set_timer(self, seconds: float) -> None:
        self._timer = threading.Timer(seconds, self._ring)
        self._timer.daemon = True
        self._timer.start()

    def _ring(self) -> None:
        with suppress(Exception):  # LibreOffice is quitting, and UNO or Python may be half gone.
            on_main_thread(self._context, self._act_if_due)

    def _act_if_due(self) -> None:
        self._timer = None
        if self._action is None:
            return
        remaining = self._due - time.monotonic()
        if remaining > 0:
            self._set_timer(remaining)
        else:
            self._action()
