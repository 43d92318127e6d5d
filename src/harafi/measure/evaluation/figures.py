"""The figures of a spell checker on a folder of measuring sets."""

from __future__ import annotations

import json
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator, NamedTuple

from harafi.as_you_type import letters_for
from harafi.checker import Checker
from harafi.compiler.files import read_text
from harafi.engine.text.tokens import APOSTROPHES
from harafi.errors import HarafiError
from harafi.findings import SPELLING, apply_replacements

_ONE_APOSTROPHE = str.maketrans(dict.fromkeys(APOSTROPHES, "'"))
#: In effect no limit, so that `offered` counts all that the ranking keeps.
ALL_SUGGESTIONS = 40


def percent(part: float, whole: float) -> float:
    return 100 * part / whole if whole else 0.0


@dataclass
class Result:
    figures: dict[str, float] = field(default_factory=dict)
    #: Title -> the cases behind a figure.
    cases: dict[str, Counter[str]] = field(default_factory=dict)


class Error(NamedTuple):
    text: str
    start: int
    end: int
    right: str
    kind: str

    @property
    def typed(self) -> str:
        return self.text[self.start : self.end]

    def rank_in(self, suggestions: list[str]) -> int | None:
        """Which apostrophe a suggestion has does not count."""
        spellings = [suggestion.translate(_ONE_APOSTROPHE) for suggestion in suggestions]
        right = self.right.translate(_ONE_APOSTROPHE)
        return spellings.index(right) + 1 if right in spellings else None


def read_errors(path: Path) -> Iterator[Error]:
    # Not `read_text`: normalising would move the offsets.
    for number, line in enumerate(path.read_bytes().split(b"\n"), 1):
        try:
            record = json.loads(line) if line.strip() else {"errors": []}
            errors = [
                Error(record["text"], e["start"], e["end"], e["right"], e["kind"]) for e in record["errors"]
            ]
        except (ValueError, KeyError, TypeError) as error:
            raise HarafiError(f"{path}:{number}: not a record of errors ({error!r})") from error
        yield from errors


def false_alarms(checker: Checker, path: Path) -> Result:
    """red and blue, on edited text."""
    words = lower_case = 0
    red: Counter[str] = Counter()
    blue: Counter[str] = Counter()
    for line in read_text(path).split("\n"):
        in_script = [token.text for token in checker.words(line) if checker.covers(token.text)]
        words += len(in_script)
        lower_case += sum(word == word.lower() for word in in_script)
        for finding in checker.check(line, suggestions=0):
            if finding.kind != SPELLING:
                blue[f"{finding.text} → {finding.suggestions[0]} ({finding.rule})"] += 1
            elif finding.text == finding.text.lower():
                red[finding.text] += 1
    figures = {"red": percent(sum(red.values()), lower_case), "blue": percent(sum(blue.values()), words)}
    return Result(figures, {"red": red, "blue": blue})


def _answers(checker: Checker, errors: list[Error], in_context: bool) -> Iterator[list[str] | None]:
    """For each error, its suggestions, or None if it is not caught."""
    text, findings = None, []
    for error in errors:
        if not in_context:
            yield None if checker.is_valid(error.typed) else checker.suggest(error.typed, ALL_SUGGESTIONS)
            continue
        if error.text != text:
            text, findings = error.text, checker.check(error.text, suggestions=ALL_SUGGESTIONS)
        over = [finding for finding in findings if finding.start < error.end and error.start < finding.end]
        yield over[0].suggestions if over else None


def corrections(checker: Checker, errors: list[Error], in_context: bool) -> Result:
    """caught, first, five and offered: for words by themselves, or in their lines."""
    missed: Counter[str] = Counter()
    not_first: Counter[str] = Counter()
    ranks, offered = [], 0
    for error, suggestions in zip(errors, _answers(checker, errors, in_context)):
        if suggestions is None:
            missed[f"{error.typed} ({error.right})"] += 1
            continue
        ranks.append(error.rank_in(suggestions))
        offered += len(suggestions)
        if ranks[-1] != 1:
            not_first[f"{error.typed} → {' '.join(suggestions[:2])} ({error.right})"] += 1
    figures = {
        "caught": percent(len(ranks), len(errors)),
        "first": percent(ranks.count(1), len(errors)),
        "five": percent(sum(rank is not None and rank <= 5 for rank in ranks), len(errors)),
        "offered": offered / max(len(ranks), 1),
    }
    return Result(figures, {"missed": missed, "not first": not_first})


def _stripping(checker: Checker) -> dict[int, str]:
    orthography = checker.dictionary.speller.orthography
    # A letter with an apostrophe spelling can be typed on any keyboard.
    special = {k: v for k, v in orthography.special.items() if k not in orthography.digraphs and len(v) == 1}
    return str.maketrans({**special, **{k.upper(): v.upper() for k, v in special.items()}})


def restoration(checker: Checker, path: Path) -> Result:
    """restored and harmed: edited text is stripped of its special letters, then restored."""
    strip = _stripping(checker)
    changed = others = 0
    lost: Counter[str] = Counter()
    harmed: Counter[str] = Counter()
    for line in read_text(path).split("\n"):
        plain = line.translate(strip)
        restored = {change.start: change for change in checker.restorations(plain)}
        for start, end, word in checker.words(line):
            change = restored.get(start)
            result = apply_replacements(plain[:end], [change] if change else [])[start:]
            was_changed = word != plain[start:end]
            changed += was_changed
            others += not was_changed
            if result != word:
                (lost if was_changed else harmed)[f"{word} → {result}"] += 1
    figures = {
        "restored": percent(changed - sum(lost.values()), changed),
        "harmed": percent(sum(harmed.values()), others),
    }
    return Result(figures, {"not restored": lost, "harmed": harmed})


def letters_as_typed(checker: Checker, path: Path) -> Result:
    """Edited text is stripped of its special letters and typed again, a word at a time.

    A word that the text itself has plain is counted apart, since edited text drops letters too.
    """
    strip = _stripping(checker)
    right = stripped = known = 0
    wrong: Counter[str] = Counter()
    plain_in_text: Counter[str] = Counter()
    for line in read_text(path).split("\n"):
        plain, typed, position = line.translate(strip), "", 0
        for start, end, word in checker.words(line):
            typed, position = typed + plain[position:end], end
            word_start, was_stripped = len(typed) - len(word), word != plain[start:end]
            stripped += was_stripped
            known += was_stripped and checker.is_valid(word)
            change = letters_for(checker, typed)
            if change is None:
                continue
            typed = apply_replacements(typed, [change])
            if typed[word_start:] == word:
                right += 1
            else:
                (wrong if was_stripped else plain_in_text)[f"{word} → {typed[word_start:]}"] += 1
    in_stripped = right + sum(wrong.values())
    figures = {
        "right": percent(right, in_stripped),
        "right of all": percent(right, in_stripped + sum(plain_in_text.values())),
        "covered": percent(right, stripped),
        "covered of known": percent(right, known),
    }
    return Result(figures, {"wrong": wrong, "plain in the text": plain_in_text})
