"""The prose that a reader takes out of a source, and the changes that can safely go back."""

from __future__ import annotations

import re
import unicodedata
from bisect import bisect_right
from itertools import groupby
from typing import Iterable, Iterator

from harafi.engine.markup.mapped import OBJECT, MappedText
from harafi.engine.text.sentences import ends_a_sentence
from harafi.findings import Replacement
from harafi.formats.alignment import letter_by_letter

# What each character of the prose is.
_FIXED, _WRITABLE, _SEAM, _UNKNOWN_LETTER = range(4)

_SIGNS = frozenset('\\{}[]<>&%$#_*~^|"`\r\n\t')
_OPENERS = ("\\", "&", "<", "%", "$", "@")
_WORDS_OR_BLANKS = re.compile(r"([^ \t\r\n]+(?: [^ \t\r\n]+)*)|[ \t\r\n]+")
_TAIL = 4


class Extract(MappedText):
    """Prose in which a paragraph is a line, a run of white space is a space, and code is U+FFFC.

    A gap is written only when something follows it, since what follows decides what it is.
    """

    def __init__(self, source: str) -> None:
        super().__init__()
        self.source = source
        #: While it is set, what is added is checked but never rewritten.
        self.locked = False
        self._kinds = bytearray()
        self._tail = ""
        self._space: tuple[int, int, int] | None = None
        self._line_ended = True
        self._may_continue = False
        self._joins = False
        self._carries_on = False
        self._source_end = 0

    def words(self, start: int, end: int) -> None:
        """Add source that stands for itself."""
        for match in _WORDS_OR_BLANKS.finditer(self.source, start, end):
            if match[1]:
                self.letters(match[1], *match.span())
            else:
                self.space(*match.span())

    def letters(self, text: str, start: int, end: int) -> None:
        """Add text that may be rewritten. If it is written as an escape, that is replaced whole."""
        self._add(text, start, end, _FIXED if self.locked else _WRITABLE)

    def sign(self, text: str, start: int, end: int) -> None:
        """Add what some markup stands for. It is never rewritten."""
        self._add(text, start, end, _FIXED)

    def decoded(self, text: str, start: int, end: int) -> None:
        """Add what a character reference stands for."""
        if not text.strip(" \t\r\n"):
            self.space(start, end)
        elif len(text) == 1 and text.isalpha():
            self.letters(text, start, end)
        else:
            self.sign(text if len(text) == 1 else OBJECT, start, end)

    def code(self, start: int, end: int, *, may_be_letter: bool = False) -> None:
        """Add what is not prose. If it may print a letter, the words that touch it are not judged."""
        self._add(OBJECT, start, end, _UNKNOWN_LETTER if may_be_letter else _FIXED)

    def space(self, start: int, end: int, *, seam: bool = False) -> None:
        """No finding reaches across a `seam`."""
        is_plain = self._space is None and not self.locked and self.source[start:end] == " "
        kind = _SEAM if seam else _WRITABLE if is_plain else _FIXED
        first, last, earlier = self._space or (start, end, kind)
        self._space = first, last, _SEAM if earlier == _SEAM else kind

    def end_line(self, *, may_continue: bool = False, joins: bool = False, carries_on: bool = False) -> None:
        """End a paragraph. The options keep a small letter after it from being asked for a capital.

        `may_continue`: if the paragraph left its sentence open. `joins`: then they are also read as one line.
        `carries_on`: however it ended.
        """
        self._line_ended = True
        self._may_continue |= may_continue or joins
        self._joins |= joins
        self._carries_on |= carries_on

    @property
    def is_mid_sentence(self) -> bool:
        return bool(self._tail) and (not ends_a_sentence(self._tail) or self._tail.endswith(".."))

    def _add(self, text: str, start: int, end: int, kind: int) -> None:
        if self._line_ended:
            self._start_line(text[0].islower(), start)
        elif self._space:
            self._put(" ", *self._space)
        self._space = None
        self._put(text, start, end, kind)

    def _start_line(self, is_small: bool, start: int) -> None:
        continues = is_small and self._may_continue and self.is_mid_sentence
        if continues and self._joins:
            self._put(" ", self._source_end, self._source_end, _SEAM)
        else:
            if self.length:
                self._put("\n", self._source_end, self._source_end, _SEAM)
            if continues or (is_small and self._carries_on):
                # The rule on capitals passes over a line that starts with anything but a word.
                self._put(OBJECT, start, start, _FIXED)
        self._line_ended = self._may_continue = self._joins = self._carries_on = False

    def _put(self, text: str, start: int, end: int, kind: int) -> None:
        self.append(text, start, end)
        self._kinds += bytes([kind]) * len(text)
        self._tail = (self._tail + text[-_TAIL:])[-_TAIL:]
        self._source_end = end

    def hide(self, spans: Iterable[tuple[int, int]]) -> None:
        """Turn these parts of the finished prose, in order, into code."""
        text, pieces, position = self.text, [], 0
        for start, end in spans:
            is_in_word = text[start - 1 : start].isalpha() and text[end : end + 1].isalpha()
            pieces += [text[position:start], OBJECT * (end - start)]
            self._kinds[start:end] = bytes([_UNKNOWN_LETTER if is_in_word else _FIXED]) * (end - start)
            position = end
        self._pieces = [*pieces, text[position:]]

    def position_of(self, offset: int) -> int:
        """How much of the prose comes from the source before an offset."""
        piece = bisect_right(self._source_starts, offset) - 1
        if piece < 0:
            return 0
        return min(
            self._text_starts[piece] + offset - self._source_starts[piece], self._text_starts[piece + 1]
        )

    def judges(self, start: int, end: int) -> bool:
        """Whether a finding on this part of the prose is about what a reader sees."""
        around = self._kinds[max(0, start - 1) : end + 1]
        return _SEAM not in self._kinds[start:end] and _UNKNOWN_LETTER not in around

    def can_write(self, change: Replacement) -> bool:
        """Whether a change leaves all markup as it is, and makes none."""
        if change.start == change.end or not self.judges(change.start, change.end):
            return False
        text = self.text
        shares = {at: share for at, _, share in letter_by_letter(text, [change])}
        for at, share in shares.items():
            if self._kinds[at] != _WRITABLE or not _SIGNS.isdisjoint(text[at] + share):
                return False
            if (
                self.source.endswith(_OPENERS, 0, self.source_span(at, at + 1)[0])
                and at
                and text[at - 1] in _OPENERS
            ):
                return False
        return all(self._keeps_edges(run, shares) for run in self._runs(change.start - 1, change.end + 1))

    def _runs(self, start: int, end: int) -> Iterator[list[int]]:
        """The positions of the prose, in groups that have no markup inside."""
        count = 0

        def number(position: int) -> int:
            nonlocal count
            count += self._follows_markup(position)
            return count

        return (list(run) for _, run in groupby(range(max(0, start), min(end, self.length)), number))

    def _follows_markup(self, position: int) -> bool:
        if not 0 < position < self.length:
            return True
        return self._character_span(position - 1)[1] != self._character_span(position)[0]

    def _keeps_edges(self, run: list[int], shares: dict[int, str]) -> bool:
        """Markup is told by its neighbours: `za**su**` is bold, and `za**su **` is not."""
        text = self.text
        new = "".join(shares.get(at, text[at]) for at in run)
        if not new:
            return False
        first, last = run[0], run[-1]
        edges = (
            (first, text[first], new[0], text[first - 1 : first]),
            (last + 1, text[last], new[-1], text[last + 1 : last + 2]),
        )
        return all(
            _class_of(was) == _class_of(now)
            or not self._follows_markup(edge)
            or (not beyond.strip() and was.isalpha() and not now.isspace())
            for edge, was, now, beyond in edges
        )

    def source_edits(self, replacements: Iterable[Replacement]) -> Iterator[Replacement]:
        """Changes to the prose as edits of the source. One that cannot be written is left out."""
        for at, _, share in letter_by_letter(self.text, filter(self.can_write, replacements)):
            yield Replacement(*self.source_span(at, at + 1), share)


def _class_of(character: str) -> str:
    return (
        "space" if character.isspace() else "word" if unicodedata.category(character)[0] in "LMN" else "sign"
    )
