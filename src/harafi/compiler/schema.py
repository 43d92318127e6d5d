"""The shape of each TOML file of a language folder. `shapes.py` explains the notation.

A new key is one entry in its table, and a new file is one entry in FILES. Its default goes in defaults.toml.
"""

from __future__ import annotations

from typing import Any, Mapping

from harafi.compiler.builder_schema import BUILDER, CLASS_NAME, INDUCE, LOANS, SOURCE
from harafi.compiler.shapes import NO_SUCH_KEY, AllOf, tolerated
from harafi.compiler.values import (
    ANYTHING,
    APOSTROPHE,
    CHARACTER,
    COST,
    DIGRAPH,
    JOINABLE_PATTERN,
    KEY,
    KEYS,
    LETTERS,
    NUMBER,
    PATTERN,
    POSITIVE,
    SCRIPT,
    SWITCH,
    TAG,
    TEXT,
    TEXT_OR_TEXTS,
    TEXTS,
    TRANSLATED,
    UNIQUE,
    WHOLE,
    one_of,
    replacement_for,
)
from harafi.engine.unknown.weights import Weights

_ID = AllOf((TEXT, tolerated(UNIQUE)))
_AFFIX = {
    **dict.fromkeys(("prefix", "suffix"), KEYS),
    **dict.fromkeys(("strip_start", "strip_end", "link"), KEY),
    **dict.fromkeys(("before", "after", "stem"), JOINABLE_PATTERN),
    **dict.fromkeys(("bound", "reduplicate"), SWITCH),
    "then": TEXTS,
}
_GRAMMAR = {"gloss": TEXT, "tags": TEXTS, "classes": [CLASS_NAME], "guess": PATTERN}
_CHANGE = {"pattern!": JOINABLE_PATTERN, "becomes!": replacement_for("pattern")}
_CONVERSION = {
    "id!": _ID,
    "titles!": TRANSLATED,
    "letters!": {"*": TEXT_OR_TEXTS},
    "result_tag": TAG,
    "digits": {"*": TEXT},
    "not_words": PATTERN,
}
_EDITS = (
    "omitted swapped extra replaced neighbour_key second_edit "
    "run_together leaning_word slip_with_edit name_in_lower_case"
)
_SLIP = {"typed!": KEYS, "meant!": KEY, "cost!": COST, "after": TEXT, "before": TEXT, "stand_in": SWITCH}

