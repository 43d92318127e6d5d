"""Adds the loans that the corpus lacks: common words of another language, respelt by the rules of loans.toml.

`lists.py` reads the words, `international.py` finds those that many languages share, and
`sounds.py` respells them and weighs its rules by the loans that are attested.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any, Collection, Iterator, Mapping, NamedTuple, Sequence

from tqdm import tqdm

from harafi.builder.inducers import Induction, Material
from harafi.builder.loans.lists import NAME, SourceWord, read_source_words
from harafi.builder.loans.sounds import SoundRules, Spelling
from harafi.builder.settings import SourceSettings
from harafi.builder.typos.by_costs import TyposByCosts
from harafi.compiler.tables import Word
from harafi.engine.text.casing import capitalise
from harafi.engine.text.writing_rules import WritingRules

#: A shorter spelling that the corpus has is too often some other word by chance.
_TELLING_LENGTH = 5


@dataclass(frozen=True)
class LenderSettings:
    """A table of loans.toml."""

    rules: list[dict[str, Any]]
    #: Part of speech -> the affix classes of its loans. Other parts of speech are not borrowed.
    classes: dict[str, list[str]]
    #: A spelling needs this many letters, this share of its word's spellings, and a rank this high.
    min_length: int = 5
    min_share: float = 0.15
    max_spellings: int = 2
    #: It also needs this many of the source word's occurrences, by that share.
    min_count: float = 1.0
    #: It is refused if the error costs expect it more often than this as a typo, in the whole corpus.
    typos_tolerated: float = 0.03
    #: Each of those occurrences makes up for this many more.
    typos_per_count: float = 0.0
    #: What a source word gains in occurrences if the corpus has it in some spelling, and so borrows it.
    #: With a gain, a spelling that the corpus has too seldom to vouch for it is taken at any share.
    borrowed_count: float = 0.0
    #: Whether a spelling is a variant, and no typo, beside an attested spelling of the same source word.
    variants: bool = False
    #: A loan's count in words.tsv: so low that it outranks no attested word.
    count: float = 0.1
    #: After the rules, each letter of a key becomes its value, as for another script.
    letters: dict[str, str] = field(default_factory=dict)
    #: If not 0, only so many spellings of a word are followed from rule to rule.
    beam: int = 0


class LoanReport(NamedTuple):
    """How one language's rules fare on the corpus, and what they add."""

    #: The source words of which the corpus has some spelling, and those of which it has the likeliest.
    attested: int
    foreseen: int
    added: int


def _loan(spelling: str, count: float, classes: tuple[str, ...], sources: str) -> Word:
    return Word(spelling, count, classes, sources, (count,) * len(classes), is_unattested=True)


class _Lender:
    """One table of loans.toml, with its words."""

    def __init__(self, settings: LenderSettings, words: Sequence[SourceWord], material: Material) -> None:
        self._settings = settings
        self._material = material
        self._rules = SoundRules(settings.rules, settings.letters, settings.beam)
        self._words = [word for word in words if word.tag in settings.classes and word.occurrences]
        self._rules.learn([(word.text, word.tag) for word in self._words], self._support)
        self.attested = self.foreseen = 0

    def _is_telling(self, key: str) -> bool:
        return len(key) >= max(_TELLING_LENGTH, self._settings.min_length)

    def _support(self, key: str) -> float:
        is_telling = key in self._material.words and self._is_telling(key)
        return math.sqrt(self._material.evidence[key].support) if is_telling else 0.0

    def _is_likely(self, word: SourceWord, spelling: Spelling, rank: int) -> bool:
        settings = self._settings
        is_sighted = spelling.text in self._material.evidence and spelling.text != word.text
        if settings.borrowed_count and is_sighted and self._is_telling(spelling.text):
            return True
        return (
            len(spelling.text) >= settings.min_length
            and rank < settings.max_spellings
            and spelling.share >= settings.min_share
            and spelling.share * word.occurrences >= settings.min_count
        )

    def candidates(self) -> Iterator[tuple[Word, float, Collection[str]]]:
        """Each likely loan, how often it may be expected as a typo, and the spellings that it may vary."""
        settings = self._settings
        for word in tqdm(self._words, "Respelling loans", disable=None):
            spellings = self._rules.spellings(word.text, word.tag)
            attested = [bool(self._support(spelling.text)) for spelling in spellings]
            self.attested += any(attested)
            self.foreseen += any(attested[:1])
            classes = tuple(settings.classes[word.tag])
            boosted = word._replace(occurrences=word.occurrences + settings.borrowed_count * any(attested))
            varied = [
                spelling.text for spelling in spellings if settings.variants and self._support(spelling.text)
            ]
            for rank, spelling in enumerate(spellings):
                if self._is_likely(boosted, spelling, rank):
                    text = capitalise(spelling.text) if word.tag == NAME else spelling.text
                    loan = _loan(text, settings.count, classes, word.sources)
                    earned = settings.typos_per_count * spelling.share * word.occurrences
                    yield loan, settings.typos_tolerated + earned, varied


