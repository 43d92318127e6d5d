"""The red underlines and their suggestions."""

from __future__ import annotations

from typing import Any, Sequence

import unohelper
from com.sun.star.beans import XPropertyChangeListener
from com.sun.star.linguistic2 import XSetSpellAlternatives, XSpellAlternatives, XSpellChecker
from com.sun.star.linguistic2.LinguServiceEventFlags import SPELL_CORRECT_WORDS_AGAIN, SPELL_WRONG_WORDS_AGAIN
from com.sun.star.linguistic2.SpellFailure import CAPTION_ERROR, SPELLING_ERROR

from harafi.engine.text.orthography import has_digit

from .. import documents, personal
from ..checkers import checker_for
from ..linguistic import LinguisticService
from ..service import Service, create, guarded
from ..suggestions import suggest

# For the Spelling dialog, which sets no limit. It is the number that the context menu asks for.
DEFAULT_SUGGESTIONS = 7
# Each option of LibreOffice, and the words that are left alone while it is off.
OPTIONS = {"IsSpellUpperCase": str.isupper, "IsSpellWithDigits": has_digit}


def _is_probe(word: str) -> bool:
    """Whether this is not one word: Writer tries a wrong word with its neighbour; the thesaurus sends XML."""
    return " " in word or word.startswith("<?xml")


class Alternatives(unohelper.Base, XSpellAlternatives, XSetSpellAlternatives):
    """The suggestions for one wrong word.

    LibreOffice uses the setters to merge in words from the personal dictionaries.
    """

    def __init__(
        self, context: Any, word: str, locale: Any, failure: int, suggestions: Sequence[str]
    ) -> None:
        self._context = context
        self._word = word
        self._locale = locale
        self._failure = failure
        self._suggestions = tuple(suggestions)

    def getWord(self) -> str:
        return self._word

    def getLocale(self) -> Any:
        return self._locale

    def getFailureType(self) -> int:
        return self._failure

    def getAlternativesCount(self) -> int:
        return len(self._suggestions)

    def getAlternatives(self) -> tuple[str, ...]:
        return self._suggestions

    @guarded()
    def setAlternatives(self, suggestions: Sequence[str]) -> None:
        added = [word for word in suggestions if word not in self._suggestions]
        welcome = personal.without_stock_words(self._context, self._locale, added) if added else []
        self._suggestions = tuple(word for word in suggestions if word in welcome or word not in added)

    def setFailureType(self, failure: int) -> None:
        self._failure = failure


class SpellChecker(LinguisticService, XSpellChecker, XPropertyChangeListener):
    """LibreOffice's spell checker: `isValid` judges each word, and `spell` suggests for a wrong one."""

    implementation_name = "org.harafi.SpellChecker"
    service_names = ("com.sun.star.linguistic2.SpellChecker",)

    def __init__(self, context: Any, *arguments: Any) -> None:
        super().__init__(context)
        self._options = arguments[0] if arguments else None

    @guarded(lambda *arguments: True)
    def isValid(self, word: str, locale: Any, properties: Sequence[Any]) -> bool:
        checker = checker_for(self.context, locale)
        if checker is None:
            return True
        if _is_probe(word):
            return False
        if checker.is_valid(word) or not checker.covers(word):
            return True
        # LibreOffice 26.8 overlooks a dictionary made since it started, as standard.dic is in a new profile.
        if personal.personal_words(self.context, locale)(word):
            return True
        return any(applies(word) and not self._option(name, properties) for name, applies in OPTIONS.items())

    @guarded()
    def spell(self, word: str, locale: Any, properties: Sequence[Any]) -> Alternatives | None:
        checker = checker_for(self.context, locale)
        if checker is None or self.isValid(word, locale, properties):
            return None
        if _is_probe(word):
            return Alternatives(self.context, word, locale, SPELLING_ERROR, ())
        asked = (each.Value for each in properties if each.Name == "MaxNumberOfSuggestions")
        limit = max(0, next(asked, DEFAULT_SUGGESTIONS))
        suggestions = suggest(checker, word, limit, *documents.context_of(self.context, checker, word))
        failure = checker.failure(word)
        kind = CAPTION_ERROR if failure and failure.rule == "capitalisation" else SPELLING_ERROR
        return Alternatives(self.context, word, locale, kind, suggestions)

    def _option_set(self) -> Any:
        if self._options is None:
            self._options = create(self.context, "com.sun.star.linguistic2.LinguProperties")
        return self._options

    def _option(self, name: str, properties: Sequence[Any]) -> bool:
        """The value given with the call, or else the writer's."""
        given = [each.Value for each in properties if each.Name == name]
        return bool(given[0] if given else self._option_set().getPropertyValue(name))

    def follow_changes(self) -> None:
        for name in OPTIONS:
            self._option_set().addPropertyChangeListener(name, self)

    @guarded()
    def propertyChange(self, event: Any) -> None:
        self.ask_to_check_again(SPELL_CORRECT_WORDS_AGAIN | SPELL_WRONG_WORDS_AGAIN)

    def disposing(self, event: Any) -> None:
        self._options = None


SERVICE = Service(SpellChecker, SpellChecker.implementation_name, SpellChecker.service_names)
