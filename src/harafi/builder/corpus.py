"""Reads the sources into passages of normalised words."""

from __future__ import annotations

import sys
import unicodedata
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any, Iterator, Mapping, NamedTuple, Sequence

import conllu
import regex
from tqdm import tqdm

from harafi.builder.settings import SourceSettings
from harafi.compiler.files import read_text
from harafi.engine.lexicon.pairs import BOUNDARY, NUMBER, gaps
from harafi.engine.speller import MAX_WORD_LENGTH
from harafi.engine.text.casing import capitalise, case_of, follow_case
from harafi.engine.text.divisions import Divisions
from harafi.engine.text.orthography import Orthography, has_digit
from harafi.engine.text.tokens import APOSTROPHES, tokenise
from harafi.errors import HarafiError

SYMBOLS = frozenset({BOUNDARY, NUMBER})
_MARKUP = regex.compile(r"</?\w[^<>]{0,200}>|\{\{[^{}]*\}\}|&#?\w{2,8};|%\d*\$?[sd]\b")
_GRAPHEME = regex.compile(r"\X")
_SEPARATORS = regex.compile(r"[|;,/]")


@dataclass
class Passage:
    """A line of text or a row of a table. `words` has BOUNDARY and NUMBER between its words."""

    source: SourceSettings
    words: list[str]
    occurrences: float = 1.0
    #: The probabilities that its writer keeps a mark, and a doubled letter.
    care: tuple[float, float] = (1.0, 1.0)


class Tagging(NamedTuple):
    """A source's part of speech for a lemma, with its grammar: `NOUN` and `Gender=Fem`."""

    key: str
    source: str
    tags: frozenset[str]


@dataclass
class Corpus:
    """All that was read: the passages, the sources' tags, and the words of other languages."""

    passages: list[Passage] = field(default_factory=list)
    #: Key -> parts of speech, as the sources name them.
    tags: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    taggings: set[Tagging] = field(default_factory=set)
    foreign: Counter[str] = field(default_factory=Counter)


