"""Gives a word a class if a dictionary tags it so, or if enough of the class's forms are attested on it.

Each class's `induce` table sets the thresholds; docs/language-folder.md lists them.
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from typing import Any, Mapping

from tqdm import tqdm

from harafi.builder.inducers import Induction, Material, Paradigm
from harafi.builder.twins import Twins
from harafi.builder.typos.by_costs import TyposByCosts
from harafi.compiler.tables import Word

#: In format 1, the count of a stem that `stem_is_word` takes for a word although no source has it.
_UNSEEN_COUNT = 0.1
#: Occurrences from which a word keeps affixes from building its careless spellings.
_ATTESTED = 1.5
#: A form that looks like a slip for a word is still built if its stem is this many times commoner.
_COMMONER_STEM = 12
#: What a sighting in a reference source counts for, beyond its trust.
_REFERENCE_SIGHTING = 3.0
#: The most that a word counts for if only dictionaries have it, and no text.
_ENTRY_COUNT = 1.5
_STEM_IN_USE = 10.0


def _is_proved(stem: str, word: Word | None, forms: int, tags: set[str], rule: Mapping[str, Any]) -> bool:
    if word is None:
        long_enough = len(stem) > rule.get("short_length", 0)
        return long_enough and bool(forms >= rule.get("min_stem_forms", math.inf))
    if len(stem) < rule.get("min_length", 1) or (word.spelling != stem and not rule.get("names", False)):
        return False
    if tags.intersection(rule.get("tags", ())):
        return True
    is_short = len(stem) <= rule.get("short_length", 0)
    return bool(forms >= rule.get("min_short_forms" if is_short else "min_forms", math.inf))


def _attested_chains(material: Material) -> dict[tuple[str, str], dict[str, str]]:
    """(stem, class) -> chain -> the word that attests it."""
    attested: dict[tuple[str, str], dict[str, str]] = defaultdict(dict)
    for key, word in tqdm(material.words.items(), "Finding stems", disable=None):
        for stem, name, chain in material.deaffixer.hypotheses(key):
            # A name proves nothing about a common word.
            listed = material.words.get(stem) or material.lemmas.get(stem)
            if word.spelling == key or (listed and listed.spelling != stem):
                attested[stem, name][chain.label] = key
    return attested


def _builders(
    material: Material, words: Mapping[str, Word], form: str, any_length: bool = False
) -> list[Word]:
    """The stems whose classes build a form."""
    hypotheses = material.deaffixer.hypotheses(form, any_length)
    return [words[stem] for stem, name, _ in hypotheses if stem in words and name in words[stem].classes]


def _is_obscure(material: Material, key: str) -> bool:
    """Whether no text has a dictionary's word, and it is no form of a word in use."""
    stems = (material.words.get(stem) for stem, _, _ in material.deaffixer.hypotheses(key))
    return material.evidence[key].frequency <= _ENTRY_COUNT and not (
        key in material.forms and any(stem and stem.occurrences >= _STEM_IN_USE for stem in stems)
    )


def _typos_in_text(material: Material, typos: TyposByCosts) -> set[str]:
    """The words that mistyping commoner ones explains better than their own sightings do."""
    mistyped = set()
    for key in typos.suspects & material.words.keys():
        found, settings = material.evidence[key], material.settings
        if key in material.decided:
            continue
        if found.in_dictionary:
            evidence = settings.typos_per_entry if _is_obscure(material, key) else math.inf
        else:
            # Chat vouches for names and regular forms, but repeats its own misspellings of the rest.
            counts_chat = material.words[key].spelling != key or key in material.forms
            support, sources = (
                (found.support, found.sources) if counts_chat else (found.edited_support, found.edited)
            )
            # Two sources seldom share a rare typo.
            sightings = (support + _REFERENCE_SIGHTING * found.reference) * len(sources)
            evidence = settings.typos_per_sighting * sightings
        if typos.is_typo(key, evidence):
            mistyped.add(key)
    return mistyped


