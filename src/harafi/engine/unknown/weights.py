"""The `[unknown]` table of costs.toml. defaults.toml explains each key."""

from __future__ import annotations

from typing import Mapping, NamedTuple

from harafi.engine.lexicon.costs import units


class Weights(NamedTuple):
    """Costs in the engine's units, but for the two `_letters`, which are factors."""

    word_letters: float
    name_letters: float
    new_word: int
    known_stem: int
    new_name: int
    listed_name: int
    acronym: int
    foreign_word: int
    random_word: int
    random_letter: int
    stray_capital: int
    inner_capital: int
    beside_name: int
    beside_foreign: int
    repeated: int
    quiet_margin: int
    sure_margin: int


def read_weights(table: Mapping[str, float]) -> Weights:
    word_letters, name_letters, *costs = (table[name] for name in Weights._fields)
    return Weights(word_letters, name_letters, *map(units, costs))
