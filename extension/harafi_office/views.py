"""Keeps watch over each open window: its keys, focus and context menu, and its document's language."""

from __future__ import annotations

from contextlib import ExitStack
from typing import Any

import unohelper
from com.sun.star.lang import XEventListener

from .focus import FocusWatcher
from .keys.handler import KeyHandler
from .offer.watcher import OfferWatcher
from .service import create, guarded
from .word_menu import WordMenu
from .writer.lost_languages import mend_languages
from .writer.scope import is_writer

_watched_views: list[Any] = []
_watched_documents: list[Any] = []


class _Cleanup(unohelper.Base, XEventListener):
    """Lets go of a window or a document as it closes, on the main thread."""

    def __init__(self, watched: list[Any], component: Any) -> None:
        self.steps = ExitStack()
        watched.append(component)
        self.steps.callback(watched.remove, component)
        # Two of a document's interfaces have this method, so the name must say which.
        component.com_sun_star_lang_XComponent_addEventListener(self)

    @guarded()
    def disposing(self, event: Any) -> None:
        self.steps.close()


@guarded()
def _watch(context: Any, document: Any) -> None:
    for view in tuple(document.getControllers()):
        if hasattr(view, "addKeyHandler") and view not in _watched_views:
            cleanup = _Cleanup(_watched_views, view)
            cleanup.steps.callback(KeyHandler(context, view).close)
            if view.supportsService("com.sun.star.text.TextDocumentView"):
                cleanup.steps.callback(FocusWatcher(context, view).close)
                cleanup.steps.callback(WordMenu(context, view).close)
    if is_writer(document) and document not in _watched_documents:
        _Cleanup(_watched_documents, document).steps.callback(OfferWatcher(context, document).close)
        mend_languages(context, document)


def watch_new_views(context: Any) -> None:
    for document in tuple(create(context, "com.sun.star.frame.Desktop").getComponents()):
        if hasattr(document, "getControllers"):
            _watch(context, document)
