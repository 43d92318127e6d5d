"""Receives the events of the options page from Tools > Options."""

from __future__ import annotations

from typing import Any

import unohelper
from com.sun.star.awt import XContainerWindowEventHandler

from ..service import Service, ServiceInfo, guarded

EVENT_METHOD = "external_event"


class OptionsHandler(unohelper.Base, ServiceInfo, XContainerWindowEventHandler):
    """Loads the options page when it is shown or reset, and saves it on OK."""

    implementation_name = "org.harafi.OptionsHandler"
    service_names = (implementation_name,)

    def __init__(self, context: Any, *arguments: Any) -> None:
        self._context = context
        self._page: Any = None

    @guarded(lambda self, window, event, method: False)
    def callHandlerMethod(self, window: Any, event: Any, method: str) -> bool:
        from ..menu.options_page import OptionsPage

        if method != EVENT_METHOD:
            return False
        if self._page is None:
            self._page = OptionsPage(self._context, window)
            self._page.load()
        if event == "ok":
            self._page.save()
        elif event in ("initialize", "back"):
            self._page.load()
        return True

    def getSupportedMethodNames(self) -> tuple[str, ...]:
        return (EVENT_METHOD,)


SERVICE = Service(OptionsHandler, OptionsHandler.implementation_name, OptionsHandler.service_names)
