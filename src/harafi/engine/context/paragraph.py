"""A paragraph cut into words, each with its verdict and its neighbours."""

from __future__ import annotations

import re
from typing import Any, Iterator, Mapping, NamedTuple, Sequence

from harafi.engine.context.broken_words import BrokenWord, Joiner, hyphen_at_end, may_have_breaks
from harafi.engine.context.lost_letters import LostLetters
from harafi.engine.lexicon.costs import units
from harafi.engine.lexicon.pairs import BOUNDARY, NUMBER, gaps
from harafi.engine.speller import MAX_WORD_LENGTH, Reading, Speller
from harafi.engine.text.orthography import has_digit
from harafi.engine.text.quotations import OPENING_QUOTES, is_closed
from harafi.engine.text.sentences import STOPS
from harafi.engine.text.tokens import APOSTROPHES, LINE_BREAKS, Token, tokenise

LINE = re.compile(f"[^{LINE_BREAKS}]+")
#: A shorter line without a full stop is taken for a heading or a list item, not for a wrapped sentence.
_SHORTEST_WRAPPED_LINE = 50
#: After a dot, a rarer word is more likely the end of a domain or of a file's name.
_LIKELY_WORD = units(9)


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
    #: The words that it shares with the lines above and below. Their halves are not among its tokens.
    broken_words: Sequence[BrokenWord] = ()


class Reader:
    """Cuts a text into paragraphs and words, and asks the speller about each word."""

    def __init__(
        self, speller: Speller, symbol_ids: dict[str, int], rules: Sequence[Mapping[str, Any]]
    ) -> None:
        self._speller = speller
        self.lost_letters = LostLetters(speller, rules)
        self._joiner = Joiner(self.lost_letters)
        digraphs = speller.orthography.digraphs
        self._hooked = frozenset(digraphs)
        self._unhooked = frozenset(digraph[1] for digraph in digraphs.values())
        symbols = (BOUNDARY, NUMBER)
        self._gap_ids = {(a, b): (symbol_ids[a], symbol_ids[b]) for a in symbols for b in symbols}

    def covers(self, word: str) -> bool:
        return self._speller.orthography.in_script(word)

    def is_likely_word(self, letters: str) -> bool:
        reading = self._speller.read(letters)
        return reading.is_word and reading.cost <= _LIKELY_WORD

    def words(self, text: str) -> Iterator[Token]:
        """The tokens, each with the apostrophe before it where that is a letter and not a quotation mark."""
        for token in tokenise(text, self.is_likely_word):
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

    def breaks(self, text: str) -> Iterator[tuple[Token, Token]]:
        """The two halves of each word that is hyphenated at a line's end."""
        head = None
        for line in LINE.finditer(text) if may_have_breaks(text) else ():
            content, offset = line.group(), line.start()
            hyphen = hyphen_at_end(content)
            if (head is None and hyphen is None) or content.isspace():
                continue
            words = [Token(offset + start, offset + end, word) for start, end, word in self.words(content)]
            starts_line = words and not text[offset : words[0].start].strip()
            if head and starts_line and self._joiner.continues(head.text, words[0].text):
                yield head, words[0]
            head = words[-1] if words and words[-1].end - offset == hyphen else None

    def broken_words(self, text: str, breaks: Sequence[tuple[Token, Token]]) -> Iterator[BrokenWord]:
        """The breaks whose two halves are all of a word that can be judged."""
        signs = self.lost_letters.signs
        middles = {head for head, _ in breaks} & {tail for _, tail in breaks}
        for head, tail in breaks:
            beside = text[max(0, head.start - 1) : head.start] + text[tail.end : tail.end + 1]
            is_whole = middles.isdisjoint((head, tail)) and not any(each in signs for each in beside)
            if is_whole and all(self._can_judge(half.text) for half in (head, tail)):
                yield BrokenWord(head, tail, self._joiner.whole(head.text, tail.text))

    def _can_judge(self, half: str) -> bool:
        return len(half) <= MAX_WORD_LENGTH and self.covers(half) and not has_digit(half)

    def paragraphs(self, text: str) -> Iterator[Paragraph]:
        """Words with digits, words in another script and halves of words are left in the gaps unjudged."""
        breaks = list(self.breaks(text))
        tails = {tail.start for _, tail in breaks}
        broken = self.broken_words(text, breaks) if breaks else ()
        by_half = {half.start: word for word in broken for half in (word.head, word.tail)}
        read, wrapped_at = self._speller.read, -1
        for line in LINE.finditer(text):
            content = line.group()
            tokens, readings = [], []
            words = list(self.words(content))
            # A first half needs no second, since Writer sends one paragraph at a time.
            halves = [words.pop()] if words and words[-1].end == hyphen_at_end(content) else []
            if words and line.start() + words[0].start in tails:
                halves.insert(0, words.pop(0))
            shared = [by_half[at] for half in halves if (at := line.start() + half.start) in by_half]
            for token in words:
                reading = read(token.text)
                if reading.failure is None or (self.covers(token.text) and not has_digit(token.text)):
                    tokens.append(token)
                    readings.append(reading)
            between = [gap and self._gap_ids[gap] for gap in gaps(content, tokens)]
            is_wrapped = wrapped_at >= 0 and text[wrapped_at : line.start()] in ("\n", "\r\n", "\r")
            yield Paragraph(content, line.start(), tokens, readings, between, is_wrapped, shared)
            runs_on = len(content) >= _SHORTEST_WRAPPED_LINE and content.rstrip()[-1:] not in STOPS
            wrapped_at = line.end() if runs_on else -1
