"""For a language whose main evidence is a long list of inflected forms: finds the stems that build the list.

The lexicon then holds the stems, the words of running text, and the listed forms that no paradigm builds.
"""

from __future__ import annotations

from typing import Collection

from harafi.builder.inducers import Induction, Material
from harafi.builder.inducers.cover.attested import Attested
from harafi.builder.inducers.cover.paradigms import paradigms
from harafi.builder.inducers.cover.refusal import refusals
from harafi.builder.inducers.cover.settings import Alternation, Rule, Settings
from harafi.builder.inducers.cover.stems import Stems
from harafi.compiler.tables import Word
from harafi.engine.text.writing_rules import WritingRules

#: Up to this count a stem ranks like one seen once, and words.tsv is spared its counts.
_THIN_FAMILY = 2


def _chosen_stems(material: Material, attested: Attested, settings: Settings) -> Stems:
    rules = {name: Rule(**table) for name, table in material.deaffixer.induced.items()}
    writing_rules = WritingRules(material.data["language"]["writing_rules"])
    # A lemma's state and plural prove its classes as attested forms do.
    forms = {*attested.words, *material.lemmas}
    stems = Stems(material.deaffixer.classes, rules, writing_rules, forms, attested.in_text)
    stems.take_lemmas({key: lemma.classes for key, lemma in material.lemmas.items()})
    stems.take_proved()
    stems.take_guessed()
    stems.take_alternated(
        [Alternation(**table) for table in settings.alternations], settings.alternation_share
    )
    stems.take_derived()
    stems.drop_redundant()
    stems.take_variants(attested.variants, settings.alternation_share)
    return stems


def _listed(
    stems: Stems, attested: Attested, refused: Collection[str], settings: Settings
) -> dict[str, Word]:
    """The words that need a row of their own, for their count or because no stem builds them."""
    built = frozenset().union(*map(stems.attested, stems.taken))
    listed = {
        key: word
        for key, word in attested.words.items()
        if (key in attested.in_text or key not in built) and key not in refused
    }
    for key in attested.unvouched.keys() & listed.keys():
        if listed[key].occurrences == 1:
            listed[key] = listed[key]._replace(occurrences=settings.single_count)
    return listed


def induce(material: Material) -> Induction:
    settings = Settings(**material.settings.induction)
    attested = Attested(material, settings, [Alternation((), **table) for table in settings.variants])
    stems = _chosen_stems(material, attested, settings)
    chains = paradigms(stems, attested, settings)
    refused, forbidden = refusals(stems, attested, chains, settings)
    words = _listed(stems, attested, refused, settings)
    for stem, names in stems.taken.items():
        family, classes = stems.family(stem), tuple(sorted(names))
        # A stem with no counts is taken as seen once, so one that running text has starts from there.
        counts = [(1 + family) * (1 if names[name] else settings.unattested_share) for name in classes]
        word = words.get(stem, Word(stem, 0))
        words[stem] = word._replace(
            classes=classes, class_counts=tuple(counts) if family > _THIN_FAMILY else ()
        )
    return Induction(words, chains, {key: attested.typos.meant(key) for key in forbidden})
