"""Ways to find the stems and their affix classes. sources.toml names one; each module has `induce`."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable, Collection, Container, Mapping, NamedTuple

from harafi.builder.evidence import Evidence
from harafi.builder.hypotheses import Deaffixer
from harafi.builder.settings import BuilderSettings
from harafi.compiler.tables import Word


class Material(NamedTuple):
    """What an inducer works from."""

    #: The words that passed the sieve, without classes.
    words: Mapping[str, Word]
    #: For every settled spelling, those that did not pass too.
    evidence: Mapping[str, Evidence]
    tags: Mapping[str, set[str]]
    deaffixer: Deaffixer
    settings: BuilderSettings
    #: The language's TOML files, and the corpus folder.
    data: Mapping[str, Any]
    corpus: Path
    #: The spellings that were found to be slips for another.
    slips: Collection[str] = ()
    #: The spellings on which model-labelled.txt or a written row of lemmas.tsv decides.
    decided: Collection[str] = ()
    #: Each lemma and irregular form, attested or not, with the classes that the compiler will give it.
    lemmas: Mapping[str, Word] = {}
    #: The regular forms of the written lemmas.
    forms: Container[str] = ()
    #: Whether a stem's lemma lets it take the class that has this `induce` table.
    allows: Callable[[str, Mapping[str, Any]], bool] = lambda stem, rule: True


class Paradigm(NamedTuple):
    """How many stems of a class attest a chain of affixes, and what the chain therefore costs."""

    affix_class: str
    chain: str
    stems: int
    cost: float


class Induction(NamedTuple):
    """What an inducer gives back: the rows of words.tsv, paradigms.tsv and rejected.tsv."""

    words: dict[str, Word]
    paradigms: list[Paradigm]
    #: Spelling -> the word that it is a slip for.
    rejected: Mapping[str, str] = {}
