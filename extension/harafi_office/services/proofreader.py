"""The underlines that need the sentence: blue, grey, and red for a word that is wrong only in its place.

LibreOffice calls this on a thread of its own, and on the main one for its menus and dialogs.
"""

from __future__ import annotations

from typing import Any, Sequence

from com.sun.star.awt.FontUnderline import DASH
from com.sun.star.linguistic2 import ProofreadingResult, SingleProofreadingError, XProofreader
from com.sun.star.linguistic2.LinguServiceEventFlags import PROOFREAD_AGAIN
from com.sun.star.text.TextMarkupType import PROOFREADING

from harafi import Checker
from harafi.engine.proofreading.proofreader import replaces_spelling
from harafi.engine.text.offsets import Utf16Offsets
from harafi.findings import SPELLING, UNKNOWN_WORD, Finding

from .. import documents, personal, settings, spelling_options, translations, typed_over, word_menu
from ..checkers import checker_for
from ..configuration import properties
from ..keys import activity
from ..linguistic import LinguisticService
from ..locales import registration_of
from ..main_thread import is_background_proofreading, is_main_thread, on_main_thread, wait_for_main_thread
from ..memory import DocumentMemory, memories
from ..paragraphs import CheckedParagraph, ParagraphCache
from ..service import Service, create, guarded
from ..sharing import Share, is_refused, writers_word
from ..suggestions import around, as_writer_cuts
from .spell_checker import DEFAULT_SUGGESTIONS

# Writer has no dotted line for a mark; its dashes are short enough to look like dots.
GREY_LINE = properties(LineColor=0x505050, LineType=DASH)
RED_LINE = properties(LineColor=0xFF0000)
# Ignore All gives back only a mark's rule, so that of an unknown word is `rule:word`.
RULE_AND_WORD = ":"

_cache = ParagraphCache()
# Language code and rule id, until LibreOffice resets them or quits.
_ignored_rules: set[tuple[str, str]] = set()


def _forget(identifier: str) -> None:
    memories.forget(identifier)
    _cache.forget(identifier)
    typed_over.forget(identifier)


def _is_unknown_word(checker: Checker, finding: Finding) -> bool:
    """Red or grey. A fault that lies in the apostrophe which Writer cuts off is blue."""
    if finding.kind != SPELLING:
        return finding.rule == UNKNOWN_WORD
    word = as_writer_cuts(finding.text)
    return word == finding.text or not checker.is_valid(word)


def _error(finding: Finding, offsets: Utf16Offsets, suggestions: Sequence[str]) -> Any:
    error = SingleProofreadingError()
    error.nErrorStart = offsets.to_units(finding.start)
    error.nErrorLength = offsets.to_units(finding.end) - error.nErrorStart
    error.nErrorType = PROOFREADING
    error.aRuleIdentifier = finding.rule
    error.aShortComment = error.aFullComment = finding.message
    error.aSuggestions = tuple(suggestions)
    return error


def _word_error(finding: Finding, offsets: Utf16Offsets, suggestions: Sequence[str]) -> Any:
    error = _error(finding, offsets, suggestions)
    error.aRuleIdentifier = f"{finding.rule}{RULE_AND_WORD}{finding.text}"
    error.aProperties = RED_LINE if finding.kind == SPELLING else GREY_LINE
    return error


def _suggestions(checker: Checker, memory: DocumentMemory, text: str, finding: Finding) -> list[str]:
    # Writer keeps only the places that it is given in the background, and asks again for a menu or a dialog.
    if is_background_proofreading():
        return []
    before, after, _ = around(text, finding.start, finding.end, certain=True)
    return checker.suggest(
        finding.text, DEFAULT_SUGGESTIONS, before=before, after=after, document=memory.vocabulary(checker)
    )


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
        if activity.is_typing() and is_background_proofreading():
            is_typed_in = typed_over.hold(self.context, identifier, text, locale, _forget)
            activity.wait_for_quiet()
            if is_typed_in:
                typed_over.release(self.context, identifier)
                result = self._no_errors(
                    identifier, text, locale, start, Utf16Offsets(text).to_units(len(text))
                )
                result.aErrors = typed_over.no_answer()
                return result
        if start == 0:
            memory.refresh(lambda: documents.read_text(self.context, identifier, locale, _forget))
        share = spelling_options.share_in_writer(self.context, locale)
        paragraph = self._checked(checker, identifier, memory, text, locale, share)
        first, last = paragraph.stretch(start, end)
        errors, unknown = [], []
        for finding in paragraph.starting_within(first, last):
            if _is_unknown_word(checker, finding):
                word = as_writer_cuts(finding.text)
                place = around(text, finding.end - len(word), finding.end, certain=False)
                memory.note_misspelling(checker.tag, word, place)
                if self._is_ours_to_mark(
                    checker, writers_word(text, finding.start, finding.end), locale, share
                ):
                    unknown.append(finding)
            elif (checker.info.code, finding.rule) not in _ignored_rules:
                errors.append(
                    _error(finding, paragraph.offsets, finding.suggestions or checker.suggest(finding.text))
                )
        unknown = self._in_language(checker, identifier, paragraph, unknown)
        errors += [
            _word_error(finding, paragraph.offsets, _suggestions(checker, memory, text, finding))
            for finding in unknown
        ]
        if is_main_thread():
            word_menu.note_marked_words({finding.text: checker.tag for finding in unknown})
        if last == len(text):
            typed_over.release(self.context, identifier)
        result = self._no_errors(identifier, text, locale, start, paragraph.offsets.to_units(last))
        result.aErrors = tuple(sorted(errors, key=lambda error: error.nErrorStart))
        return result

    def _is_ours_to_mark(self, checker: Checker, word: str, locale: Any, share: Share) -> bool:
        """Not if it is red already, or if the writer's options leave it alone."""
        if is_refused(checker, word, share) or personal.is_forbidden(self.context, locale, word):
            return False
        options = create(self.context, "com.sun.star.linguistic2.LinguProperties")
        return not spelling_options.is_exempt(word, options.getPropertyValue)

    def _in_language(
        self, checker: Checker, identifier: str, paragraph: CheckedParagraph, words: list[Finding]
    ) -> list[Finding]:
        """Leaves out the words that are marked as another language than their sentence."""
        if not words:
            return words
        places = [paragraph.offsets.to_units(word.end) - 1 for word in words]
        codes = documents.languages_at(self.context, identifier, paragraph.text, places)
        return [word for word, code in zip(words, codes) if code == checker.info.code] if codes else words

    def _checked(
        self, checker: Checker, identifier: str, memory: DocumentMemory, text: str, locale: Any, share: Share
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
                strict=share is Share.EVERY_UNKNOWN_WORD,
            )

        key = (
            identifier,
            checker.tag,
            memory.version,
            personal.version(self.context),
            frozenset(rules.items()),
            share,
        )
        return _cache.get(key, text, check)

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

        on_main_thread(self.context, listen)

    def _proofread_again(self) -> None:
        on_main_thread(self.context, lambda: self.ask_to_check_again(PROOFREAD_AGAIN))


SERVICE = Service(Proofreader, Proofreader.implementation_name, Proofreader.service_names)
