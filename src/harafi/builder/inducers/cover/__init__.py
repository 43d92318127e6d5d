"""For a language whose main evidence is a long list of inflected forms: finds the stems that build the list.

The lexicon then holds the stems, the words of running text, and the listed forms that no paradigm builds.
"""

from __future__ import annotations

import math
from collections import Counter
from typing import Collection, Mapping

from tqdm import tqdm

from harafi.builder.inducers import Induction, Material, Paradigm
from harafi.builder.inducers.cover.settings import Alternation, Rule, Settings
from harafi.builder.inducers.cover.stems import Stems
from harafi.builder.typos.by_costs import TyposByCosts
from harafi.compiler.tables import Word

#: Added to each chain's count, so that one which nothing attests has a finite cost.
_UNSEEN_CHAIN = 0.5
#: Added to the stems that have a chain, so that a rare one does not look certain.
_UNSEEN_STEMS = 100
#: A shorter word ends other words by chance.
_SHORTEST_FUSED = 4


def _fused(words: Mapping[str, Word], unvouched: Collection[str], settings: Settings) -> set[str]:
    """The words of running text that are a preposition and a much commoner word with no space between."""
    return {
        key
        for key in unvouched
        for first in settings.fused
        if key.startswith(first)
        and (rest := words.get(key[len(first) :]))
        and len(rest.spelling) >= _SHORTEST_FUSED
        and rest.occurrences >= settings.fused_ratio * words[key].occurrences
    }


def _paradigms(
    stems: Stems, words: Collection[str], in_text: Collection[str], settings: Settings
) -> list[Paradigm]:
    """A chain costs what it takes to meet it in running text, on a stem that has it."""
    takers: Counter[tuple[str, str]] = Counter()
    attested: Counter[tuple[str, str]] = Counter()
    written: Counter[tuple[str, str]] = Counter()
    for stem, names in stems.taken.items():
        for name in names:
            for chain in stems.classes.chains(name, stem):
                key, form = (name, chain.label), chain.form(stem)
                takers[key] += 1
                if form in words:
                    attested[key] += 1
                    written[key] += form in in_text
    paradigms = []
    for key, count in takers.items():
        seen = written[key] + settings.listed_count * (attested[key] - written[key]) + _UNSEEN_CHAIN
        paradigms.append(Paradigm(*key, attested[key], math.log((count + _UNSEEN_STEMS) / seen)))
    return paradigms


def _refused(
    stems: Stems,
    typos: TyposByCosts,
    unvouched: Mapping[str, float],
    vouched: Collection[str],
    settings: Settings,
) -> tuple[set[str], set[str]]:
    """The spellings that are likelier slips than words: all of them, and those that a stem would build."""
    tolerated: dict[str, float] = {}
    for stem, names in tqdm(stems.taken.items(), "Weighing forms", disable=None):
        guessed = settings.slips_if_in_text if stems.family(stem) else settings.slips_otherwise
        for name, attested in names.items():
            slips = settings.slips_if_proved if len(attested) > 1 else guessed
            for form in typos.suspects & stems.forms(name, stem):
                tolerated[form] = max(slips, tolerated.get(form, 0))
    refused = {
        key
        for key in {*tolerated, *unvouched}
        if key not in vouched
        and typos.is_typo(key, tolerated.get(key, 0) + settings.slips_per_occurrence * unvouched.get(key, 0))
    }
    return refused, refused & tolerated.keys()


def induce(material: Material) -> Induction:
    settings = Settings(**material.settings.induction)
    alternations = [Alternation(**table) for table in settings.alternations]
    rules = {name: Rule(**table) for name, table in material.deaffixer.induced.items()}
    sources = material.data["sources"]["source"]
    lists = {source.get("key") for source in sources if source.get("format") == "table"}
    doubtful = {source.get("key") for source in sources if not source.get("reference")}
    # A word with no source is one that model-labelled.txt decided.
    vouched = {
        key for key, word in material.words.items() if not word.sources or set(word.sources) - doubtful
    }
    unvouched = {key: word.occurrences for key, word in material.words.items() if key not in vouched}
    written = {key: w.occurrences for key, w in material.words.items() if not lists.issuperset(w.sources)}
    typos = TyposByCosts(material.data, written)
    # What no paradigm could save goes first, or each slip would found a family of its own.
    mistakes = _fused(material.words, unvouched, settings) | {
        key
        for key, count in unvouched.items()
        if typos.is_typo(key, settings.slips_if_proved + settings.slips_per_occurrence * count)
    }
    words = {key: word for key, word in material.words.items() if key not in mistakes}
    in_text = {key: count for key, count in written.items() if key not in mistakes}

    stems = Stems(material.deaffixer.classes, rules, words, in_text)
    stems.take_proved()
    stems.take_guessed()
    stems.take_alternated(alternations, settings.alternation_share)
    stems.take_derived()
    stems.drop_redundant()

    refused, forbidden = _refused(stems, typos, unvouched, vouched, settings)
    built = frozenset().union(*map(stems.attested, stems.taken))
    kept = {k: word for k, word in words.items() if (k in in_text or k not in built) and k not in refused}
    for key in [key for key, count in unvouched.items() if count == 1 and key in kept]:
        kept[key] = kept[key]._replace(occurrences=settings.single_count)
    for stem, names in stems.taken.items():
        family, classes = stems.family(stem), tuple(sorted(names))
        # A stem with no counts is taken as seen once, so one that running text has starts from there.
        counts = [(1 + family) * (1 if names[name] else settings.unattested_share) for name in classes]
        word = kept.get(stem, Word(stem, 0))
        kept[stem] = word._replace(classes=classes, class_counts=tuple(counts) if family else ())
    paradigms = _paradigms(stems, words, in_text, settings)
    return Induction(kept, paradigms, {key: typos.meant(key) for key in forbidden})
