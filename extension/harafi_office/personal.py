"""The writer's personal dictionaries and Ignore All list. LibreOffice applies them to spelling only."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, Callable, Sequence

import unohelper
from com.sun.star.linguistic2 import XDictionaryListEventListener
from com.sun.star.linguistic2.DictionaryType import POSITIVE

from harafi.engine.text.tokens import APOSTROPHES

from .locales import locale_of
from .service import create, guarded
from .suggestions import word_key

_DICTIONARY_LIST = "com.sun.star.linguistic2.DictionaryList"
_NO_LANGUAGE = ("", "zxx")
_STANDARD = "standard.dic"


def personal_words(context: Any, locale: Any) -> Callable[[str], bool]:
    """A test of whether the writer has added or ignored a word. It caches, so get a new one for each job."""
    dictionaries = create(context, _DICTIONARY_LIST)

    @lru_cache(maxsize=4096)
    def accepts(word: str) -> bool:
        # Writer stores a word without its leading apostrophe, and an entry also covers its capitalised forms.
        bare = word.lstrip(APOSTROPHES)
        forms = dict.fromkeys((word, bare, word_key(word), bare.lower(), word_key(word).lower()))
        return any(dictionaries.queryDictionaryEntry(form, locale, True, True) for form in forms if form)

    return accepts


def is_forbidden(context: Any, locale: Any, word: str) -> bool:
    """Whether a list of exceptions has the word, which LibreOffice then underlines in red itself."""
    return bool(create(context, _DICTIONARY_LIST).queryDictionaryEntry(word, locale, False, True))


def add(context: Any, locale: Any, word: str) -> bool:
    """Keep a word in standard.dic, or else in another list of the writer's. False if none takes it."""
    dictionaries = create(context, _DICTIONARY_LIST)
    if dictionaries.getDictionaryByName(_STANDARD) is None:
        # A new profile has none until Writer first shows the spell checker's menu.
        folder = create(context, "com.sun.star.util.PathSettings").getPropertyValue("Dictionary_writable")
        standard = dictionaries.createDictionary(
            _STANDARD, locale_of("zxx"), POSITIVE, f"{folder}/{_STANDARD}"
        )
        dictionaries.addDictionary(standard)
        standard.setActive(True)
    entry = word_key(word)
    for dictionary in sorted(dictionaries.getDictionaries(), key=lambda each: each.getName() != _STANDARD):
        if _takes_words(dictionary, locale) and (
            dictionary.getEntry(entry) or dictionary.add(entry, False, "")
        ):
            dictionary.store()
            return True
    return False


def _takes_words(dictionary: Any, locale: Any) -> bool:
    its_locale = dictionary.getLocale()
    return bool(
        dictionary.isActive()
        and dictionary.getDictionaryType() == POSITIVE
        and (its_locale.Language in _NO_LANGUAGE or its_locale == locale)
        and hasattr(dictionary, "hasLocation")
        and dictionary.hasLocation()
        and not dictionary.isReadonly()
    )


def ignore(context: Any, word: str) -> None:
    """Put a word on the Ignore All list: the one that has no file, whose name is translated."""
    for dictionary in create(context, _DICTIONARY_LIST).getDictionaries():
        if (
            dictionary.isActive()
            and dictionary.getDictionaryType() == POSITIVE
            and not dictionary.hasLocation()
        ):
            dictionary.add(word_key(word), False, "")
            return


def without_stock_words(context: Any, locale: Any, words: Sequence[str]) -> list[str]:
    """Leaves out those that are only in a list that LibreOffice ships for all languages, as technical.dic."""
    stock: list[Any] = []
    chosen: list[Any] = []
    for dictionary in create(context, _DICTIONARY_LIST).getDictionaries():
        if not dictionary.isActive():
            continue
        its_locale = dictionary.getLocale()
        if its_locale.Language in _NO_LANGUAGE:
            (stock if _is_read_only(dictionary) else chosen).append(dictionary)
        elif its_locale == locale:
            chosen.append(dictionary)

    def listed(word: str, dictionaries: list[Any]) -> bool:
        return any(dictionary.getEntry(word) for dictionary in dictionaries)

    return [word for word in words if not listed(word, stock) or listed(word, chosen)]


def _is_read_only(dictionary: Any) -> bool:
    """True of every list outside the writer's profile, whatever the rights on its file."""
    return hasattr(dictionary, "isReadonly") and bool(dictionary.isReadonly())


class _Watcher(unohelper.Base, XDictionaryListEventListener):
    """Counts changes to LibreOffice's dictionaries in `version`, and runs `callbacks` after each."""

    def __init__(self, context: Any) -> None:
        self.version = 0
        self.callbacks: list[Callable[[], None]] = []
        create(context, _DICTIONARY_LIST).addDictionaryListEventListener(self, False)

    @guarded()
    def processDictionaryListEvent(self, event: Any) -> None:
        self.version += 1
        for callback in self.callbacks:
            callback()

    def disposing(self, event: Any) -> None:
        pass


_watchers: list[_Watcher] = []


def _watcher(context: Any) -> _Watcher:
    # No lock of ours: creating a watcher waits for LibreOffice's lock, and holding both could deadlock. If
    # two threads each create one, the first is used.
    if not _watchers:
        _watchers.append(_Watcher(context))
    return _watchers[0]


def version(context: Any) -> int:
    """Changes when a word or a dictionary is added, removed or switched."""
    return _watcher(context).version


def add_listener(context: Any, callback: Callable[[], None]) -> None:
    _watcher(context).callbacks.append(callback)
