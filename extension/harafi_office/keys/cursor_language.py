"""The language in which the next key will be typed."""

from __future__ import annotations

from typing import Any

from com.sun.star.uno import Exception as UnoException

from ..checkers import serves


def our_western_locale(view: Any) -> Any:
    """The Western language at the cursor, of the current cell or of the selected shape, if it is ours."""
    try:
        place = view.getSelection()
        if place is not None and not hasattr(place, "CharLocale") and hasattr(place, "getByIndex"):
            place = place.getByIndex(0)
        locale = getattr(place, "CharLocale", None)
    except UnoException:
        return None  # Something without text is selected.
    return locale if locale is not None and serves(locale) else None
