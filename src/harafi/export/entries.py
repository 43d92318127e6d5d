"""The lines of the .dic file: stems with their flags, the words that no rule builds, and forbidden forms."""

from __future__ import annotations

import re
from collections import defaultdict
from functools import lru_cache
from itertools import product
from typing import Iterator, NamedTuple

from harafi.engine.dictionary import Dictionary
from harafi.engine.lexicon import lexicon
from harafi.engine.text.casing import Case, capitalise
from harafi.engine.text.rule_types import WORD_DIVISION, rules_of_type
from harafi.export.affix_rules import FORBIDDEN, NEEDS_AFFIX, NEVER_SUGGESTED, AffixRules

_MOST_JOINED_PIECES = 3


class Entry(NamedTuple):
    """One line of the .dic file: a spelling and its flags."""

    word: str
    flags: frozenset[int] = frozenset()


def entries(dictionary: Dictionary, rules: AffixRules) -> list[Entry]:
    """In order. Of two entries for one spelling Hunspell believes the first, so a forbidden one leads."""
    stems, forms = _stems(dictionary, rules)
    flags_of = lru_cache(None)(rules.flags)
    found = {Entry(form) for form in forms}
    words = set()
    for key, number in dictionary.lexicon.compiled.trie.items():
        case = dictionary.lexicon.compiled.cases[number]
        if case == Case.LOWER:
            words.add(key)
            continue
        if case != lexicon.FORBIDDEN:
            words.add(dictionary.lexicon.spelling(key))
        found.update(_forbidden(dictionary, key, case))
    found.update(Entry(word) for word in words if word not in stems)
    for stem, tables in stems.items():
        flags = flags_of(tuple(tables))
        found.add(Entry(stem, flags if stem in words else flags | {NEEDS_AFFIX}))
    found.update(list(_without_first_apostrophe(dictionary, found)))
    found.update(_run_together(dictionary))
    rank = lru_cache(None)(lambda flags: (FORBIDDEN not in flags, sorted(flags)))
    return sorted(found, key=lambda entry: (entry.word, rank(entry.flags)))


def _stems(dictionary: Dictionary, rules: AffixRules) -> tuple[dict[str, list[int]], list[str]]:
    """(stem -> its tables, forms to list in full)."""
    analyser = dictionary.analyser
    numbers = {id(table): number for number, table in enumerate(analyser.tables)}
    stems: dict[str, list[int]] = defaultdict(list)
    forms: list[str] = []
    for base, value in analyser.bases.items():
        for table, _, is_name in analyser.links(value):
            stem, number = table.strip_start + base + table.strip_end, numbers[id(table)]
            # Hunspell would put the prefix before the capital.
            if is_name and rules.changes_start(number):
                forms += map(capitalise, rules.forms(stem, number))
            else:
                stems[capitalise(stem) if is_name else stem].append(number)
    return stems, forms


def _forbidden(dictionary: Dictionary, key: str, case: int) -> Iterator[Entry]:
    """A refused form, or a name in lower case, needs an entry only if Hunspell could build it."""
    analyses = dictionary.analyser.analyses(key)
    built_on_word = any(not analysis.is_name for analysis in analyses)
    built_on_name = any(analysis.is_name for analysis in analyses)
    reading = dictionary.speller.read(key)
    if reading.deferred_to:
        # The speller leaves it to the proofreader: `yan` may be all that arrives of `’yan`.
        yield Entry(key, frozenset({NEVER_SUGGESTED}))
    elif case == lexicon.FORBIDDEN:
        if built_on_word or "-" in key:
            yield Entry(key, frozenset({FORBIDDEN}))
        if built_on_name:
            yield Entry(capitalise(key), frozenset({FORBIDDEN}))
    elif built_on_word and reading.failure:
        yield Entry(key, frozenset({FORBIDDEN}))


def _without_first_apostrophe(dictionary: Dictionary, found: set[Entry]) -> Iterator[Entry]:
    """Programs cut a leading apostrophe off, so `yan` may be all that arrives of `’yan`."""
    digraphs = dictionary.speller.orthography.digraphs
    for word, flags in found:
        digraph = digraphs.get(word[0].lower())
        if digraph and FORBIDDEN not in flags:
            first = digraph[1] if word[0].islower() else digraph[1].upper()
            yield Entry(first + word[1:], flags | {NEVER_SUGGESTED})


def _run_together(dictionary: Dictionary) -> Iterator[Entry]:
    """Words such as `zasu`, which the speller accepts so that the proofreader can divide them.

    Only patterns describe them, so they are found by joining the patterns' literal pieces in every way.
    """
    speller = dictionary.speller
    for rule in rules_of_type(dictionary.info.data["rules"]["rule"], WORD_DIVISION):
        for pattern in rule["patterns"]:
            pieces = {"", *re.findall(r"[\w'-]+", pattern)}
            for word in map("".join, product(pieces, repeat=_MOST_JOINED_PIECES)):
                if word and speller.divisions.divide(word) and speller.read(word).deferred_to:
                    yield Entry(word, frozenset({NEVER_SUGGESTED}))
