"""Computes the data files of dictionaries/fr from the Hunspell dictionaries and the treebanks."""

from __future__ import annotations

import os
from collections import Counter, defaultdict
from pathlib import Path
from typing import Iterable, Iterator

from harafi.builder.french.hunspell import Entry, Reading, read_entries
from harafi.builder.french.pairing import Pairing, compound_heads
from harafi.builder.french.training import count_tags
from harafi.builder.french.treebank import read_treebank
from harafi.compiler import read_toml
from harafi.engine.french.lexicon import Lexicon
from harafi.engine.lexicon.trie import Trie, build_trie
from harafi.errors import HarafiError

_COMPUTED = "Computed by `harafi french build`; do not edit."
_MPL = """From the Dicollecte French dictionaries 7.0, by Olivier R. and the Dicollecte contributors.
This Source Code Form is subject to the terms of the Mozilla Public License, v. 2.0. If a copy of the MPL
was not distributed with this file, You can obtain one at http://mozilla.org/MPL/2.0/."""
_CC = "From UD French-GSD and UD French-PUD, by their contributors. Licence: CC BY-SA 4.0."
_TAG_COLUMNS = {
    "words": "a word",
    "classes": "what the lexicon knows of a rare word",
    "suffixes": "the ending of a rare word",
    "trigrams": "two tags",
}


def build(corpus: Path, classical: Path, revised: Path, folder: Path) -> list[str]:
    """Write the computed files into `folder`, and return the classical lemmas that found no partner."""
    definition = read_toml(folder / "rectification.toml")
    treebanks = sorted((corpus / "train").glob("*.conllu"))
    if not treebanks:
        raise HarafiError(f"{corpus / 'train'}: no .conllu file here")
    sentences = [sentence for path in treebanks for sentence in read_treebank(path)]
    old, new = read_entries(classical), read_entries(revised)
    pairing = Pairing(old, new, read_toml(folder / "pairing.toml"))
    changes = pairing.changes()
    stems, paradigms = _stems_and_paradigms(old + new)
    tables = count_tags(sentences, Lexicon(Trie(build_trie(stems)), paradigms), definition["tagger"])

    _write(
        folder / "changes.tsv",
        f"{_MPL}\nColumns as in corrections.tsv: old spelling, new spelling, when, rules.",
        ((form, text, when, " ".join(rules)) for form in changes for when, text, rules in changes[form]),
    )
    _write(folder / "stems.tsv", f"{_MPL}\nColumns: stem, paradigm.", sorted(stems.items()))
    _write(folder / "paradigms.tsv", f"{_MPL}\nColumns: paradigm, ending:categories...", enumerate(paradigms))
    heads = ((head,) for head in sorted(compound_heads(new)))
    _write(folder / "compound-heads.tsv", f"{_MPL}\nThe verbs and prepositions that start compounds.", heads)
    for name, table in tables.items():
        rows = (
            (" ".join(f"{tag}={n}" for tag, n in sorted(table[key].items())), key) for key in sorted(table)
        )
        _write(folder / f"tag-{name}.tsv", f"{_CC}\nColumns: tag=count..., {_TAG_COLUMNS[name]}.", rows)
    return pairing.unpaired


def _write(path: Path, notice: str, rows: Iterable[tuple[object, ...]]) -> None:
    lines = [f"# {line}" for line in [_COMPUTED, *notice.splitlines()]]
    lines += ["\t".join(map(str, row)) for row in rows]
    path.write_bytes("\n".join([*lines, ""]).encode())


def _stems_and_paradigms(entries: list[Entry]) -> tuple[dict[str, int], list[str]]:
    """Nearly half a million forms share a few thousand sets of endings. The commonest set is number 0."""
    endings: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
    for entry in entries:
        # Formulas and symbols, such as H₂O, are no words.
        forms = [form for form in entry.forms if form.replace("-", "").replace("'", "").isalpha()]
        stem = os.path.commonprefix(forms)
        for form in forms:
            endings[stem][form[len(stem) :]].update(*map(_categories, entry.forms[form]))
    spelt = {
        stem: " ".join(f"{ending}:{','.join(sorted(found[ending]))}" for ending in sorted(found))
        for stem, found in endings.items()
    }
    uses = Counter(spelt.values())
    paradigms = sorted(uses, key=lambda paradigm: (-uses[paradigm], paradigm))
    numbers = {paradigm: number for number, paradigm in enumerate(paradigms)}
    return {stem: numbers[paradigm] for stem, paradigm in spelt.items()}, paradigms


def _categories(reading: Reading) -> Iterator[str]:
    yield f"{reading.kind}.{reading[2]}" if reading.kind in ("noun", "adjective") else reading.kind
    if reading.gender_or_tense == "impe":
        yield "finite.imperative"
