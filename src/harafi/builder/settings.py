"""The builder's settings: the `[builder]` and `[[source]]` tables of sources.toml, and their defaults."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Mapping

from harafi.compiler.builder_schema import BUILDER, DEFAULT_INDUCER, SOURCE
from harafi.compiler.review import Review
from harafi.compiler.shapes import for_builder
from harafi.compiler.values import ANYTHING


@dataclass(frozen=True)
class SourceSettings:
    """One `[[source]]`: where its text is, how to read it, and how far to believe it."""

    name: str
    #: The letter that stands for it in words.tsv.
    key: str = ""
    #: Relative to the corpus folder. A source without one is only credited.
    file: str = ""
    url: str = ""
    licence: str = ""
    credit: str = ""
    #: `text` (a passage a line), `conllu`, or `table` (tab-separated, a word or phrase a row).
    format: str = "text"
    #: What one occurrence adds to a word's frequency.
    weight: float = 1.0
    #: What one occurrence says for a word's being right at all.
    trust: float = 1.0
    #: Its spelling is good enough to start from: the care of all other text is measured against it.
    reference: bool = False
    #: It is chat, speech or a crawl. It says how common a word is, but not that a spelling is one.
    informal: bool = False
    #: Remove accents that the alphabet lacks, such as tone marks, and these characters.
    strip_accents: bool = False
    strip: str = ""
    #: Patterns for what is not text, and for words that the source marks as foreign (the first group).
    drop: list[str] = field(default_factory=list)
    foreign: str = ""
    #: For a table, columns counted from 1: other forms, a count, parts of speech, a foreign gloss.
    header: bool = False
    forms_column: int = 0
    count_column: int = 0
    count_scale: float = 1.0
    tags_column: int = 0
    gloss_column: int = 0
    #: A column of grammar, such as a gender or a noun class.
    grammar_column: int = 0
    #: Read only the rows that have a gloss (true), or only those that lack one (false).
    glossed: bool | None = None
    #: Its words are evidence of another language, not of this one.
    is_foreign: bool = False
    #: Its words are another language's, and this table of loans.toml respells them.
    lends: str = ""
    #: For a source that lends: the tag of its words where nothing else gives one; whether only the words that
    #: another source tags count; and a pattern for the rows of a table that do, or the untagged words of
    #: `wordfreq`.
    tag: str = ""
    only_tagged: bool = False
    only: str = ""
    #: The format `wordfreq` needs no file. It lends the first language's words that most of these languages
    #: share: as they are spelled, or as cognates.
    languages: list[str] = field(default_factory=list)
    cognates: bool = False
    #: Its words are `names`, or `foreign` words that writers quote, and it stands for this share of them.
    hints: str = ""
    hint_weight: float = 1.0
    #: For a hint of the format `wordfreq`: the Debian word list that tells ordinary words from the rest.
    witness: str = ""


@dataclass(frozen=True)
class BuilderSettings:
    """The `[builder]` table: the thresholds of each step."""

    #: Marked letter -> the letter that careless text has for it, beside the alphabet's special letters. A
    #: letter that maps to "" is a mark on the letter before it.
    marks: dict[str, str] = field(default_factory=dict)
    #: The letters whose doubling careless text drops.
    doubled: str = ""
    #: Marked letters that even careless writers keep, so that they show no care.
    always_kept: str = ""
    #: How often a mark, or a doubling, is written where none belongs.
    needless_mark: float = 0.003
    needless_doubling: float = 0.003
    #: The most care that any passage is credited with, for marks and for doubled letters.
    max_care: float = 0.985
    max_doubling_care: float = 0.985
    #: A spelling beside a rival is a word if careful text has it this many times more often than slips would
    #: explain, and this many times in excess.
    rival_ratio: float = 2.5
    rival_excess: float = 1.2
    #: So it is if careless text has the rival this many times less often than its care would predict.
    shortfall_ratio: float = 4.0
    #: And so it is if it has this much support, and the rival no more than that much.
    common_spelling: float = 15.0
    thin_rival: float = 2.0
    #: And so it is if the reference sources have it several times, and this share of its rival's count.
    reference_share: float = math.inf
    #: But it is no word if they never have it, and have it this often with more marks or doubled letters.
    outweighing_reference: float = math.inf
    #: Whether a lemma and its regular forms overrule their unmarked twins, unless the references have those.
    lemmas_settle_twins: bool = False
    #: Whether the usual spelling of a word overrules a rare one inside a hyphenated compound.
    parts_settle_compounds: bool = False
    #: From 0 to 1: how little a spelling's repetitions at one level of care add to its share, since one large
    #: source may have habits of its own.
    damping: float = 0.0
    #: Draw each doubtful word from its readings, with a fixed seed, where otherwise the likeliest is taken
    #: and the rarer twin's count shrinks.
    draw_readings: bool = False
    #: Careful occurrences that settle a stem's spelling for its family.
    settled: float = 1.5
    #: Trusted occurrences needed by a word, a word built on a known stem, a name, and a word that breaks a
    #: writing rule or has a foreign letter.
    min_support: float = 2.0
    min_derived_support: float = 0.9
    min_name_support: float = 2.0
    min_exception_support: float = 10.0
    #: And those needed, from more than one source, by a word that model-labelled.txt doubts.
    min_doubted_support: float = 5.0
    #: The sources, informal ones aside, that must have a word which no list, dictionary or stem vouches for.
    min_sources: int = 0
    #: A shorter word needs a lemma, since text is full of initials and labels.
    min_length: int = 1
    #: An unbacked word is two run together if they are written apart this many times more often.
    run_together_ratio: float = math.inf
    #: A rare word is withheld if it lacks only a mark of one this many times commoner.
    shadow_ratio: float = math.inf
    #: The same for a lemma, which writers know as a word however seldom the corpus has it.
    lemma_shadow_ratio: float = math.inf
    #: The count that the commoner word needs for that.
    min_shadowed_count: float = 0.0
    #: The share of a word's occurrences that come out as one given typo.
    typo_rate: float = 0.001
    #: For the `evidence` inducer: a spelling is refused if the error costs expect it as a typo of other words
    #: this often for each of its sightings; or, if only affixes build it, this often on a stem seen once.
    typos_per_sighting: float = math.inf
    typos_per_form: float = math.inf
    #: Whether that holds for the forms of a lemma that is shorter than its class's `min_length` too.
    typos_on_short_lemmas: bool = False
    #: The model's word counts for nothing if careful text has it with more marks this many times more often.
    overruling_ratio: float = math.inf
    #: Regular alternations: a word with `min_count` occurrences is also right with `pattern` as `becomes`.
    variants: list[dict[str, Any]] = field(default_factory=list)
    #: A regular form is accepted in spite of a word that it looks like a slip for, or of a name spelled
    #: like it, if its standing (see `form_standing.py`) is this many times their count.
    form_over_slip: float = math.inf
    form_over_name: float = math.inf
    #: And this often, if only a dictionary has it, and neither a text nor a written list.
    typos_per_entry: float = math.inf
    #: From 0 to 1: how far a word's count is evened out over the sources, so that one source's subject does
    #: not make its words look common.
    evening: float = 0.0
    #: Nats by which a word's letters must look foreign to keep it out; less if foreign text has the word.
    foreign_margin: float = 4.0
    listed_foreign_margin: float = 0.0
    #: A word is foreign whatever its letters if it is this many times commoner in foreign text than here.
    foreign_ratio: float = math.inf
    #: The least share of lower-case occurrences that makes a word no name.
    lower_case_share: float = 0.1
    min_pair_count: float = 0.3
    #: How many clusters of words with like neighbours each clustering has.
    cluster_counts: tuple[int, ...] = (24, 64, 200)
    #: A stack of affixes is listed once this many stems attest it.
    min_stack_stems: int = 2
    #: The module of `inducers` that gives stems their classes, and its own settings.
    inducer: str = DEFAULT_INDUCER
    induction: dict[str, Any] = field(default_factory=dict)


def read_settings(folder: Path, sources: Mapping[str, Any]) -> tuple[BuilderSettings, list[SourceSettings]]:
    """Checks the tables again, since the benchmark takes them from a language that opened with a warning."""
    shape = {
        "source": [{**SOURCE, "lends": ANYTHING}],
        "builder": for_builder({**BUILDER.shape, "induction": ANYTHING}),
        "*": ANYTHING,
    }
    Review(folder, building=True).check({"sources": sources}, {"sources": shape})
    builder = BuilderSettings(**sources.get("builder", {}))
    return builder, [SourceSettings(**table) for table in sources["source"]]
