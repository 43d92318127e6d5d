"""Has Writer take its red marks off the words that have just been handed over to the proofreader."""

from __future__ import annotations

from typing import Any, Callable

from com.sun.star.linguistic2.LinguServiceEventFlags import PROOFREAD_AGAIN, SPELL_WRONG_WORDS_AGAIN

from .main_thread import on_main_thread
from .pause import Pause

# Writer then goes through every marked paragraph again. Asking at each word would take quadratic time, so the
# request waits until the proofreader has had nothing to do for this long.
REST_SECONDS = 0.3

_listeners: list[tuple[int, Callable[[int], None]]] = []
_wanted: set[int] = set()
_pauses: list[Pause] = []


def add_listener(flag: int, ask_to_check_again: Callable[[int], None]) -> None:
    _listeners.append((flag, ask_to_check_again))


def announce(context: Any, is_red_elsewhere: bool) -> None:
    """Where the word also stands by itself, the proofreader must now draw its red mark."""

    def note() -> None:
        _wanted.update([SPELL_WRONG_WORDS_AGAIN, *([PROOFREAD_AGAIN] if is_red_elsewhere else [])])
        if not _pauses:
            _pauses.append(Pause(context, REST_SECONDS, _tell))
        _pauses[0].restart()

    on_main_thread(context, note)


def note_proofreading() -> None:
    for pause in _pauses:
        pause.postpone()


def _tell() -> None:
    wanted = set(_wanted)
    _wanted.clear()
    for flag, ask_to_check_again in _listeners:
        if flag in wanted:
            ask_to_check_again(flag)
