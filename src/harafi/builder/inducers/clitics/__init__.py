"""For a language whose words are inflected forms with clitics, and that has a Hunspell dictionary.

The corpus says which words are in use and how often. The Hunspell dictionary is a witness: it is asked which
clitics each supposed stem takes. Words that it lacks, such as names, stand on their counts alone.
"""

from __future__ import annotations

import math
from collections import Counter
from functools import lru_cache
from typing import Collection, Iterable, Iterator, Mapping

from tqdm import tqdm

from harafi.builder.hypotheses import Hypothesis
from harafi.builder.inducers import Induction, Material, Paradigm
from harafi.builder.inducers.clitics.counts import Counts, Pair, Split, count_stems
from harafi.builder.inducers.clitics.proofs import Judge, Prover
from harafi.builder.inducers.clitics.settings import STEM, Series, read_classes, read_settings
from harafi.builder.inducers.clitics.slips import SlipFinder
from harafi.builder.inducers.clitics.witness import Witness
from harafi.compiler.tables import Word
from harafi.engine.text.writing_rules import WritingRules


def _inflect(stem: str, series: Series) -> Iterator[str]:
    for pattern in series.patterns:
        start, _, end = pattern.partition(STEM)
        if stem.startswith(start) and stem.endswith(end) and len(stem) > len(pattern):
            yield from (
                other.replace(STEM, stem[len(start) : len(stem) - len(end)]) for other in series.patterns
            )


