"""Turns a sentence's findings into the marks that the proofreader gives Writer."""

from __future__ import annotations

from typing import Any, Iterable, Sequence

from com.sun.star.awt.FontUnderline import DASH
from com.sun.star.linguistic2 import SingleProofreadingError
from com.sun.star.text.TextMarkupType import PROOFREADING

from harafi import Checker
from harafi.findings import SPELLING, UNKNOWN_WORD, Finding

from . import documents, handover, personal, spelling_options, word_menu
from .configuration import properties
from .main_thread import is_background_proofreading, is_main_thread
from .memory import DocumentMemory, memories
from .paragraphs import CheckedParagraph
from .service import create
from .sharing import Sharing, hand_over, unjudged_pieces, writers_word
from .suggestions import DEFAULT_SUGGESTIONS, around, as_writer_cuts

# Writer has no dotted line for a mark; its dashes are short enough to look like dots.
GREY_LINE = properties(LineColor=0x505050, LineType=DASH)
RED_LINE = properties(LineColor=0xFF0000)
# Ignore All gives back only a mark's rule, so that of an unknown word is `rule:word`.
RULE_AND_WORD = ":"


class SentenceMarks:
    """Marks the sentences of one paragraph, in one locale."""

    def __init__(
        self, context: Any, checker: Checker, locale: Any, identifier: str, memory: DocumentMemory
    ) -> None:
        self._context, self._checker, self._locale = context, checker, locale
        self._identifier, self._memory = identifier, memory
        self.sharing: Sharing = spelling_options.sharing(context, locale)

    def errors(self, paragraph: CheckedParagraph, start: int, end: int) -> tuple[Any, ...]:
        findings = paragraph.starting_within(start, end)
        if start == 0:
            self._take_over(unjudged_pieces(self._checker, paragraph.text))
        blue = [each for each in findings if not self._is_unknown_word(each) and self._clear_red_under(each)]
        unknown = list(filter(self._is_unknown_word, findings))
        for finding in unknown:
            word = as_writer_cuts(finding.text)
            place = around(paragraph.text, finding.end - len(word), finding.end, certain=False)
            self._memory.note_misspelling(self._checker.tag, word, place)
        words = self._in_language(paragraph, [each for each in unknown if self._is_ours(paragraph, each)])
        if is_main_thread():
            word_menu.note_marked_words({finding.text: self._checker.tag for finding in words})
        return tuple(self._error(paragraph, finding) for finding in sorted(blue + words))

    def _is_unknown_word(self, finding: Finding) -> bool:
        """Red or grey. A fault that lies in the apostrophe which Writer cuts off is blue."""
        if finding.kind != SPELLING:
            return finding.rule == UNKNOWN_WORD
        word = as_writer_cuts(finding.text)
        return word == finding.text or not self._checker.is_valid(word)

    def _clear_red_under(self, finding: Finding) -> bool:
        """Take the pieces of `gwamn ati` over from the spell checker. False if one of them stays red."""
        return self._take_over(as_writer_cuts(token.text) for token in self._checker.words(finding.text))

    def _take_over(self, pieces: Iterable[str]) -> bool:
        checker, sharing = self._checker, self.sharing
        for piece in pieces:
            if sharing.is_red_in_writer(checker, piece):
                if not (sharing.proofreader_runs and hand_over(checker, piece)):
                    return False
                handover.announce(self._context, memories.may_have_seen(checker.tag, piece))
        return True

    def _is_ours(self, paragraph: CheckedParagraph, finding: Finding) -> bool:
        """Not if the word is red already, or if the writer's options leave it alone."""
        word = writers_word(paragraph.text, finding.start, finding.end)
        if self.sharing.is_red_in_writer(self._checker, word):
            return False
        options = create(self._context, "com.sun.star.linguistic2.LinguProperties")
        return not (
            personal.is_forbidden(self._context, self._locale, word)
            or spelling_options.is_exempt(word, options.getPropertyValue)
        )

    def _in_language(self, paragraph: CheckedParagraph, words: list[Finding]) -> list[Finding]:
        """Leaves out the words that are marked as another language than their sentence."""
        places = [paragraph.offsets.to_units(word.end) - 1 for word in words]
        codes = places and documents.languages_at(self._context, self._identifier, paragraph.text, places)
        if not codes:
            return words
        return [word for word, code in zip(words, codes) if code == self._checker.info.code]

    def _suggestions(self, paragraph: CheckedParagraph, finding: Finding) -> Sequence[str]:
        # Writer keeps only the places that it is given in the background, and asks again to show a menu.
        if is_background_proofreading():
            return finding.suggestions
        checker, place = self._checker, around(paragraph.text, finding.start, finding.end, certain=True)
        suggestions = finding.suggestions or checker.suggest(
            finding.text,
            DEFAULT_SUGGESTIONS,
            before=place.before,
            after=place.after,
            document=self._memory.vocabulary(checker),
        )
        self._memory.note_offer(checker.tag, finding.text, suggestions, place)
        return suggestions

    def _error(self, paragraph: CheckedParagraph, finding: Finding) -> Any:
        error = SingleProofreadingError()
        error.nErrorStart = paragraph.offsets.to_units(finding.start)
        error.nErrorLength = paragraph.offsets.to_units(finding.end) - error.nErrorStart
        error.nErrorType = PROOFREADING
        error.aRuleIdentifier = finding.rule
        error.aShortComment = error.aFullComment = finding.message
        error.aSuggestions = tuple(self._suggestions(paragraph, finding))
        if self._is_unknown_word(finding):
            error.aRuleIdentifier = f"{finding.rule}{RULE_AND_WORD}{finding.text}"
            error.aProperties = RED_LINE if finding.kind == SPELLING else GREY_LINE
        return error
