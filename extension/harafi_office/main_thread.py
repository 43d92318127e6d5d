"""Hands work to the thread that owns the windows, the only one on which we touch a document.

A Writer object takes LibreOffice's lock as it dies, and Python may hold its own meanwhile. The main thread
takes the two in the other order when it checks spelling, so on any other thread that can freeze Writer.
"""

from __future__ import annotations

import os
import sys
import threading
from concurrent.futures import Future, wait
from typing import Any, Callable, TypeVar

import unohelper
from com.sun.star.awt import XCallback

from .service import create, guarded

Result = TypeVar("Result")

# The main thread may be waiting for the caller, or for a lock that the caller holds.
PATIENCE_SECONDS = 3

_main_thread: int | None = None


class MainThreadBusy(Exception):
    """The work was not started, and never will be."""


class _Callback(unohelper.Base, XCallback):
    def __init__(self, action: Callable[[], object]) -> None:
        self._actions = [action]

    @guarded()
    def notify(self, data: Any) -> None:
        global _main_thread
        # A script that calls `processEventsToIdle` runs callbacks on its own thread. Only Linux can tell.
        if sys.platform != "linux" or threading.get_native_id() == os.getpid():
            _main_thread = threading.get_ident()
        # This object dies on a thread of pyuno's, so it must not keep what the action refers to.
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
                # The traceback's frames hold Writer's objects.
                future.set_exception(RuntimeError(f"{type(error).__name__}: {error}"))
                raise

    on_main_thread(context, run)
    wait([future], PATIENCE_SECONDS)
    if future.cancel():
        raise MainThreadBusy
    return future.result()
