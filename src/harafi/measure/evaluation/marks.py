"""How much of a text is marked. In edited text, nearly every mark is a false alarm."""

from __future__ import annotations

from pathlib import Path

from harafi.checker import Checker
from harafi.compiler.files import read_text
from harafi.engine.text.orthography import has_digit
from harafi.findings import Finding
from harafi.measure.evaluation.colours import Colour, colour_of, finding_over
from harafi.measure.evaluation.result import Result, percent

#: A word that the lexicon lacks is a fault even when it gets no mark, but less of one than any mark.
_LACKING_SEVERITY = 0.5


def _is_lacking(checker: Checker, word: str, finding: Finding | None) -> bool:
    """Whether strict checking makes the word red. It passes over digits, and a rule's mark outranks it."""
    is_blue = finding is not None and colour_of(finding) is Colour.BLUE
    return not (checker.is_valid(word) or has_digit(word) or is_blue)


def marks(checker: Checker, path: Path) -> Result:
    """lacking, of the words that have no capital; red, marked and blue, of all words in the script."""
    result = Result()
    words = lower_case = 0
    for line in read_text(path).split("\n"):
        findings = checker.check(line, suggestions=0)
        for start, end, word in checker.words(line):
            if not checker.covers(word):
                continue
            words += 1
            finding = finding_over(findings, start, end)
            if word == word.lower():
                lower_case += 1
                if _is_lacking(checker, word, finding):
                    result.list_case("lacking", word)
                    result.blame(word, "lacking", _LACKING_SEVERITY)
            if finding:
                colour = colour_of(finding)
                fix = f"{finding.text} → {''.join(finding.suggestions[:1])} ({finding.rule})"
                result.list_case(str(colour), fix if colour is Colour.BLUE else word)
                result.blame(word, str(colour), colour.value)
    result.figures = {
        "lacking": percent(result.count("lacking"), lower_case),
        "red": percent(result.count("red"), words),
        "marked": percent(result.count("red") + result.count("grey"), words),
        "blue": percent(result.count("blue"), words),
    }
    return result


def marks_in_noise(checker: Checker, path: Path) -> Result:
    """The same figures on uncorrected text, where nothing says whether a mark is right."""
    result = marks(checker, path)
    return Result(result.figures, result.cases)
