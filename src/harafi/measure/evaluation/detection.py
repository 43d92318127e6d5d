"""Measures language detection on a corpus folder's dev/ text."""

from __future__ import annotations

import unicodedata
from collections import Counter
from pathlib import Path
from typing import Iterator, NamedTuple

import harafi
from harafi.detection import detect
from harafi.engine.text.tokens import tokenise
from harafi.errors import HarafiError

LONG_PARAGRAPH = 10
SHORT_PARAGRAPH = 3
# A treebank's sentences, and their English originals where it has them.
SENTENCE, ENGLISH_SENTENCE = "# text = ", "# text_en = "


class Sample(NamedTuple):
    """The paragraphs of one text, and the language that they should be taken for."""

    name: str
    language: str | None  # None for a language that is not ours
    paragraphs: list[str]


class Score(NamedTuple):
    """Counts of paragraphs. A doubtful one is in a language of ours, and got no answer."""

    paragraphs: int
    right: int
    doubtful: int
    wrong: int


def _lines(path: Path) -> list[str]:
    try:
        return path.read_text("utf-8-sig").split("\n")
    except (OSError, UnicodeDecodeError) as error:
        raise HarafiError(f"Cannot read {path} as UTF-8 text: {error}") from error


def _plain(text: str, special: dict[str, str]) -> str:
    table = {**special, **{letter.upper(): typed.capitalize() for letter, typed in special.items()}}
    return unicodedata.normalize("NFC", text).translate(str.maketrans(table))


def samples(corpus: Path) -> Iterator[Sample]:
    """A line of `LANGUAGE/dev/` is a paragraph. Each language with special letters is also typed plain."""
    ours = {language.code: language for language in harafi.languages()}
    for path in sorted(corpus.glob("*/dev/*")):
        code, name = path.parts[-3], f"{path.parts[-3]}/{path.name}"
        language = code if code in ours else None
        if path.suffix == ".txt" and path.name.startswith(("clean", "noisy")):
            yield Sample(name, language, _lines(path))
            special = ours[code].data["language"]["alphabet"].get("special") if language else None
            if special and path.name == "clean.txt":
                yield Sample(f"{name}, typed plain", code, [_plain(line, special) for line in _lines(path)])
        elif path.suffix == ".conllu":
            for prefix, label, expected in (
                (SENTENCE, name, language),
                (ENGLISH_SENTENCE, f"{name}, English", None),
            ):
                sentences = [line[len(prefix) :] for line in _lines(path) if line.startswith(prefix)]
                if sentences:
                    yield Sample(label, expected, sentences)


def _score(paragraphs: list[str], language: str | None) -> Score:
    answers = Counter(map(detect, paragraphs))
    doubtful = answers[None] if language else 0
    return Score(len(paragraphs), answers[language], doubtful, len(paragraphs) - answers[language] - doubtful)


def scores(sample: Sample) -> tuple[Score, Score]:
    """For the paragraphs of ten words or more, and for their first three words alone."""
    long, short = [], []
    for paragraph in sample.paragraphs:
        tokens = list(tokenise(paragraph))
        if len(tokens) >= LONG_PARAGRAPH:
            long.append(paragraph)
            short.append(paragraph[: tokens[SHORT_PARAGRAPH - 1].end])
    return _score(long, sample.language), _score(short, sample.language)