#: File name without `.toml` -> its shape.
FILES: Mapping[str, Any] = {
    "language": {
        "format!": NUMBER,
        "script!": SCRIPT,
        "script_in_tags": SWITCH,
        "sign": TEXT,
        "names!": TRANSLATED,
        "sample": TEXT,
        **dict.fromkeys(("complex_script", "right_to_left", "opt_in", "hyphenated_compounds"), SWITCH),
        "alphabet!": {
            "letters!": LETTERS,
            "ignored": TEXT,
            "apostrophe": APOSTROPHE,
            "special": {"*": TEXT},
            "look_alikes": {"*": TEXT},
            "digraphs": {"*": DIGRAPH},
        },
        "locales!": [
            {
                "tag!": TAG,
                "also": [TAG],
                "names": TRANSLATED,
                "special_letters": TEXTS,
                **dict.fromkeys(("digraphs", "in_menu"), SWITCH),
            }
        ],
        "writing_rules": [
            {"id!": _ID, "forbids!": JOINABLE_PATTERN, "message!": TRANSLATED, "examples": TEXTS}
        ],
    },
    "affixes": {
        "weights": {
            **dict.fromkeys(("unattested", "stem_weight", "unlisted_chain"), NUMBER),
            "listed_stacks_only": SWITCH,
        },
        "parts_of_speech": {"*": {**_GRAMMAR, "form_classes": [CLASS_NAME], "grammar": {"*": _GRAMMAR}}},
        "classes": {"*": {"gloss": TEXT, "affixes!": [_AFFIX], "then": TEXTS, "induce": INDUCE}},
    },
    "costs": {
        "slips": [_SLIP],
        "habit": {
            "signs": PATTERN,
            "slips": [_SLIP],
            "edits": dict.fromkeys(_EDITS.split(), COST),
            **dict.fromkeys(("typed_once", "typed_twice"), {"*": COST}),
        },
        **dict.fromkeys(("omitted_letter", "typed_once", "typed_twice"), {"*": COST}),
        "edits": dict.fromkeys(_EDITS.split(), COST),
        "letters": dict.fromkeys(("typed_plain", "needlessly_special", "look_alike"), COST),
        "unattested": dict.fromkeys(("letter_weight", "usual_letter"), COST),
        "keyboards": {"*": TEXTS},
        # `horizon` has no effect. Folders of format 1 may set it.
        "search": dict.fromkeys(
            ("ceiling", "beam", "candidates", "horizon", "work", "shortest_for_two_edits"), COST
        ),
        "context": {
            **dict.fromkeys(
                ("discount", "neighbour_weight", "stem_in_document", "telling_neighbours", "keep_within"),
                COST,
            ),
            **dict.fromkeys(("prior", "added_word_count", "phrase_count"), POSITIVE),
        },
        "ranking": dict.fromkeys(("rarity", "fit", "letters", "length", "marked_twin", "sources"), COST),
        "unknown": dict.fromkeys(Weights._fields, NUMBER),
        "restore": {
            **dict.fromkeys(("margin", "margin_if_typable", "unknown_word", "unknown_name"), NUMBER),
            **dict.fromkeys(("unknown", "margin_in_short_line"), NUMBER),
            "foreign_share": COST,
            **dict.fromkeys(("letter_costs", "in_real_word"), {"*": NUMBER}),
            # Folders of release 1.0.0 may have these. They do nothing: restoring writes only accepted words.
            **dict.fromkeys(("guessed", "guessed_in_name", "foreign_letter", "shortest_variant"), ANYTHING),
        },
        "correct": {
            **dict.fromkeys(("missing_space", "extra_space", "before_capital", "other_errors", "sure"), COST),
            **dict.fromkeys(("unknown", "new_outsider", "wrong_letters", "in_name", "real_word"), NUMBER),
            **dict.fromkeys(("usual_errors", "prior_words"), POSITIVE),
            **dict.fromkeys(("careless_share", "careless_discount"), COST),
        },
        "as_you_type": {
            **dict.fromkeys(("margin", "ceiling", "name", "compound"), COST),
            "letter_costs": {"*": NUMBER},
        },
    },
    # The rest of a rule is checked against EVERY_RULE and RULE_SETTINGS, once its preset is filled in.
    "rules": {"rule": [{"id!": _ID, "*": ANYTHING}]},
    "sources": {
        "licence": tolerated(TEXT),
        "source": [SOURCE],
        "builder": BUILDER,
        "*": tolerated(NO_SUCH_KEY),
    },
    "loans": LOANS,
    "conversions": tolerated({"version!": one_of(1), "conversion!": [_CONVERSION]}),
    "keyboard": tolerated({"version": one_of(1), "letters": TEXT, "transcription": TEXT}),
    "stemmer": tolerated(
        {
            "format": one_of(1),
            "classes": [CLASS_NAME],
            "rarer_by": NUMBER,
            "recode": [{"pattern!": PATTERN, "becomes!": replacement_for("pattern")}],
            "light": {"shortest_stem": WHOLE, "prefixes": [KEY], "suffixes": [KEY]},
        }
    ),
}

EVERY_RULE = {
    "id!": TEXT,
    "type": TEXT,
    "enabled": SWITCH,
    "title": TRANSLATED,
    "message": TRANSLATED,
    "examples": [{"text!": TEXT, "fixed": TEXT, "locale": TAG}],
}
#: Rule type -> its own settings.
RULE_SETTINGS: Mapping[str, Any] = {
    "damaged-apostrophe": {"opening!": CHARACTER, "closing!": CHARACTER, "before": LETTERS},
    "form-after-word": {
        "after!": TEXTS,
        "margin!": NUMBER,
        "changes!": [_CHANGE],
    },
    "gap-pattern": {
        "pattern!": JOINABLE_PATTERN,
        "fix!": replacement_for("pattern"),
        "needs_next_word": SWITCH,
        "capital_after": TEXT,
    },
    "old-font": {"letters!": {"*": CHARACTER}},
    "repeated-word": {"allowed": TEXTS, "always_wrong": TEXTS},
    "sentence-capital": {"abbreviations": TEXTS},
    "twin-word": {
        "special_letter!": COST,
        "doubled": TEXT,
        "doubled_letter": COST,
        "habit": COST,
        "allowed": TEXTS,
    },
    "word-division": {"patterns!": [JOINABLE_PATTERN], "also_words": TEXTS},
}