class Inducer:
    """One run: proves stems, sets slips aside, and counts each stem's share of the text."""

    def __init__(self, material: Material, witness: Judge) -> None:
        self._material = material
        self._witness = witness
        self._settings = read_settings(material.settings.induction)
        self._classes = read_classes(material.deaffixer.induced)
        self._prover = Prover(material.deaffixer.classes, self._classes)
        language = material.data["language"]
        letters, rules = set(language["alphabet"]["letters"]), WritingRules(language["writing_rules"])
        self._counts = {
            key: material.evidence[key].frequency
            for key in sorted(material.evidence)
            if letters.issuperset(key) and not rules.broken_by(key)
        }
        self._hypotheses = lru_cache(None)(lambda key: tuple(material.deaffixer.hypotheses(key)))
        #: (stem, class) -> whether its proof is weak.
        self._proved = dict.fromkeys(self._prover.listed, False)

    def run(self) -> Induction:
        accepted = self._witness(self._counts)
        self._proved.update(self._prover.by_witness(self._supposed_stems(accepted), self._witness))
        # The witness also accepts stacks of clitics that affixes.toml leaves out because they hide slips.
        vouched = {key for key in accepted if self._is_built(key)}
        vouched.update(stem for stem, _ in self._prover.listed if stem in self._counts)

        finder = SlipFinder(self._material.data, self._settings, self._counts, self._is_built)
        doubtful = {key for key in self._counts if key not in vouched and key in self._material.words}
        slips, suspects = finder.slips(doubtful), finder.suspects(vouched)
        unvouched = doubtful.difference(slips)
        words = (vouched | unvouched).difference(suspects)
        self._prove_by_corpus(unvouched, words)

        splits = {key: found for key in sorted(words) if (found := self._splits(key))}
        counts = count_stems(splits, self._counts, self._settings.stem_prior)
        stems = self._stems_in_use(counts)
        self._proved = dict.fromkeys(stems, False)
        stems.update(self._inflections(stems))
        self._proved = dict.fromkeys(stems, False)

        for key, rival in suspects.items():
            support = max((stems[found[:2]] for found in self._analyses(key)), default=0)
            if support >= self._settings.clearing_share * self._counts[key]:
                words.add(key)
            else:
                slips[key] = rival
        return Induction(
            self._rows(words, stems), self._paradigms(splits.values(), counts), self._refused(slips)
        )

    def _supposed_stems(self, words: Collection[str]) -> set[str]:
        return {
            found.stem
            for key in tqdm(words, "Finding stems", disable=None)
            for found in self._hypotheses(key)
        }

    def _analyses(self, key: str) -> Iterator[Hypothesis]:
        return (found for found in self._hypotheses(key) if found[:2] in self._proved)

    def _is_built(self, key: str) -> bool:
        return any(self._analyses(key))

    def _prove_by_corpus(self, unvouched: set[str], words: set[str]) -> None:
        stems = self._supposed_stems([key for key in unvouched if not self._is_built(key)])
        long = [stem for stem in stems if len(stem) >= self._settings.min_unvouched_length]
        self._proved.update(dict.fromkeys(self._prover.by_corpus(long, words) - set(self._proved), True))

    def _weight(self, stem: Pair) -> float:
        if stem in self._prover.listed:
            return self._settings.listed_weight
        return self._settings.weak_weight if self._proved[stem] else 1

    def _splits(self, key: str) -> list[Split]:
        return [
            Split((stem, name), (name, chain.label), self._weight((stem, name)))
            for stem, name, chain in self._analyses(key)
        ]

    def _stems_in_use(self, counts: Counts) -> dict[Pair, float]:
        """A weak proof is not enough: such a stem must also be the likeliest reading of some word."""
        least = self._settings.min_stem_count
        stems = {
            stem: count
            for stem, count in counts.stems.items()
            if stem in counts.likeliest or (count >= least and not self._proved[stem])
        }
        return {**dict.fromkeys(self._prover.listed, least), **stems}

    def _inflections(self, stems: Mapping[Pair, float]) -> dict[Pair, float]:
        """An encyclopedia has يكتب, and seldom or never أكتب or تكتبون, which a writer needs as much."""
        expected: dict[str, float] = {}
        for series in self._settings.inflections:
            for (stem, name), count in stems.items():
                if name in series.classes and count >= series.min_count:
                    for form in _inflect(stem, series):
                        expected[form] = max(expected.get(form, 0), count * series.share)
        proved = self._prover.by_witness(expected, self._witness)
        return {
            (stem, name): max(expected[stem], stems.get((stem, name), self._settings.min_stem_count))
            for (stem, name), weak in proved.items()
            if (stem, name) in stems or not (weak and self._is_built(stem))
        }

    def _refused(self, slips: Mapping[str, str]) -> dict[str, str]:
        """Only a slip that a stem would build needs listing: لانها reads as the verb لان with a pronoun."""
        return {
            key: meant
            for key, meant in slips.items()
            if self._counts.get(meant, 0) >= self._settings.refusal_ratio * self._counts[key]
            and self._is_built(key)
        }

    def _rows(self, words: Collection[str], stems: Mapping[Pair, float]) -> dict[str, Word]:
        accepted = self._witness([*words, *(stem for stem, _ in stems)])

        def row_for(key: str, occurrences: float) -> Word:
            sources = self._material.evidence[key].sources if occurrences else set()
            by_witness = self._settings.witness_key if key in accepted else ""
            return Word(key, occurrences, (), "".join(sorted({*sources, by_witness})))

        rows = {
            key: row_for(key, self._counts[key])
            for key in words
            if self._counts[key] >= self._settings.min_listed_count
        }
        for (stem, name), count in sorted(stems.items()):
            row = rows.get(stem) or row_for(stem, 0)
            rows[stem] = row._replace(classes=(*row.classes, name), class_counts=(*row.class_counts, count))
        return rows

    def _paradigms(self, splits: Iterable[list[Split]], counts: Counts) -> list[Paradigm]:
        attested = Counter(split.chain for options in splits for split in options)
        classes = self._material.deaffixer.classes
        chains = {(name, chain.label) for name in self._classes for chain in classes.possible_chains(name)}
        # The compiler tempers a stem's count; tempering the chain's alike keeps the splits in their order.
        weight = self._material.data["affixes"]["weights"]["stem_weight"]
        return [
            Paradigm(*chain, attested[chain], -weight * math.log(counts.probability(chain)))
            for chain in chains
        ]


def induce(material: Material) -> Induction:
    return Inducer(
        material, Witness(read_settings(material.settings.induction), material.corpus).accepted
    ).run()
