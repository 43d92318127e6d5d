"""Whether labelled errors are caught, and where their right form stands among the suggestions."""

from __future__ import annotations

from typing import Iterable, Iterator, NamedTuple

from harafi.checker import Checker
from harafi.findings import Finding
from harafi.measure.evaluation.colours import Colour, colour_of, finding_over
from harafi.measure.evaluation.labelled import Error
from harafi.measure.evaluation.result import Result, percent

#: In effect no limit, so that `offered` counts all that the ranking keeps.
ALL_SUGGESTIONS = 40
#: The places that the figure `five` counts.
SHORT_LIST = 5
_SUGGESTIONS_SHOWN = 2
# A caught error's severity is the number of suggestions above the right one, and half more if it is grey.
_GREY_SEVERITY = 0.5
_NOT_OFFERED_SEVERITY = ALL_SUGGESTIONS
_MISSED_SEVERITY = ALL_SUGGESTIONS + 1


class Catch(NamedTuple):
    """What the checker says of an error that it caught."""

    suggestions: list[str]
    is_grey: bool = False


def _score(errors: list[Error], catches: Iterable[Catch | None]) -> Result:
    result = Result()
    ranks, offered = [], 0
    for number, (error, catch) in enumerate(zip(errors, catches), 1):
        label = f"{error.typed} ({error.right})"
        case = f"{label}, error {number}"
        if catch is None:
            result.list_case("missed", label)
            result.blame(case, "missed", _MISSED_SEVERITY)
            continue
        rank = error.rank_in(catch.suggestions)
        ranks.append(rank)
        offered += len(catch.suggestions)
        if catch.is_grey:
            result.list_case("grey", label)
            result.blame(case, "grey", _GREY_SEVERITY)
        if rank != 1:
            shown = " ".join(catch.suggestions[:_SUGGESTIONS_SHOWN])
            result.list_case("not first", f"{error.typed} → {shown} ({error.right})")
            place = f"place {rank}" if rank else "not offered"
            outcome = f"{place}, after {catch.suggestions[0]}" if catch.suggestions else "no suggestion"
            result.blame(case, outcome, rank - 1 if rank else _NOT_OFFERED_SEVERITY)
    result.figures = {
        "caught": percent(len(ranks), len(errors)),
        "loud": percent(len(ranks) - result.count("grey"), len(errors)),
        "first": percent(ranks.count(1), len(errors)),
        "five": percent(sum(rank is not None and rank <= SHORT_LIST for rank in ranks), len(errors)),
        "offered": offered / max(len(ranks), 1),
    }
    return result


def _catches_in_context(checker: Checker, errors: list[Error]) -> Iterator[Catch | None]:
    text = None
    findings: list[Finding] = []
    for error in errors:
        if error.text != text:
            text, findings = error.text, checker.check(error.text, suggestions=ALL_SUGGESTIONS)
        finding = finding_over(findings, error.start, error.end)
        yield Catch(finding.suggestions, colour_of(finding) is Colour.GREY) if finding else None


def in_context(checker: Checker, errors: list[Error]) -> Result:
    """caught, loud, first, five and offered, from the findings on each error's whole text."""
    return _score(errors, _catches_in_context(checker, errors))


def words_alone(checker: Checker, errors: list[Error]) -> Result:
    """The same from `is_valid` and `suggest`, which know no colours and so give no `loud`."""
    words = (error.typed for error in errors)
    result = _score(
        errors,
        (None if checker.is_valid(word) else Catch(checker.suggest(word, ALL_SUGGESTIONS)) for word in words),
    )
    del result.figures["loud"]
    return result
