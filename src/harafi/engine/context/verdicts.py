"""The speller's verdicts in one locale, which may refuse a spelling that another locale accepts."""

from __future__ import annotations

from typing import Any, Mapping, Sequence

from harafi.engine import messages
from harafi.engine.context.style import Style
from harafi.engine.speller import Reading, Speller
from harafi.engine.text.rule_types import LOCALE_SPELLING, rules_of_type


class Verdicts:
    """Names and explains the rule that a word breaks. With `digraphs = false`, `’yan` must be `ƴan`."""

    def __init__(self, speller: Speller, rules: Sequence[Mapping[str, Any]], style: Style) -> None:
        self._speller = speller
        self._style = style
        # A locale refuses the spelling even if the language has no rule for it.
        found = rules_of_type(rules, LOCALE_SPELLING)
        self._locale_rule: Mapping[str, Any] = found[0] if found else {"id": LOCALE_SPELLING}

    def fault(self, reading: Reading) -> str | None:
        """The id of the rule that a word breaks by itself."""
        return str(self._locale_rule["id"]) if self._is_other_locales(reading) else reading.failure

    def fault_in_text(self, typed: str, reading: Reading) -> str | None:
        """A fault that lies only in a leading sign is left to the proofreader.

        Writer does not show its spell checker that sign, and every front end gives the same findings.
        """
        if self._is_other_locales(reading):
            reading = self._speller.read(self._speller.leading_signs.cut_off(typed))
        return self.fault(reading)

    def message(self, rule: str, word: str, ui_language: str) -> str:
        speller = self._speller
        texts = speller.writing_rules.messages.get(rule) or messages.translations(rule)
        if rule != self._locale_rule["id"]:
            return messages.choose(texts, ui_language)
        fix = self._style.respell(speller.orthography.canonical(word), word)
        return messages.fill(self._locale_rule.get("message") or texts, ui_language, word, fix)

    def _is_other_locales(self, reading: Reading) -> bool:
        return reading.has_digraph and reading.is_word and not self._style.accepts_digraphs
