"""Turns the analyser's tables into Hunspell's PFX and SFX rules, which then build the very same forms.

Hunspell lets every prefix of a word combine with every suffix, which is too much: an Amazigh verb's prefix
and suffix mark one person together. So a stem carries suffix flags only, and each suffix names the prefixes
that go with it. A form that has only a prefix takes an empty suffix.
"""

from __future__ import annotations

from collections import defaultdict
from functools import lru_cache
from typing import Collection, Hashable, Iterable, Iterator, Mapping, NamedTuple, TypeVar

from harafi.engine.morphology.analyser import Analyser
from harafi.errors import HarafiError

# Hunspell's flags are numbers. These three have fixed meanings, and the affix rules take the free ones.
NEEDS_AFFIX, FORBIDDEN, NEVER_SUGGESTED = 1, 2, 3
_FIRST_FREE_FLAG = 10
_LAST_FLAG = 65_000

_Owner = TypeVar("_Owner", bound=Hashable)
_Rule = TypeVar("_Rule", bound=Hashable)


class Change(NamedTuple):
    """What happens to one end of a stem."""

    strip: str
    add: str


NO_CHANGE = Change("", "")


class Suffix(NamedTuple):
    """One SFX rule, with the prefixes that may combine with it."""

    change: Change
    #: The changes at the start that go with it, in order. Without NO_CHANGE, it needs a prefix.
    prefixes: tuple[Change, ...]


class Aliases:
    """The AF table: a number stands for a set of flags, which keeps the .dic file short."""

    def __init__(self) -> None:
        self._numbers: dict[frozenset[int], int] = {}

    def number(self, flags: frozenset[int]) -> int:
        return self._numbers.setdefault(flags, len(self._numbers) + 1)

    def attach(self, text: str, flags: frozenset[int]) -> str:
        return f"{text}/{self.number(flags)}" if flags else text

    def rows(self) -> list[str]:
        return [",".join(map(str, sorted(flags))) for flags in self._numbers]


def _share_flags(
    rules_of: Mapping[_Owner, Iterable[_Rule]], first_flag: int
) -> tuple[dict[int, list[_Rule]], dict[_Owner, frozenset[int]]]:
    """Number the rules, and return (flag -> its rules, owner -> its flags).

    An owner is whatever carries flags: a table of the analyser, or a suffix's set of prefixes. Rules with the
    same owners share a flag, so that each rule is written once.
    """
    owners_of: dict[_Rule, list[_Owner]] = defaultdict(list)
    for owner, rules in rules_of.items():
        for rule in rules:
            owners_of[rule].append(owner)
    groups: dict[tuple[_Owner, ...], list[_Rule]] = defaultdict(list)
    for rule, owners in owners_of.items():
        groups[tuple(owners)].append(rule)
    if first_flag + len(groups) > _LAST_FLAG:
        raise HarafiError(f"The affixes of this language need more than Hunspell's {_LAST_FLAG:,} flags.")
    flags_of: dict[_Owner, list[int]] = {owner: [] for owner in rules_of}
    for flag, group_owners in enumerate(groups, first_flag):
        for owner in group_owners:
            flags_of[owner].append(flag)
    return dict(enumerate(groups.values(), first_flag)), {k: frozenset(v) for k, v in flags_of.items()}


class AffixRules:
    """A language's PFX and SFX rules, and the flags that give a stem those of its tables."""

    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        self._endings = lru_cache(None)(self._read_endings)
        self._suffixes = [self._suffixes_of(number) for number in range(len(analyser.tables))]
        prefix_sets = dict.fromkeys(suffix.prefixes for suffixes in self._suffixes for suffix in suffixes)
        self._prefix_rules, self._prefix_flags = _share_flags(
            {prefixes: [p for p in prefixes if p != NO_CHANGE] for prefixes in prefix_sets}, _FIRST_FREE_FLAG
        )
        self._suffix_rules, self._table_flags = _share_flags(
            dict(enumerate(self._suffixes)), _FIRST_FREE_FLAG + len(self._prefix_rules)
        )

    def _read_endings(self, number: int) -> list[str]:
        return [ending for ending, _ in self._analyser.endings.items(self._analyser.endings_root(number))]

    def _suffixes_of(self, number: int) -> list[Suffix]:
        table = self._analyser.tables[number]
        prefixes: dict[str, list[Change]] = defaultdict(list)
        for prefix, endings in sorted(table.endings.items()):
            for ending in self._endings(endings):
                prefixes[ending].append(Change(table.strip_start, prefix))
        return [Suffix(Change(table.strip_end, end), tuple(starts)) for end, starts in prefixes.items()]

    def flags(self, tables: Collection[int]) -> frozenset[int]:
        """What a stem with these tables of the analyser carries."""
        return frozenset().union(*(self._table_flags[table] for table in tables))

    def changes_start(self, table: int) -> bool:
        return any(suffix.prefixes != (NO_CHANGE,) for suffix in self._suffixes[table])

    def forms(self, stem: str, table: int) -> Iterator[str]:
        for end, starts in self._suffixes[table]:
            for start in starts:
                yield start.add + stem[len(start.strip) : len(stem) - len(end.strip)] + end.add

    def lines(self, aliases: Aliases) -> Iterator[str]:
        """A stem has only the flags that fit it, so a rule needs no condition beyond what it strips."""
        for flag, prefixes in self._prefix_rules.items():
            yield f"\nPFX {flag} Y {len(prefixes)}"
            yield from (f"PFX {flag} {strip or 0} {add or 0} {strip or '.'}" for strip, add in prefixes)
        for flag, suffixes in self._suffix_rules.items():
            yield f"\nSFX {flag} Y {len(suffixes)}"
            for (strip, add), starts in suffixes:
                flags = self._prefix_flags[starts] | (set() if NO_CHANGE in starts else {NEEDS_AFFIX})
                yield f"SFX {flag} {strip or 0} {aliases.attach(add or '0', flags)} {strip or '.'}"
