"""The writer's choices, kept in LibreOffice's configuration (see registry/Settings.xcs).

Only departures from a rule's default are stored, as `language/rule`, so an upgrade can add rules and change
defaults. Entries for rules that this release does not know are kept.
"""

from __future__ import annotations

import threading
from typing import Any, Callable, Mapping

import uno
import unohelper
from com.sun.star.uno import Exception as UnoException
from com.sun.star.util import XChangesListener

from .configuration import read_node, writable_node
from .service import guarded, log

NODE = "/org.harafi.Settings/Proofreading"
# Version 2 added the switches. Settings of version 1 lack them, and get the defaults.
FORMAT_VERSION = 2
AS_YOU_TYPE, OFFER_LANGUAGE, STRICT = SWITCHES = ("AsYouType", "OfferLanguage", "Strict")
LISTS = (("RulesOn", True), ("RulesOff", False))

Overrides = Mapping[str, Mapping[str, bool]]


def _read(node: Any) -> dict[str, dict[str, bool]]:
    overrides: dict[str, dict[str, bool]] = {}
    for name, enabled in LISTS:
        for entry in node.getByName(name) or ():
            code, _, rule = entry.partition("/")
            overrides.setdefault(code, {})[rule] = enabled
    return overrides


class _Watcher(unohelper.Base, XChangesListener):
    """Holds the current settings, whoever changes them: the options page, a macro or an administrator."""

    def __init__(self) -> None:
        self.overrides: Overrides = {}
        self.switches: Mapping[str, bool] = {}
        self.callbacks: list[tuple[Callable[[], None], str | None]] = []
        self._node: Any = None

    def connect(self, context: Any) -> None:
        if self._node is not None:
            return
        try:
            node = read_node(context, NODE)
        except UnoException:
            # The schema is unknown while the extension is being installed or removed.
            log.debug("No settings yet", exc_info=True)
            return
        node.addChangesListener(self)
        self._take(node)
        self._node = node

    def _take(self, node: Any) -> None:
        self.overrides = _read(node)
        # After an upgrade, the earlier release's schema serves until LibreOffice restarts.
        self.switches = {name: node.getByName(name) for name in SWITCHES if node.hasByName(name)}

    @guarded()
    def changesOccurred(self, event: Any) -> None:
        before = self.switches
        self._take(self._node)
        for callback, switch in tuple(self.callbacks):
            if switch is None or before.get(switch) != self.switches.get(switch):
                guarded()(callback)()

    def disposing(self, event: Any) -> None:
        self._node = None


_watcher = _Watcher()
_connecting = threading.Lock()


def _connected(context: Any) -> _Watcher:
    with _connecting:
        _watcher.connect(context)
    return _watcher


def rule_overrides(context: Any, code: str) -> dict[str, bool]:
    """The rules of one language that the writer has switched on or off."""
    return dict(_connected(context).overrides.get(code, {}))


def is_on(context: Any, switch: str) -> bool:
    return _connected(context).switches.get(switch, False)


def set_switch(context: Any, switch: str, on: bool) -> None:
    node = writable_node(context, NODE)
    node.replaceByName(switch, on)
    _save(node)


def _save(node: Any) -> None:
    node.replaceByName("Version", max(FORMAT_VERSION, node.getByName("Version")))
    node.commitChanges()


def add_listener(context: Any, callback: Callable[[], None], switch: str | None = None) -> None:
    """Call `callback` after every change, or after every change of one switch."""
    _connected(context).callbacks.append((callback, switch))


def save_rule_overrides(context: Any, changed: Overrides) -> None:
    """Replace the overrides of the languages in `changed`."""
    node = writable_node(context, NODE)
    overrides = {**_read(node), **changed}
    for name, wanted in LISTS:
        entries = sorted(
            f"{code}/{rule}"
            for code, rules in overrides.items()
            for rule, enabled in rules.items()
            if enabled == wanted
        )
        uno.invoke(node, "replaceByName", (name, uno.Any("[]string", tuple(entries))))
    _save(node)
