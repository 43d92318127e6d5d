"""A rule's type says what it does. Its id is only its name, and a language may choose any."""

from __future__ import annotations

from typing import Any, Mapping, Sequence

# The types that also bear on the verdict for a word by itself.
WORD_DIVISION = "word-division"
MISSING_APOSTROPHE = "missing-apostrophe"
LOCALE_SPELLING = "locale-spelling"
# This one also bears on restoring and correcting.
OLD_FONT = "old-font"


def rule_type(rule: Mapping[str, Any]) -> str:
    """The type of a `[[rule]]` table, which by default is its id."""
    return str(rule.get("type", rule["id"]))


def rules_of_type(rules: Sequence[Mapping[str, Any]], wanted: str) -> list[Mapping[str, Any]]:
    return [rule for rule in rules if rule_type(rule) == wanted]
