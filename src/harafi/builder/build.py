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
from harafi.builder.form_standing import FormStanding
from harafi.builder.hypotheses import Deaffixer
from harafi.builder.inducers import Induction, Material
from harafi.builder.knowledge import Knowledge
from harafi.builder.lemmas import lemma_stems, tagged_lemmas
from harafi.builder.loans import LoanReport, add_loans
from harafi.builder.output import write_clusters, write_lemmas, write_tables
from harafi.builder.repair import Repairer, count_pairs
from harafi.builder.rivals import Rivals
from harafi.builder.settings import read_settings
from harafi.builder.shadows import shadowing_words
from harafi.builder.twins import Twins
from harafi.builder.variants import variants
from harafi.builder.vocabulary import Sieve
from harafi.compiler.definition import read_definition
from harafi.compiler.tables import OVERRULES, RARE, Tables, Word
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
    """Recompute a folder's words, rejected spellings, paradigms, pairs, clusters and tagged lemmas."""
    data = read_definition(folder, building=True)
    settings, sources = read_settings(folder, data["sources"])
    inducer = importlib.import_module(f"harafi.builder.inducers.{settings.inducer}")
    alphabet = data["language"]["alphabet"]
    twins = Twins(alphabet["special"], settings)
    deaffixer = Deaffixer(data["affixes"]["classes"])
    tables = Tables(folder, data)
    knowledge = Knowledge(tables, data)

    corpus = CorpusReader(data).read(corpus_folder, sources)
    if not corpus.passages:
        raise HarafiError(f"The sources of {folder} hold no word in the script {data['language']['script']}.")
    care = judge_care(corpus.passages, twins, [*alphabet["digraphs"], *settings.always_kept], settings)
    as_written = tally(corpus.passages)
    knowledge.settle_doubts(as_written, settings)
    overruled = knowledge.overrule(as_written, twins, settings.overruling_ratio)
    decided, known = knowledge.decided, knowledge.words
    passages = knowledge.mend(corpus.passages, twins)
    written = tally(passages)
    real = Rivals(written, knowledge, twins, settings).settle(decided)
    settle_families(real, written, knowledge, deaffixer, twins, settings)
    repaired = Repairer(real, twins, settings.draw_readings).repair(passages)
    evidence, all_pairs = tally(repaired), count_pairs(repaired)

    sieve = Sieve(data["language"], evidence, corpus.foreign, all_pairs, knowledge, deaffixer, settings)
    spellings = sieve.spellings()
    words = {
        key: Word(spelling, evidence[key].frequency, (), "".join(sorted(evidence[key].sources)))
        for key, spelling in spellings.items()
    }
    slips = {key for key in written if key not in real[twins.fold(key)]}.union(knowledge.mends)
    has_lemmas, parts = data["language"]["format"] > 1, tables.parts_of_speech
    tagged = tagged_lemmas(corpus.taggings, words, knowledge.lemmas, parts) if has_lemmas else []
    stems = lemma_stems([*knowledge.lemmas, *tagged], parts)
    material = Material(
        words,
        evidence,
        corpus.tags,
        deaffixer,
        settings,
        data,
        corpus_folder,
        slips,
        {*decided, *known},
        stems,
        knowledge.forms,
        knowledge.allows,
    )
    induction: Induction = inducer.induce(material)
    if settings.evening:
        evened = evened_frequencies(evidence, settings.evening)
        for key in words.keys() & induction.words.keys():
            if induction.words[key].occurrences == words[key].occurrences:
                induction.words[key] = induction.words[key]._replace(occurrences=evened[key])
    shadowing = shadowing_words(induction.words, knowledge, twins, settings)
    for key in shadowing.keys() & induction.words.keys():
        word = induction.words.pop(key)
        if word.classes:
            induction.words[key] = word._replace(occurrences=0)
    listed = SYMBOLS | {key for key, word in induction.words.items() if word.occurrences}
    pairs = {
        pair: count
        for pair, count in all_pairs.items()
        if count >= settings.min_pair_count and listed.issuperset(pair)
    }
    induction, loans = add_loans(induction, material, sources)
    induction.words.update(variants(induction, material))
    standing = FormStanding(induction, material)
    induction.words.update(standing.common_words())
    rejected = {key: meant for key, meant in overruled.items() if key not in listed}
    rejected.update({**induction.rejected, **_slips(written, real, induction.words, twins)})
    rejected = {**knowledge.mends, **standing.still_rejected(rejected)}
    for key in known.keys() | knowledge.refused_in_list:
        rejected.pop(key, None)
    rejected.update(shadowing)
    notes = {**dict.fromkeys(overruled, OVERRULES), **dict.fromkeys(shadowing, RARE)}
    if has_lemmas:
        write_lemmas(folder, [lemma for lemma in tagged if lemma.spelling.lower() in listed])
    write_tables(folder, induction, rejected, pairs, notes, may_compress=has_lemmas)
    write_clusters(folder, cluster(dict(tables.pairs()), settings.cluster_counts))
    stem_count = sum(bool(word.classes) for word in induction.words.values())
    return Report(care, len(listed - SYMBOLS), stem_count, len(rejected), len(pairs), loans)
