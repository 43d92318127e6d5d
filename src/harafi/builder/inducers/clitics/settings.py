"""Settings: `[builder.induction]` in sources.toml, and each class's `induce` in affixes.toml."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Mapping

#: Where the stem stands, in a chain's label and in a pattern of inflection.
STEM = "_"


@dataclass(frozen=True)
class Proof:
    """Forms whose acceptance shows that a stem belongs to a class."""

    #: The chains that the witness must accept on the stem.
    accepted: list[str]
    #: A pattern that the stem must hold.
    stem: str = ""
    #: Classes, defined earlier, that make this one needless.
    unless: list[str] = field(default_factory=list)
    #: It also passes on a stem that still has a clitic, so any other reading of a word is preferred.
    weak: bool = False


@dataclass(frozen=True)
class ClassSettings:
    """A class's `induce` table."""

    #: Any one of them proves the class.
    proofs: list[Proof] = field(default_factory=list)
    #: For a stem that the witness lacks, the chains that the corpus must attest, and a pattern for the stem.
    attested: list[str] = field(default_factory=list)
    attested_stem: str = ""
    #: The members of a closed class.
    stems: list[str] = field(default_factory=list)
    min_length: int = 1


@dataclass(frozen=True)
class Series:
    """Patterns of inflection that go together, such as `_`, `_s` and `_ed`."""

    classes: list[str]
    patterns: list[str]
    #: Occurrences that a stem needs to be inflected.
    min_count: float = 1.0
    #: Each of its inflections counts as at least this share of them.
    share: float = 0.0


@dataclass(frozen=True)
class Settings:
    """`[builder.induction]` in sources.toml."""

    #: A Hunspell dictionary, without `.dic`: inside this Debian package, or else in the corpus folder.
    witness: str
    witness_package: str = ""
    #: The `key` of the source that credits it.
    witness_key: str = ""
    inflections: list[Series] = field(default_factory=list)
    #: The dearest slip of costs.toml that can make one spelling a slip for another.
    max_slip_cost: float = 3.0
    #: What each occurrence of a rival spelling counts for, if the witness vouches for it.
    vouched_weight: float = 3.0
    #: A slip that a stem would build is refused only if its rival is this many times as frequent.
    refusal_ratio: float = 8.0
    #: Short words that writers run into the next, which must then be `refusal_ratio` times as frequent alone.
    run_on_words: list[str] = field(default_factory=list)
    #: A word that the witness accepts is still suspect beside a rival with this many occurrences, and this
    #: many times its own. It is cleared if other words give its stem this share of its occurrences.
    suspect_rival_count: float = 200.0
    suspect_ratio: float = 12.0
    clearing_share: float = 0.3
    #: Shorter words are all one slip from another.
    min_suspect_length: int = 3
    #: Occurrences from which a word is listed with its count, though its stem would build it.
    min_listed_count: float = 2.0
    #: A stem that the witness lacks takes clitics from this length; a shorter one would make words of typos.
    min_unvouched_length: int = 4
    #: The occurrences that any proved stem is credited with beforehand.
    stem_prior: float = 0.3
    #: What a stem weighs in the splitting of a word if it is of a closed class, and if its proof is weak.
    listed_weight: float = 10.0
    weak_weight: float = 0.03
    #: A stem with fewer occurrences is dropped; an inflection is given at least as many.
    min_stem_count: float = 0.1


def read_settings(table: Mapping[str, Any]) -> Settings:
    return Settings(**{**table, "inflections": [Series(**item) for item in table.get("inflections", ())]})


def read_classes(induced: Mapping[str, Mapping[str, Any]]) -> dict[str, ClassSettings]:
    return {
        name: ClassSettings(**{**table, "proofs": [Proof(**item) for item in table.get("proofs", ())]})
        for name, table in induced.items()
    }
