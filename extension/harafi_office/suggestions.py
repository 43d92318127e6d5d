"""Suggestions for a word as Writer hands it over: alone, with its period, without its leading apostrophe."""

from __future__ import annotations

import re
from typing import Mapping, NamedTuple, Sequence

from harafi import Checker, Document
from harafi.engine.text.tokens import APOSTROPHES, INVISIBLES
from harafi.findings import SPELLING

# For the Spelling dialog, which sets no limit. It is the number that the context menu asks for.
DEFAULT_SUGGESTIONS = 7
# Characters kept on each side of a word: more than the few neighbours that the ranking reads.
REACH = 120
_DOUBLE_QUOTES = frozenset("“”")
_INNER_APOSTROPHES = str.maketrans({**dict.fromkeys(APOSTROPHES, "'"), **dict.fromkeys(INVISIBLES)})


class Surroundings(NamedTuple):
    """The text around a word. `certain` is false if it may be that of another occurrence."""

    before: str = ""
    after: str = ""
    certain: bool = False


def as_writer_cuts(word: str) -> str:
    """The word without the leading apostrophe that Writer cuts off. It keeps U+02BC, as a letter."""
    return word.lstrip(APOSTROPHES.replace("ʼ", ""))


def word_key(word: str) -> str:
    """A key that is equal for a word in its paragraph and for that word as the spell checker receives it."""
    return word.translate(_INNER_APOSTROPHES).lstrip("'").rstrip(".")


def around(text: str, start: int, end: int, certain: bool) -> Surroundings:
    before = text[max(0, start - REACH) : start].rpartition("\n")[2]
    return Surroundings(before, text[end : end + REACH].partition("\n")[0], certain)


def find_word(text: str, word: str, earliest_end: int) -> tuple[int, int] | None:
    """The first occurrence that reaches `earliest_end`, whatever its apostrophes and soft hyphens."""
    letters = [f"[{APOSTROPHES}]" if letter == "'" else re.escape(letter) for letter in word_key(word)]
    body = f"[{INVISIBLES}]*".join(letters)
    joiner = f"[-{APOSTROPHES}{INVISIBLES}]"
    pattern = re.compile(rf"(?<!\w)(?<!\w{joiner})ʼ?{body}(?!{joiner}?\w)")
    matches = pattern.finditer(text, max(0, earliest_end - len(word) - REACH))
    return next((match.span() for match in matches if match.end() >= earliest_end), None)


def _is_piece_of_a_marked_word(checker: Checker, word: str, place: Surroundings) -> bool:
    """Writer cuts `Jama”a` and `ku]i`, and shows the proofreader's fix only if a piece has no suggestions."""
    signs = _DOUBLE_QUOTES.union(checker.dictionary.reader.lost_letters.signs)
    if not place.certain or signs.isdisjoint(place.before[-1:] + place.after[:1]):
        return False
    start, end = len(place.before), len(place.before) + len(word)
    return any(
        finding.kind != SPELLING and finding.start <= start and end <= finding.end and finding.text != word
        for finding in checker.check(place.before + word + place.after, suggestions=0)
    )


def _cut_off(checker: Checker, word: str, before: str) -> tuple[str, str]:
    """The apostrophe that belongs to the word, if there is one, and the text before that."""
    sign = before[-1:]
    if sign and sign in APOSTROPHES and any(token.start == 0 for token in checker.words(sign + word)):
        return sign, before[:-1]
    return "", before


def as_picked(
    checker: Checker, word: str, suggestions: Sequence[str], place: Surroundings
) -> tuple[str, list[str], Surroundings]:
    """The whole word, what each suggestion would make of it, and its place."""
    sign, before = _cut_off(checker, word, place.before)
    return sign + word.rstrip("."), [sign + each for each in suggestions], place._replace(before=before)


def suggest(
    checker: Checker, word: str, limit: int, place: Surroundings, document: Document | None = None
) -> list[str]:
    """What to put in the place of `word`. Writer keeps the period, and any apostrophe before the word."""
    word = word.rstrip(".")
    if _is_piece_of_a_marked_word(checker, word, place):
        return []
    follows_apostrophe = place.before.endswith(tuple(APOSTROPHES))
    sign, before = _cut_off(checker, word, place.before)
    whole = sign + word
    found = checker.suggest(whole, limit, before=before, after=place.after, document=document)
    if follows_apostrophe or not (place.certain or word.startswith("ʼ")):
        digraphs = checker.info.data["language"]["alphabet"].get("digraphs", {})
        keep_letter = whole[:1].lower() in digraphs
        found = [_without_apostrophe(suggestion, digraphs, keep_letter) for suggestion in found]
    return [suggestion for suggestion in dict.fromkeys(found) if suggestion != word]


def _without_apostrophe(suggestion: str, digraphs: Mapping[str, str], keep_letter: bool) -> str:
    """`’yan` and `ƴan` become `yan`, which fits behind a typed apostrophe; `ƴan` if the writer typed ƴ.

    Where no apostrophe was typed after all, the proofreader asks for it.
    """
    for letter, digraph in digraphs.items():
        for single, double in ((letter, digraph), (letter.upper(), digraph.upper())):
            for start in (single, double):
                if suggestion[: len(start)].translate(_INNER_APOSTROPHES) == start:
                    return (single if keep_letter else double.lstrip("'")) + suggestion[len(start) :]
    return suggestion.lstrip(APOSTROPHES)
