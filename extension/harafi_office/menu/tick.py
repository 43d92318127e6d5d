"""The tick of a menu entry or a button that stands for one of our switches."""

from __future__ import annotations

from functools import partial
from typing import Any

from com.sun.star.lang import DisposedException

from .. import settings
from ..main_thread import on_main_thread


class Tick:
    """Keeps every window's entry in step with the setting."""

    def __init__(self, switch: str) -> None:
        self._switch = switch
        self._listeners: list[tuple[Any, Any]] = []
        self._following = False

    def add(self, context: Any, listener: Any, event: Any) -> None:
        if not self._following:
            self._following = True
            settings.add_listener(context, lambda: on_main_thread(context, partial(self._tell_all, context)))
        self._listeners.append((listener, event))
        self._tell(context, listener, event)

    def remove(self, listener: Any) -> None:
        self._listeners = [entry for entry in self._listeners if entry[0] != listener]

    def _tell(self, context: Any, listener: Any, event: Any) -> None:
        event.State = settings.is_on(context, self._switch)
        try:
            listener.statusChanged(event)
        except DisposedException:
            self.remove(listener)

    def _tell_all(self, context: Any) -> None:
        for listener, event in tuple(self._listeners):
            self._tell(context, listener, event)
