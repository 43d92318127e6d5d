"""Reads the words that another language may lend, with their frequencies and parts of speech."""

from __future__ import annotations

import unicodedata
from collections import Counter, defaultdict
from pathlib import Path
from typing import Iterator, NamedTuple, Sequence

import conllu
import regex

from harafi.builder.loans.international import frequencies, shared_cognates, shared_words
from harafi.builder.settings import SourceSettings
from harafi.compiler.files import read_text
from harafi.engine.text.casing import capitalise
from harafi.errors import HarafiError

#: The tags of a word that no source tags, with and without a capital.
NAME = "PROPN"
UNTAGGED = "untagged"
_WORD = regex.compile(r"\p{L}[\p{L}\p{M}]*")


class SourceWord(NamedTuple):
    """A word of the lending language, in lower case."""

    text: str
    tag: str
    occurrences: float
    #: The keys of the sources that have it.
    sources: str


class Sighting(NamedTuple):
    """A word as one source gives it. The tag is empty where the source has none."""

    form: str
    lemma: str
    tag: str = ""
    occurrences: float = 1.0


def _treebank(source: SourceSettings, text: str) -> Iterator[Sighting]:
    for sentence in conllu.parse(text, fields=["id", "form", "lemma", "upos"]):
        yield from (Sighting(token["form"], token["lemma"], token["upos"]) for token in sentence)


def _table(source: SourceSettings, text: str) -> Iterator[Sighting]:
    for row in text.split("\n")[source.header :]:
        if source.only and not regex.search(source.only, row):
            continue
        cells = dict(enumerate(row.split("\t"), 1))
        count = cells.get(source.count_column, "").strip()
        occurrences = int(count) * source.count_scale if count.isdigit() else 1.0
        if source.tag == NAME:
            # Each part of a long name is written as a word: Rio de Janeiro.
            parts = [part for part in _WORD.findall(cells[1]) if not part.islower()]
            yield from (Sighting(part, part, NAME, occurrences) for part in parts)
        else:
            yield Sighting(cells[1], cells[1], cells.get(source.tags_column, source.tag), occurrences)


def _text(source: SourceSettings, text: str) -> Iterator[Sighting]:
    # A line that a source repeats is boilerplate, and counts once.
    text = "\n".join(dict.fromkeys(text.split("\n")))
    if source.foreign:
        text = " ".join(regex.findall(source.foreign, text))
    return (Sighting(word, word) for word in _WORD.findall(text))


def _wordfreq(source: SourceSettings) -> Iterator[Sighting]:
    if not source.languages:
        raise HarafiError(f"{source.name}: a source of the format wordfreq needs `languages`.")
    lists = [frequencies(language) for language in source.languages]
    for word, occurrences in (shared_cognates if source.cognates else shared_words)(lists).items():
        if _WORD.fullmatch(word):
            # These lists have no capitals.
            form = capitalise(word) if source.tag == NAME else word
            yield Sighting(form, form, "", occurrences)


def sightings_of(corpus: Path, source: SourceSettings) -> Iterator[Sighting]:
    if source.format == "wordfreq":
        return _wordfreq(source)
    readers = {"text": _text, "conllu": _treebank, "table": _table}
    path = corpus / source.file
    if not path.is_file():
        raise HarafiError(f"The corpus lacks {path}. {source.name} is published at {source.url}")
    if source.format not in readers:
        raise HarafiError(f"{source.name}: the format must be one of {', '.join(readers)}.")
    sightings = readers[source.format](source, unicodedata.normalize("NFC", read_text(path)))
    return (sighting for sighting in sightings if _WORD.fullmatch(sighting.lemma))


def _lends_untagged(source: SourceSettings, form: str) -> bool:
    if source.format == "wordfreq" and not regex.search(source.only, form.lower()):
        return False
    return not source.only_tagged


def read_source_words(corpus: Path, sources: Sequence[SourceSettings]) -> list[SourceWord]:
    """An untagged word takes the lemma and the tag that the other sources most often give its form."""
    sightings = [(source, sighting) for source in sources for sighting in sightings_of(corpus, source)]
    readings: dict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
    for _, (form, lemma, tag, _) in sightings:
        if tag:
            for spelling in {form, lemma}:
                readings[spelling][lemma, tag] += 1
    counts: dict[tuple[str, str], float] = defaultdict(float)
    keys: dict[tuple[str, str], set[str]] = defaultdict(set)
    for source, (form, lemma, tag, occurrences) in sightings:
        if not tag and form in readings:
            lemma, tag = readings[form].most_common(1)[0][0]
        if not tag and not _lends_untagged(source, form):
            continue
        word = lemma.lower(), tag or source.tag or (UNTAGGED if form.islower() else NAME)
        counts[word] += occurrences * source.weight
        keys[word].add(source.key if source.weight else "")
    return [SourceWord(*word, counts[word], "".join(sorted(keys[word]))) for word in sorted(counts)]
