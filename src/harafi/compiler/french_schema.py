"""The part of the schema for the French folder, which holds a spelling reform and no spelling language."""

from __future__ import annotations

from typing import Any, Mapping

from harafi.compiler import schema
from harafi.compiler.shapes import each, refused, tolerated
from harafi.compiler.values import (
    AMOUNT,
    PATTERN,
    SWITCH,
    TEXT,
    TEXTS,
    TRANSLATED,
    TWO_TEXTS,
    WHOLE,
    expect,
    name_in,
    one_of,
    replacement_for,
)
from harafi.engine.french.data import FORMAT
from harafi.engine.french.lexicon import BEFORE_WORD, CONDITIONS


def is_condition(when: Any) -> bool:
    return isinstance(when, str) and (when in CONDITIONS or when.startswith(BEFORE_WORD))


_RULE_NAME = refused(name_in("rule", "rectification", "rules"))
_EXPLANATION = refused({"en!": TEXT, "fr!": TEXT, "*": TEXT})
_PATTERN = {
    "rule!": _RULE_NAME,
    "old!": refused(PATTERN),
    "new!": refused(replacement_for("old")),
    "when!": refused(expect(f"one of {', '.join(CONDITIONS)} or {BEFORE_WORD}WORD", is_condition)),
    "family": replacement_for("old"),
    "known": SWITCH,
}
_RECTIFICATION = {
    "format!": refused(one_of(FORMAT)),
    "labels!": each("new! hint!", TRANSLATED),
    "rules!": {"*": {"number!": WHOLE, "explanation!": _EXPLANATION}},
    "exception!": [{"rule!": _RULE_NAME, "pattern!": refused(PATTERN), "explanation!": _EXPLANATION}],
    "pattern!": [_PATTERN],
    "prefixes!": {"list!": TEXT, "shortest_base!": WHOLE},
    "compounds!": {"plurals!": [TEXTS]},
    "determiners!": each("singular! feminine! plural!", TEXT),
    "words!": each("elisions! clitics! abbreviations! before_infinitive!", TEXT),
    "names!": each("name_like_rules! after_an_order!", TEXT),
    "foreign!": each("rules! words!", TEXT),
    "numerals!": {
        **each("link! plural_ending! not_after!", TEXT),
        "idioms!": TEXTS,
        "grammar!": [TWO_TEXTS],
        **each("cardinals! ordinals!", {"*": TEXT}),
    },
    "tagger!": {
        **each("history_weight! word_weight! class_weight! suffix_weight! least_share! beam!", AMOUNT),
        **each("longest_suffix! rare_count!", WHOLE),
        "tags!": {"*": TEXTS},
    },
}
_PAIRING = {
    "format": one_of(FORMAT),
    "most_steps!": WHOLE,
    "kept!": TEXT,
    "steps!": {"*": [TWO_TEXTS]},
    "pairs!": {"*": TEXT},
}

#: File name without `.toml` -> its shape.
FILES: Mapping[str, Any] = {
    "rectification": tolerated(_RECTIFICATION),
    "pairing": tolerated(_PAIRING),
    "sources": tolerated(schema.FILES["sources"]),
}
