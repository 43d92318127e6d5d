"""Language marks. LibreOffice keeps one for Western and one for complex scripts on every letter."""

from __future__ import annotations

from typing import Any

from harafi import LanguageInfo

from .locales import locale_of, registration_of

WESTERN = "CharLocale"
COMPLEX = "CharLocaleComplex"
# The linguistic option that gives each to new documents.
NEW_DOCUMENTS_OPTION = {WESTERN: "DefaultLocale", COMPLEX: "DefaultLocale_CTL"}
# Like the language, these are kept apart for Western and complex scripts.
STYLE_BY_SCRIPT = ("CharWeight", "CharPosture", "CharHeight")


def attribute_of(language: LanguageInfo) -> str:
    return COMPLEX if language.complex_script else WESTERN


def mark(target: Any, attribute: str, tag: str) -> None:
    target.setPropertyValue(attribute, locale_of(tag))


def is_marked(target: Any, attribute: str, tag: str) -> bool:
    registration = registration_of(target.getPropertyValue(attribute))
    return registration is not None and registration.tag == tag


def carry_style(letters: Any, *, to_complex: bool) -> None:
    """Give letters that have changed script the weight, slant and size that they had in the old one."""
    old, new = ("", "Complex") if to_complex else ("Complex", "")
    for name in STYLE_BY_SCRIPT:
        value = letters.getPropertyValue(name + old)
        if value is not None and value != letters.getPropertyValue(name + new):
            letters.setPropertyValue(name + new, value)
