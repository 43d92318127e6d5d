"""Receives the `vnd.harafi:` URLs of the menu, the toolbar and macros."""

from __future__ import annotations

from functools import partial
from typing import Any

import unohelper
from com.sun.star.awt.KeyModifier import SHIFT
from com.sun.star.frame import FeatureStateEvent, XDispatch, XDispatchProvider
from com.sun.star.lang import XInitialization

from ..main_thread import MainThreadBusy, find_main_thread, wait_for_main_thread
from ..menu.tick import Tick
from ..service import Service, ServiceInfo, guarded
from ..settings import AS_YOU_TYPE

PROTOCOL = "vnd.harafi:"
AS_YOU_TYPE_URL = f"{PROTOCOL}as-you-type"

_tick = Tick(AS_YOU_TYPE)


class ProtocolHandler(unohelper.Base, ServiceInfo, XInitialization, XDispatchProvider, XDispatch):
    """Runs one window's commands on the main thread, and tells its menu which entries are ticked."""

    implementation_name = "org.harafi.ProtocolHandler"
    service_names = ("com.sun.star.frame.ProtocolHandler",)

    def __init__(self, context: Any, *arguments: Any) -> None:
        self._context = context
        self.initialize(arguments)
        find_main_thread(context)

    def initialize(self, arguments: tuple[Any, ...]) -> None:
        self._frame = arguments[0] if arguments else None

    def queryDispatch(self, url: Any, target: str, flags: int) -> Any:
        return self if url.Complete.startswith(PROTOCOL) else None

    def queryDispatches(self, requests: tuple[Any, ...]) -> tuple[Any, ...]:
        return tuple(
            self.queryDispatch(each.FeatureURL, each.FrameName, each.SearchFlags) for each in requests
        )

    @guarded()
    def dispatch(self, url: Any, arguments: tuple[Any, ...]) -> None:
        # Imported now, so that drawing the menu costs nothing.
        from ..menu.commands import run

        shift = any(argument.Name == "KeyModifier" and argument.Value & SHIFT for argument in arguments)
        command = partial(run, self._context, self._frame, url.Complete, shift)
        try:
            wait_for_main_thread(self._context, command)
        except MainThreadBusy:
            # The caller is most likely a macro that holds LibreOffice's lock, which makes this safe.
            command()

    @guarded()
    def addStatusListener(self, listener: Any, url: Any) -> None:
        """Always enabled: a message explains more than a grey entry does."""
        event = FeatureStateEvent(Source=self, FeatureURL=url, IsEnabled=True)
        if url.Complete == AS_YOU_TYPE_URL:
            _tick.add(self._context, listener, event)
        else:
            listener.statusChanged(event)

    @guarded()
    def removeStatusListener(self, listener: Any, url: Any) -> None:
        if url.Complete == AS_YOU_TYPE_URL:
            _tick.remove(listener)


SERVICE = Service(ProtocolHandler, ProtocolHandler.implementation_name, ProtocolHandler.service_names)
