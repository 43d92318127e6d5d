"""Which words the writer has just finished, by the keys and the text before the cursor. No UNO here."""

from __future__ import annotations

import re

# Punctuation that finishes a word. Signs that occur inside words and addresses, such as - ' / @ and _, do
# not.
WORD_ENDERS = '.,;:!?…()[]{}"“”«»'
MOST_WORDS_WAITING = 20

_FINISHED_WORD = re.compile(rf"[^\s{re.escape(WORD_ENDERS)}]+(?=[\s{re.escape(WORD_ENDERS)}])")
_WORD_EDGES = "'’‘-–—"


def _letters(word: str) -> str:
    """A word's bare letters, by which it is recognised after AutoCorrect has changed capitals or signs."""
    return "".join(filter(str.isalnum, word.lower()))


class TypedWords:
    """The words that have been typed and finished, and are waiting to be looked at.

    A word counts only if some of it was typed since the cursor last moved. So a replacement that the writer
    undoes is not made again.
    """

    def __init__(self) -> None:
        self._current = ""
        self._waiting: list[str] = []

    @property
    def waiting(self) -> bool:
        return bool(self._waiting)

    def type(self, character: str) -> None:
        if not (character.isspace() or character in WORD_ENDERS):
            self._current += character
            return
        if letters := _letters(self._current):
            self._waiting = [*self._waiting, letters][-MOST_WORDS_WAITING:]
        self._current = ""

    def erase(self) -> None:
        self._current, self._waiting = self._current[:-1], []

    def stop_waiting(self) -> None:
        self._waiting = []

    def forget(self) -> None:
        self._current, self._waiting = "", []

    def take_ends(self, text: str) -> list[int]:
        """Where the waiting words end in the text before the cursor. Writer holds keys back when it is busy,
        so words that are not there yet go on waiting."""
        ends = []
        for found in list(_FINISHED_WORD.finditer(text))[-len(self._waiting) :] if self._waiting else ():
            letters = _letters(found.group())
            index = next((at for at, typed in enumerate(self._waiting) if letters.endswith(typed)), None)
            if index is not None:
                del self._waiting[: index + 1]
                ends.append(found.start() + len(found.group().rstrip(_WORD_EDGES)))
        return ends
