"""The red underlines and their suggestions."""

from __future__ import annotations

from typing import Any, Sequence

import unohelper
from com.sun.star.beans import XPropertyChangeListener
from com.sun.star.linguistic2 import XSetSpellAlternatives, XSpellAlternatives, XSpellChecker
from com.sun.star.linguistic2.LinguServiceEventFlags import SPELL_CORRECT_WORDS_AGAIN, SPELL_WRONG_WORDS_AGAIN
from com.sun.star.linguistic2.SpellFailure import CAPTION_ERROR, SPELLING_ERROR

from harafi import Checker

from .. import documents, focus, handover, personal, settings, spelling_options
from ..checkers import checker_for
from ..linguistic import LinguisticService
from ..main_thread import is_main_thread, on_main_thread
from ..pause import Pause
from ..service import Service, create, guarded
from ..suggestions import DEFAULT_SUGGESTIONS, as_picked, suggest

# How long LibreOffice's cache of valid words may keep a word that was left to the proofreader.
CACHED_SECONDS = 1.0
# An event with no flag empties that cache, and has nothing checked again.
EMPTY_THE_CACHE = 0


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
        self._cache_timer = Pause(context, CACHED_SECONDS, self._empty_the_cache)
        self._cache_has_doubtful_word = False
        self._has_stood_in_for_proofreader = False

    @guarded(lambda *arguments: True)
    def isValid(self, word: str, locale: Any, properties: Sequence[Any]) -> bool:
        checker = checker_for(self.context, locale)
        if checker is None:
            return True
        if _is_probe(word):
            return False
        if checker.is_valid(word):
            return True
        # LibreOffice 26.8 overlooks a dictionary made since it started, as standard.dic is in a new profile.
        if personal.personal_words(self.context, locale)(word):
            return True
        if spelling_options.is_exempt(word, lambda name: self._option(name, properties)):
            return True
        return not self._refuses(checker, word, locale)

    def _refuses(self, checker: Checker, word: str, locale: Any) -> bool:
        sharing = spelling_options.sharing(self.context, locale)
        if not sharing.is_red_alone(checker, word):
            return False
        if sharing.is_red_in_writer(checker, word):
            return True
        if not focus.is_in_proofread_text(self.context):
            self._has_stood_in_for_proofreader |= is_main_thread()
            return True
        # Calc, Impress and scripts share the cache with Writer, and must not find this word in it.
        if not self._cache_has_doubtful_word:
            self._cache_has_doubtful_word = True
            self._cache_timer.restart()
        return False

    def _empty_the_cache(self) -> None:
        if self._cache_has_doubtful_word:
            self._cache_has_doubtful_word = False
            self.ask_to_check_again(EMPTY_THE_CACHE)

    def _follow_focus(self) -> None:
        self._empty_the_cache()
        # Writer goes on checking its paragraphs while the writer is elsewhere, and may have got red for grey.
        if self._has_stood_in_for_proofreader and focus.is_in_proofread_text(self.context):
            self._has_stood_in_for_proofreader = False
            self.ask_to_check_again(SPELL_WRONG_WORDS_AGAIN)

    @guarded()
    def spell(self, word: str, locale: Any, properties: Sequence[Any]) -> Alternatives | None:
        checker = checker_for(self.context, locale)
        if checker is None or self.isValid(word, locale, properties):
            return None
        if _is_probe(word):
            return Alternatives(self.context, word, locale, SPELLING_ERROR, ())
        asked = (each.Value for each in properties if each.Name == "MaxNumberOfSuggestions")
        limit = max(0, next(asked, DEFAULT_SUGGESTIONS))
        place, memory = documents.context_of(self.context, checker, word)
        suggestions = suggest(checker, word, limit, place, memory.vocabulary(checker) if memory else None)
        if memory:
            memory.note_offer(checker.tag, *as_picked(checker, word, suggestions, place))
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
        for name in spelling_options.EXEMPTIONS:
            self._option_set().addPropertyChangeListener(name, self)
        focus.add_listener(self._follow_focus)
        handover.add_listener(SPELL_WRONG_WORDS_AGAIN, self.ask_to_check_again)

        def check_again_soon() -> None:
            on_main_thread(self.context, self._check_again)

        settings.add_listener(self.context, check_again_soon, settings.STRICT)
        spelling_options.add_listener(self.context, check_again_soon)

    @guarded()
    def propertyChange(self, event: Any) -> None:
        self._check_again()

    def _check_again(self) -> None:
        self.ask_to_check_again(SPELL_CORRECT_WORDS_AGAIN | SPELL_WRONG_WORDS_AGAIN)

    def disposing(self, event: Any) -> None:
        self._options = None


SERVICE = Service(SpellChecker, SpellChecker.implementation_name, SpellChecker.service_names)
