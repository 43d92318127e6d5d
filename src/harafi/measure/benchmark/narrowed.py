"""Sets of single words, with a lexicon of their answers alone, as Cissé and Sadat (2023) measured."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Iterator, Sequence

from harafi import catalog
from harafi.checker import Checker
from harafi.compiler import compile_folder, tables
from harafi.engine.dictionary import Dictionary
from harafi.engine.text.tokens import tokenise
from harafi.measure.benchmark.contenders import CONTENDERS
from harafi.measure.benchmark.peers import Vocabulary
from harafi.measure.benchmark.subject import Subject
from harafi.measure.benchmark.suggestions import correct


def _checker_of(code: str, words: Sequence[str], folder: Path) -> Checker:
    """The language's alphabet and error costs, on other words, all equally frequent."""
    source = catalog.places()[code]
    folder.mkdir(parents=True)
    for name in ("language.toml", "costs.toml"):
        if (source / name).is_file():
            shutil.copy(source / name, folder)
    (folder / tables.WORDS).write_text("\n".join(words), encoding="utf-8")
    compile_folder(folder, folder / "compiled")
    dictionary = Dictionary(folder / "compiled")
    return Checker(dictionary, dictionary.info.data["language"]["locales"][0])


def narrowed(subject: Subject) -> Iterator[list[str]]:
    for title, errors in subject.error_sets.items():
        if any(error.text != error.typed for error in errors):
            continue
        spellings = sorted(word.text for e in errors for word in tokenise(subject.canonical(e.right)))
        answers = list({spelling.lower(): spelling for spelling in spellings}.values())
        folder = subject.scratch / "narrowed" / title / subject.code
        checker = _checker_of(subject.code, answers, folder)
        vocabulary = Vocabulary(checker, dict.fromkeys(answers, 1).copy, folder)
        for name, make in CONTENDERS.items():
            accuracy = correct(subject, make(vocabulary), errors).accuracy
            yield [f"{title} ({len(errors):,})", f"{len(answers):,}", name, *accuracy]
