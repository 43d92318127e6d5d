"""LibreOffice's `Locale` and the language tags that the extension was built with."""

from __future__ import annotations

import json
from functools import lru_cache
from pathlib import Path
from typing import Any, Mapping, NamedTuple, Sequence

from com.sun.star.lang import Locale

# LibreOffice's sign that the variant holds the whole tag, as for ha-Latn-NG.
WHOLE_TAG = "qlt"


class Registration(NamedTuple):
    """One locale that the extension serves."""

    tag: str
    #: Every tag that is checked as this locale, its own first.
    tags: Sequence[str]
    code: str
    names: Mapping[str, str]
    #: The code of its script, such as Tfng, if that is a complex one.
    complex_script: str = ""


def tag_of(locale: Any) -> str:
    if locale.Language == WHOLE_TAG:
        return str(locale.Variant)
    return f"{locale.Language}-{locale.Country}" if locale.Country else str(locale.Language)


def locale_of(tag: str) -> Any:
    language, *subtags = tag.split("-")
    country = next((subtag for subtag in subtags if len(subtag) == 2), "")
    if subtags in ([], [country]):
        return Locale(language, country, "")
    return Locale(WHOLE_TAG, country, tag)


@lru_cache(maxsize=None)
def registrations() -> tuple[Registration, ...]:
    """Written by generators/linguistic.py, so that listing the locales opens no dictionary."""
    rows = json.loads(Path(__file__).with_name("locales.json").read_text("utf-8"))
    return tuple(Registration(**row) for row in rows)


@lru_cache(maxsize=None)
def _by_tag() -> dict[str, Registration]:
    return {tag.lower(): entry for entry in registrations() for tag in entry.tags}


_last_asked: tuple[Any, Registration | None] = (Locale(), None)


def registration_of(locale: Any) -> Registration | None:
    # Writer asks for each word of a paragraph at every key. Comparing a locale costs a tenth of reading it.
    global _last_asked
    last_locale, registration = _last_asked
    if locale != last_locale:
        registration = _by_tag().get(tag_of(locale).lower())
        _last_asked = locale, registration
    return registration
