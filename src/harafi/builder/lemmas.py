"""The builder's rows of lemmas.tsv, from the parts of speech and the grammar that the sources give."""

from __future__ import annotations

from collections import defaultdict
from typing import Iterable, Mapping, Sequence

from harafi.builder.corpus import Tagging
from harafi.compiler.lemmas import FROM_SOURCES, Lemma, PartsOfSpeech
from harafi.compiler.tables import Word

_NAME = "name"


def tagged_lemmas(
    taggings: Iterable[Tagging], words: Mapping[str, Word], written: Sequence[Lemma], parts: PartsOfSpeech
) -> list[Lemma]:
    """A row for each accepted word that a source tags, unless a person or the model has written one."""
    taken = {(lemma.spelling.lower(), lemma.part_of_speech) for lemma in written}
    grammar: dict[tuple[str, str], set[str]] = defaultdict(set)
    sources: dict[tuple[str, str], set[str]] = defaultdict(set)
    for key, source, tags in taggings:
        for part, values in parts.tagged(tags) if key in words else ():
            if (key, part) not in taken and (part == _NAME) == (words[key].spelling != key):
                grammar[key, part].update(values)
                sources[key, part].add(source)
    return [
        Lemma(
            words[key].spelling,
            part,
            tuple(sorted(grammar[key, part])),
            (),
            FROM_SOURCES + "".join(sorted(keys)),
        )
        for (key, part), keys in sorted(sources.items())
    ]


def lemma_stems(lemmas: Iterable[Lemma], parts: PartsOfSpeech) -> dict[str, Word]:
    """Key -> each lemma and irregular form, with its classes and no count."""
    stems: dict[str, Word] = {}
    for lemma in lemmas:
        for spelling, classes in parts.entries(lemma):
            key = spelling.lower()
            known = stems.get(key, Word(spelling, 0))
            stems[key] = Word(
                key if key in (spelling, known.spelling) else spelling,
                0,
                tuple(dict.fromkeys(known.classes + classes)),
            )
    return stems
