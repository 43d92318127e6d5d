"""Chooses stems and their classes, from the best evidence down to analogy."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from typing import Callable, Collection, Iterable, Iterator, Mapping, Sequence

from tqdm import tqdm

from harafi.builder.inducers.cover.settings import Alternation, Rule
from harafi.engine.morphology.affixes import AffixClasses
from harafi.engine.text.writing_rules import WritingRules


class Stems:
    """The stems chosen so far. Each `take_` method adds those that weaker evidence supports."""

    def __init__(
        self,
        classes: AffixClasses,
        rules: Mapping[str, Rule],
        writing_rules: WritingRules,
        words: Iterable[str],
        in_text: Mapping[str, float],
    ) -> None:
        """`words` are all the attested forms, and `in_text` counts those of running text."""
        self.classes = classes
        self._rules = rules
        self._writing_rules = writing_rules
        self._words = frozenset(words)
        self._in_text = in_text
        #: Stem -> class -> the attested forms that it builds.
        self.taken: dict[str, dict[str, frozenset[str]]] = defaultdict(dict)
        #: Class -> the attested forms that it builds, on any stem.
        self._built: dict[str, set[str]] = defaultdict(set)
        self._inherited: dict[str, float] = {}
        self._lemmas: Collection[str] = ()

    def forms(self, name: str, stem: str) -> set[str]:
        return {chain.form(stem) for chain in self.classes.chains(name, stem)}

    def attested(self, stem: str) -> frozenset[str]:
        return frozenset().union(*self.taken[stem].values())

    def family(self, stem: str) -> float:
        """The occurrences of the stem's forms in running text."""
        own = math.fsum(self._in_text.get(form, 0) for form in self.attested(stem))
        return max(own, self._inherited.get(stem, 0))

    def take_lemmas(self, classes: Mapping[str, Sequence[str]]) -> None:
        """Lemmas and their irregular forms come with their classes, so nothing is guessed from them."""
        self._lemmas = classes.keys()
        for stem, names in classes.items():
            for name in names:
                self._take(name, stem)

    def take_proved(self) -> None:
        """A greedy set cover: the stems that build most go first, and a later one must add a form."""
        ranked = []
        for name, rule in tqdm(self._rules.items(), "Finding stems", disable=None):
            if rule.given and math.isinf(rule.guess_length):
                continue
            for stem, at_most in Counter(stem for stem, _ in self._splits(name, self._words)).items():
                if at_most >= rule.forms_needed(stem) and self._fits(name, stem):
                    forms = self.forms(name, stem)
                    attested = self._words & forms
                    if len(attested) >= rule.forms_needed(stem):
                        ranked.append((-len(attested), len(forms), stem, name, attested))
        explained: set[str] = set()
        for _, _, stem, name, attested in sorted(ranked):
            if not explained.issuperset(attested):
                explained |= attested
                self._take(name, stem)

    def take_guessed(self) -> None:
        """For each word that is still alone, the stem that builds most, and then the shortest."""
        guesses = []
        for name, rule in self._rules.items():
            if math.isinf(rule.guess_length):
                continue
            alone = self._words.difference(self._lemmas, *(self._built[n] for n in (name, *rule.unless)))
            best: dict[str, tuple[int, int, str]] = {}
            for stem, word in self._splits(name, list(filter(re.compile(rule.guess_shape).search, alone))):
                if len(stem) >= rule.guess_length and self._fits(name, stem):
                    attested = self._words & self.forms(name, stem)
                    if word in attested:
                        rank = (-len(attested), len(stem), stem)
                        best[word] = min(rank, best.get(word, rank))
            guesses += [(name, stem) for *_, stem in best.values()]
        for name, stem in guesses:
            self._take(name, stem)

    def take_alternated(self, alternations: Sequence[Alternation], share: float) -> None:
        in_text = [(stem, set(self.taken[stem]), self.family(stem)) for stem in self.taken]
        for stem, names, family in in_text:
            for alternation in alternations if family else ():
                other = re.sub(alternation.pattern, alternation.becomes, stem)
                if other != stem and not names.isdisjoint(alternation.given):
                    for name in alternation.classes or names:
                        if self._fits(name, other):
                            self._take(name, other)
                    self._inherited[other] = max(share * family, self._inherited.get(other, 0))

    def take_derived(self) -> None:
        for stem in tqdm(list(self.taken), "Deriving", disable=None):
            for name, rule in self._rules.items():
                if self.taken[stem].keys().isdisjoint(rule.given) or not self._fits(name, stem):
                    continue
                by_analogy = len(stem) >= rule.analogy_length and re.search(rule.analogy_shape, stem)
                if by_analogy or len(self._words & self.forms(name, stem)) >= rule.forms_needed(stem):
                    self._take(name, stem)

    def drop_redundant(self) -> None:
        """A stem goes if running text lacks it and other stems build all its attested forms."""
        builders = Counter(form for stem in self.taken for form in self.attested(stem))
        for stem in sorted(self.taken, key=lambda stem: (len(self.attested(stem)), -len(stem), stem)):
            forms = self.attested(stem)
            is_needed = self.family(stem) or stem in self._lemmas
            if not is_needed and all(builders[form] > 1 for form in forms):
                builders.subtract(forms)
                del self.taken[stem]

    def take_variants(self, variants: Callable[[str], Iterable[str]], share: float) -> None:
        """For the stems of running text. A variant has a share of the count, so it is suggested later."""
        for stem, names, family in [(stem, list(self.taken[stem]), self.family(stem)) for stem in self.taken]:
            for other in sorted(variants(stem)) if family else ():
                for name in names:
                    self._take(name, other)
                self._inherited[other] = max(share * family, self._inherited.get(other, 0))

    def _fits(self, name: str, stem: str) -> bool:
        rule = self._rules.get(name, Rule())
        if len(stem) < rule.min_length or not re.search(rule.shape, stem):
            return False
        return stem in self._words or not (rule.needs_stem or self._writing_rules.broken_by(stem))

    def _take(self, name: str, stem: str) -> None:
        forms = self.forms(name, stem)
        if forms:
            self.taken[stem][name] = self._words & forms
            self._built[name] |= self.taken[stem][name]

    def _splits(self, name: str, words: Collection[str]) -> Iterator[tuple[str, str]]:
        """(stem, word) wherever the word has the class's affixes. Their conditions are checked later."""
        ends: dict[str, dict[str, set[tuple[str, str]]]] = defaultdict(lambda: defaultdict(set))
        for chain in self.classes.possible_chains(name):
            ends[chain.prefix][chain.suffix].add((chain.strip_start, chain.strip_end))
        for prefix, suffixes in ends.items():
            prefixed = [word for word in words if word.startswith(prefix)]
            for suffix, strips in suffixes.items():
                for word in [word for word in prefixed if word.endswith(suffix)]:
                    base = word[len(prefix) : len(word) - len(suffix)]
                    for start, end in strips if base else ():
                        yield start + base + end, word
