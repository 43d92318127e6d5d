"""One language under measurement, with the words and text that every contender is given."""

from __future__ import annotations

import random
from functools import cached_property, partial
from pathlib import Path
from typing import Iterator

import harafi
from harafi.compiler.files import read_text
from harafi.errors import HarafiError
from harafi.measure.benchmark.peers import Vocabulary, corpus_words
from harafi.measure.corpus import dev_folder
from harafi.measure.evaluation.labelled import Error, read_errors

PARAGRAPH_WORDS = 100


class Subject:
    """A locale's checker, its measuring sets, and a scratch folder for the files of its peers."""

    def __init__(self, tag: str, corpus: Path, scratch: Path, sample_size: int | None) -> None:
        """`sample_size` errors are taken from each set. None takes all, and cuts no other corner."""
        self.checker = harafi.load(tag)
        self.tag, self.code = self.checker.tag, self.checker.info.code
        self.sample_size = sample_size
        self.scratch = scratch / self.tag
        self.scratch.mkdir(exist_ok=True)
        self.vocabulary = Vocabulary(
            self.checker, partial(corpus_words, self.checker.info, corpus), self.scratch
        )
        folder = dev_folder(corpus, self.checker)
        self.error_sets = {path.stem: list(read_errors(path)) for path in sorted(folder.glob("*.jsonl"))}
        self.error_sets = {name: errors for name, errors in self.error_sets.items() if errors}
        self.edited_text = folder / "clean.txt"
        self.text = read_text(self.edited_text) if self.edited_text.is_file() else ""
        if not self.words or not self.error_sets:
            raise HarafiError(f"{folder} must hold edited text in clean.txt, and errors in a .jsonl file.")

    @cached_property
    def words(self) -> list[str]:
        """The running words of the edited text that are in the language's script."""
        return [token.text for token in self.checker.words(self.text) if self.checker.covers(token.text)]

    @cached_property
    def samples(self) -> dict[str, list[Error]]:
        return {
            name: random.Random(0).sample(errors, min(len(errors), self.sample_size or len(errors)))
            for name, errors in self.error_sets.items()
        }

    @property
    def wrong_words(self) -> list[str]:
        return [error.typed for errors in self.samples.values() for error in errors]

    def canonical(self, word: str) -> str:
        """The peers' word lists have one apostrophe and one spelling of ƴ, so their input must too."""
        return self.checker.dictionary.speller.orthography.canonical(word)

    def paragraphs(self) -> Iterator[str]:
        """Paragraphs of 100 words without end, from lines in random order, so that no two are alike."""
        lines = [words for words in map(str.split, self.text.split("\n")) if words]
        choose = random.Random(0).choice
        while True:
            words: list[str] = []
            while len(words) < PARAGRAPH_WORDS:
                words += choose(lines)
            yield " ".join(words[:PARAGRAPH_WORDS])
