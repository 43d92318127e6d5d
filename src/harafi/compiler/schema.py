"""The shape of each TOML file of a language folder."""

from __future__ import annotations

import re
from typing import Any, Callable, Iterator, Mapping, Optional, Tuple, Union

from harafi.engine.text.tokens import APOSTROPHES

Keys = Tuple[Union[str, int], ...]
#: Returns what is wrong with a value, or None.
Check = Callable[[Any], Optional[str]]


def _expect(description: str, test: Callable[[Any], object]) -> Check:
    return lambda value: None if test(value) else f"must be {description}"


def _pattern(value: Any) -> str | None:
    try:
        # Patterns are joined into larger ones, where a flag such as (?i) is not allowed.
        re.compile(value)
        re.compile(f"a(?:{value})")
    except (re.error, TypeError) as error:
        return f"is not a regular expression: {error}"
    return None


def _is_number(value: Any) -> bool:
    return isinstance(value, (int, float)) and not isinstance(value, bool) and abs(value) < 1e9


def _is_texts(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(item, str) for item in value)


def _is_key(value: Any) -> bool:
    """Words are compared in this form, so anything else would never match."""
    return isinstance(value, str) and value == value.lower() and not set(value) & set(APOSTROPHES[1:])


TEXT = _expect("text in quotes", lambda value: isinstance(value, str))
TEXTS = _expect("a list of texts", _is_texts)
SWITCH = _expect("true or false", lambda value: isinstance(value, bool))
NUMBER = _expect("a number", _is_number)
COST = _expect("a number, 0 or more", lambda value: _is_number(value) and value >= 0)
POSITIVE = _expect("a number above 0", lambda value: _is_number(value) and value > 0)
KEY = _expect("text in lower case, with ' for an apostrophe", _is_key)
KEYS = _expect(
    "a text or a list of texts, in lower case and with ' for an apostrophe",
    lambda value: all(map(_is_key, value if isinstance(value, list) else [value])),
)
LETTERS = _expect(
    "letters in lower case, with nothing between them",
    lambda value: _is_key(value) and re.fullmatch(r"[^\s,]+", value),
)
SCRIPT = _expect('a script code, as "Latn"', lambda value: re.fullmatch("[A-Z][a-z]{3}", str(value)))
APOSTROPHE = _expect("one apostrophe", lambda value: value in tuple(APOSTROPHES))
CHARACTER = _expect("one character", lambda value: isinstance(value, str) and len(value) == 1)
DIGRAPH = _expect('an apostrophe and a letter, as "\'y"', lambda value: re.fullmatch(r"'\w", str(value)))
TAG = _expect(
    'a language tag, as "ha-NE"', lambda value: re.fullmatch(r"[a-z]{2,3}(-[A-Za-z0-9]{2,8})*", str(value))
)
ANYTHING = _expect("", lambda value: True)

# A dict is a table: a key that ends in `!` is required, and `*` stands for any other key.
# A list holds the shape of its items.
_TRANSLATED = {"en!": TEXT, "*": TEXT}
_AFFIX = {
    **dict.fromkeys(("prefix", "suffix"), KEYS),
    **dict.fromkeys(("strip_start", "strip_end", "link"), KEY),
    **dict.fromkeys(("before", "after", "stem"), _pattern),
    **dict.fromkeys(("bound", "reduplicate"), SWITCH),
    "then": TEXTS,
}
_CHANGE = {"pattern!": _pattern, "becomes!": TEXT}
_EDITS = "omitted swapped extra replaced neighbour_key second_edit run_together name_in_lower_case"

