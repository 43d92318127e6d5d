"""Shapes that no word of the language has. They explain an error better than "unknown word"."""

from __future__ import annotations

import re
from typing import Any, Mapping, Sequence


class WritingRules:
    """Built from the `[[writing_rules]]` of language.toml."""

    def __init__(self, rules: Sequence[Mapping[str, Any]]) -> None:
        self._patterns = [(rule["id"], re.compile(rule["forbids"])) for rule in rules]
        self.messages: dict[str, Mapping[str, str]] = {rule["id"]: rule["message"] for rule in rules}

    def broken_by(self, key: str) -> str | None:
        """The id of the first rule that the word breaks: Wolof `ppaas` starts with a geminate."""
        for rule_id, pattern in self._patterns:
            if pattern.search(key):
                return str(rule_id)
        return None
