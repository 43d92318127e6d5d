"""Corrects whole sentences with nobody choosing, and counts the words that differ from a reference."""

from __future__ import annotations

import unicodedata
from pathlib import Path
from typing import Iterator, Sequence

import regex
from rapidfuzz.distance import Levenshtein

from harafi.checker import Checker
from harafi.compiler.files import read_text
from harafi.errors import HarafiError
from harafi.measure.evaluation.labelled import ONE_APOSTROPHE
from harafi.measure.evaluation.result import Result, percent

_NO_HOOKS = str.maketrans("ɓɗƙƴ", "bdky")
_WORD = regex.compile(r"[\p{L}\p{M}]+(?:['-][\p{L}\p{M}]+)*")
#: Stands for the empty side of an insertion or a deletion.
_NOTHING = "∅"


def _words(text: str) -> list[str]:
    """Without case, hooks, apostrophe style, punctuation or numbers. A hyphenated word is one."""
    lower_case = unicodedata.normalize("NFC", text).lower()
    return _WORD.findall(lower_case.translate(ONE_APOSTROPHE).translate(_NO_HOOKS))


def _differences(reference: list[str], answer: list[str]) -> Iterator[tuple[str, str]]:
    """(the reference's words, the answer's) for each stretch that differs."""
    position = answer_position = 0
    for block in Levenshtein.opcodes(reference, answer).as_matching_blocks():
        wanted, given = reference[position : block.a], answer[answer_position : block.b]
        if wanted or given:
            yield " ".join(wanted) or _NOTHING, " ".join(given) or _NOTHING
        position, answer_position = block.a + block.size, block.b + block.size


def _score(figure: str, references: Sequence[str], answers: Sequence[str]) -> Result:
    result = Result()
    words = errors = 0
    for number, (reference, answer) in enumerate(zip(map(_words, references), map(_words, answers)), 1):
        distance = Levenshtein.distance(reference, answer)
        words += len(reference)
        errors += distance
        cases = [f"{wanted} → {given}" for wanted, given in _differences(reference, answer)]
        for case in cases:
            result.list_case(figure, case)
        if distance:
            result.blame(f"line {number}", ", ".join(cases), distance)
    result.figures[figure] = percent(errors, words)
    return result


def changed(checker: Checker, path: Path) -> Result:
    """changed: the word errors between edited text and its corrected self."""
    lines = read_text(path).split("\n")
    return _score("changed", lines, [checker.correct(line) for line in lines])


def word_errors(checker: Checker, path: Path) -> Result:
    """word errors, beside those of the uncorrected sentences and of another system's answers.

    A line holds a noisy sentence, a tab and its reference. A third column is the other system's answer.
    """
    rows = [line.split("\t") for line in read_text(path).split("\n")]
    for number, row in enumerate(rows, 1):
        if len(row) == 1 and row[0].strip():
            raise HarafiError(f"{path}:{number}: a line needs a sentence, a tab and its reference")
    # A blank line stays as an empty sentence, so that cases keep their line numbers.
    noisy, references, others = zip(*([*row, "", ""][:3] for row in rows))
    result = _score("word errors", references, [checker.correct(sentence) for sentence in noisy])
    result.figures.update(_score("uncorrected", references, noisy).figures)
    if any(others):
        result.figures.update(_score("other system", references, others).figures)
    return result
