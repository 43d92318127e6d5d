"""Affix classes as affixes.toml defines them, and the forms that they build on a stem."""

from __future__ import annotations

import re
from itertools import product
from typing import Any, Callable, Iterator, Mapping, NamedTuple, Pattern


class Affix(NamedTuple):
    """One affix of a class: what it strips from and adds to each end of a word, and where it may attach."""

    prefix: str
    suffix: str
    strip_start: str
    strip_end: str
    #: Letters between the stem and the suffix that belong to neither.
    link: str
    #: Conditions. `before` must match the start of what the prefix attaches to, `after` the end of what the
    #: suffix attaches to, and `stem` any part of the stem.
    before: Pattern[str] | None
    after: Pattern[str] | None
    stem: Pattern[str] | None
    #: The classes whose affixes may come next.
    then: tuple[str, ...]
    #: A bound affix makes no word until another affix follows it.
    bound: bool
    #: The whole form is written twice, with a hyphen between.
    reduplicate: bool

    def fits_start(self, text: str) -> bool:
        return text.startswith(self.strip_start) and (self.before is None or bool(self.before.match(text)))

    def fits_end(self, text: str) -> bool:
        return text.endswith(self.strip_end) and (self.after is None or bool(self.after.search(text)))

    def fits_stem(self, stem: str) -> bool:
        return self.stem is None or bool(self.stem.search(stem))


class Chain(NamedTuple):
    """A stack of affixes, reduced to what it does to the two ends of a stem."""

    prefixes: tuple[str, ...] = ()
    suffixes: tuple[str, ...] = ()
    prefix: str = ""
    suffix: str = ""
    strip_start: str = ""
    strip_end: str = ""
    reduplicate: bool = False
    #: How many affixes it has, not counting those that change nothing.
    depth: int = 0

    def base(self, stem: str) -> str:
        return stem[len(self.strip_start) : len(stem) - len(self.strip_end)]

    def form(self, stem: str) -> str:
        form = self.prefix + self.base(stem) + self.suffix
        return f"{form}-{form}" if self.reduplicate else form

    @property
    def label(self) -> str:
        """`_+al+kat`: the name of the chain in paradigms.tsv."""
        return "+".join((*self.prefixes, "_", *self.suffixes)) + ("×2" if self.reduplicate else "")


def _listed(value: str | list[str]) -> list[str]:
    return [value] if isinstance(value, str) else value


def _read_affixes(rule: Mapping[str, Any], then: list[str]) -> Iterator[Affix]:
    for prefix, suffix in product(_listed(rule.get("prefix", "")), _listed(rule.get("suffix", ""))):
        yield Affix(
            prefix,
            suffix,
            rule.get("strip_start", ""),
            rule.get("strip_end", ""),
            rule.get("link", ""),
            re.compile(rule["before"]) if "before" in rule else None,
            re.compile(f"(?:{rule['after']})$") if "after" in rule else None,
            re.compile(rule["stem"]) if "stem" in rule else None,
            tuple(rule.get("then", then)),
            rule.get("bound", False),
            rule.get("reduplicate", False),
        )


def _attach(chain: Chain, affix: Affix, stem: str | None) -> Chain | None:
    """The chain with one more affix, or None if the affix's conditions fail.

    A condition on one end of the word is tested on the affixes already at that end, or on the stem if there
    are none. With no `stem`, conditions on the stem are taken to hold.
    """
    start_changed = bool(chain.prefix or chain.strip_start)
    end_changed = bool(chain.suffix or chain.strip_end)
    start, end = chain.prefix if start_changed else stem, chain.suffix if end_changed else stem
    if not (
        (end is None or affix.fits_end(end))
        and (start is None or affix.fits_start(start))
        and (stem is None or affix.fits_stem(stem))
    ):
        return None
    return Chain(
        (affix.prefix, *chain.prefixes) if affix.prefix else chain.prefixes,
        (*chain.suffixes, affix.suffix) if affix.suffix else chain.suffixes,
        affix.prefix + chain.prefix[len(affix.strip_start) :],
        chain.suffix[: len(chain.suffix) - len(affix.strip_end)] + affix.link + affix.suffix,
        chain.strip_start if start_changed else affix.strip_start,
        chain.strip_end if end_changed else affix.strip_end,
        chain.reduplicate or affix.reduplicate,
        chain.depth
        + any((affix.prefix, affix.suffix, affix.strip_start, affix.strip_end, affix.reduplicate)),
    )


class AffixClasses:
    """A language's affix classes, from its `[classes]` table, and the chains that each puts on a stem.

    A class may name others that follow it, but never in a cycle.
    """

    def __init__(self, classes: Mapping[str, Mapping[str, Any]]) -> None:
        self.affixes = {
            name: [affix for rule in table["affixes"] for affix in _read_affixes(rule, table.get("then", []))]
            for name, table in classes.items()
        }
        self._tests = {name: self._stem_tests(name) for name in self.affixes}
        self._chains: dict[tuple[str, tuple[bool, ...]], list[Chain]] = {}

    def _stem_tests(self, name: str) -> list[Pattern[str]]:
        """Every pattern that the class, or a class that may follow it, tests on a stem."""
        tests: dict[str, None] = {}
        reached = [name]
        for current in reached:
            for affix in self.affixes[current]:
                tests[f"^{re.escape(affix.strip_start)}"] = None
                tests[f"{re.escape(affix.strip_end)}$"] = None
                if affix.before:
                    tests[f"^(?:{affix.before.pattern})"] = None
                tests.update({pattern.pattern: None for pattern in (affix.after, affix.stem) if pattern})
                reached += [following for following in affix.then if following not in reached]
        return [re.compile(test) for test in tests if test not in ("^", "$")]

    def signature(self, name: str, stem: str) -> tuple[str, tuple[bool, ...]]:
        """The class and the results of its tests on the stem. Equal signatures take the same chains."""
        return name, tuple([test.search(stem) is not None for test in self._tests[name]])

    def chains(self, name: str, stem: str) -> list[Chain]:
        """Every stack of affixes that the class puts on this stem."""
        signature = self.signature(name, stem)
        if signature not in self._chains:
            self._chains[signature] = list(dict.fromkeys(self._grow(Chain(), name, stem)))
        return self._chains[signature]

    def chains_while(self, name: str, stem: str, is_wanted: Callable[[Chain], bool]) -> list[Chain]:
        """The same, but nothing is stacked on a chain that is not wanted, which saves most of the work."""
        return list(dict.fromkeys(self._grow(Chain(), name, stem, is_wanted)))

    def possible_chains(self, name: str) -> Iterator[Chain]:
        """Every stack that the class may put on some stem or other."""
        return self._grow(Chain(), name, None)

    def _grow(
        self, chain: Chain, name: str, stem: str | None, is_wanted: Callable[[Chain], bool] | None = None
    ) -> Iterator[Chain]:
        for affix in self.affixes[name]:
            longer = _attach(chain, affix, stem)
            if longer is None or (is_wanted and not is_wanted(longer)):
                continue
            if not affix.bound:
                yield longer
            for following in affix.then:
                yield from self._grow(longer, following, stem, is_wanted)