FILES: Mapping[str, Any] = {
    "language": {
        "format!": NUMBER,
        "script!": SCRIPT,
        "script_in_tags": SWITCH,
        "sign": TEXT,
        "names!": _TRANSLATED,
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
                "names": _TRANSLATED,
                "special_letters": TEXTS,
                **dict.fromkeys(("digraphs", "in_menu"), SWITCH),
            }
        ],
        "writing_rules": [{"id!": TEXT, "forbids!": _pattern, "message!": _TRANSLATED, "examples": TEXTS}],
    },
    "affixes": {
        "weights": {
            **dict.fromkeys(("unattested", "stem_weight", "unlisted_chain"), NUMBER),
            "listed_stacks_only": SWITCH,
        },
        "classes": {"*": {"gloss": TEXT, "affixes!": [_AFFIX], "then": TEXTS, "induce": ANYTHING}},
    },
    "costs": {
        "slips": [
            {
                "typed!": KEYS,
                "meant!": KEY,
                "cost!": COST,
                "after": TEXT,
                "before": TEXT,
                "stand_in": SWITCH,
            }
        ],
        **dict.fromkeys(("omitted_letter", "typed_once", "typed_twice"), {"*": COST}),
        "edits": dict.fromkeys(_EDITS.split(), COST),
        "letters": dict.fromkeys(("typed_plain", "needlessly_special", "look_alike"), COST),
        "unattested": dict.fromkeys(("letter_weight", "usual_letter"), COST),
        "keyboards": {"*": TEXTS},
        "search": dict.fromkeys(("ceiling", "beam", "horizon", "work", "shortest_for_two_edits"), COST),
        "context": {
            **dict.fromkeys(
                ("discount", "neighbour_weight", "stem_in_document", "telling_neighbours", "keep_within"),
                COST,
            ),
            **dict.fromkeys(("prior", "added_word_count"), POSITIVE),
        },
        "restore": {
            **dict.fromkeys(("margin", "margin_if_typable", "unknown_word", "unknown_name"), NUMBER),
            **dict.fromkeys(("foreign_share", "guessed_in_name", "foreign_letter"), COST),
            **dict.fromkeys(("letter_costs", "guessed"), {"*": NUMBER}),
            "shortest_variant": POSITIVE,
        },
        "as_you_type": {
            **dict.fromkeys(("margin", "ceiling", "name", "compound"), COST),
            "letter_costs": {"*": NUMBER},
        },
    },
    "rules": {"rule": [{"id!": TEXT, "*": ANYTHING}]},
    "sources": {
        "source": [{"name!": TEXT, "url": TEXT, "licence": TEXT, "credit": TEXT, "key": TEXT, "*": ANYTHING}],
        "*": ANYTHING,
    },
}

EVERY_RULE = {
    "id!": TEXT,
    "type": TEXT,
    "enabled": SWITCH,
    "title": _TRANSLATED,
    "message": _TRANSLATED,
    "examples": [{"text!": TEXT, "fixed": TEXT, "locale": TAG}],
}
RULE_SETTINGS: Mapping[str, Any] = {
    "damaged-apostrophe": {"opening!": CHARACTER, "closing!": CHARACTER, "before": LETTERS},
    "form-after-word": {
        "after!": TEXTS,
        "margin!": NUMBER,
        "changes!": [_CHANGE],
    },
    "gap-pattern": {"pattern!": _pattern, "fix!": TEXT, "needs_next_word": SWITCH, "capital_after": TEXT},
    "repeated-word": {"allowed": TEXTS, "always_wrong": TEXTS},
    "sentence-capital": {"abbreviations": TEXTS},
    "twin-word": {
        "special_letter!": COST,
        "doubled": TEXT,
        "doubled_letter": COST,
        "habit": COST,
        "allowed": TEXTS,
    },
    "word-division": {"patterns!": [_pattern], "also_words": TEXTS},
}


def mistakes(value: Any, shape: Any, keys: Keys = ()) -> Iterator[tuple[Keys, str]]:
    """(where, what) for each way in which a value departs from a shape."""
    name = next((f"`{key}`" for key in reversed(keys) if isinstance(key, str)), "the file")
    if callable(shape):
        problem = shape(value)
        if problem:
            yield keys, f"{name} {problem}"
    elif not isinstance(value, type(shape)):
        yield keys, f"{name} must be a {'list' if isinstance(shape, list) else 'table'}"
    elif isinstance(shape, list):
        for index, item in enumerate(value):
            yield from mistakes(item, shape[0], (*keys, index))
    else:
        for key, item in value.items():
            item_shape = shape.get(key) or shape.get(f"{key}!") or shape.get("*")
            if item_shape is None:
                known = ", ".join(known.rstrip("!") for known in shape)
                yield (*keys, key), f"`{key}` is not a setting here; the settings are {known}"
            else:
                yield from mistakes(item, item_shape, (*keys, key))
        for key in shape:
            if key.endswith("!") and key[:-1] not in value:
                yield keys, f"{name} lacks `{key[:-1]}`"
