"""The blue underlines. LibreOffice calls this on a thread of its own, and on the main one for its dialogs."""

from __future__ import annotations

from typing import Any, Sequence

from com.sun.star.linguistic2 import ProofreadingResult, SingleProofreadingError, XProofreader
from com.sun.star.linguistic2.LinguServiceEventFlags import PROOFREAD_AGAIN
from com.sun.star.text.TextMarkupType import PROOFREADING

from harafi import Checker
from harafi.engine.proofreading.proofreader import replaces_spelling
from harafi.engine.text.offsets import Utf16Offsets
from harafi.findings import SPELLING, Finding

from .. import documents, personal, settings, translations
from ..checkers import checker_for
from ..keys import activity
from ..linguistic import LinguisticService
from ..locales import registration_of
from ..main_thread import is_main_thread, on_main_thread
from ..memory import DocumentMemory, memories
from ..paragraphs import CheckedParagraph, ParagraphCache
from ..service import Service, guarded
from ..suggestions import around, as_writer_cuts

_cache = ParagraphCache()
# Language code and rule id, until LibreOffice resets them or quits.
_ignored_rules: set[tuple[str, str]] = set()


def _forget(identifier: str) -> None:
    memories.forget(identifier)
    _cache.forget(identifier)


def _is_red(checker: Checker, finding: Finding) -> bool:
    """A misspelling is the spell checker's, unless the fault lies in the apostrophe that Writer cuts off."""
    word = as_writer_cuts(finding.text)
    return finding.kind == SPELLING and (word == finding.text or not checker.is_valid(word))


def _error(finding: Finding, offsets: Utf16Offsets, suggestions: Sequence[str]) -> Any:
    error = SingleProofreadingError()
    error.nErrorStart = offsets.to_units(finding.start)
    error.nErrorLength = offsets.to_units(finding.end) - error.nErrorStart
    error.nErrorType = PROOFREADING
    error.aRuleIdentifier = finding.rule
    error.aShortComment = error.aFullComment = finding.message
    error.aSuggestions = tuple(suggestions)
    return error


class Proofreader(LinguisticService, XProofreader):
    """LibreOffice's grammar checker: checks a paragraph once, and reports it a sentence at a time.

    It also notes the text around each misspelling, for the spell checker, which is given only the word.
    """

    implementation_name = "org.harafi.Proofreader"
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
        if not is_main_thread():
            activity.wait_for_quiet()
        if start == 0:
            memory.refresh(lambda: documents.read_text(self.context, identifier, locale, _forget))
        paragraph = self._checked(checker, identifier, memory, text, locale)
        first, last = paragraph.stretch(start, end)
        errors = []
        for finding in paragraph.starting_within(first, last):
            if _is_red(checker, finding):
                word = as_writer_cuts(finding.text)
                place = around(text, finding.end - len(word), finding.end, certain=False)
                memory.note_misspelling(checker.tag, word, place)
            elif (checker.info.code, finding.rule) not in _ignored_rules:
                errors.append(
                    _error(finding, paragraph.offsets, finding.suggestions or checker.suggest(finding.text))
                )
        result = self._no_errors(identifier, text, locale, start, paragraph.offsets.to_units(last))
        result.aErrors = tuple(errors)
        return result

    def _checked(
        self, checker: Checker, identifier: str, memory: DocumentMemory, text: str, locale: Any
    ) -> CheckedParagraph:
        rules = settings.rule_overrides(self.context, checker.info.code)

        def check() -> list[Finding]:
            # Writer underlines these rules' words in red whatever we say, and one error gets one mark.
            already_red = {rule.id: False for rule in checker.info.rules if replaces_spelling(rule)}
            return checker.check(
                text,
                suggestions=0,
                rules={**rules, **already_red},
                accepts=personal.personal_words(self.context, locale),
                document=memory.learn(checker, text),
                ui_language=translations.ui_language(self.context),
            )

        key = (
            identifier,
            checker.tag,
            memory.version,
            personal.version(self.context),
            frozenset(rules.items()),
        )
        return _cache.get(key, text, check)

    @guarded()
    def ignoreRule(self, rule: str, locale: Any) -> None:
        registration = registration_of(locale)
        if registration is not None:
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
            settings.add_listener(self.context, self._proofread_again)
            personal.add_listener(self.context, self._proofread_again)

        on_main_thread(self.context, listen)

    def _proofread_again(self) -> None:
        on_main_thread(self.context, lambda: self.ask_to_check_again(PROOFREAD_AGAIN))


SERVICE = Service(Proofreader, Proofreader.implementation_name, Proofreader.service_names)
