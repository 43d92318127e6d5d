"""Runs a language's rules, from rules.toml, over a paragraph."""

from __future__ import annotations

from typing import Any, Callable, Iterator, Mapping

from harafi.engine import messages
from harafi.engine.dictionary import Dictionary
from harafi.engine.language import RuleInfo
from harafi.engine.proofreading import (
    apostrophes,
    damaged_quotes,
    names,
    old_text,
    split_words,
    typography,
    words,
)
from harafi.engine.proofreading.marks import Mark, Rule, Scene
from harafi.engine.text.rule_types import rule_type

RULE_TYPES: Mapping[str, Callable[[Mapping[str, Any], Dictionary], Rule]] = {
    "broken-word": old_text.broken_word,
    "damaged-apostrophe": damaged_quotes.damaged_apostrophe,
    "doubled-apostrophe": apostrophes.doubled_apostrophe,
    "form-after-word": words.form_after_word,
    "gap-pattern": typography.gap_pattern,
    "locale-spelling": apostrophes.locale_spelling,
    "missing-apostrophe": apostrophes.missing_apostrophe,
    "mixed-spelling": apostrophes.mixed_spelling,
    "name-variant": names.name_variant,
    "old-font": old_text.old_font,
    "repeated-word": words.repeated_word,
    "sentence-capital": typography.sentence_capital,
    "split-word": split_words.split_word,
    "twin-word": words.twin_word,
    "word-division": words.word_division,
}
#: Types that mark nothing but misspelt words, and so only take the place of their findings.
_REPLACES_SPELLING = frozenset({"split-word"})
#: Types whose one mark wins over any spelling finding under it.
_OUTRANKS_SPELLING = _REPLACES_SPELLING | {"damaged-apostrophe", "old-font"}


def replaces_spelling(rule: RuleInfo) -> bool:
    """Whether all that the rule marks would be a spelling finding without it."""
    return rule.type in _REPLACES_SPELLING


class Proofreader:
    """A language's rules, each built from its settings. They are switched and reported by id."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._settings = {rule["id"]: rule for rule in dictionary.info.data["rules"]["rule"]}
        self._rules = {
            rule_id: RULE_TYPES[rule_type(settings)](settings, dictionary)
            for rule_id, settings in self._settings.items()
        }
        #: The ids of the rules whose mark wins over a spelling finding.
        self.outranks_spelling = {r.id for r in dictionary.info.rules if r.type in _OUTRANKS_SPELLING}

    def marks(self, scene: Scene, switches: Mapping[str, bool]) -> Iterator[tuple[str, Mark]]:
        """(rule id, mark), in the order of the rules, which is their priority."""
        for rule_id, rule in self._rules.items():
            if switches.get(rule_id, self._settings[rule_id].get("enabled", True)):
                for mark in rule(scene):
                    yield rule_id, mark

    def message(self, rule_id: str, word: str, fix: str, ui_language: str) -> str:
        texts = self._settings.get(rule_id, {}).get("message") or messages.translations(rule_id)
        return messages.fill(texts, ui_language, word, fix)
