"""Apostrophes that an editor's automatic quotation marks have replaced: `al”umma`, `“yan`."""

from __future__ import annotations

import re
from typing import Any, Iterator, Mapping, NamedTuple

from harafi.engine.dictionary import Dictionary
from harafi.engine.lexicon.lexicon import NO_ID
from harafi.engine.proofreading.marks import Mark, Rule, Scene
from harafi.engine.text.rule_types import WORD_DIVISION


class _Word(NamedTuple):
    """One token, or several with nothing but a closing mark between each and the next."""

    start: int
    end: int
    #: With apostrophes for its inner marks.
    mended: str
    #: It has a closing mark inside, as `al”umma`.
    is_broken: bool
    #: The index of its last token.
    last: int


class _Damage:
    """Tells the quotation marks that stand for apostrophes from those that open and close quotations."""

    def __init__(self, settings: Mapping[str, Any], dictionary: Dictionary) -> None:
        self._opening: str = settings["opening"]
        self._closing: str = settings["closing"]
        self._before = tuple(settings.get("before", ""))
        self._quotes = re.compile(rf"{re.escape(self._opening)}|{re.escape(self._closing)}(?!\w)")
        self._dictionary = dictionary
        self._read = dictionary.speller.read

    def marks(self, scene: Scene) -> Iterator[Mark]:
        text = scene.paragraph.text
        if self._opening not in text and self._closing not in text:
            return
        words = list(self._words(scene))
        # The places of the marks that look like the apostrophe of the word after them.
        suspects = {word.start - 1 for word in words if self._lacks_apostrophe(scene, word)}
        quotations, quoted = self._quotations(text, suspects)
        for word in words:
            start, mended = word.start, word.mended
            if start - 1 in suspects and (word.is_broken or start - 1 not in quotations):
                start, mended = start - 1, "'" + mended
            elif not word.is_broken:
                continue
            # Inside a quotation, `a”b` may be its real end, with the space after it missing.
            fix = self._fix(scene, mended, is_doubtful=bool(quoted[start]))
            if fix:
                yield Mark(start, word.end, [fix])

    def _words(self, scene: Scene) -> Iterator[_Word]:
        text, tokens = scene.paragraph.text, scene.paragraph.tokens
        first = 0
        for index, token in enumerate(tokens):
            if index + 1 < len(tokens) and text[token.end : tokens[index + 1].start] == self._closing:
                continue
            start = tokens[first].start
            mended = text[start : token.end].replace(self._closing, "'")
            yield _Word(start, token.end, mended, first < index, index)
            first = index + 1

    def _lacks_apostrophe(self, scene: Scene, word: _Word) -> bool:
        """Whether it follows a quotation mark, and is likelier with an apostrophe for it."""
        if scene.paragraph.text[word.start - 1 : word.start] not in (self._opening, self._closing):
            return False
        whole, bare = self._read("'" + word.mended), self._read(word.mended)
        # The speller ignores a stray leading apostrophe; only a changed key shows that it spells a letter.
        if not whole.is_word or whole.key == bare.key:
            return False
        if not bare.is_word:
            return bare.deferred_to != WORD_DIVISION
        ranker = self._dictionary.ranker
        after = NO_ID, ranker.neighbours(scene.paragraph, word.last, scene.ids)[1]
        return whole.cost + ranker.fit(whole.key, after) < bare.cost + ranker.fit(bare.key, after)

    def _quotations(self, text: str, suspects: set[int]) -> tuple[set[int], bytearray]:
        """The opening marks that have a closing one, and for each offset whether it is surely in a quotation.

        A closing mark pairs with an ordinary opening mark first, and with a suspect only if none is open.
        """
        plain: list[int] = []
        waiting: list[int] = []
        quotations = set()
        quoted, position = bytearray(len(text)), 0
        for place in (*(match.start() for match in self._quotes.finditer(text)), len(text)):
            if plain:
                quoted[position:place] = b"\1" * (place - position)
            position = place
            if text.startswith(self._opening, place):
                (waiting if place in suspects else plain).append(place)
            elif place < len(text) and (plain or waiting):
                quotations.add((plain or waiting).pop())
        return quotations, quoted

    def _fix(self, scene: Scene, mended: str, is_doubtful: bool) -> str | None:
        style, reading = scene.style, self._read(mended)
        canonical = self._dictionary.speller.orthography.canonical(mended)
        digraphs = style.accepts_digraphs and style.habit is not False
        if reading.is_word:
            return style.respell(canonical, "", digraphs)
        for twin in self._dictionary.restorer.options(reading, mended)[:1]:
            return style.write(twin.key, mended.replace("'", ""), digraphs)
        # An unknown word is mended only if one of the `before` letters follows the mark, in lower case:
        # a capital there starts another word.
        rest = (mended.lower() if mended.isupper() else mended).partition("'")[2]
        if is_doubtful or not rest.startswith(self._before):
            return None
        return style.respell(mended, "", False)


def damaged_apostrophe(settings: Mapping[str, Any], dictionary: Dictionary) -> Rule:
    """`al”umma` for `al’umma`, and `“yan` for `’yan` unless the mark opens a quotation."""
    return _Damage(settings, dictionary).marks
