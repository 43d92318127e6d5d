"""The builder's steps, from corpus to language folder. The same corpus always gives the same files."""

from __future__ import annotations

import importlib
from pathlib import Path
from typing import Mapping, NamedTuple

from harafi.builder.care import judge_care
from harafi.builder.clustering import cluster
from harafi.builder.corpus import SYMBOLS, CorpusReader
from harafi.builder.evidence import Evidence, evened_frequencies, tally
from harafi.builder.families import settle_families
from harafi.builder.hypotheses import Deaffixer
from harafi.builder.inducers import Induction, Material
from harafi.builder.loans import LoanReport, add_loans
from harafi.builder.output import write_clusters, write_tables
from harafi.builder.repair import Repairer, count_pairs
from harafi.builder.rivals import Rivals
from harafi.builder.settings import read_settings
from harafi.builder.twins import Twins
from harafi.builder.vocabulary import Sieve
from harafi.compiler.definition import read_definition
from harafi.compiler.tables import MODEL_LABELLED, Tables, Word
from harafi.errors import HarafiError


class Report(NamedTuple):
    """What a build made, for the command to print."""

    #: Source -> its mean care for marks and for doubled letters.
    care: Mapping[str, tuple[float, ...]]
    words: int
    stems: int
    rejected: int
    pairs: int
    loans: Mapping[str, LoanReport] = {}


def _slips(
    written: Mapping[str, Evidence],
    real: Mapping[str, Mapping[str, float]],
    words: Mapping[str, Word],
    twins: Twins,
) -> dict[str, str]:
    """Spelling -> the word that it is a slip for. Listing them stops affixes from building them again."""
    slips = {}
    for key, found in written.items():
        shares = real[twins.fold(key)]
        if key not in shares and found.support >= 1:
            meant = max(
                shares, key=lambda true: shares[true] * twins.probability(true, key, (0.5, 0.9)), default=""
            )
            if meant in words and words[meant].occurrences:
                slips[key] = words[meant].spelling
    return slips


def build_dictionary(folder: Path, corpus_folder: Path) -> Report:
    """Recompute a folder's words, rejected spellings, paradigms, pairs and clusters, and no other file."""
    data = read_definition(folder, building=True)
    settings, sources = read_settings(folder, data["sources"])
    inducer = importlib.import_module(f"harafi.builder.inducers.{settings.inducer}")
    alphabet = data["language"]["alphabet"]
    twins = Twins(alphabet["special"], settings)
    deaffixer = Deaffixer(data["affixes"]["classes"])
    # A speaker's lists are applied when compiling, so that taking a line out of them undoes it.
    decided = {
        decision.spelling.lower(): decision.accepted
        for decision in Tables(folder, data).decisions()
        if decision.file == MODEL_LABELLED
    }

    corpus = CorpusReader(data).read(corpus_folder, sources)
    if not corpus.passages:
        raise HarafiError(f"The sources of {folder} hold no word in the script {data['language']['script']}.")
    care = judge_care(corpus.passages, twins, [*alphabet["digraphs"], *settings.always_kept], settings)
    written = tally(corpus.passages)
    real = Rivals(written, twins, settings).settle(decided)
    settle_families(real, written, decided, deaffixer, twins, settings)
    repaired = Repairer(real, twins, settings.draw_readings).repair(corpus.passages)
    evidence = tally(repaired)

    spellings = Sieve(data["language"], evidence, corpus.foreign, deaffixer, settings).spellings(decided)
    words = {
        key: Word(spelling, evidence[key].frequency, (), "".join(sorted(evidence[key].sources)))
        for key, spelling in spellings.items()
    }
    slips = {key for key in written if key not in real[twins.fold(key)]}
    material = Material(
        words, evidence, corpus.tags, deaffixer, settings, data, corpus_folder, slips, decided
    )
    induction: Induction = inducer.induce(material)
    if settings.evening:
        evened = evened_frequencies(evidence, settings.evening)
        for key in words.keys() & induction.words.keys():
            if induction.words[key].occurrences == words[key].occurrences:
                induction.words[key] = induction.words[key]._replace(occurrences=evened[key])
    listed = SYMBOLS | {key for key, word in induction.words.items() if word.occurrences}
    pairs = {
        pair: count
        for pair, count in count_pairs(repaired).items()
        if count >= settings.min_pair_count and listed.issuperset(pair)
    }
    induction, loans = add_loans(induction, material, sources)
    rejected = {**induction.rejected, **_slips(written, real, induction.words, twins)}
    write_tables(folder, induction, rejected, pairs)
    write_clusters(folder, cluster(dict(Tables(folder, data).pairs()), settings.cluster_counts))
    stems = sum(bool(word.classes) for word in induction.words.values())
    return Report(care, len(listed - SYMBOLS), stems, len(rejected), len(pairs), loans)
