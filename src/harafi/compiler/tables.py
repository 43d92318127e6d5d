"""The word lists and counts of a language folder."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Iterator, Mapping, NamedTuple, Sequence

from harafi.compiler.files import COMPRESSED, read_lines
from harafi.compiler.lemmas import Form, Lemma, PartsOfSpeech
from harafi.engine.lexicon.clusters import GAP, MAX_CLUSTERS
from harafi.engine.speller import MAX_WORD_LENGTH
from harafi.engine.text.orthography import Orthography
from harafi.engine.text.tokens import tokenise
from harafi.errors import LanguageFolderError

LEMMAS = "lemmas.tsv"
WORDS = "words.tsv"
REJECTED = "rejected.tsv"
PARADIGMS = "paradigms.tsv"
PAIRS = "pairs.tsv"
CLUSTERS = "clusters.tsv"
MODEL_LABELLED = "model-labelled.txt"
ADDITIONS = "additions.txt"
REMOVALS = "removals.txt"
#: In the third column of rejected.tsv: the corpus overrules the model, which lists this spelling as a word.
OVERRULES = "overrules-the-model"
#: In rejected.tsv, marks a real word that is withheld.
RARE = "rare"
#: What may stand before a word in each list: - refuses it, and ? doubts it.
_SIGNS = {MODEL_LABELLED: "-?", REMOVALS: "-"}


class Word(NamedTuple):
    """A row of words.tsv: a word, a stem, or both."""

    spelling: str
    #: 0 for a stem that is no word by itself.
    occurrences: float
    classes: tuple[str, ...] = ()
    #: The `key` letters of the sources that attest it.
    sources: str = ""
    #: How often it is the stem of a word, for each class in turn, where that is known.
    class_counts: tuple[float, ...] = ()
    #: Only a written list has it, so its count is a token one.
    is_unattested: bool = False


class Decision(NamedTuple):
    """One line of a list that a person or a model wrote."""

    spelling: str
    accepted: bool
    classes: tuple[str, ...]
    file: str
    #: The right word for a refused one (`-wrong>right`), or the standard for a variant (`variant=standard`).
    instead: str = ""
    #: `?word`: the model did not recognise it, and the builder decides by the evidence.
    is_doubt: bool = False
    part_of_speech: str = ""
    grammar: tuple[str, ...] = ()


def _number(path: Path, line: int, text: str) -> float:
    try:
        number = float(text)
    except ValueError:
        number = -1
    if not (number == 0 or 1e-9 < number < 1e15):
        raise LanguageFolderError(path, line, f"{text!r} is not a count (columns are separated by tabs)")
    return number


class Tables:
    """Reads each table, and reports a mistake with its file and line."""

    def __init__(self, folder: Path, data: Mapping[str, Any]) -> None:
        self._folder = folder
        self._orthography = Orthography(data["language"]["alphabet"])
        self._classes = data["affixes"]["classes"]
        self.parts_of_speech = PartsOfSpeech(data["affixes"]["parts_of_speech"])

    def _spelling(self, path: Path, line: int, text: str) -> str:
        # An apostrophe may be a letter and still be half of a digraph.
        is_plain = "'" not in text and self._orthography.letters.issuperset(text)
        if is_plain and 0 < len(text) <= MAX_WORD_LENGTH:
            return text
        spelling = self._orthography.canonical(text.strip())
        if [token.text for token in tokenise(spelling)] != [spelling] or len(spelling) > MAX_WORD_LENGTH:
            raise LanguageFolderError(path, line, f"{text[:MAX_WORD_LENGTH]!r} is not one word")
        return spelling

    def _class_names(self, path: Path, line: int, names: list[str]) -> tuple[str, ...]:
        for name in names:
            if name not in self._classes:
                advice = "write one word a line, then its part of speech or its classes if any"
                raise LanguageFolderError(path, line, f"there is no affix class {name!r} ({advice})")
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
        rows = self._rows(REJECTED, 3)
        return {self._spelling(path, line, word).lower(): instead for path, line, (word, instead, _) in rows}

    def overruled(self) -> set[str]:
        """The rejected keys that no model-labelled row or line brings back."""
        return {word.lower() for _, _, (word, _, note) in self._rows(REJECTED, 3) if note == OVERRULES}

    def withheld(self) -> dict[str, str]:
        """Rejected key -> the word that it is far more often a slip for, where it is a word itself."""
        withheld = {}
        for path, line, (word, instead, mark) in self._rows(REJECTED, 3):
            if mark not in ("", RARE, OVERRULES):
                raise LanguageFolderError(path, line, f"the third column may be {RARE} or {OVERRULES}")
            if mark == RARE:
                withheld[self._spelling(path, line, word).lower()] = instead
        return withheld

    def paradigms(self) -> dict[tuple[str, str], float]:
        """(class, chain) -> cost."""
        return {
            (self._class_names(path, line, [name])[0], chain): _number(path, line, cost)
            for path, line, (name, chain, _, cost) in self._rows(PARADIGMS, 4)
        }

    def pairs(self) -> Iterator[tuple[str, dict[str, float]]]:
        """A line is a word, a tab, then the words that follow it; `word:count` where the count is not 1."""
        name = PAIRS if (self._folder / PAIRS).exists() else PAIRS + COMPRESSED
        for path, line, (left, rights) in self._rows(name, 2):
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

    def _grammar(self, path: Path, line: int, part: str, values: Sequence[str]) -> tuple[str, ...]:
        if part not in self.parts_of_speech.names:
            problem = f"{part!r} is not a part of speech; they are {', '.join(self.parts_of_speech.names)}"
            raise LanguageFolderError(path, line, problem)
        known = self.parts_of_speech.grammar(part)
        for value in values:
            if value not in known:
                problem = (
                    f"{value!r} is not grammar of a {part}; affixes.toml has {', '.join(known) or 'none'}"
                )
                raise LanguageFolderError(path, line, problem)
        return tuple(values)

    def lemmas(self) -> Iterator[Lemma]:
        for path, line, columns in self._rows(LEMMAS, 6):
            word, part, grammar, forms, origin, gloss = map(str.strip, columns)
            if not part:
                raise LanguageFolderError(path, line, "expected a lemma, a tab, and its part of speech")
            yield Lemma(
                self._spelling(path, line, word),
                part,
                self._grammar(path, line, part, grammar.split()),
                tuple(
                    Form(self._spelling(path, line, form), self._grammar(path, line, part, values))
                    for form, *values in (form.split(":") for form in forms.split())
                ),
                origin,
                gloss,
            )

    def decisions(self) -> Iterator[Decision]:
        """The lines of the model's list, and then those of the speakers' lists."""
        for name in (MODEL_LABELLED, ADDITIONS, REMOVALS):
            for line, text in read_lines(self._folder / name):
                yield self._decision(self._folder / name, line, *text.split())

    def _decision(self, path: Path, line: int, word: str, *labels: str) -> Decision:
        sign = word[0] if word[0] in _SIGNS.get(path.name, "") else ""
        accepted = path.name != REMOVALS and not sign
        word, _, instead = word[len(sign) :].partition("=" if accepted else ">")
        part = ""
        grammar: tuple[str, ...] = ()
        if path.name == ADDITIONS and labels and labels[0] in self.parts_of_speech.names:
            part = labels[0]
            grammar = tuple(label for label in labels[1:] if label in self.parts_of_speech.grammar(part))
            # A class may be named after a part of speech, and then the label means both.
            labels = tuple(
                label for label in labels if label in self._classes or label not in (part, *grammar)
            )
        return Decision(
            self._spelling(path, line, word),
            accepted,
            self._class_names(path, line, list(labels)),
            path.name,
            instead and self._spelling(path, line, instead),
            sign == "?",
            part,
            grammar,
        )
