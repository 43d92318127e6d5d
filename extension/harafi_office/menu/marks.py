"""Language marks. LibreOffice keeps one for Western and one for complex scripts on every letter."""

from __future__ import annotations

from typing import Any

from harafi import LanguageInfo

from ..locales import locale_of, registration_of

WESTERN = "CharLocale"
COMPLEX = "CharLocaleComplex"


def attribute_of(language: LanguageInfo) -> str:
    return COMPLEX if language.complex_script else WESTERN


def mark(target: Any, attribute: str, tag: str) -> None:
    target.setPropertyValue(attribute, locale_of(tag))


def is_marked(target: Any, attribute: str, tag: str) -> bool:
    registration = registration_of(target.getPropertyValue(attribute))
    return registration is not None and registration.tag == tag