def _typos_built(material: Material, words: Mapping[str, Word], typos: TyposByCosts) -> dict[str, str]:
    """Forms that affixes could build and that are not listed, but are likelier a typo of a common word."""
    tolerated = material.settings.typos_per_form
    return {
        key: typos.meant(key)
        for key in typos.suspects
        if typos.is_typo(key, tolerated)
        and not (key in words and words[key].occurrences)
        and (stems := _builders(material, words, key, material.settings.typos_on_short_lemmas))
        and typos.is_typo(key, tolerated * math.sqrt(max(stem.occurrences for stem in stems)))
    }


def _twins_built(material: Material, words: Mapping[str, Word], twins: Twins) -> dict[str, str]:
    """Forms that affixes could build and no text has, but that careless writing makes of an attested word."""
    slips = {}
    for key, word in sorted(material.words.items(), key=lambda item: (item[1].occurrences, item[0])):
        if word.spelling == key and word.occurrences >= _ATTESTED:
            for careless in twins.careless_spellings(key):
                is_listed = careless in words and words[careless].occurrences
                if not is_listed and any(
                    stem.occurrences < _COMMONER_STEM * word.occurrences
                    for stem in _builders(material, words, careless)
                ):
                    slips[careless] = key
    return slips


def induce(material: Material) -> Induction:
    rules, chains_of = material.deaffixer.induced, material.deaffixer.classes.chains
    twins = Twins(material.data["language"]["alphabet"]["special"], material.settings)
    counts = {key: word.occurrences for key, word in material.words.items() if word.spelling == key}
    typos = TyposByCosts(material.data, counts, lambda typed, word: twins.fold(typed) == twins.fold(word))
    mistyped = _typos_in_text(material, typos)
    material = material._replace(
        words={key: word for key, word in material.words.items() if key not in mistyped},
        slips={*material.slips, *mistyped},
    )
    attested = _attested_chains(material)
    invents_words = material.data["language"]["format"] == 1
    words = dict(material.words)
    # The stems as the compiler will see them: with the classes of their lemmas too.
    stems: dict[str, Word] = {}
    class_sizes: Counter[str] = Counter()
    chain_stems: Counter[tuple[str, str]] = Counter()
    derived: set[str] = set()
    candidates = {*words, *material.lemmas, *(stem for stem, _ in attested)}
    # Short stems first, so that a form of one is known as such before it is tried as a stem itself.
    for stem in sorted(candidates, key=lambda stem: (len(stem), stem)):
        lemma = material.lemmas.get(stem)
        listed, tags = material.words.get(stem, lemma), material.tags.get(stem, set())
        given = lemma.classes if lemma else ()
        forms = {name: attested.get((stem, name), {}) for name in (*rules, *given)}
        classes = [
            name
            for name, rule in rules.items()
            if _is_proved(stem, listed, len(forms[name]), tags, rule) and material.allows(stem, rule)
        ]
        if not classes and not lemma and listed and listed.spelling == stem and stem not in derived:
            classes = [
                name for name, rule in rules.items() if len(stem) >= rule.get("default_from", math.inf)
            ]
        is_explained = all(derived.issuperset(forms[name].values()) for name in classes)
        if listed is None and (is_explained or stem in material.slips):
            continue
        classes = [name for name in classes if name not in given and chains_of(name, stem)]
        if classes:
            is_word = invents_words and any(rules[name].get("stem_is_word") for name in classes)
            words[stem] = (listed or Word(stem, _UNSEEN_COUNT * is_word))._replace(classes=tuple(classes))
        classes += [name for name in given if chains_of(name, stem)]
        if classes:
            stems[stem] = words.get(stem, listed or Word(stem, 0))._replace(classes=tuple(classes))
        for name in classes:
            class_sizes[name] += 1
            chain_stems.update((name, chain) for chain in forms[name])
            derived.update(forms[name].values())
    paradigms = [
        Paradigm(name, chain, count, math.log(class_sizes[name] / count))
        for (name, chain), count in chain_stems.items()
        if count >= material.settings.min_stack_stems
    ]
    stems = {**words, **stems}
    rejected = {**_typos_built(material, stems, typos), **_twins_built(material, stems, twins)}
    return Induction(words, paradigms, rejected)
