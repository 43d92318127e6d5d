"""Rules for text from old files and from scans."""

from __future__ import annotations

from typing import Any, Iterator, Mapping

from harafi.engine.context.broken_words import BrokenWord
from harafi.engine.dictionary import Dictionary
from harafi.engine.proofreading.marks import Mark, Rule, Scene
from harafi.findings import RED

_MOST_FIXES = 5


def old_font(settings: Mapping[str, Any], dictionary: Dictionary) -> Rule:
    """`ku]i` for `kuɗi`, from a font that drew the special letters on the keys of signs."""

    def rule(scene: Scene) -> Iterator[Mark]:
        words = dictionary.reader.lost_letters.from_old_font(scene.paragraph.text)
        # An unknown word is marked only beside others that show the font.
        is_in_old_font = any(word.is_sure for word in words)
        for word in words:
            if is_in_old_font or dictionary.speller.read(word.text).is_word:
                yield Mark(word.start, word.end, [word.text])

    return rule


def broken_word(settings: Mapping[str, Any], dictionary: Dictionary) -> Rule:
    """A misspelt word that is hyphenated at a line's end. The half that must change is marked."""
    judge = dictionary.judge

    def corrections(scene: Scene, word: BrokenWord) -> list[tuple[str, str]]:
        reading = dictionary.speller.read(word.whole)
        if not reading.failure or (judge and judge.alone(word.whole).mark != RED):
            return []
        candidates = dictionary.proposer.candidates(reading.key, word.whole != word.whole.lower())
        ordered = dictionary.ordering.order(candidates, None, None)
        halves = (word.halves_of(scene.style.write(each.key, word.whole)) for each in ordered)
        return [pair for pair in halves if pair]

    def rule(scene: Scene) -> Iterator[Mark]:
        paragraph = scene.paragraph
        for word in paragraph.broken_words:
            found = corrections(scene, word)
            side = int(word.head.start < paragraph.offset)
            start, end, typed = (word.head, word.tail)[side]
            if found and found[0][side] != typed:
                # Each fix must go with what the best one makes of the other half.
                fixes = [pair[side] for pair in found if pair[1 - side] == found[0][1 - side]]
                fixes = [fix for fix in dict.fromkeys(fixes) if fix != typed]
                yield Mark(start - paragraph.offset, end - paragraph.offset, fixes[:_MOST_FIXES])

    return rule
