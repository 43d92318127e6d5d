"""The part of the schema that only the builder reads: most of sources.toml, loans.toml, and each `induce`.

The builder's `settings.py` files explain each key and hold its default.
"""

from __future__ import annotations

from typing import Any, Mapping, NamedTuple

from harafi.compiler.shapes import NO_SUCH_KEY, AllOf, Depends, Place, each, for_builder, tolerated
from harafi.compiler.values import (
    AMOUNT,
    ANYTHING,
    CHARACTER,
    PATTERN,
    REAL,
    SWITCH,
    TEXT,
    TEXT_OR_TEXTS,
    TEXTS,
    UNIQUE,
    WHOLE,
    name_in,
    one_of,
    replacement_for,
)

CLASS_NAME = name_in("affix class", "affixes", "classes")
DEFAULT_INDUCER = "evidence"


class Inducer(NamedTuple):
    """The shapes of an inducer's settings."""

    #: A class's `induce` in affixes.toml.
    induce: Any
    #: `[builder.induction]` in sources.toml.
    induction: Any


_EVIDENCE = Inducer(
    induce=tolerated(
        {
            **each("tags lemmas", TEXTS),
            **each("min_forms short_length min_short_forms min_length default_from min_stem_forms", AMOUNT),
            **each("names stem_is_word", SWITCH),
        }
    ),
    induction=tolerated({}),
)

_CLASSES = tolerated([CLASS_NAME])
_VARIANT = {"pattern!": PATTERN, "becomes!": replacement_for("pattern"), "gloss": TEXT}
_ALTERNATION = {
    # The builder cannot do without the key, though it passes over a wrong name in it.
    "given!": for_builder(_CLASSES),
    "classes": _CLASSES,
    **_VARIANT,
}
_COVER = Inducer(
    induce={
        **each("shape guess_shape analogy_shape", PATTERN),
        "needs_stem": SWITCH,
        **each("min_length min_forms short_length min_short_forms guess_length analogy_length", AMOUNT),
        **each("unless given", _CLASSES),
    },
    induction={
        "alternations": [_ALTERNATION],
        "variants": [_VARIANT],
        **each("alternation_share single_count unattested_share listed_count fused_ratio", AMOUNT),
        **each("slips_per_occurrence slips_if_proved slips_if_in_text slips_otherwise", AMOUNT),
        **each("slips_per_shared_occurrence slips_per_expected_form", AMOUNT),
        "fused": TEXTS,
    },
)

_CLITICS = Inducer(
    induce={
        "proofs": [{"accepted!": TEXTS, "stem": PATTERN, "unless": _CLASSES, "weak": SWITCH}],
        **each("attested stems", TEXTS),
        "attested_stem": PATTERN,
        "min_length": AMOUNT,
    },
    induction={
        **each("witness! witness_package witness_key", TEXT),
        "inflections": [{"classes!": [CLASS_NAME], "patterns!": TEXTS, **each("min_count share", AMOUNT)}],
        "run_on_words": TEXTS,
        **each("max_slip_cost vouched_weight refusal_ratio suspect_rival_count suspect_ratio", AMOUNT),
        **each("clearing_share min_suspect_length min_listed_count min_unvouched_length", AMOUNT),
        **each("stem_prior listed_weight weak_weight min_stem_count", AMOUNT),
    },
)

#: By the name of its module in `builder/inducers`.
INDUCERS: Mapping[str, Inducer] = {"evidence": _EVIDENCE, "cover": _COVER, "clitics": _CLITICS}


def _inducer(place: Place) -> Inducer:
    """A wrong name is reported once, at `inducer`, and not at each of its settings."""
    name = place.find("sources", "builder", "inducer") or DEFAULT_INDUCER
    return INDUCERS.get(str(name), Inducer(ANYTHING, ANYTHING))


INDUCE = for_builder(Depends(lambda place: _inducer(place).induce))

_READING_A_SOURCE = {
    # The patterns are the `regex` library's, which the compiler may not import.
    **each("file strip foreign tag only witness", TEXT),
    **each("drop languages", TEXTS),
    "lends": name_in("table of loans.toml", "loans"),
    "format": one_of("text", "conllu", "table", "wordfreq"),
    "hints": one_of("names", "foreign"),
    **each("weight trust count_scale hint_weight", AMOUNT),
    **each("reference strip_accents informal header glossed is_foreign only_tagged cognates", SWITCH),
    **each("forms_column count_column tags_column gloss_column grammar_column", WHOLE),
    "*": NO_SUCH_KEY,
}
SOURCE = {
    **each("name! url licence credit", TEXT),
    "key": AllOf((TEXT, tolerated(CHARACTER), tolerated(UNIQUE))),
    **{key: for_builder(shape) for key, shape in _READING_A_SOURCE.items()},
}

BUILDER = for_builder(
    {
        "marks": {"*": TEXT},
        **each("doubled always_kept", TEXT),
        **each("needless_mark needless_doubling max_care max_doubling_care", AMOUNT),
        **each("rival_ratio rival_excess shortfall_ratio common_spelling thin_rival reference_share", AMOUNT),
        **each("parts_settle_compounds lemmas_settle_twins draw_readings typos_on_short_lemmas", SWITCH),
        **each("damping settled evening lower_case_share min_pair_count min_stack_stems", AMOUNT),
        **each("min_support min_derived_support min_name_support min_exception_support", AMOUNT),
        **each("min_doubted_support min_sources run_together_ratio", AMOUNT),
        **each("shadow_ratio lemma_shadow_ratio min_shadowed_count", AMOUNT),
        "min_length": WHOLE,
        **each("typo_rate typos_per_sighting typos_per_form typos_per_entry", AMOUNT),
        **each("outweighing_reference foreign_ratio overruling_ratio form_over_slip form_over_name", AMOUNT),
        "variants": [
            {"pattern!": PATTERN, "becomes!": replacement_for("pattern"), "min_count": AMOUNT, "gloss": TEXT}
        ],
        **each("foreign_margin listed_foreign_margin", REAL),
        "cluster_counts": [WHOLE],
        "inducer": one_of(*INDUCERS),
        "induction": Depends(lambda place: _inducer(place).induction),
    }
)


def _outcomes(place: Place) -> Any:
    replacement = replacement_for("pattern").choose(place)
    return lambda value: (
        TEXT_OR_TEXTS(value)
        or next(filter(None, map(replacement, [value] if isinstance(value, str) else value)), None)
    )


_LENDER = {
    "rules!": [{"pattern!": PATTERN, "becomes!": Depends(_outcomes), "tags": TEXTS}],
    "classes!": {"*": [CLASS_NAME]},
    **each(
        "min_length min_share max_spellings min_count typos_tolerated typos_per_count borrowed_count", AMOUNT
    ),
    "count": AMOUNT,
    "variants": SWITCH,
    "letters": {"*": TEXT},
    "beam": WHOLE,
}
LOANS = for_builder({"*": _LENDER})
