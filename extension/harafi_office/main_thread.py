"""Hands work to the thread that owns the windows, the only one on which we touch a document.

Freeing a Writer object takes LibreOffice's global lock, possibly while Python's interpreter lock is held. The
main thread takes the two in the opposite order when it checks spelling. So if any other thread frees a Writer
object, the two can deadlock and Writer freezes.
"""

from __future__ import annotations

import os
import sys
import threading
from concurrent.futures import Future, wait
from pathlib import Path
from typing import Any, Callable, TypeVar

import unohelper
from com.sun.star.awt import XCallback

from .service import create, guarded

Result = TypeVar("Result")

# How long to wait for the main thread. It may itself be waiting for the caller, or for a lock that the caller
# holds, so the wait has to end.
PATIENCE_SECONDS = 3

_main_thread: int | None = None


class MainThreadBusy(Exception):
    """The work was not started, and never will be."""


class _Callback(unohelper.Base, XCallback):
    """Runs one action when LibreOffice calls back, and notes which thread is the main one."""

    def __init__(self, action: Callable[[], object]) -> None:
        self._actions = [action]

    @guarded()
    def notify(self, data: Any) -> None:
        global _main_thread
        # Callbacks normally run on the main thread, but a script that calls `processEventsToIdle` runs them
        # on its own. On Linux the main thread's id is the process's; elsewhere there is no way to check.
        if sys.platform != "linux" or threading.get_native_id() == os.getpid():
            _main_thread = threading.get_ident()
        # pyuno frees this object on another thread, so the action, which may hold Writer's objects, is
        # dropped here.
        self._actions.pop()()


def on_main_thread(context: Any, action: Callable[[], object]) -> None:
    """Run `action` soon, with none of the caller's locks held."""
    create(context, "com.sun.star.awt.AsyncCallback").addCallback(_Callback(action), None)


@guarded()
def find_main_thread(context: Any) -> None:
    """No API names the main thread, so `is_main_thread` is false everywhere until a callback has run."""
    if _main_thread is None:
        on_main_thread(context, lambda: None)


def is_main_thread() -> bool:
    return threading.get_ident() == _main_thread


def is_background_proofreading() -> bool:
    """Whether this is LibreOffice's own proofreading thread. Only Linux tells that from a script's thread."""
    if is_main_thread():
        return False
    try:
        return Path("/proc/thread-self/comm").read_bytes().startswith(b"GrammarChecking")
    except OSError:
        return True


def wait_for_main_thread(context: Any, work: Callable[[], Result]) -> Result:
    """Run `work` and give its result, which must hold no object of Writer's. May raise `MainThreadBusy`."""
    if is_main_thread():
        return work()
    future: Future[Result] = Future()

    def run() -> None:
        if future.set_running_or_notify_cancel():
            try:
                future.set_result(work())
            except Exception as error:
                # Only the message crosses threads: the traceback's frames hold Writer's objects.
                future.set_exception(RuntimeError(f"{type(error).__name__}: {error}"))
                raise

    on_main_thread(context, run)
    wait([future], PATIENCE_SECONDS)
    if future.cancel():
        raise MainThreadBusy
    return future.result()
