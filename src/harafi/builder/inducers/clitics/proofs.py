"""Finds which classes a supposed stem belongs to, by trying clitics on it."""

from __future__ import annotations

import re
from collections import defaultdict
from typing import Any, Callable, Collection, Iterable, Mapping, Set

from tqdm import tqdm

from harafi.builder.inducers.clitics.settings import ClassSettings
from harafi.engine.morphology.affixes import AffixClasses, Chain

#: Gives those of the words that are right.
Judge = Callable[[Iterable[str]], Set[str]]


class Prover:
    """Builds a class's telling forms on a stem, and asks the witness or the corpus for them."""

    def __init__(self, classes: AffixClasses, settings: Mapping[str, ClassSettings]) -> None:
        self._classes = classes
        self._settings = settings
        self._by_label: dict[Any, dict[str, list[Chain]]] = {}
        self.listed = {(stem, name) for name, rule in settings.items() for stem in rule.stems}

    def _forms(self, name: str, stem: str, label: str) -> list[str]:
        """One chain can be spelt in several ways, where the join depends on grammatical case."""
        signature = self._classes.signature(name, stem)
        if signature not in self._by_label:
            self._by_label[signature] = defaultdict(list)
            for chain in self._classes.chains(name, stem):
                self._by_label[signature][chain.label].append(chain)
        return [chain.form(stem) for chain in self._by_label[signature].get(label, ())]

    def _passing(self, name: str, stems: Iterable[str], labels: list[str], judge: Judge) -> set[str]:
        passing = {stem for stem in stems if len(stem) >= self._settings[name].min_length}
        for label in labels:
            forms = [(stem, form) for stem in passing for form in self._forms(name, stem, label)]
            right = judge(form for _, form in forms)
            passing = {stem for stem, form in forms if form in right}
        return passing

    def by_witness(self, stems: Collection[str], judge: Judge) -> dict[tuple[str, str], bool]:
        """(stem, class) -> whether its proof is weak."""
        proved: dict[tuple[str, str], bool] = {}
        members: dict[str, set[str]] = defaultdict(set)
        closed = {stem for stem, _ in self.listed}
        for name, rule in tqdm(self._settings.items(), "Proving classes", disable=None):
            for proof in rule.proofs:
                settled = members[name].union(*(members[other] for other in proof.unless))
                settled |= closed if proof.weak else set()
                fitting = filter(re.compile(proof.stem).search, set(stems) - settled)
                passing = self._passing(name, fitting, proof.accepted, judge)
                members[name] |= passing
                proved.update({(stem, name): proof.weak for stem in passing})
        return proved

    def by_corpus(self, stems: Collection[str], words: set[str]) -> set[tuple[str, str]]:
        """Each stem gets the first class whose `attested` forms are all among the words."""
        left, proved = set(stems), set()
        for name, rule in self._settings.items():
            if rule.attested:
                fitting = filter(re.compile(rule.attested_stem).search, left)
                passing = self._passing(name, fitting, rule.attested, words.intersection)
                proved |= {(stem, name) for stem in passing}
                left -= passing
        return proved
