"""Letters as you type: replace a word that has just been finished in Writer."""

from __future__ import annotations

from typing import Any

from harafi import Checker
from harafi.as_you_type import letters_for, script_for
from harafi.engine.text.tokens import tokenise
from harafi.findings import Replacement

from .. import documents, personal, translations
from ..checkers import checker_for
from ..marks import COMPLEX, WESTERN, carry_style
from ..writer import paragraphs
from ..writer.editing import apply_edits
from ..writer.edits import letter_edits
from ..writer.paragraphs import Paragraph
from ..writer.scope import Passage, Story
from .typed_words import TypedWords
from .undo_step import UndoSteps

CHARACTERS_READ = 300
# After this many words that stayed in Latin letters, the writer is taken to mean them.
LATIN_WORDS_MEANT = 2


def _text_cursor(view: Any) -> Any:
    """A copy of the writer's cursor, or None if it is not a bare cursor in Writer's own text."""
    selected = view.getSelection()
    if selected is None or not selected.supportsService("com.sun.star.text.TextRanges"):
        return None
    place = selected.getByIndex(0)
    cursor = place.getText().createTextCursorByRange(place)
    return cursor if cursor.isCollapsed() else None


def _read_before(place: Any) -> Paragraph:
    stretch = place.getText().createTextCursorByRange(place)
    stretch.gotoStartOfParagraph(True)
    if len(stretch.getString()) > CHARACTERS_READ:
        stretch.collapseToEnd()
        stretch.goLeft(CHARACTERS_READ, True)
    return next(paragraphs.read([Story([Passage(stretch)])]))


def _wants_script(checker: Checker, text: str, western_is_ours: bool) -> bool:
    """Whether the last word should be converted to the language's script, as Latin letters to Tifinagh.

    Writer gives all text both a Western and a complex-script language, so those do not say which is meant.
    The script of the preceding words does.
    """
    earlier = [token.text for token in tokenise(text)][:-1][-LATIN_WORDS_MEANT:]
    if earlier and checker.covers(earlier[-1]):
        return True
    latin_words = sum(not checker.covers(word) for word in earlier)
    return not western_is_ours and latin_words < LATIN_WORDS_MEANT


class Letters:
    """Acts on one Writer window."""

    def __init__(self, context: Any, view: Any) -> None:
        self._context, self._view = context, view
        self._document = view.getModel()
        self.steps = UndoSteps(view, translations.translate(context, "menu.as-you-type").replace("~", ""))

    def catch_up(self, words: TypedWords, key_is_pending: bool = False) -> bool:
        """Replace the waiting words that need it. `key_is_pending` if Writer has yet to get the last key."""
        cursor = _text_cursor(self._view)
        if cursor is None:
            words.forget()
            return False
        place = cursor.getText().createTextCursorByRange(cursor)
        after_break = not key_is_pending and place.isStartOfParagraph() and place.goLeft(1, False)
        paragraph = _read_before(place)
        ends = words.take_ends(paragraph.text + ("\n" if after_break or key_is_pending else ""))
        distances = [len(paragraph.text) - end for end in ends]
        replaced = False
        for distance in distances:
            paragraph = _read_before(place) if replaced else paragraph
            replaced = self._replace(paragraph, len(paragraph.text) - distance, cursor)
        return replaced

    def _replacement(self, portion: Any, text: str) -> tuple[Replacement | None, bool]:
        """The new word for the end of `text`, and whether it is in another script."""
        western = portion.getPropertyValue(WESTERN)
        checker = checker_for(self._context, portion.getPropertyValue(COMPLEX))
        western_checker = checker_for(self._context, western)
        if western_checker is not None and western_checker.info.complex_script:
            western_checker = None
        if checker is not None and _wants_script(checker, text, western_checker is not None):
            return script_for(checker, text), True
        if western_checker is None:
            return None, False
        vocabulary = documents.vocabulary_of(self._document, western_checker)
        word = letters_for(western_checker, text, vocabulary)
        is_personal = word is not None and personal.personal_words(self._context, western)(text[word.start :])
        return (None if is_personal else word), False

    def _replace(self, paragraph: Paragraph, end: int, cursor: Any) -> bool:
        portion = paragraph.runs[paragraph.runs_between(end - 1, end)[0]].portion if end > 0 else None
        if portion is None:
            return False
        word, new_script = self._replacement(portion, paragraph.changeable_text()[:end])
        if word is None:
            return False
        edits = letter_edits(paragraph.text, word)

        def change() -> None:
            for letters in apply_edits(self._document, paragraph, edits):
                if new_script:
                    carry_style(letters, to_complex=True)

        self.steps.make(cursor, change)
        return True
