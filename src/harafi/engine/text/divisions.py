"""Words that people run together and edited text keeps apart."""

from __future__ import annotations

import re
from typing import Any, Mapping, Sequence

RULE = "word-division"


class Divisions:
    """Built from the proofreader's rules. Each group of a pattern is one word: `(za)(su|mu)`."""

    def __init__(self, rules: Sequence[Mapping[str, Any]]) -> None:
        rules = [rule for rule in rules if rule["id"] == RULE]
        patterns = [pattern for rule in rules for pattern in rule["patterns"]]
        self._pattern = re.compile("|".join(patterns)) if patterns else None
        self._also_words = {word for rule in rules for word in rule.get("also_words", ())}

    def divide(self, key: str) -> list[str] | None:
        match = self._pattern.fullmatch(key) if self._pattern else None
        if match is None or key in self._also_words:
            return None
        return [word for word in match.groups() if word]
