"""Cuts a text into sentences of the units that the tagger knows: words, clitics, numbers and signs."""

from __future__ import annotations

import re
from functools import cached_property, lru_cache
from typing import Iterator, NamedTuple

from harafi.engine.french.data import FrenchData
from harafi.engine.french.letters import plain
from harafi.engine.french.lexicon import CACHED_WORDS
from harafi.engine.markup.mapped import OBJECT
from harafi.engine.text.masking import mask
from harafi.engine.text.sentences import END_MARKS
from harafi.engine.text.tokens import APOSTROPHES, HYPHENS, LINE_BREAKS, tokenise

PARAGRAPH_END = "\u2029"
#: No French word is longer; a longer token is left alone.
LONGEST_WORD = 64
#: How far before a full stop to look for an abbreviation.
_LONGEST_ABBREVIATION = 8
#: A word in capitals up to this length may be an acronym, even if the lexicon has it in lower case.
_LONGEST_ACRONYM = 3

_CODE = re.compile(
    r"""(?m:^[ ]{0,3}(?P<fence>```|~~~)(?s:.*?)(?:^[ ]{0,3}(?P=fence)|\Z))
      | (?<![\w`])`[^`\n]{1,500}`
      | (?<!\S)(?=[^\s_.:(\\=${</-]*[_.:(\\=${</-])                 # saves time on plain words
               (?: [("'«]?(?:[~.]{0,2}/|--)\w                     # a path or an option
                 | \S*?(?: [^\W_](?:_+[^\W_]|\.[a-z]|::\w|->\w|\((?![\w-]{1,5}\)))
                         | \\\w | \w=|=[\w"'] | \$[^\W\d] | \{[^\W\d] | </?\w+> ) )\S*""",
    re.VERBOSE,
)
_STARS = re.compile(r"\*{2,}")
_SENTENCE_END = re.compile(rf"(?<![{END_MARKS}])[{END_MARKS}]+(?!\w)|\n[^\S\n]*\n|\r\r|[\f\u2029]")
_WORD_BEFORE = re.compile(r"\w+\Z")
_NUMBER_OR_SIGN = re.compile(rf"\d+(?:[.,]\d+|[ \u00a0\u202f]\d{{3}}\b)*|{OBJECT}+|[^\s*_]")
_LINE_BREAK = re.compile(f"[{LINE_BREAKS}]")
_OPENERS = frozenset('.:;!?…«“"‘([—–-•>#|')


class Unit(NamedTuple):
    """A word, clitic, number or sign, and its span in the sentence. `text` is normalised, in its own case."""

    start: int
    end: int
    text: str
    #: At the start of a sentence, a line or a quotation, a capital does not prove a name.
    is_initial: bool


def opens(previous: str) -> bool:
    """Whether the word after this unit may have a capital and not be a name."""
    return previous in _OPENERS


def mask_code(text: str) -> str:
    """The text with its addresses, paths and code overwritten, character for character."""
    masked = mask(text)
    if masked is not text:
        masked = _STARS.sub(
            lambda run: run[0] if text.startswith(run[0], run.start()) else _hide(run[0]), masked
        )
    return _CODE.sub(lambda match: _hide(match[0]), masked)


def _hide(text: str) -> str:
    return OBJECT * len(text)


class Sentence:
    """A sentence and its units. It is tagged only when a tag is first asked for, which most never need."""

    def __init__(self, french: FrenchData, text: str, units: list[Unit]) -> None:
        self._french = french
        self.text = text
        self.units = units

    def word(self, index: int) -> str:
        """The unit in lower case; nothing past either end."""
        return self.units[index].text.lower() if 0 <= index < len(self.units) else ""

    def tag(self, index: int) -> str:
        return self._tags[index] if 0 <= index < len(self.units) else ""

    def gap_after(self, index: int) -> str:
        return self.text[self.units[index].end : self.units[index + 1].start]

    @cached_property
    def _tags(self) -> list[str]:
        # A common word written all in capitals is tagged in lower case, or it would be taken for a name.
        return self._french.tagger.tag(
            [
                (
                    unit.text.lower() if self._is_common_word_in_capitals(unit.text) else unit.text,
                    unit.is_initial,
                )
                for unit in self.units
            ]
        )

    def _is_common_word_in_capitals(self, word: str) -> bool:
        return (
            word.isupper()
            and (len(word) > _LONGEST_ACRONYM or self.is_upper)
            and bool(self._french.lexicon.categories(word.lower()))
        )

    @cached_property
    def is_upper(self) -> bool:
        return self.text.isupper()


