"""What LibreOffice's linguistic options, and Harafi's own, say about which words to mark."""

from __future__ import annotations

from typing import Any, Callable

import unohelper
from com.sun.star.util import XChangesListener

from harafi.engine.text.orthography import has_digit

from . import settings
from .configuration import read_node
from .locales import tag_of
from .service import create, guarded
from .sharing import Sharing

PROOFREADER = "org.harafi.Proofreader"
# Each option of LibreOffice, and the words that are left alone while it is off.
EXEMPTIONS = {"IsSpellUpperCase": str.isupper, "IsSpellWithDigits": has_digit}
_LINGUISTIC = "/org.openoffice.Office.Linguistic"
_WATCHED = ("GrammarChecking", "ServiceManager/GrammarCheckerList", "SpellChecking")


class _Watcher(unohelper.Base, XChangesListener):
    """Remembers for which locales our proofreader runs, until the options change."""

    def __init__(self, context: Any) -> None:
        self.runs: dict[str, bool] = {}
        self.callbacks: list[Callable[[], None]] = []
        self._nodes = [read_node(context, f"{_LINGUISTIC}/{name}") for name in _WATCHED]
        for node in self._nodes:
            node.addChangesListener(self)

    @guarded()
    def changesOccurred(self, event: Any) -> None:
        self.runs = {}
        for callback in tuple(self.callbacks):
            callback()

    def disposing(self, event: Any) -> None:
        pass


_watchers: list[_Watcher] = []


def _watcher(context: Any) -> _Watcher:
    if not _watchers:
        _watchers.append(_Watcher(context))
    return _watchers[0]


def add_listener(context: Any, callback: Callable[[], None]) -> None:
    """Call `callback`, on any thread, after a change to the options."""
    _watcher(context).callbacks.append(callback)


def _proofreader_runs(context: Any, locale: Any) -> bool:
    """Both while typing and in the Spelling dialog, which would otherwise pass over the words left to it."""
    runs, tag = _watcher(context).runs, tag_of(locale)
    if tag not in runs:
        grammar = read_node(context, f"{_LINGUISTIC}/GrammarChecking")
        manager = create(context, "com.sun.star.linguistic2.LinguServiceManager")
        chosen = manager.getConfiguredServices("com.sun.star.linguistic2.Proofreader", locale)
        runs[tag] = grammar.IsAutoCheck and grammar.IsInteractiveCheck and chosen[:1] == (PROOFREADER,)
    return runs[tag]


def sharing(context: Any, locale: Any) -> Sharing:
    return Sharing(settings.is_on(context, settings.STRICT), _proofreader_runs(context, locale))


def is_exempt(word: str, is_on: Callable[[str], bool]) -> bool:
    """Whether an option that is off, such as "Check uppercase words", leaves the word alone."""
    return any(applies(word) and not is_on(name) for name, applies in EXEMPTIONS.items())
