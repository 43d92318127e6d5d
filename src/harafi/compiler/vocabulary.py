"""Lays what people and the model wrote over what the builder computed.

Each layer overrules those before it:

1. words.tsv and rejected.tsv
2. model-labelled.txt
3. lemmas.tsv
4. additions.txt
5. removals.txt

The exception is a row of rejected.tsv that is marked as rare or as overruling the model: only a speaker's
row or line undoes that.
"""

from __future__ import annotations

from collections import defaultdict
from typing import Any, Iterable, Mapping

from harafi.compiler.forms import RegularForms
from harafi.compiler.lemmas import FROM_SOURCES, Lemma
from harafi.compiler.tables import ADDITIONS, LEMMAS, MODEL_LABELLED, Decision, Tables, Word

#: A standard spelling counts at least this many times as much as a variant of it.
_STANDARD_LEAD = 2.0


class Vocabulary:
    """All the words and stems of a language folder, and all that it refuses."""

    def __init__(self, tables: Tables, data: Mapping[str, Any]) -> None:
        self._data = data
        self._parts = tables.parts_of_speech
        #: Key -> word or stem.
        self.words = {word.spelling.lower(): word for word in tables.computed_words()}
        attested = {key: word.occurrences for key, word in self.words.items() if word.occurrences}
        refused_by_builder = tables.rejected().keys() - attested.keys()
        #: The keys that stay wrong even if affixes build them.
        self.refused = set(refused_by_builder)
        #: Key -> what the written files say about it, for `harafi explain`.
        self.origins: dict[str, list[str]] = defaultdict(list)
        self._added_count: float = data["costs"]["context"]["added_word_count"]
        #: The count of a word that no source has: below that of every word that one has.
        self._unattested_count = min(attested.values(), default=1.0) / 2
        self._withheld = tables.withheld()
        self._lemma_forms = RegularForms(data["affixes"])
        self._speakers_forms = RegularForms(data["affixes"], any_stack=True)
        self._common_forms = RegularForms(data["affixes"])

        overruled = tables.overruled()
        decisions = [
            decision
            for decision in tables.decisions()
            if not (decision.is_doubt or (decision.file == MODEL_LABELLED and decision.spelling in overruled))
        ]
        by_model = [decision for decision in decisions if decision.file == MODEL_LABELLED]
        by_speakers = [decision for decision in decisions if decision.file != MODEL_LABELLED]
        for decision in by_model:
            self._apply_the_models(decision)
        refused_by_model = self.refused - refused_by_builder
        lemmas = list(tables.lemmas())
        for lemma in lemmas:
            if not lemma.is_a_speakers and lemma.spelling not in overruled:
                self._add_lemma(lemma)
        names = {lemma.spelling.lower(): lemma.spelling for lemma in lemmas if not lemma.spelling.islower()}
        for key, meant in self._withheld.items():
            self._withhold(key, meant, names.get(key, key))
        for lemma in lemmas:
            if lemma.is_a_speakers:
                self._add_lemma(lemma)
        for decision in by_speakers:
            if decision.accepted:
                self._add_a_speakers(decision)
        regular = {key for key in refused_by_model & self.refused if key in self._lemma_forms}
        for key in regular.union(key for key in self.refused if key in self._speakers_forms):
            self.refused.remove(key)
            self.origins.pop(key, None)
        for decision in by_speakers:
            if not decision.accepted:
                self._refuse(decision)
        for decision in decisions:
            self._put_the_standard_first(decision)

    def listed_spelling(self, key: str) -> str:
        """A name does not hide the form of a common word that is spelled like it: Jakarta, jaka + r + ta."""
        spelling = self.words[key].spelling
        is_common = spelling != key and key not in self._withheld and key in self._common_forms
        return key if is_common else spelling

    def _accept(self, spelling: str, classes: Iterable[str], least_count: float) -> Word:
        key = spelling.lower()
        if key in self.refused:
            self.refused.remove(key)
            self.origins.pop(key, None)
        known = self.words.get(key, Word(spelling, 0))
        self.words[key] = word = Word(
            key if known.spelling == key and known.occurrences else spelling,
            max(known.occurrences, least_count),
            tuple(dict.fromkeys((*known.classes, *classes))),
            known.sources,
            known.class_counts,
            is_unattested=max(known.occurrences, least_count) <= self._unattested_count,
        )
        return word

    def _refuse(self, decision: Decision) -> None:
        key = decision.spelling.lower()
        self.refused.add(key)
        self.words.pop(key, None)
        self.origins[key] = [f"refused in {decision.file}"]

    def _withhold(self, key: str, meant: str, name: str) -> None:
        """It stays as a name, if it is one too; and otherwise as a stem, since its forms may hide nothing."""
        if name != key:
            self.words[key] = Word(name, self._unattested_count, is_unattested=True)
        else:
            self.refused.add(key)
            self.words[key] = self.words.get(key, Word(key, 0))._replace(occurrences=0, is_unattested=True)
        self.origins[key].append(f"withheld: {key} is a word, but far more often a slip for {meant}")

    def _apply_the_models(self, decision: Decision) -> None:
        key = decision.spelling.lower()
        if decision.accepted:
            # Format 1 had no lemmas, and the model's few words were common ones.
            count = self._added_count if self._data["language"]["format"] == 1 else self._unattested_count
            self._accept(decision.spelling, decision.classes, count)
            self.origins[key].append(f"listed in {MODEL_LABELLED}")
        elif decision.instead.lower() != key:
            self._refuse(decision)
        elif key in self.words:
            self.words[key] = self.words[key]._replace(spelling=decision.instead)
        if decision.instead and decision.instead.lower() not in self.origins:
            self._accept(decision.instead, (), self._unattested_count)
            self.origins[decision.instead.lower()].append(f"listed in {MODEL_LABELLED}")

    def _add_lemma(self, lemma: Lemma) -> None:
        if lemma.is_computed and lemma.spelling.lower() in self.refused:
            return
        described = self._describe(lemma)
        for spelling, classes in self._parts.entries(lemma):
            key = spelling.lower()
            if lemma.is_computed and key in self.refused:
                continue
            word = self._accept(spelling, classes, self._unattested_count)
            self.origins[key].append(f"{'lemma' if spelling == lemma.spelling else 'a form of'} {described}")
            if spelling == key:
                self._common_forms.add(key, classes)
            if lemma.is_a_speakers:
                self._speakers_forms.add(key, word.classes)
            elif not lemma.is_computed:
                self._lemma_forms.add(key, classes)

    def _describe(self, lemma: Lemma) -> str:
        origin = lemma.origin
        if lemma.is_computed:
            keys = set(origin[len(FROM_SOURCES) :])
            names = [
                source["name"] for source in self._data["sources"]["source"] if source.get("key") in keys
            ]
            origin = f"tagged in {'; '.join(names)}"
        grammar = " ".join((lemma.part_of_speech, *lemma.grammar))
        gloss = f", “{lemma.gloss}”" if lemma.gloss else ""
        return f"{lemma.spelling} ({grammar}{gloss}) in {LEMMAS}" + (f": {origin}" if origin else "")

    def _add_a_speakers(self, decision: Decision) -> None:
        spelling, key = decision.spelling, decision.spelling.lower()
        parts = [decision.part_of_speech] if decision.part_of_speech else []
        if not (parts or decision.classes or (key in self.words and self.words[key].classes)):
            parts = self._parts.guessed(spelling)
        classes = list(decision.classes)
        for part in parts:
            classes += next(self._parts.entries(Lemma(spelling, part, decision.grammar)))[1]
        word = self._accept(spelling, classes, self._added_count)
        self.origins[key].append(f"listed in {ADDITIONS}")
        self._speakers_forms.add(key, word.classes)
        if spelling == key:
            self._common_forms.add(key, word.classes)

    def _put_the_standard_first(self, decision: Decision) -> None:
        key, standard = decision.spelling.lower(), decision.instead.lower()
        if decision.accepted and key in self.words and standard in self.words:
            variant, word = self.words[key], self.words[standard]
            if variant.is_unattested and word.is_unattested:
                self.words[key] = variant._replace(occurrences=word.occurrences / _STANDARD_LEAD)
            elif word.occurrences < _STANDARD_LEAD * variant.occurrences:
                count = _STANDARD_LEAD * variant.occurrences
                self.words[standard] = word._replace(occurrences=count, is_unattested=False)
            self.origins[key].append(f"a variant of {decision.instead}")
