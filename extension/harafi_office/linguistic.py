"""What the spell checker and the proofreader have in common."""

from __future__ import annotations

from typing import Any

import unohelper
from com.sun.star.lang import DisposedException, XServiceDisplayName
from com.sun.star.linguistic2 import LinguServiceEvent, XLinguServiceEventBroadcaster

from . import checkers, translations
from .locales import locale_of, registrations
from .main_thread import find_main_thread
from .service import ServiceInfo, guarded


class LinguisticService(unohelper.Base, ServiceInfo, XServiceDisplayName, XLinguServiceEventBroadcaster):
    """LibreOffice creates many of these, some only to list their locales, so creating one costs nothing."""

    def __init__(self, context: Any, *arguments: Any) -> None:
        self.context = context
        self._listeners: tuple[Any, ...] = ()
        self._follows_changes = False
        find_main_thread(context)

    @guarded(lambda *arguments: ())
    def getLocales(self) -> tuple[Any, ...]:
        return tuple(locale_of(tag) for registration in registrations() for tag in registration.tags)

    @guarded(lambda *arguments: False)
    def hasLocale(self, locale: Any) -> bool:
        return checkers.serves(locale)

    @guarded(lambda *arguments: "Harafi")
    def getServiceDisplayName(self, locale: Any) -> str:
        return translations.text_in(translations.closest(locale.Language), "service-name")

    @guarded(lambda *arguments: False)
    def addLinguServiceEventListener(self, listener: Any) -> bool:
        if listener is None or listener in self._listeners:
            return False
        self._listeners += (listener,)
        if not self._follows_changes:
            self._follows_changes = True
            self.follow_changes()
        return True

    @guarded(lambda *arguments: False)
    def removeLinguServiceEventListener(self, listener: Any) -> bool:
        was_listening = listener in self._listeners
        self._listeners = tuple(other for other in self._listeners if other != listener)
        return was_listening

    def follow_changes(self) -> None:
        """Start watching whatever makes earlier answers stale. Called once, when someone first listens."""
        raise NotImplementedError

    def ask_to_check_again(self, flags: int) -> None:
        for listener in self._listeners:
            try:
                listener.processLinguServiceEvent(LinguServiceEvent(self, flags))
            except DisposedException:
                self.removeLinguServiceEventListener(listener)
