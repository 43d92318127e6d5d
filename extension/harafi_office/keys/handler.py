"""Sees each key of one window before LibreOffice does. It never swallows one."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import unohelper
from com.sun.star.awt import XKeyHandler
from com.sun.star.awt.Key import BACKSPACE, RETURN, TAB
from com.sun.star.awt.KeyModifier import MOD1, MOD2, MOD3

from .. import settings
from ..main_thread import on_main_thread
from ..pause import Pause
from ..service import guarded
from . import activity, keyboard_language, quotes
from .cursor_language import our_western_locale
from .typed_words import TypedWords

if TYPE_CHECKING:
    from .letters import Letters

PAUSE_SECONDS = 0.7
# A word before one of these turns out to begin an address if more follows at once, as in kudi.ng.
ADDRESS_JOINERS = (".", ":")


def _character_of(event: Any) -> str:
    """What the key types, or nothing for a shortcut or a movement. AltGr may come as Ctrl and Alt."""
    if event.Modifiers & (MOD1 | MOD2 | MOD3) in (MOD1, MOD3):
        return ""
    character: str = event.KeyChar.value
    return {RETURN: "\n", TAB: "\t"}.get(event.KeyCode, character if character.isprintable() else "")


class KeyHandler(unohelper.Base, XKeyHandler):
    """Mends the quotation marks, guards the language, and replaces finished words if that is switched on."""

    def __init__(self, context: Any, view: Any) -> None:
        self._context, self._view = context, view
        self._in_writer = hasattr(view, "getViewCursor")
        self._words = TypedWords()
        self._letters: Letters | None = None
        self._last_character = ""
        self._just_replaced = False
        self._pause = Pause(context, PAUSE_SECONDS, self._rest)
        view.addKeyHandler(self)

    def close(self) -> None:
        self._pause.close()
        self._words.forget()
        if self._letters is not None:
            self._letters.steps.close()
        self._view = self._letters = None
        keyboard_language.after_typing(self._context)

    @guarded(lambda *arguments: False)
    def keyPressed(self, event: Any) -> bool:
        if self._view is None:
            return False
        character = _character_of(event)
        if character or event.KeyCode == BACKSPACE:
            activity.note_key()
        self._catch_up()
        if not character:
            keyboard_language.after_typing(self._context)
        elif self._in_writer or character in quotes.QUOTE_KEYS:
            self._before_character(character)
        if self._in_writer and settings.is_on(self._context, settings.AS_YOU_TYPE):
            self._follow_words(character, event.KeyCode == BACKSPACE and not event.Modifiers)
        return False

    def keyReleased(self, event: Any) -> bool:
        return False

    def disposing(self, event: Any) -> None:
        pass

    def _before_character(self, character: str) -> None:
        if character.isascii() and character not in quotes.QUOTE_KEYS and keyboard_language.is_ignored():
            # Nothing has moved the cursor since the last key, so the language need not be read again.
            self._pause.restart()
            return
        locale = our_western_locale(self._view)
        if character in quotes.QUOTE_KEYS:
            quotes.before_quote(self._context, locale)
        if self._in_writer:
            keyboard_language.before_character(self._context, character, locale is not None)
            if locale is not None:
                self._pause.restart()

    def _follow_words(self, character: str, erases: bool) -> None:
        in_address = self._last_character in ADDRESS_JOINERS and (character.isalnum() or character == "/")
        if self._letters is not None and self._just_replaced and in_address:
            self._letters.steps.take_back()
        self._last_character, self._just_replaced = character, False
        if erases:
            self._words.erase()
        elif not character:
            self._words.forget()
        else:
            self._words.type(character)
        if character == "\t":
            # In a table this key leaves the cell.
            self._catch_up(True)
        elif self._words.waiting:
            on_main_thread(self._context, self._catch_up)
            self._pause.restart()

    @guarded(lambda self, *arguments: self._words.forget())
    def _catch_up(self, key_is_pending: bool = False) -> None:
        if not self._words.waiting:
            return
        if self._letters is None:
            # Imported now, since most writers never switch this on.
            from .letters import Letters

            self._letters = Letters(self._context, self._view)
        self._just_replaced = self._letters.catch_up(self._words, key_is_pending)

    def _rest(self) -> None:
        self._catch_up()
        self._words.stop_waiting()
        keyboard_language.after_typing(self._context)