class Splitter:
    """Finds the sentences of a text, and the units of a sentence."""

    def __init__(self, french: FrenchData) -> None:
        self._french = french
        self._abbreviations = french.words("words", "abbreviations")
        apostrophe, hyphen = f"[{re.escape(APOSTROPHES)}]", f"[{re.escape(HYPHENS)}]"
        elisions, clitics = ("|".join(sorted(french.words("words", key))) for key in ("elisions", "clitics"))
        self._elision = re.compile(f"(?:{elisions}){apostrophe}(?=.)", re.IGNORECASE)
        self._clitic = re.compile(f"(?<=.){hyphen}(?:{clitics.replace('-', hyphen)})$", re.IGNORECASE)
        self._cached_pieces = lru_cache(maxsize=CACHED_WORDS)(self._pieces)

    def spans(self, text: str) -> Iterator[tuple[int, int]]:
        start = 0
        for match in _SENTENCE_END.finditer(text):
            if match[0] != "." or not self._is_abbreviation(text, match.start()):
                yield start, match.end()
                start = match.end()
        yield start, len(text)

    def _is_abbreviation(self, text: str, end: int) -> bool:
        word = _WORD_BEFORE.search(text, max(0, end - _LONGEST_ABBREVIATION), end)
        return word is not None and (
            word[0] in self._abbreviations or len(word[0]) == 1 and word[0].isupper()
        )

    def sentence(self, text: str) -> Sentence:
        units: list[Unit] = []
        position = 0
        is_initial = True
        for start, end, token in tokenise(text):
            gap = text[position:start]
            if gap != " ":
                units += _signs(text, position, start)
                is_initial = is_initial or self._starts_afresh(units, gap)
            if len(token) <= LONGEST_WORD:
                for first, last, word in self._cached_pieces(token):
                    units.append(Unit(start + first, start + last, word, is_initial))
                    is_initial = False
            else:
                units.append(Unit(start, end, OBJECT, False))
            position = end
        return Sentence(self._french, text, units + _signs(text, position, len(text)))

    @staticmethod
    def _starts_afresh(units: list[Unit], gap: str) -> bool:
        # A full stop inside a sentence follows an abbreviation, as in "M. Capelle".
        previous = units[-1].text if units else ""
        return previous != "." and (opens(previous) or _LINE_BREAK.search(gap) is not None)

    def _pieces(self, token: str) -> tuple[tuple[int, int, str], ...]:
        """Cut qu'étiquette-t-il into qu', étiquette and -t-il, but leave rendez-vous whole."""
        if token.isascii() and token.isalpha():
            return ((0, len(token), token),)
        categories = self._french.lexicon.categories
        starts, ends = [0], [len(token)]
        while not token.isalpha() and not categories(plain(token[starts[-1] : ends[0]]).lower()):
            if match := self._elision.match(token, starts[-1], ends[0]):
                starts.append(match.end())
            elif match := self._clitic.search(token, starts[-1] + 1, ends[0]):
                ends.insert(0, match.start())
            else:
                break
        edges = starts + ends
        return tuple((start, end, plain(token[start:end])) for start, end in zip(edges, edges[1:]))


def _signs(text: str, start: int, end: int) -> list[Unit]:
    return [
        Unit(sign.start(), sign.end(), OBJECT if sign[0][0] == OBJECT else sign[0], False)
        for sign in _NUMBER_OR_SIGN.finditer(text, start, end)
    ]
