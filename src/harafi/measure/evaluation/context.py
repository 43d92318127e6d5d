"""The four measures of the Arabic paper (Ben Othmane Zribi and Ben Ahmed 2003), for each kind of context."""

from __future__ import annotations

from typing import Iterator

from harafi.checker import Checker
from harafi.engine.context.document import Document
from harafi.measure.evaluation.figures import ALL_SUGGESTIONS, Error, Result, percent

#: Name -> (uses the neighbours, uses the document's words).
SETTINGS = {
    "no context": (False, False),
    "neighbours": (True, False),
    "document": (False, True),
    "both": (True, True),
}


def context_table(checker: Checker, errors: list[Error]) -> Iterator[tuple[str, Result]]:
    """On the errors that are wrong by themselves, as in the paper. An error's own line is its document."""
    errors = [error for error in errors if not checker.is_valid(error.typed)]
    documents: dict[str, Document] = {error.text: checker.new_document() for error in errors}
    for text, whole_text in documents.items():
        whole_text.add(text)
    lists: dict[str, list[list[str]]] = {name: [] for name in SETTINGS}
    for error in errors:
        for name, (neighbours, whole) in SETTINGS.items():
            before, after = (error.text[: error.start], error.text[error.end :]) if neighbours else ("", "")
            document = documents[error.text] if whole else None
            lists[name].append(
                checker.suggest(error.typed, ALL_SUGGESTIONS, before=before, after=after, document=document)
            )
    for name, answers in lists.items():
        ranks = [error.rank_in(suggestions) for error, suggestions in zip(errors, answers)]
        covered = sum(map(bool, answers))
        figures = {
            "coverage": percent(covered, len(errors)),
            "precision": percent(sum(rank is not None for rank in ranks), covered),
            "ambiguity": percent(sum(len(suggestions) > 1 for suggestions in answers), covered),
            "proposals": sum(map(len, answers)) / max(covered, 1),
            "first": percent(ranks.count(1), len(errors)),
        }
        yield name, Result(figures)
