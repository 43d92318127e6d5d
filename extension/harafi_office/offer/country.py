"""Which of a language's locales a writer most likely wants."""

from __future__ import annotations

from typing import Any, Iterable, Iterator

from harafi import LanguageInfo

from ..configuration import read_node
from ..locales import locale_of, registration_of
from ..marks import WESTERN, attribute_of
from ..service import create


def tag_on(places: Iterable[Any], language: LanguageInfo) -> str | None:
    """The locale of this language that one of the places has already."""
    for place in places:
        registration = registration_of(place.getPropertyValue(attribute_of(language)))
        if registration is not None and registration.code == language.code:
            return registration.tag
    return None


def _countries(context: Any, defaults: Any, candidates: Iterable[str]) -> Iterator[str]:
    """The best evidence first: the document, the locale setting, the system, and the interface's language."""
    yield defaults.getPropertyValue(WESTERN).Country
    setup = read_node(context, "/org.openoffice.Setup/L10N")
    system = read_node(context, "/org.openoffice.System/L10N")
    for tag in setup.ooSetupSystemLocale, system.Locale, setup.ooLocale:
        yield locale_of(tag or "").Country
    # Last, a country where LibreOffice has a locale for the interface language. French exists for Niger and
    # not for Nigeria, so a French interface suggests Niger.
    interface = locale_of(setup.ooLocale or "").Language
    known = create(context, "com.sun.star.i18n.LocaleData").getAllInstalledLocaleNames()
    spoken_in = {locale.Country for locale in known if locale.Language == interface}
    yield from (country for country in candidates if country in spoken_in)


def likeliest_tag(context: Any, document: Any, language: LanguageInfo) -> str:
    defaults = document.createInstance("com.sun.star.text.Defaults")
    by_country = {locale_of(locale.tag).Country: locale.tag for locale in language.locales if locale.in_menu}
    local = (by_country.get(country) for country in _countries(context, defaults, by_country) if country)
    return tag_on([defaults], language) or next(filter(None, local), language.locales[0].tag)
