"""The word lists and counts of a language folder."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Iterator, Mapping, NamedTuple

from harafi.compiler.files import read_lines
from harafi.engine.lexicon.clusters import GAP, MAX_CLUSTERS
from harafi.engine.speller import MAX_WORD_LENGTH
from harafi.engine.text.orthography import Orthography
from harafi.engine.text.tokens import tokenise
from harafi.errors import LanguageFolderError

WORDS = "words.tsv"
REJECTED = "rejected.tsv"
PARADIGMS = "paradigms.tsv"
PAIRS = "pairs.tsv"
CLUSTERS = "clusters.tsv"
MODEL_LABELLED = "model-labelled.txt"
ADDITIONS = "additions.txt"
REMOVALS = "removals.txt"


class Word(NamedTuple):
    spelling: str
    #: 0 for a stem that is no word by itself.
    occurrences: float
    classes: tuple[str, ...] = ()
    #: The `key` letters of the sources that attest it.
    sources: str = ""
    #: How often it is the stem of a word, for each class in turn, where that is known.
    class_counts: tuple[float, ...] = ()


class Decision(NamedTuple):
    """One line of a list that a person or a model wrote."""

    spelling: str
    accepted: bool
    classes: tuple[str, ...]
    file: str


def _number(path: Path, line: int, text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        number = -1
    if not (number == 0 or 1e-9 < number < 1e15):
        raise LanguageFolderError(path, line, f"{text!r} is not a count (columns are separated by tabs)")
    return number


class Tables:
    def __init__(self, folder: Path, data: Mapping[str, Any]) -> None:
        self._folder = folder
        self._orthography = Orthography(data["language"]["alphabet"])
        self._classes = data["affixes"]["classes"]
        self._added_word_count: float = data["costs"]["context"]["added_word_count"]

    def _spelling(self, path: Path, line: int, text: str) -> str:
        if self._orthography.letters.issuperset(text) and 0 < len(text) <= MAX_WORD_LENGTH:
            return text
        spelling = self._orthography.canonical(text.strip())
        if [token.text for token in tokenise(spelling)] != [spelling] or len(spelling) > MAX_WORD_LENGTH:
            raise LanguageFolderError(path, line, f"{text[:MAX_WORD_LENGTH]!r} is not one word")
        return spelling

    def _class_names(self, path: Path, line: int, names: list[str]) -> tuple[str, ...]:
        for name in names:
            if name not in self._classes:
                problem = f"there is no affix class {name!r} (write one word a line, then its classes if any)"
                raise LanguageFolderError(path, line, problem)
        return tuple(names)

    def _rows(self, name: str, width: int) -> Iterator[tuple[Path, int, list[str]]]:
        path = self._folder / name
        for line, text in read_lines(path):
            columns = text.split("\t")
            # A spreadsheet may put each cell in quotes.
            if '"' in text:
                columns = [column.strip('"') for column in columns]
            if len(columns) > width:
                raise LanguageFolderError(
                    path, line, f"expected at most {width} columns, found {len(columns)}"
                )
            yield path, line, columns + [""] * (width - len(columns))

    def computed_words(self) -> Iterator[Word]:
        lines: dict[str, int] = {}
        for path, line, (word, count, classes, sources) in self._rows(WORDS, 4):
            if lines.setdefault(word.lower(), line) != line:
                raise LanguageFolderError(path, line, f"{word!r} is on line {lines[word.lower()]} already")
            counted = [name.partition(":") for name in classes.split()]
            yield Word(
                self._spelling(path, line, word),
                _number(path, line, count or "1"),
                self._class_names(path, line, [name for name, _, _ in counted]),
                sources,
                tuple([_number(path, line, number or count or "1") for _, _, number in counted])
                if ":" in classes
                else (),
            )

    def rejected(self) -> dict[str, str]:
        """Key -> the spelling that the builder took it for, if any."""
        rows = self._rows(REJECTED, 2)
        return {self._spelling(path, line, word).lower(): instead for path, line, (word, instead) in rows}

    def paradigms(self) -> dict[tuple[str, str], float]:
        """(class, chain) -> cost."""
        return {
            (self._class_names(path, line, [name])[0], chain): _number(path, line, cost)
            for path, line, (name, chain, _, cost) in self._rows(PARADIGMS, 4)
        }

    def pairs(self) -> Iterator[tuple[str, dict[str, float]]]:
        """A line is a word, a tab, then the words that follow it; `word:count` where the count is not 1."""
        for path, line, (left, rights) in self._rows(PAIRS, 2):
            if not rights:
                raise LanguageFolderError(path, line, "expected a word, a tab, and the words that follow it")
            counted = (right.partition(":") for right in rights.split())
            yield left, {right: _number(path, line, count) if count else 1 for right, _, count in counted}

    def clusters(self) -> dict[str, tuple[int, ...]]:
        """Word or outline -> its cluster in each clustering."""
        valid = {str(number): number for number in range(MAX_CLUSTERS)}
        clusters: dict[str, tuple[int, ...]] = {}
        width = 0
        for path, line, (item, text) in self._rows(CLUSTERS, 2):
            numbers = text.split()
            width = width or len(numbers) or 1
            if len(numbers) != width or not all(number in valid for number in numbers):
                problem = f"expected a word, a tab, and {width} cluster numbers below {MAX_CLUSTERS}"
                raise LanguageFolderError(path, line, problem)
            clusters[item] = tuple(valid[number] for number in numbers)
        if clusters and GAP not in clusters:
            raise LanguageFolderError(
                self._folder / CLUSTERS, None, f"the line for {GAP} (any word) is missing"
            )
        return clusters

    def decisions(self) -> Iterator[Decision]:
        """Later ones win, so a speaker overrules the model."""
        for name in (MODEL_LABELLED, ADDITIONS, REMOVALS):
            path = self._folder / name
            for line, text in read_lines(path):
                word, *classes = text.split()
                refused = name == REMOVALS or (name == MODEL_LABELLED and word.startswith("-"))
                spelling = self._spelling(path, line, word[1:] if refused and word[0] == "-" else word)
                yield Decision(spelling, not refused, self._class_names(path, line, classes), name)

    def vocabulary(self) -> tuple[dict[str, Word], set[str]]:
        """Key -> word, and the keys that are refused, with every decision applied."""
        words = {word.spelling.lower(): word for word in self.computed_words()}
        refused = set(self.rejected()) - {key for key, word in words.items() if word.occurrences}
        for spelling, accepted, classes, _ in self.decisions():
            key = spelling.lower()
            if accepted:
                refused.discard(key)
                known = words.get(key, Word(spelling, 0))
                words[key] = Word(
                    key if known.spelling == key and known.occurrences else spelling,
                    max(known.occurrences, self._added_word_count),
                    tuple(dict.fromkeys(known.classes + classes)),
                    known.sources,
                    known.class_counts,
                )
            else:
                refused.add(key)
                words.pop(key, None)
        return words, refused
