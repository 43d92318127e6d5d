"""Puts Add to Dictionary in the right-click menu of a word that the proofreader has marked.

Writer has that entry only for the spell checker's marks.
"""

from __future__ import annotations

from typing import Any, Mapping
from urllib.parse import urlencode

import unohelper
from com.sun.star.ui import XContextMenuInterceptor
from com.sun.star.ui.ContextMenuInterceptorAction import CONTINUE_MODIFIED, IGNORED

from . import translations
from .service import guarded

# The entry that Add to Dictionary follows in the spell checker's menu.
_IGNORE_ALL = "slot:1"

# Writer has the sentence proofread just before it shows the menu. These are the words that were marked in
# it, each with its language tag.
_marked: dict[str, str] = {}


def note_marked_words(words: Mapping[str, str]) -> None:
    _marked.clear()
    _marked.update(words)


def _is_separator(entry: Any) -> bool:
    return bool(entry.supportsService("com.sun.star.ui.ActionTriggerSeparator"))


class WordMenu(unohelper.Base, XContextMenuInterceptor):
    """Sees each context menu of one of Writer's windows."""

    def __init__(self, context: Any, view: Any) -> None:
        self._context, self._view = context, view
        view.registerContextMenuInterceptor(self)

    def close(self) -> None:
        self._view.releaseContextMenuInterceptor(self)
        self._view = None

    @guarded(lambda *arguments: IGNORED)
    def notifyContextMenuExecute(self, event: Any) -> Any:
        marked = dict(_marked)
        _marked.clear()
        selection = event.Selection.getSelection() if marked else None
        if selection is None or not selection.supportsService("com.sun.star.text.TextRanges"):
            return IGNORED
        word = selection.getByIndex(0).getString()
        if word not in marked:
            return IGNORED
        menu = event.ActionTriggerContainer
        entry = menu.createInstance("com.sun.star.ui.ActionTrigger")
        entry.setPropertyValue("Text", translations.translate(self._context, "menu.add-word"))
        arguments = urlencode({"word": word, "tag": marked[word]})
        entry.setPropertyValue("CommandURL", f"vnd.harafi:add-word?{arguments}")
        commands = ["" if _is_separator(each) else each.getPropertyValue("CommandURL") for each in menu]
        menu.insertByIndex(
            commands.index(_IGNORE_ALL) + 1 if _IGNORE_ALL in commands else len(commands), entry
        )
        return CONTINUE_MODIFIED
