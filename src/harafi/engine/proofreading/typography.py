"""Rules on spaces, punctuation and capitals."""

from __future__ import annotations

import re
from typing import Any, Iterator, Mapping

from harafi.engine.dictionary import Dictionary
from harafi.engine.proofreading.marks import Mark, Rule, Scene
from harafi.engine.text.casing import Case, capitalise, case_of
from harafi.engine.text.sentences import ends_a_sentence, separates_sentences
from harafi.engine.text.tokens import Token

#: An initial or a list's letter, as in `a.`, ends no sentence.
_LONGEST_INITIAL = 1


def gap_pattern(settings: Mapping[str, Any], dictionary: Dictionary) -> Rule:
    """A pattern for all that lies between two words. Its first group is marked, and becomes `fix`.

    Looking only between words of the language keeps numbers, addresses and code out.
    """
    pattern = re.compile(settings["pattern"])
    needs_next_word, needs_capital = settings.get("needs_next_word", False), settings.get("capital_after", "")

    def is_between_words(*tokens: Token) -> bool:
        is_likely_word = dictionary.reader.is_likely_word
        return all(len(each.text) > _LONGEST_INITIAL and is_likely_word(each.text) for each in tokens)

    def rule(scene: Scene) -> Iterator[Mark]:
        text, tokens = scene.paragraph.text, scene.paragraph.tokens
        for index, token in enumerate(tokens, 1):
            following = tokens[index] if index < len(tokens) else None
            if scene.paragraph.gaps[index] is None or (needs_next_word and not following):
                continue
            match = pattern.fullmatch(text, token.end, following.start if following else len(text))
            if match is None:
                continue
            if following and match.group(1) in needs_capital:
                is_sentence = case_of(following.text) is Case.TITLE and len(token.text) > _LONGEST_INITIAL
                # `gida.sun` is no file's name, since both are common words.
                is_sentence |= (
                    following.text.islower() and match.group(1) == "." and is_between_words(token, following)
                )
                if not is_sentence or len(following.text) <= _LONGEST_INITIAL:
                    continue
            yield Mark(*match.span(1), [match.expand(settings["fix"])])

    return rule


def sentence_capital(settings: Mapping[str, Any], dictionary: Dictionary) -> Rule:
    """A paragraph's first word counts only if the paragraph is a sentence, and not a label or a list item."""
    abbreviations = set(settings.get("abbreviations", ()))

    def rule(scene: Scene) -> Iterator[Mark]:
        paragraph = scene.paragraph
        text, tokens = paragraph.text, paragraph.tokens
        for index, (start, end, typed) in enumerate(tokens):
            if (
                paragraph.gaps[index] is None
                or capitalise(typed) == typed
                or case_of(typed) is not Case.LOWER
            ):
                continue
            if index == 0:
                starts_sentence = (
                    not text[:start].strip()
                    and not paragraph.is_wrapped
                    and len(tokens) > 2
                    and ends_a_sentence(text)
                )
            else:
                before = paragraph.readings[index - 1]
                starts_sentence = (
                    separates_sentences(text[tokens[index - 1].end : start])
                    and before.failure is None
                    and len(before.key) > _LONGEST_INITIAL
                    and before.key not in abbreviations
                )
            if starts_sentence:
                yield Mark(start, end, [capitalise(typed)])

    return rule
