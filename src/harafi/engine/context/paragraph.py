"""A paragraph cut into words, each with its verdict and its neighbours."""

from __future__ import annotations

import re
from typing import Iterator, NamedTuple

from harafi.engine.lexicon.pairs import BOUNDARY, NUMBER, gaps
from harafi.engine.speller import Reading, Speller
from harafi.engine.text.orthography import has_digit
from harafi.engine.text.quotations import OPENING_QUOTES, is_closed
from harafi.engine.text.sentences import STOPS
from harafi.engine.text.tokens import APOSTROPHES, LINE_BREAKS, Token, tokenise

LINE = re.compile(f"[^{LINE_BREAKS}]+")
#: A shorter line without a full stop is taken for a heading or a list item, not for a wrapped sentence.
_SHORTEST_WRAPPED_LINE = 50


class Paragraph(NamedTuple):
    """One line of text, with its words and the speller's reading of each."""

    text: str
    #: Where it starts in the whole text. Its tokens count from its own start.
    offset: int
    tokens: list[Token]
    readings: list[Reading]
    #: The gap before each token, and after the last. None for mere white space. For punctuation, a number or
    #: an edge, the ids of the pseudo-words that stand as neighbours to the words before and after it.
    gaps: list[tuple[int, int] | None]
    #: It carries on the sentence of a long line above, as in hard-wrapped text.
    is_wrapped: bool


class Reader:
    """Cuts a text into paragraphs and words, and asks the speller about each word."""

    def __init__(self, speller: Speller, symbol_ids: dict[str, int]) -> None:
        self._speller = speller
        digraphs = speller.orthography.digraphs
        self._hooked = frozenset(digraphs)
        self._unhooked = frozenset(digraph[1] for digraph in digraphs.values())
        symbols = (BOUNDARY, NUMBER)
        self._gap_ids = {(a, b): (symbol_ids[a], symbol_ids[b]) for a in symbols for b in symbols}

    def covers(self, word: str) -> bool:
        return self._speller.orthography.in_script(word)

    def words(self, text: str) -> Iterator[Token]:
        """The tokens, each with the apostrophe before it where that is a letter and not a quotation mark."""
        for token in tokenise(text):
            start = token.start - 1
            if (
                self._hooked
                and start >= 0
                and text[start] in APOSTROPHES
                and self._owns_apostrophe(text, token)
            ):
                yield Token(start, token.end, text[start : token.end])
            else:
                yield token

    def _owns_apostrophe(self, text: str, token: Token) -> bool:
        """Whether the apostrophe before the token is part of the word, as in `’yan`, and not a quote."""
        letter, apostrophe = token.text[0].lower(), text[token.start - 1]
        if letter not in self._hooked and letter not in self._unhooked:
            return False
        is_quotation = apostrophe in OPENING_QUOTES and is_closed(text, token.start, token.end)
        if letter in self._hooked:
            return not is_quotation
        bare, whole = self._speller.read(token.text), self._speller.read(apostrophe + token.text)
        if whole.is_word:
            return not (is_quotation and bare.is_word and bare.cost < whole.cost)
        return bool(bare.failure) and not is_quotation

    def paragraphs(self, text: str) -> Iterator[Paragraph]:
        """Words with digits, and words in another script, are left in the gaps unjudged."""
        read, wrapped_at = self._speller.read, -1
        for line in LINE.finditer(text):
            content = line.group()
            tokens, readings = [], []
            for token in self.words(content):
                reading = read(token.text)
                if reading.failure is None or (self.covers(token.text) and not has_digit(token.text)):
                    tokens.append(token)
                    readings.append(reading)
            between = [gap and self._gap_ids[gap] for gap in gaps(content, tokens)]
            is_wrapped = wrapped_at >= 0 and text[wrapped_at : line.start()] in ("\n", "\r\n", "\r")
            yield Paragraph(content, line.start(), tokens, readings, between, is_wrapped)
            runs_on = len(content) >= _SHORTEST_WRAPPED_LINE and content.rstrip()[-1:] not in STOPS
            wrapped_at = line.end() if runs_on else -1
