"""Wrong words that the speller lets through, because a proofreader rule can mark them better."""

from __future__ import annotations

from typing import Callable, NamedTuple

from harafi.engine.text.casing import Case, case_of
from harafi.engine.text.divisions import Divisions
from harafi.engine.text.leading_signs import LeadingSigns
from harafi.engine.text.rule_types import MISSING_APOSTROPHE, WORD_DIVISION


class Deferral(NamedTuple):
    """One kind of word that is left to the proofreader."""

    rule_type: str
    #: Takes a word that the lexicon refuses, with its capitals.
    applies: Callable[[str], bool]
    #: The error is in the first letter, so a compound that starts with the word has it too.
    starts_compounds: bool = False


def deferrals(
    divisions: Divisions, signs: LeadingSigns, is_accepted: Callable[[str], bool]
) -> list[Deferral]:
    """In order of priority. What each applies to comes from the folder: its rules, and its alphabet."""

    def is_run_together(word: str) -> bool:
        return bool(divisions.divide(word.lower())) and case_of(word) is not Case.MIXED

    def may_have_lost_its_sign(word: str) -> bool:
        whole = signs.put_back(word)
        return whole is not None and is_accepted(whole)

    return [
        Deferral(WORD_DIVISION, is_run_together),
        Deferral(MISSING_APOSTROPHE, may_have_lost_its_sign, starts_compounds=True),
    ]
