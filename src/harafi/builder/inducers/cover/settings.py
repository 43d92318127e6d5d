"""The settings of the `cover` inducer."""

from __future__ import annotations

import math
from typing import Any, Mapping, NamedTuple, Sequence


class Rule(NamedTuple):
    """A class's `induce` table in affixes.toml: when a stem takes the class."""

    #: A pattern that the stem must hold, and its least length.
    shape: str = ""
    min_length: int = 1
    #: The stem must itself be attested. For a class that accepts it bare, where other forms do not imply it.
    needs_stem: bool = False
    #: The attested forms that prove the class. A short stem finds forms by chance, and needs more.
    min_forms: float = math.inf
    short_length: int = 0
    min_short_forms: float = math.inf
    #: A stem this long is guessed from one form of this shape, unless one of these classes builds that form.
    guess_length: float = math.inf
    guess_shape: str = ""
    unless: Sequence[str] = ()
    #: A derivation is tried on the stems of the `given` classes. A stem this long takes it unattested,
    #: if it has this shape.
    given: Sequence[str] = ()
    analogy_length: float = math.inf
    analogy_shape: str = ""

    def forms_needed(self, stem: str) -> float:
        return self.min_short_forms if len(stem) <= self.short_length else self.min_forms


class Alternation(NamedTuple):
    """A change inside a stem of running text, which makes another stem."""

    given: Sequence[str]
    pattern: str
    becomes: str
    #: The classes of the new stem; without them, those of the old one.
    classes: Sequence[str] = ()
    gloss: str = ""


class Settings(NamedTuple):
    """`[builder.induction]` in sources.toml."""

    alternations: Sequence[Mapping[str, Any]] = ()
    #: Changes that give another accepted spelling of a stem, and are therefore no slips.
    variants: Sequence[Mapping[str, Any]] = ()
    #: The share of a family's occurrences that passes to a stem made by an alternation.
    alternation_share: float = 0.1
    #: The count of a word that is seen once and that no reference has: an estimate, after Good and Turing.
    single_count: float = 0.5
    #: The share of a stem's count that goes to a class of which no form is attested on it.
    unattested_share: float = 0.2
    #: What a form counts for in the cost of its affixes if only a list has it, and not running text.
    listed_count: float = 0.05
    #: A spelling that no reference has is refused if more slips than this would give it: for each of
    #: its occurrences, if attested forms prove its class, if its stem is in running text, and otherwise.
    slips_per_occurrence: float = 0.3
    slips_if_proved: float = 0.5
    slips_if_in_text: float = 0.05
    slips_otherwise: float = 0.01
    #: The first of those for a word that several sources have: writers share a variant, and seldom a slip.
    slips_per_shared_occurrence: float = 0.8
    #: And so many more for each occurrence that the stem's count and the chain's cost predict for a form.
    slips_per_expected_form: float = 0.1
    #: Words that people fuse to the next one, which must be this many times commoner than the two fused.
    fused: Sequence[str] = ()
    fused_ratio: float = 3.0
