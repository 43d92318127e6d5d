"""The two look-up tables: the grammatical categories of a form, and its changes in the 1990 spelling."""

from __future__ import annotations

from functools import lru_cache
from typing import Mapping, NamedTuple, Sequence

from harafi.engine.lexicon.trie import Trie

CACHED_WORDS = 1 << 15

# When a change applies: always, by the determiner, by the tagger's choice, or by what follows.
ALWAYS = "always"
SINGULAR = "singular"
PLURAL = "plural"
FEMININE = "feminine"
TAGGED_KINDS = ("noun", "adjective", "finite", "infinitive", "participle")
BEFORE_INFINITIVE = "before-infinitive"
BEFORE_WORD = "before:"
CONDITIONS = (ALWAYS, SINGULAR, PLURAL, FEMININE, *TAGGED_KINDS, BEFORE_INFINITIVE)


class Change(NamedTuple):
    """A new spelling, the condition under which it applies, and the rules that call for it."""

    when: str
    text: str
    rules: tuple[str, ...]


class Lexicon:
    """Inflected forms, stored as stems that each point to a paradigm of endings."""

    def __init__(self, stems: Trie, paradigms: Sequence[str]) -> None:
        self._stems = stems
        self._paradigms = paradigms
        self._endings = lru_cache(maxsize=None)(self._read_paradigm)
        self.categories = lru_cache(maxsize=CACHED_WORDS)(self._find_categories)

    def _read_paradigm(self, number: int) -> Mapping[str, list[str]]:
        items = (item.rpartition(":") for item in self._paradigms[number].split())
        return {ending: categories.split(",") for ending, _, categories in items}

    def _find_categories(self, word: str) -> frozenset[str]:
        """Empty for an unknown word; for "ferme": noun.sg, adjective.sg, finite and more."""
        found: list[str] = []
        for end, paradigm in self._stems.beginnings(word):
            found += self._endings(paradigm).get(word[end:], ())
        return frozenset(found)


class ChangeTable:
    """The changes of each traditional form, of which the first that applies is made.

    The trie gives the offset of the form's record: one line of `when|text|rules`, with a tab between changes.
    """

    def __init__(self, forms: Trie, records: bytes) -> None:
        self._forms = forms
        self._records = records

    def get(self, word: str) -> tuple[Change, ...]:
        start = self._forms.get(word)
        if start is None:
            return ()
        record = self._records[start : self._records.index(b"\n", start)].decode()
        fields = (change.split("|") for change in record.split("\t"))
        return tuple(Change(when, text, tuple(rules.split())) for when, text, rules in fields)

    @staticmethod
    def record(changes: Sequence[Change]) -> bytes:
        return "\t".join(f"{when}|{text}|{' '.join(rules)}" for when, text, rules in changes).encode() + b"\n"
