"""Runs a language's rules, from rules.toml, over a paragraph."""

from __future__ import annotations

from typing import Any, Callable, Iterator, Mapping

from harafi.engine import messages
from harafi.engine.dictionary import Dictionary
from harafi.engine.proofreading import apostrophes, damaged_quotes, typography, words
from harafi.engine.proofreading.marks import Mark, Rule, Scene

RULE_TYPES: Mapping[str, Callable[[Mapping[str, Any], Dictionary], Rule]] = {
    "damaged-apostrophe": damaged_quotes.damaged_apostrophe,
    "doubled-apostrophe": apostrophes.doubled_apostrophe,
    "form-after-word": words.form_after_word,
    "gap-pattern": typography.gap_pattern,
    "locale-spelling": apostrophes.locale_spelling,
    "missing-apostrophe": apostrophes.missing_apostrophe,
    "mixed-spelling": apostrophes.mixed_spelling,
    "repeated-word": words.repeated_word,
    "sentence-capital": typography.sentence_capital,
    "split-word": words.split_word,
    "twin-word": words.twin_word,
    "word-division": words.word_division,
}
#: Rules that mark nothing but misspelt words, and so only take the place of their findings.
REPLACES_SPELLING = frozenset({"split-word"})
#: Rules whose one mark wins over any spelling finding under it.
OUTRANKS_SPELLING = REPLACES_SPELLING | {"damaged-apostrophe"}


class Proofreader:
    def __init__(self, dictionary: Dictionary) -> None:
        self._settings = {rule["id"]: rule for rule in dictionary.info.data["rules"]["rule"]}
        self._rules = {
            rule_id: RULE_TYPES[settings.get("type", rule_id)](settings, dictionary)
            for rule_id, settings in self._settings.items()
        }

    def marks(self, scene: Scene, switches: Mapping[str, bool]) -> Iterator[tuple[str, Mark]]:
        """(rule id, mark), in the order of the rules, which is their priority."""
        for rule_id, rule in self._rules.items():
            if switches.get(rule_id, self._settings[rule_id].get("enabled", True)):
                for mark in rule(scene):
                    yield rule_id, mark

    def message(self, rule_id: str, word: str, fix: str, ui_language: str) -> str:
        texts = self._settings.get(rule_id, {}).get("message") or messages.translations(rule_id)
        return fix.join(
            part.replace("{word}", word) for part in messages.choose(texts, ui_language).split("{fix}")
        )
