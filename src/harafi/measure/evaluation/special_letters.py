"""Takes the special letters out of edited text, and counts how many come back."""

from __future__ import annotations

from pathlib import Path

from harafi.as_you_type import letters_for
from harafi.checker import Checker
from harafi.compiler.files import read_text
from harafi.findings import apply_replacements
from harafi.measure.evaluation.result import Result, percent

#: A wrong replacement is worse than none, whose severity is 1.
_WRONG_LETTER_SEVERITY = 2


def _stripping(checker: Checker) -> dict[int, str]:
    orthography = checker.dictionary.speller.orthography
    # A letter with an apostrophe spelling can be typed on any keyboard.
    special = {k: v for k, v in orthography.special.items() if k not in orthography.digraphs and len(v) == 1}
    return str.maketrans({**special, **{k.upper(): v.upper() for k, v in special.items()}})


def restoration(checker: Checker, path: Path) -> Result:
    """restored and harmed: edited text is stripped of its special letters, then restored."""
    strip = _stripping(checker)
    changed = others = 0
    result = Result()
    for line in read_text(path).split("\n"):
        plain = line.translate(strip)
        restored = {change.start: change for change in checker.restorations(plain)}
        for start, end, word in checker.words(line):
            change = restored.get(start)
            answer = apply_replacements(plain[:end], [change] if change else [])[start:]
            was_changed = word != plain[start:end]
            changed += was_changed
            others += not was_changed
            if answer != word:
                heading = "not restored" if was_changed else "harmed"
                result.list_case(heading, f"{word} → {answer}")
                result.blame(word, f"{heading}: {answer}")
    result.figures = {
        "restored": percent(changed - result.count("not restored"), changed),
        "harmed": percent(result.count("harmed"), others),
    }
    return result


def letters_as_typed(checker: Checker, path: Path) -> Result:
    """Edited text is stripped of its special letters and typed again, a word at a time.

    A word that the text itself has plain is counted apart, since edited text drops letters too.
    """
    strip = _stripping(checker)
    right = stripped = known = 0
    result = Result()
    for line in read_text(path).split("\n"):
        plain, typed, position = line.translate(strip), "", 0
        for start, end, word in checker.words(line):
            typed, position = typed + plain[position:end], end
            word_start, was_stripped = len(typed) - len(word), word != plain[start:end]
            stripped += was_stripped
            known += was_stripped and checker.is_valid(word)
            change = letters_for(checker, typed)
            if change is None:
                if was_stripped:
                    result.blame(word, "left plain")
                continue
            typed = apply_replacements(typed, [change])
            if typed[word_start:] == word:
                right += 1
            else:
                heading = "wrong" if was_stripped else "plain in the text"
                result.list_case(heading, f"{word} → {typed[word_start:]}")
                result.blame(word, f"{heading}: {typed[word_start:]}", _WRONG_LETTER_SEVERITY)
    in_stripped = right + result.count("wrong")
    result.figures = {
        "right": percent(right, in_stripped),
        "right of all": percent(right, in_stripped + result.count("plain in the text")),
        "covered": percent(right, stripped),
        "covered of known": percent(right, known),
    }
    return result
