"""Keep the keyboard layout's language from replacing ours.

Where the system names the layout's language, as Windows does, Writer marks typed text with it, unless
`IgnoreLanguageChange` is set. Our writers use English and French layouts. The setting covers every language,
so it is borrowed only while they type in ours.
"""

from __future__ import annotations

import unicodedata
from typing import Any

from .borrowed_settings import BorrowedSettings

_settings = BorrowedSettings("/org.openoffice.Setup/L10N")


def _is_of_another_script(character: str) -> bool:
    """Such a letter comes from a layout that the writer chose for it."""
    return character.isalpha() and not unicodedata.name(character, "").startswith(("LATIN", "MODIFIER"))


def is_ignored() -> bool:
    return _settings.borrowed


def before_character(context: Any, character: str, in_our_language: bool) -> None:
    if in_our_language and not _is_of_another_script(character):
        _settings.borrow(context, {"IgnoreLanguageChange": True})
    else:
        _settings.give_back(context)


def after_typing(context: Any) -> None:
    _settings.give_back(context)
