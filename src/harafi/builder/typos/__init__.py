"""Is this spelling a typo? The sieve and every inducer ask here.

A spelling is a typo if mistyping another word would give it more often than its own evidence allows. Each
caller says what that evidence is worth, and picks the estimate of mistyping that suits what it knows:

    by_costs.py    the language's error costs, applied to every word of running text
    by_edits.py    a flat share of the commonest word that is one edit away
    by_rivals.py   the commonest word that the language's cheap slips lead to

Spellings that differ only in marks or doubled letters are settled earlier, in `rivals.py`.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import NamedTuple


class Suspicion(NamedTuple):
    """How many occurrences of a spelling mistyping would explain, and the word most likely meant."""

    expected: float = 0.0
    meant: str = ""


class Typos(ABC):
    """The decision. A subclass supplies the estimate."""

    @abstractmethod
    def suspicion(self, key: str) -> Suspicion: ...

    def is_typo(self, key: str, evidence: float, *, on_a_tie: bool = False) -> bool:
        """`evidence` is the number of expected typos that the spelling's own standing outweighs."""
        expected = self.suspicion(key).expected
        return expected > evidence or (on_a_tie and expected == evidence)

    def meant(self, key: str) -> str:
        return self.suspicion(key).meant
