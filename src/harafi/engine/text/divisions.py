"""Words that people run together and edited text keeps apart."""

from __future__ import annotations

import re
from typing import Any, Mapping, NamedTuple, Sequence

from harafi.engine.text.rule_types import WORD_DIVISION, rules_of_type


class _Rule(NamedTuple):
    """One rule's patterns, joined into one, and the real words that they match by chance."""

    pattern: re.Pattern[str]
    also_words: frozenset[str]


class Divisions:
    """Built from the `word-division` rules. Each group of a pattern is one word: `(za)(su|mu)`."""

    def __init__(self, rules: Sequence[Mapping[str, Any]]) -> None:
        rules = rules_of_type(rules, WORD_DIVISION)
        self._rules: dict[str, _Rule] = {}
        for rule in rules:
            # A folder of format 1 may give several tables one id, and they then make one rule.
            tables = [table for table in rules if table["id"] == rule["id"]]
            patterns = [pattern for table in tables for pattern in table["patterns"]]
            also_words = frozenset(word for table in tables for word in table.get("also_words", ()))
            if patterns:
                self._rules[rule["id"]] = _Rule(re.compile("|".join(patterns)), also_words)

    def divide(self, key: str, rule_id: str | None = None) -> list[str] | None:
        """The separate words, by the given rule or else by the first that applies."""
        for own_id, (pattern, also_words) in self._rules.items():
            match = pattern.fullmatch(key)
            if match and key not in also_words and rule_id in (None, own_id):
                return [word for word in match.groups() if word]
        return None