def _merged(known: Word | None, loan: Word) -> Word:
    """Two source words may give one spelling. A name does not shadow a common word."""
    if known is None:
        return loan
    classes = tuple(dict.fromkeys(known.classes + loan.classes))
    sources = "".join(sorted({*known.sources, *loan.sources}))
    spelling = loan.spelling if loan.spelling.islower() else known.spelling
    return _loan(spelling, known.occurrences, classes, sources)


def _mistyped_forms(
    material: Material, words: Mapping[str, Word], tolerated: Mapping[str, float], typos: TyposByCosts
) -> dict[str, str]:
    """The forms that only loans build, and that are likelier a typo. `tolerated` has each loan's limit."""
    least, mistyped = min(tolerated.values()), {}
    for key in typos.suspects - words.keys():
        if typos.is_typo(key, least):
            hypotheses = material.deaffixer.hypotheses(key)
            stems = [stem for stem, name, _ in hypotheses if stem in words and name in words[stem].classes]
            if stems and all(typos.is_typo(key, tolerated.get(stem, math.inf)) for stem in stems):
                mistyped[key] = typos.meant(key)
    return mistyped


def add_loans(
    induction: Induction, material: Material, sources: Sequence[SourceSettings]
) -> tuple[Induction, dict[str, LoanReport]]:
    """The induction with the loans, and a report for each table of loans.toml."""
    data = material.data
    if not data["loans"]:
        return induction, {}
    letters = set(data["language"]["alphabet"]["letters"])
    writing_rules = WritingRules(data["language"]["writing_rules"])
    listed = {key: word for key, word in induction.words.items() if word.occurrences}
    settled = {*listed, *induction.rejected, *material.slips, *material.decided}
    typos = TyposByCosts(data, {key: word.occurrences for key, word in listed.items()})
    common: dict[str, Word] = {}
    loans: dict[str, Word] = {}
    tolerated: dict[str, float] = {}
    reports = {}
    for name, table in data["loans"].items():
        settings = LenderSettings(**table)
        words = read_source_words(material.corpus, [source for source in sources if source.lends == name])
        lender, before = _Lender(settings, words, material), len(loans)
        for loan, limit, varied in lender.candidates():
            key = loan.spelling.lower()
            is_typo = typos.is_typo(key, limit) and typos.meant(key) not in varied
            if is_typo or not letters.issuperset(key) or writing_rules.broken_by(key):
                continue
            if key not in settled:
                loans[key] = _merged(loans.get(key), loan)
                tolerated[key] = max(limit, tolerated.get(key, 0))
            elif (
                key in listed and loan.spelling == key != listed[key].spelling and key not in material.decided
            ):
                # The corpus has it only with a capital, and a name must not hide it.
                common[key] = listed[key]._replace(spelling=key, classes=listed[key].classes or loan.classes)
        reports[name] = LoanReport(lender.attested, lender.foreseen, len(loans) - before)
    for key in loans.keys() & induction.words.keys():
        # A stem that was no word keeps the forms that the corpus proved.
        loans[key] = _merged(loans[key], induction.words[key]._replace(spelling=loans[key].spelling))
    with_loans = {**induction.words, **common, **loans}
    mistyped = _mistyped_forms(material, with_loans, tolerated, typos) if loans else {}
    return induction._replace(words=with_loans, rejected={**mistyped, **induction.rejected}), reports
