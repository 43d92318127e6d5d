"""Computes what a language knows of names and foreign words: name-letters.tsv, names.tsv and foreign.tsv.

The name lists are evidence, and are not copied. They teach a letter model, which passes most names by itself.
A name is listed only if its letters would not tell it from a typo, and it is common enough to outweigh that
typo: many a village is one letter from an everyday word.
"""

from __future__ import annotations

import math
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import Any, Iterable, Mapping, NamedTuple

from tqdm import tqdm

from harafi.builder.hints.shares import foreign_shares, name_shares
from harafi.builder.output import write_table
from harafi.builder.settings import read_settings
from harafi.compiler.compile import compile_folder
from harafi.compiler.definition import read_definition
from harafi.compiler.hints import EDGE, FOREIGN, NAME_LETTERS, NAMES
from harafi.compiler.tables import Tables
from harafi.engine.dictionary import Dictionary
from harafi.engine.lexicon.costs import units
from harafi.engine.lexicon.letters import count_grams
from harafi.engine.text.casing import capitalise
from harafi.engine.unknown.judge import Judge

#: So many of the likeliest names teach the letter model, and are considered for the list.
_MOST_NAMES = 60_000
#: Costs are rounded to this many nats, so that many words share a line.
_STEP = 0.5
#: How far a sentence usually moves the odds of a name against a typo.
_SWING = units(2.5)


class HintReport(NamedTuple):
    """What was computed, for the command to print."""

    names_read: int = 0
    names_listed: int = 0
    foreign_words: int = 0


def _write_grouped(path: Path, columns: str, numbers: Mapping[str, float]) -> None:
    groups = defaultdict(list)
    for item, number in sorted(numbers.items()):
        groups[number, item[0]].append(item)
    write_table(path, columns, ((f"{key[0]:g}", " ".join(items)) for key, items in sorted(groups.items())))


def _costs(shares: Mapping[str, float]) -> dict[str, float]:
    return {key: round(-math.log(share) / _STEP) * _STEP for key, share in shares.items()}


def _write_name_letters(folder: Path, names: Iterable[str]) -> None:
    grams = {gram.replace(" ", EDGE): count for gram, count in count_grams(names).items() if count > 1}
    _write_grouped(folder / NAME_LETTERS, f"count, runs of letters in names; {EDGE} is a word's edge", grams)


def _needs_listing(dictionary: Dictionary, judge: Judge, key: str, cost: float) -> bool:
    typed = capitalise(key)
    if not dictionary.speller.read(typed).failure:
        return False
    listed, (wrong, meant) = judge.weights.listed_name + units(cost), judge.odds_alone(typed)
    is_settled = min(meant[1:]) + judge.weights.quiet_margin + _SWING <= wrong and meant.name <= meant.word
    return not is_settled and listed < min(min(meant[1:]), wrong + _SWING)


def _own_words(folder: Path, data: Mapping[str, Any]) -> dict[str, float]:
    return {word.spelling: word.occurrences for word in Tables(folder, data).computed_words()}


def build_hints(folder: Path, corpus: Path) -> HintReport:
    """Needs the folder's words, so it comes last. Without a source that hints at names, it does nothing."""
    data = read_definition(folder, building=True)
    _, sources = read_settings(folder, data["sources"])
    own = _own_words(folder, data)
    shares = name_shares(corpus, [source for source in sources if source.hints == "names"], data, own)
    if not shares:
        return HintReport()
    likeliest = sorted(shares, key=lambda key: (-shares[key], key))[:_MOST_NAMES]
    own_names = {word.lower() for word in own if word != word.lower()}
    _write_name_letters(folder, own_names.union(likeliest))
    foreign = foreign_shares([source for source in sources if source.hints == "foreign"])
    if foreign:
        _write_grouped(folder / FOREIGN, "cost in nats, words of the contact languages", _costs(foreign))
    (folder / NAMES).unlink(missing_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        compile_folder(folder, Path(scratch, "compiled"))
        dictionary = Dictionary(Path(scratch, "compiled"))
    assert dictionary.judge is not None
    costs = _costs({key: shares[key] for key in likeliest})
    listed = {
        key: cost
        for key, cost in tqdm(costs.items(), "Weighing names", disable=None)
        if _needs_listing(dictionary, dictionary.judge, key, cost)
    }
    _write_grouped(folder / NAMES, "cost in nats, names that would pass for typos", listed)
    return HintReport(len(shares), len(listed), len(foreign))
