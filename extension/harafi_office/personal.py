"""The writer's personal dictionaries and Ignore All list. LibreOffice applies them to red marks only."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, Callable, Sequence

import unohelper
from com.sun.star.linguistic2 import XDictionaryListEventListener

from harafi.engine.text.tokens import APOSTROPHES

from .service import create, guarded

_DICTIONARY_LIST = "com.sun.star.linguistic2.DictionaryList"
_NO_LANGUAGE = ("", "zxx")


def personal_words(context: Any, locale: Any) -> Callable[[str], bool]:
    """A test of whether the writer has added or ignored a word. It caches, so get a new one for each job."""
    dictionaries = create(context, _DICTIONARY_LIST)

    @lru_cache(maxsize=4096)
    def accepts(word: str) -> bool:
        # Writer stores a word without its leading apostrophe, and an entry also covers its capitalised forms.
        bare = word.lstrip(APOSTROPHES)
        forms = dict.fromkeys((word, bare, bare.replace("’", "'"), bare.lower()))
        return any(dictionaries.queryDictionaryEntry(form, locale, True, True) for form in forms if form)

    return accepts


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
