"""Lets background work stand aside while the writer types.

Python runs one thread at a time, so a key would wait for the proofreader. Its result would be thrown away in
any case, since the next key changes the paragraph.
"""

from __future__ import annotations

import time

QUIET_SECONDS = 0.4
# The wait is bounded, since LibreOffice waits for the proofreader as it quits.
LONGEST_WAIT_SECONDS = 5.0

_last_key = float("-inf")


def note_key() -> None:
    global _last_key
    _last_key = time.monotonic()


def is_typing() -> bool:
    return time.monotonic() < _last_key + QUIET_SECONDS


def wait_for_quiet() -> None:
    """Sleep until typing pauses. Never call it on the main thread, which delivers the keys."""
    latest = time.monotonic() + LONGEST_WAIT_SECONDS
    while (remaining := min(_last_key + QUIET_SECONDS, latest) - time.monotonic()) > 0:
        time.sleep(remaining)
