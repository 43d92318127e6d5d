"""Lemmas, and the affix classes that follow from their part of speech and grammar."""

from __future__ import annotations

import re
from typing import Any, Iterable, Iterator, Mapping, NamedTuple

#: The origin of a row that a language model wrote.
MODEL = "model-labelled"
#: The origin of a row that the builder wrote starts so, and goes on with the keys of its sources.
FROM_SOURCES = "sources:"


class Form(NamedTuple):
    """An irregular form, with its own grammar if that is known: `ɗaliba:f`."""

    spelling: str
    grammar: tuple[str, ...] = ()


class Lemma(NamedTuple):
    """A row of lemmas.tsv."""

    spelling: str
    part_of_speech: str
    grammar: tuple[str, ...] = ()
    forms: tuple[Form, ...] = ()
    origin: str = ""
    gloss: str = ""

    @property
    def is_computed(self) -> bool:
        return self.origin.startswith(FROM_SOURCES)

    @property
    def is_a_speakers(self) -> bool:
        return not self.is_computed and self.origin != MODEL


class PartsOfSpeech:
    """The `[parts_of_speech]` tables of affixes.toml."""

    def __init__(self, tables: Mapping[str, Mapping[str, Any]]) -> None:
        self._tables = tables
        self.names = list(tables)

    def grammar(self, part_of_speech: str) -> Mapping[str, Mapping[str, Any]]:
        """The grammatical values that it may have, such as genders."""
        values: Mapping[str, Mapping[str, Any]] = self._tables[part_of_speech].get("grammar", {})
        return values

    def tagged(self, tags: Iterable[str]) -> Iterator[tuple[str, tuple[str, ...]]]:
        """The parts of speech, each with its grammar, that a source's tags for one word stand for."""
        given = set(tags)
        for name, table in self._tables.items():
            if given.intersection(table.get("tags", ())):
                values = self.grammar(name)
                yield name, tuple(value for value in values if given & set(values[value].get("tags", ())))

    def guessed(self, spelling: str) -> list[str]:
        """The parts of speech of a word that a speaker adds without one."""
        return [name for name, table in self._tables.items() if _is_guessed(table, spelling)]

    def entries(self, lemma: Lemma) -> Iterator[tuple[str, tuple[str, ...]]]:
        """(spelling, affix classes) for the lemma and then for each of its irregular forms."""
        table, values = self._tables[lemma.part_of_speech], self.grammar(lemma.part_of_speech)

        def classes(grammar: Iterable[str]) -> tuple[str, ...]:
            tables = [table, *(values[value] for value in grammar)]
            return tuple(dict.fromkeys(name for given in tables for name in given.get("classes", ())))

        guessed = [value for value in values if _is_guessed(values[value], lemma.spelling)]
        yield lemma.spelling, classes(lemma.grammar or (guessed if lemma.is_a_speakers else ()))
        for form in lemma.forms:
            yield (
                form.spelling,
                classes(form.grammar) if form.grammar else tuple(table.get("form_classes", ())),
            )


def _is_guessed(table: Mapping[str, Any], spelling: str) -> bool:
    return "guess" in table and re.search(table["guess"], spelling.lower()) is not None
