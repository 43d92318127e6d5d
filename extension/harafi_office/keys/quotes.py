"""Make AutoCorrect type an apostrophe for ' and double quotation marks for ".

LibreOffice's data for Hausa has the single and the double marks the wrong way round. AutoCorrect's own
choice of marks mends that, but for every language at once, so it is borrowed for the one key.
"""

from __future__ import annotations

from functools import partial
from typing import Any

from ..main_thread import on_main_thread
from ..service import create
from .borrowed_settings import BorrowedSettings

QUOTE_KEYS = frozenset("'\"")
DOUBLE_MARKS = frozenset('"“”„«»')
# A word may begin with an apostrophe, so ' gives one there too.
MARKS = {
    "SingleQuoteAtStart": "’",
    "SingleQuoteAtEnd": "’",
    "DoubleQuoteAtStart": "“",
    "DoubleQuoteAtEnd": "”",
}

_settings = BorrowedSettings("/org.openoffice.Office.Common/AutoCorrect")


def _has_swapped_marks(context: Any, locale: Any) -> bool:
    marks = create(context, "com.sun.star.i18n.LocaleData").getLocaleItem(locale)
    return marks.quotationEnd in DOUBLE_MARKS


def before_quote(context: Any, locale: Any) -> None:
    """`locale` is None for text that is not in one of our languages."""
    if locale is not None and _has_swapped_marks(context, locale):
        on_main_thread(context, partial(_settings.give_back, context))
        _settings.borrow(context, {name: ord(mark) for name, mark in MARKS.items()})
    else:
        # LibreOffice handles queued keys before callbacks, so an earlier key's marks may still be set.
        _settings.give_back(context)
