"""What to put in the place of a word that has just been typed."""

from __future__ import annotations

from harafi.checker import Checker
from harafi.context.document import Document
from harafi.conversion import conversions
from harafi.findings import Replacement


def letters_for(checker: Checker, text: str, document: Document | None = None) -> Replacement | None:
    """The last word of `text` with its special letters, if it is wrong as typed and has one clear reading."""
    offset = max(0, len(text) - 120)
    for start, end, new in checker.restorations(text[offset:])[-1:]:
        if offset + end == len(text) and checker.cost(text[offset + start :]) is None:
            return Replacement(offset + start, len(text), new)
    return None


def script_for(checker: Checker, text: str) -> Replacement | None:
    """The last word of `text`, typed in another script, in the language's own."""
    offset = max(0, len(text) - 120)
    for conversion in conversions(checker.info):
        if conversion.result_tag == checker.info.code:
            for start, end, new in conversion.replacements(text[offset:], checker)[-1:]:
                if offset + end == len(text):
                    return Replacement(offset + start, len(text), new)
    return None