class CorpusReader:
    """Reads each source by its format, and spells its words as the lexicon does."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        language = data["language"]
        self._orthography = Orthography(language["alphabet"])
        self._divisions = Divisions(data["rules"]["rule"])
        self._in_script = regex.compile(rf"[\p{{scx={language['script']}}}\p{{M}}'-]+")
        look_alikes = self._orthography.look_alikes
        self._look_alikes = str.maketrans(
            {**{k.upper(): v.upper() for k, v in look_alikes.items() if len(k.upper()) == 1}, **look_alikes}
        )
        self._unhooked = {digraph[1] for digraph in self._orthography.digraphs.values()}
        self._normalise = lru_cache(None)(self._normalised)
        self._corpus = Corpus()

    def read(self, folder: Path, sources: Sequence[SourceSettings]) -> Corpus:
        readers = {"text": self._text, "conllu": self._treebank, "table": self._table}
        # The words that a source lends are read by `loans`, and its hints by `hints`.
        wanted = [s for s in sources if s.file and (s.is_foreign or not (s.lends or s.hints))]
        for source in tqdm(wanted, "Reading", disable=None):
            path = folder / source.file
            if not path.is_file():
                raise HarafiError(f"The corpus lacks {path}. {source.name} is published at {source.url}")
            if source.format not in readers:
                raise HarafiError(f"{source.name}: the format must be one of {', '.join(readers)}.")
            for line, occurrences in readers[source.format](source, read_text(path)):
                if source.is_foreign:
                    # Of a foreign table only the glosses count.
                    self._note_foreign(line if source.format != "table" else "")
                elif (words := self._words(source, line)) and not SYMBOLS.issuperset(words):
                    self._corpus.passages.append(Passage(source, words, occurrences))
        return self._corpus

    def _text(self, source: SourceSettings, text: str) -> Iterator[tuple[str, float]]:
        if source.foreign:
            self._note_foreign(" ".join(regex.findall(source.foreign, text)))
        for pattern in filter(None, (source.foreign, *source.drop)):
            text = regex.sub(pattern, " * ", text)
        # A line that a source repeats is boilerplate, and counts once.
        return ((line, 1.0) for line in dict.fromkeys(_MARKUP.sub(" * ", text).split("\n")))

    def _treebank(self, source: SourceSettings, text: str) -> Iterator[tuple[str, float]]:
        for sentence in conllu.parse(text, fields=["id", "form", "lemma", "upos", "xpos", "feats"]):
            forms, covered = [], 0
            for token in sentence:
                if isinstance(token["id"], tuple):
                    forms.append(token["form"])
                    covered = token["id"][2]
                elif token["id"] > covered:
                    forms.append("*" if token["upos"] == "X" else token["form"])
                    features = [f"{name}={value}" for name, value in (token.get("feats") or {}).items()]
                    self._tag(source, token["lemma"], [token["upos"]], features)
            yield " ".join(forms), 1.0

    def _table(self, source: SourceSettings, text: str) -> Iterator[tuple[str, float]]:
        for row in text.split("\n")[source.header :]:
            cells = dict(enumerate(row.split("\t"), 1))
            gloss = cells.get(source.gloss_column, "")
            if row.startswith("#") or source.glossed not in (None, bool(gloss)):
                continue
            self._note_foreign(gloss)
            tags, grammar = (
                _SEPARATORS.split(cells.get(column, ""))
                for column in (source.tags_column, source.grammar_column)
            )
            self._tag(source, cells[1], tags, grammar)
            count = cells.get(source.count_column, "").strip()
            forms = [cells[1], *_SEPARATORS.split(cells.get(source.forms_column, ""))]
            for form in {tuple(self._words(source, form)): form for form in forms}.values():
                yield form, int(count) * source.count_scale if count.isdigit() else 1.0

    def _tag(self, source: SourceSettings, lemma: str, tags: list[str], grammar: list[str]) -> None:
        words = [word for word in self._words(source, lemma) if word not in SYMBOLS]
        if len(words) == 1 and not source.is_foreign:
            key, tags = words[0].lower(), list(filter(None, map(str.strip, tags)))
            self._corpus.tags[key].update(tags)
            if tags:
                self._corpus.taggings.add(
                    Tagging(key, source.key, frozenset([*tags, *map(str.strip, grammar)]))
                )

    def _note_foreign(self, text: str) -> None:
        self._corpus.foreign.update(token.text for token in tokenise(text) if token.text.islower())

    def _words(self, source: SourceSettings, line: str) -> list[str]:
        if source.strip:
            line = line.translate(dict.fromkeys(map(ord, source.strip)))
        tokens = list(tokenise(line))
        words: list[str] = []
        for index, gap in enumerate(gaps(line, tokens)):
            if gap:
                words += dict.fromkeys(gap)
            if index < len(tokens):
                start, _, text = tokens[index]
                if start and line[start - 1] in APOSTROPHES and text[0].lower() in self._unhooked:
                    text = "'" + text
                words += self._normalise(text, source.strip_accents)
        return words

    def _normalised(self, word: str, strip_accents: bool) -> tuple[str, ...]:
        orthography = self._orthography
        word = orthography.tidy(word)
        if not orthography.in_script(word) or has_digit(word) or len(word) > MAX_WORD_LENGTH:
            return (BOUNDARY,)
        word = word.translate(self._look_alikes)
        if strip_accents:
            word = "".join(map(self._bare, _GRAPHEME.findall(word)))
        word = orthography.join_digraphs(word).strip("'")
        if not self._in_script.fullmatch(word):
            return (BOUNDARY,)
        first, *rest = self._divisions.divide(word.lower()) or [""]
        if rest:
            return (follow_case(first, case_of(word)) if word == capitalise(word) else first, *rest)
        return (sys.intern(word),)

    def _bare(self, grapheme: str) -> str:
        if grapheme.lower() in self._orthography.letters:
            return grapheme
        return unicodedata.normalize("NFD", grapheme)[0]
