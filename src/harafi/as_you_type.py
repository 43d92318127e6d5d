"""What to put in the place of a word that has just been typed.

Both functions read only the end of the text, so the length of a paragraph costs nothing.
"""

from __future__ import annotations

import re
from collections import Counter
from functools import lru_cache
from typing import Any, Mapping

from harafi.checker import Checker
from harafi.conversion import Conversion, conversions
from harafi.engine.context.document import Document
from harafi.engine.context.paragraph import Paragraph
from harafi.engine.context.style import Style
from harafi.engine.dictionary import Dictionary
from harafi.engine.lexicon.costs import units
from harafi.engine.lexicon.lexicon import NO_ID
from harafi.engine.proposer.proposer import MAX_SEARCHED_LENGTH
from harafi.engine.speller import CAPITALISATION
from harafi.engine.text.casing import Case, case_of
from harafi.engine.text.rule_types import MISSING_APOSTROPHE
from harafi.engine.text.sentences import STOPS
from harafi.engine.text.tokens import APOSTROPHES, Token, tokenise
from harafi.findings import Replacement

#: Code points read: the word, and the ten or so words before it that show whether the passage is foreign.
_REACH = 120
#: A shorter word is left alone: two letters that are wrong here are likely right in another language.
_SHORTEST_WORD = 3
_SPACE = re.compile(r"\s")
# The tokeniser knows whole addresses. This is what precedes a word in an unfinished one, or in a path.
_ADDRESS_SO_FAR = re.compile(r"[@#\\=]|[^\W_]_|(?:^|[a-z0-9.:~])/|[a-z][.:]$", re.IGNORECASE)
_ADDRESS_STARTS = frozenset({"www", "http", "https", "ftp", "mailto"})
_ENDS_IN_A_BROKEN_WORD = re.compile(r"\w[“”]$")
_BEFORE_A_SENTENCE = re.compile(rf"(?:^|[{STOPS}:])[\W\d]*$")


def letters_for(checker: Checker, text: str, document: Document | None = None) -> Replacement | None:
    """The last word of `text` with its special letters, if it is wrong as typed and has one clear reading.

    `text` ends where the word does. A `document` tells which apostrophe, and which of two spellings, to use.
    """
    dictionary = checker.dictionary
    offset = _start_of_reach(text)
    word = _last_word(text[offset:]) if dictionary.speller.orthography.special else None
    if word is None or len(word.text) < _SHORTEST_WORD or not _is_wrong(checker, word.text):
        return None
    *_, paragraph = dictionary.reader.paragraphs(text[offset:])
    if not paragraph.tokens or paragraph.tokens[-1].end != len(paragraph.text):
        return None
    typed = paragraph.tokens[-1].text
    new = _respelt(dictionary, paragraph, checker.style(document))
    special = dictionary.speller.orthography.special
    # An apostrophe alone is no special letter: any keyboard has it, and the proofreader asks for it.
    if new is None or not special.keys() & (Counter(new.lower()) - Counter(typed.lower())).keys():
        return None
    if not checker.is_valid(new) or dictionary.restorer.ends_in_foreign_passage(paragraph):
        return None
    return Replacement(len(text) - len(typed), len(text), new)


def script_for(checker: Checker, text: str) -> Replacement | None:
    """The last word of `text`, typed in another script, in the language's own."""
    conversion = _into_own_script(checker.dictionary)
    word = _last_word(text[_start_of_reach(text) :]) if conversion else None
    new = conversion.typed_word(word.text, checker) if conversion and word else None
    return Replacement(len(text) - len(word.text), len(text), new) if word and new else None


@lru_cache(16)
def _into_own_script(dictionary: Dictionary) -> Conversion | None:
    return next((c for c in conversions(dictionary.info) if c.result_tag == dictionary.info.code), None)


def _start_of_reach(text: str) -> int:
    """Where to start reading: after a space, since the end of a cut word or address could pass for a word."""
    if len(text) <= _REACH:
        return 0
    space = _SPACE.search(text, len(text) - _REACH)
    return space.end() if space else len(text)


def _last_word(text: str) -> Token | None:
    """The word that the text ends with, unless it is part of something else."""
    run = _SPACE.split(text)[-1]
    for word in tokenise(run):
        if word.end == len(run) and len(word.text) <= MAX_SEARCHED_LENGTH:
            before = run[: word.start]
            is_address = _ADDRESS_SO_FAR.search(before) or word.text.lower() in _ADDRESS_STARTS
            return None if is_address or _ENDS_IN_A_BROKEN_WORD.search(before) else word
    return None


def _is_wrong(checker: Checker, word: str) -> bool:
    """`is_valid` lets a word through that may have lost a leading apostrophe on its way."""
    return (
        not checker.is_valid(word) or checker.dictionary.speller.read(word).deferred_to == MISSING_APOSTROPHE
    )


def _respelt(dictionary: Dictionary, paragraph: Paragraph, style: Style) -> str | None:
    """The paragraph's last word as it was surely meant."""
    typed, reading = paragraph.tokens[-1].text, paragraph.readings[-1]
    # A word that only this locale refuses is already known, and just needs writing the locale's way.
    key = reading.key if reading.is_word else _clear_reading(dictionary, paragraph)
    new = dictionary.restorer.put_letters(typed, key, style) if key else None
    if new is None or style.accepts_digraphs or set(new).isdisjoint(APOSTROPHES):
        return new
    return style.respell(dictionary.speller.orthography.canonical(new), typed)


def _clear_reading(dictionary: Dictionary, paragraph: Paragraph) -> str | None:
    """The one word that the last one stands for, if that is common enough and far ahead of any other."""
    # A dictionary compiled by an earlier release has no thresholds.
    settings = dictionary.info.data["costs"].get("as_you_type")
    index, reading = len(paragraph.tokens) - 1, paragraph.readings[-1]
    restorer, ranker = dictionary.restorer, dictionary.ranker
    if not settings or reading.failure == CAPITALISATION or restorer.is_acronym(paragraph, index):
        return None
    options = restorer.options(reading, paragraph.tokens[-1].text)
    if not options:
        return None
    best, *others = options
    if best.cost + units(_doubt(settings, paragraph, best.key)) > units(settings["ceiling"]):
        return None
    if others:
        place = ranker.neighbours(paragraph, index, dictionary.neighbour_ids(paragraph))[0], NO_ID
        fit = ranker.fit(best.key, place)
        # The word before is weak evidence, so it may shrink the best reading's lead but never widen it.
        lead = min(cost - best.cost + min(0, ranker.fit(key, place) - fit) for cost, key in others)
        if lead < units(settings["margin"]):
            return None
    return best.key


def _doubt(settings: Mapping[str, Any], paragraph: Paragraph, key: str) -> float:
    """An extra cost in nats for reading the last word as `key`, where it may well be meant as typed."""
    added = Counter(key) - Counter(paragraph.readings[-1].key)
    doubt: float = sum(settings["letter_costs"].get(letter, 0) for letter in added.elements())
    if _may_be_name(paragraph):
        doubt += settings["name"]
    if "-" in key:
        doubt += settings["compound"]
    return doubt


def _may_be_name(paragraph: Paragraph) -> bool:
    """A capital says nothing at the start of a sentence, or in a line of capitals."""
    *before, last = paragraph.tokens[-2:]
    if case_of(last.text) is Case.LOWER or _BEFORE_A_SENTENCE.search(paragraph.text, 0, last.start):
        return False
    return not (before and before[0].text.isupper() and last.text.isupper())
