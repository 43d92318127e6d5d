"""The four measures of the Arabic paper (Ben Othmane Zribi and Ben Ahmed 2003), for each kind of context."""

from __future__ import annotations

from typing import NamedTuple

from harafi.checker import Checker
from harafi.measure.evaluation.corrections import ALL_SUGGESTIONS
from harafi.measure.evaluation.labelled import Error
from harafi.measure.evaluation.result import Result, percent


class Setting(NamedTuple):
    """What the ranking is allowed to see."""

    neighbours: bool
    document: bool


SETTINGS = {
    "no context": Setting(neighbours=False, document=False),
    "neighbours": Setting(neighbours=True, document=False),
    "document": Setting(neighbours=False, document=True),
    "both": Setting(neighbours=True, document=True),
}


def with_context(checker: Checker, errors: list[Error], setting: Setting) -> Result:
    """On the errors that are wrong by themselves, as in the paper. An error's own line is its document."""
    errors = [error for error in errors if not checker.is_valid(error.typed)]
    documents = {error.text: checker.new_document() for error in errors if setting.document}
    for text, document in documents.items():
        document.add(text)
    answers = [
        checker.suggest(
            error.typed,
            ALL_SUGGESTIONS,
            before=error.text[: error.start] if setting.neighbours else "",
            after=error.text[error.end :] if setting.neighbours else "",
            document=documents.get(error.text),
        )
        for error in errors
    ]
    ranks = [error.rank_in(suggestions) for error, suggestions in zip(errors, answers)]
    covered = sum(map(bool, answers))
    figures = {
        "coverage": percent(covered, len(errors)),
        "precision": percent(sum(rank is not None for rank in ranks), covered),
        "ambiguity": percent(sum(len(suggestions) > 1 for suggestions in answers), covered),
        "proposals": sum(map(len, answers)) / max(covered, 1),
        "first": percent(ranks.count(1), len(errors)),
    }
    return Result(figures)
