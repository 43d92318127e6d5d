"""The underlines that need the sentence: blue, grey, and red for a word that is wrong only in its place.

LibreOffice calls this on a thread of its own, and on the main one for its menus and dialogs.
"""

from __future__ import annotations

from typing import Any, Sequence

from com.sun.star.linguistic2 import ProofreadingResult, XProofreader
from com.sun.star.linguistic2.LinguServiceEventFlags import PROOFREAD_AGAIN

from harafi import Checker
from harafi.engine.text.offsets import Utf16Offsets
from harafi.findings import Finding

from .. import documents, handover, personal, settings, spelling_options, translations, typed_over
from ..checkers import checker_for
from ..keys import activity
from ..linguistic import LinguisticService
from ..locales import registration_of
from ..main_thread import is_background_proofreading, on_main_thread, wait_for_main_thread
from ..memory import DocumentMemory, memories
from ..paragraphs import CheckedParagraph, ParagraphCache
from ..sentence_marks import RULE_AND_WORD, SentenceMarks
from ..service import Service, guarded

_cache = ParagraphCache()
documents.add_close_listener(_cache.forget)
# Language code and rule id, until LibreOffice resets them or quits.
_ignored_rules: set[tuple[str, str]] = set()


class Proofreader(LinguisticService, XProofreader):
    """LibreOffice's grammar checker: checks a paragraph once, and reports it a sentence at a time.

    It also notes the text around each misspelling, for the spell checker, which is given only the word.
    """

    implementation_name = spelling_options.PROOFREADER
    service_names = ("com.sun.star.linguistic2.Proofreader",)

    def isSpellChecker(self) -> bool:
        return False

    def _no_errors(self, identifier: str, text: str, locale: Any, start: int, end: int, *rest: Any) -> Any:
        result = ProofreadingResult()
        result.aDocumentIdentifier = identifier
        result.aText = text
        result.aLocale = locale
        result.nStartOfSentencePosition = start
        result.nBehindEndOfSentencePosition = result.nStartOfNextSentencePosition = end
        result.xProofreader = self
        return result

    @guarded(_no_errors)
    def doProofreading(
        self, identifier: str, text: str, locale: Any, start: int, end: int, properties: Sequence[Any]
    ) -> Any:
        checker = checker_for(self.context, locale) if text.strip() and text != documents.PROBE else None
        memory = memories.visit(identifier) if checker else None
        if checker is None or memory is None:
            return self._no_errors(identifier, text, locale, start, end)
        if self._has_waited_for_its_typing(identifier, text, locale):
            typed_over.release(self.context, identifier)
            result = self._no_errors(identifier, text, locale, start, Utf16Offsets(text).to_units(len(text)))
            result.aErrors = typed_over.no_answer()
            return result
        if start == 0:
            memory.refresh(lambda: documents.read_text(self.context, identifier, locale))
        marks = SentenceMarks(self.context, checker, locale, identifier, memory)
        paragraph = self._checked(checker, identifier, memory, text, locale, marks.sharing.is_strict)
        first, last = paragraph.stretch(start, end)
        result = self._no_errors(identifier, text, locale, start, paragraph.offsets.to_units(last))
        result.aErrors = marks.errors(paragraph, first, last)
        handover.note_proofreading()
        if last == len(text):
            typed_over.release(self.context, identifier)
        return result

    def _has_waited_for_its_typing(self, identifier: str, text: str, locale: Any) -> bool:
        """Stand aside while the writer types. True if that was in this paragraph, so that `text` is stale."""
        if not (activity.is_typing() and is_background_proofreading()):
            return False
        is_typed_in = typed_over.hold(self.context, identifier, text, locale)
        activity.wait_for_quiet()
        return is_typed_in

    def _checked(
        self, checker: Checker, identifier: str, memory: DocumentMemory, text: str, locale: Any, strict: bool
    ) -> CheckedParagraph:
        rules = settings.rule_overrides(self.context, checker.info.code)
        rules.update({rule: False for code, rule in tuple(_ignored_rules) if code == checker.info.code})

        def check() -> list[Finding]:
            memory.notice_picks(text)
            return checker.check(
                text,
                suggestions=0,
                rules=rules,
                accepts=personal.personal_words(self.context, locale),
                document=memory.learn(checker, text),
                ui_language=translations.ui_language(self.context),
                strict=strict,
            )

        versions = memory.version, personal.version(self.context)
        return _cache.get((identifier, checker.tag, versions, frozenset(rules.items()), strict), text, check)

    @guarded()
    def ignoreRule(self, rule: str, locale: Any) -> None:
        registration = registration_of(locale)
        if word := rule.partition(RULE_AND_WORD)[2]:
            wait_for_main_thread(self.context, lambda: personal.ignore(self.context, word))
        elif registration is not None:
            _ignored_rules.add((registration.code, rule))
            self._proofread_again()

    @guarded()
    def resetIgnoreRules(self) -> None:
        if _ignored_rules:
            _ignored_rules.clear()
            self._proofread_again()

    def follow_changes(self) -> None:
        # LibreOffice holds its proofreading lock during this call, and adding listeners takes other locks. To
        # avoid a deadlock, they are added later.
        def listen() -> None:
            for source in settings, personal, spelling_options:
                source.add_listener(self.context, self._proofread_again)
            handover.add_listener(PROOFREAD_AGAIN, self.ask_to_check_again)

        on_main_thread(self.context, listen)

    def _proofread_again(self) -> None:
        on_main_thread(self.context, lambda: self.ask_to_check_again(PROOFREAD_AGAIN))


SERVICE = Service(Proofreader, Proofreader.implementation_name, Proofreader.service_names)
