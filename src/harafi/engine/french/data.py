"""Reads the compiled French data."""

from __future__ import annotations

import json
import re
from functools import cached_property
from pathlib import Path
from typing import Any, Mapping, Match, NamedTuple, Pattern

from harafi.engine.french.lexicon import ChangeTable, Lexicon
from harafi.engine.french.tagger import Tagger
from harafi.engine.lexicon.container import Container
from harafi.engine.lexicon.trie import Trie
from harafi.errors import DictionaryError

FORMAT = 1


class Spared(NamedTuple):
    """An exception to a rule. The pattern's first group is the letters that stay."""

    rule: str
    pattern: Pattern[str]
    explanation: Mapping[str, str]


class FrenchData:
    """The lexicon, the changes and the tagger, with the settings of rectification.toml as `definition`."""

    def __init__(self, definition: Mapping[str, Any], sections: Mapping[str, bytes | memoryview]) -> None:
        self.definition = definition
        self._sections = sections
        self.lexicon = Lexicon(self._trie("stems"), self._text("paradigms").split("\n"))
        self.changes = ChangeTable(self._trie("changes"), bytes(sections["records"]))
        self.compound_heads = frozenset(self._text("heads").split())
        self.phrases = self._text("phrases").splitlines()
        self._exceptions = [
            Spared(item["rule"], re.compile(item["pattern"]), item["explanation"])
            for item in self.definition["exception"]
        ]

    def _text(self, section: str) -> str:
        return str(self._sections[section], "utf-8")

    def _trie(self, name: str) -> Trie:
        parts = (section.partition(".") for section in self._sections)
        return Trie({part: self._sections[f"{name}.{part}"] for group, _, part in parts if group == name})

    @cached_property
    def tagger(self) -> Tagger:
        """Read on first use: most short texts never need it."""
        return Tagger(self.lexicon, self.definition["tagger"], json.loads(self._text("tagger")))

    def words(self, table: str, key: str) -> frozenset[str]:
        """A list of words in the definition, which writes it as one string."""
        return frozenset(self.definition[table][key].split())

    def exception(self, word: str) -> tuple[Spared, Match[str]] | None:
        for spared in self._exceptions:
            if match := spared.pattern.search(word):
                return spared, match
        return None


def read(path: Path) -> FrenchData:
    container = Container(path)
    definition = container.header.get("rectification", {})
    if definition.get("format") != FORMAT:
        raise DictionaryError(f"{path} holds no French spelling rules of format {FORMAT}.")
    return FrenchData(definition, container.sections)
