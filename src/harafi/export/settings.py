"""The top of the .aff file: how input is tidied, how output is spelt, and which slips to try."""

from __future__ import annotations

import unicodedata
from collections import Counter, defaultdict
from typing import Any, Iterable, Iterator, Mapping, Sequence

from harafi.engine.dictionary import Dictionary
from harafi.engine.lexicon.costs import units
from harafi.engine.proposer.slips import Slip
from harafi.engine.text.casing import capitalise
from harafi.engine.text.tokens import APOSTROPHES, HYPHENS, INVISIBLES
from harafi.export.affix_rules import FORBIDDEN, NEEDS_AFFIX, NEVER_SUGGESTED

#: Slips up to this cost go into MAP, whose every combination Hunspell tries. REP tries one slip at a time.
_COMMON_SLIP = units(1.5)


def table(name: str, rows: Sequence[str]) -> Iterator[str]:
    if rows:
        yield f"\n{name} {len(rows)}"
        yield from (f"{name} {row}" for row in rows)


def _pairs(pairs: Iterable[tuple[str, str]]) -> list[str]:
    """`_` is how these tables write a space."""
    return [f"{a.replace(' ', '_')} {b.replace(' ', '_')}" for a, b in dict.fromkeys(pairs) if a != b]


def _both_cases(pairs: Mapping[str, str]) -> dict[str, str]:
    return {**{old.upper(): new.upper() for old, new in pairs.items()}, **pairs}


def _input_conversions(letters: str, digraphs: Mapping[str, str]) -> dict[str, str]:
    conversions = {unicodedata.normalize("NFD", letter): letter for letter in letters}
    conversions = {old: new for old, new in conversions.items() if old != new}
    conversions.update(dict.fromkeys(HYPHENS, "-"))
    # Hunspell 1.7 can miss a pattern that is the start of another, so beside `’y` there may be no bare `’`.
    followers = letters if digraphs else [""]
    joined = {digraph: letter for letter, digraph in digraphs.items()}
    for apostrophe in APOSTROPHES:
        for letter in followers:
            conversions[apostrophe + letter] = joined.get(f"'{letter}", f"'{letter}")
    return _both_cases(conversions)


def _replacements(slip: Slip) -> Iterator[tuple[str, str]]:
    """REP knows a word's edges but no other context, and cannot replace with nothing."""
    start, end = "^" if slip.after == "^" else "", "$" if slip.before == "$" else ""
    if slip.meant:
        yield start + slip.typed + end, slip.meant
    else:
        yield from ((letter + slip.typed + end, letter) for letter in slip.after if letter != "^")


def _related(slips: Iterable[Slip], letters: str) -> list[str]:
    """The rows of MAP: each letter with what is commonly typed for it."""
    typed_for: dict[str, dict[str, None]] = defaultdict(dict)
    for slip in slips:
        if slip.meant and slip.cost <= _COMMON_SLIP and {slip.after, slip.before}.isdisjoint("^$"):
            typed_for[slip.meant][slip.typed] = None
    groups = [[meant, *typed] for meant, typed in typed_for.items() if meant[0] in letters]
    groups += [list(map(capitalise, group)) for group in groups if group[0] != capitalise(group[0])]
    return ["".join(item if len(item) == 1 else f"({item})" for item in group) for group in groups]


def _breaks(hyphenated_compounds: bool, refuses_digraphs: bool) -> list[str]:
    """The rows of BREAK: where Hunspell may cut a word, or trim a dash or quotation mark that came with it.

    A leading apostrophe is not trimmed where the locale refuses digraphs, or `’yan` would pass as `yan`.
    """
    edges = ["^-", "-$", "'$", "’$", *([] if refuses_digraphs else ["^'"])]
    return ["-", *edges] if hyphenated_compounds else edges


def settings(dictionary: Dictionary, locale: Mapping[str, Any], words: Iterable[str]) -> Iterator[str]:
    language, orthography = dictionary.info.data["language"], dictionary.speller.orthography
    alphabet = language["alphabet"]
    counts = Counter("".join(words).lower())
    letters = "".join(sorted(orthography.letters | set(counts), key=lambda letter: (-counts[letter], letter)))
    digraphs = orthography.digraphs if locale.get("digraphs", True) else {}
    slips = sorted(dictionary.proposer.errors.slips.all, key=lambda slip: slip.cost)
    if not digraphs:
        slips[:0] = [Slip(digraph, letter, 0) for letter, digraph in orthography.digraphs.items()]
    conversions = _input_conversions(letters, digraphs)
    # The hunspell program ends a word at any character that it does not know as a letter.
    word_characters = {*letters, *"".join(conversions), *alphabet["ignored"], *INVISIBLES}
    word_characters -= set() if "'" in letters else set(APOSTROPHES) - set("'’")
    keyboards = [row for rows in dictionary.info.data["costs"]["keyboards"].values() for row in rows]

    yield "SET UTF-8"
    yield "FLAG num"
    yield f"NEEDAFFIX {NEEDS_AFFIX}"
    yield f"FORBIDDENWORD {FORBIDDEN}"
    yield f"NOSUGGEST {NEVER_SUGGESTED}"
    # Chromium's converter stops at `IGNORE` and a space, because it cannot strip these characters from the
    # entries. Ours have none. With a tab it passes the line on, and every Hunspell reads it as before.
    yield f"IGNORE\t{alphabet['ignored']}{INVISIBLES}"
    yield f"WORDCHARS {''.join(sorted(c for c in word_characters if not (c.isascii() and c.isalpha())))}"
    yield f"TRY {''.join(letter for letter in letters if letter in orthography.letters)}"
    yield f"KEY {'|'.join(row for text in keyboards for row in text.split())}"
    yield from table("BREAK", _breaks(language["hyphenated_compounds"], digraphs != orthography.digraphs))
    yield from table("ICONV", _pairs(conversions.items()))
    output = {"'": "'", **digraphs}
    output = {old: new.replace("'", alphabet["apostrophe"]) for old, new in _both_cases(output).items()}
    yield from table("OCONV", _pairs(output.items()))
    yield from table("REP", _pairs(pair for slip in slips for pair in _replacements(slip)))
    yield from table("MAP", _related(slips, letters))
