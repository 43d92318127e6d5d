"""The engine's checkers, shared by every instance of every service, and loaded at first use."""

from __future__ import annotations

import threading
from typing import Any

import harafi
from harafi import Checker, UnknownLanguageError

from . import notices, translations
from .locales import Registration, registration_of
from .main_thread import on_main_thread
from .service import log

_loaded: dict[str, Checker] = {}
_switched_off: set[str] = set()
_lock = threading.Lock()


def serves(locale: Any) -> bool:
    registration = registration_of(locale)
    return registration is not None and registration.code not in _switched_off


def checker_for(context: Any, locale: Any) -> Checker | None:
    """None for a locale that is not ours, or whose dictionary is missing or damaged."""
    registration = registration_of(locale)
    if registration is None or registration.code in _switched_off:
        return None
    if registration.tag not in _loaded:
        try:
            _loaded[registration.tag] = harafi.load(registration.tag)
        except Exception as error:
            _switch_off(context, registration, error)
    return _loaded.get(registration.tag)


def _switch_off(context: Any, registration: Registration, error: Exception) -> None:
    with _lock:
        if registration.code in _switched_off:
            return
        _switched_off.add(registration.code)
    log.error("Harafi: %s is switched off: %s", registration.names["en"], error)

    def tell_the_writer() -> None:
        language = translations.pick(translations.ui_language(context), registration.names)
        reason = "dictionary-missing" if isinstance(error, UnknownLanguageError) else "dictionary-damaged"
        details = {"language": language, "reason": translations.translate(context, reason)}
        notices.notify(context, translations.translate(context, "dictionary-off", **details))

    on_main_thread(context, tell_the_writer)
