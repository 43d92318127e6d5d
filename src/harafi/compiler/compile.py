"""From a language folder to one compiled file. The same folder always gives the same bytes."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any, Mapping

from harafi.compiler.definition import read_and_review
from harafi.compiler.files import read_lines
from harafi.compiler.hints import hint_sections
from harafi.compiler.paradigms import ParadigmCompiler
from harafi.compiler.phrases import phrase_pairs
from harafi.compiler.tables import REMOVALS, WORDS, Tables
from harafi.compiler.vocabulary import Vocabulary
from harafi.engine.language import LanguageInfo, describe
from harafi.engine.lexicon.clusters import GAP, outline_among
from harafi.engine.lexicon.container import in_group, write_container
from harafi.engine.lexicon.letters import build_letters
from harafi.engine.lexicon.lexicon import Layer, Listing, build_lexicon
from harafi.engine.lexicon.origins import build_origins
from harafi.engine.lexicon.pairs import BOUNDARY, NUMBER, build_pairs
from harafi.engine.text.orthography import Orthography
from harafi.errors import LanguageFolderError


def _word_count(folder: Path) -> int:
    return sum(1 for _ in read_lines(folder / WORDS))


def folder_info(folder: Path) -> LanguageInfo:
    """Logs no warning: listing the languages should not complain of those that nobody opens."""
    data, _ = read_and_review(folder)
    return describe(folder.resolve().name, data, _word_count(folder))


def _context(
    tables: Tables,
    phrases: Mapping[tuple[str, str], int],
    listings: Mapping[str, Listing],
    total: float,
    settings: Mapping[str, Any],
) -> tuple[dict[str, bytes], dict[str, dict[str, int]]]:
    """The sections of the pair model, and its part of the header."""
    clusters = tables.clusters()
    symbols, outlines = (BOUNDARY, NUMBER), [item for item in clusters if GAP in item]
    ids = {key: number for number, key in enumerate([*listings, *symbols, *outlines])}
    # A pair may name a word that a speaker has since removed.
    rows = {
        ids[left]: {ids[right]: count for right, count in rights.items() if right in ids}
        for left, rights in tables.pairs()
        if left in ids
    }
    for (left, right), count in phrases.items():
        if left in ids and right in ids:
            row = rows.setdefault(ids[left], {})
            row[ids[right]] = row.get(ids[right], 0) + count * settings["phrase_count"]
    counts = [listing.occurrences for listing in listings.values()]
    counts += [math.fsum(rows.get(ids[item], {}).values()) or 1 for item in (*symbols, *outlines)]
    members = [clusters.get(key) or clusters[outline_among(clusters, key) or GAP] for key in ids if clusters]
    header = {
        "symbol_ids": {symbol: ids[symbol] for symbol in symbols},
        "outline_ids": {outline: ids[outline] for outline in outlines},
    }
    return build_pairs(rows, counts, total, list(zip(*members)), settings), header


def compile_folder(folder: Path, target: Path) -> list[str]:
    """Returns the warnings that it has logged."""
    if (folder / "rectification.toml").is_file():
        from harafi.compiler.french import compile_folder as compile_french

        return compile_french(folder, target)
    data, review = read_and_review(folder)
    warnings = review.warn()
    tables = Tables(folder, data)
    vocabulary = Vocabulary(tables, data)
    words, refused = vocabulary.words, vocabulary.refused
    if not words:
        raise LanguageFolderError(folder / WORDS, None, "the language has no words")
    # The built-in sum rounds floats differently from Python 3.12 on.
    total = max(1.0, math.fsum(word.occurrences for word in words.values()))
    bits = {source.get("key"): 1 << number for number, source in enumerate(data["sources"]["source"])}

    paradigms = ParadigmCompiler(data["affixes"], tables.paradigms(), total)
    listings = {}
    for key, word in words.items():
        paradigms.add(key, word)
        if word.occurrences:
            sources = sum({bits.get(letter, 0) for letter in word.sources})
            listings[key] = Listing(vocabulary.listed_spelling(key), word.occurrences, sources)
    for key, expected in paradigms.listed_forms.items():
        listings.setdefault(key, Listing(key, expected))
    listings.update({key: Listing(key, forbidden=True) for key in sorted(refused)})

    phrases = phrase_pairs(folder, Orthography(data["language"]["alphabet"]))
    context_sections, context_header = _context(tables, phrases, listings, total, data["costs"]["context"])
    header = {
        "code": folder.resolve().name,
        "data": data,
        "word_count": _word_count(folder),
        "total": total,
        **context_header,
        "tables": paradigms.tables(),
    }
    removed = [each.spelling.lower() for each in tables.decisions() if each.file == REMOVALS]
    lexicon = build_lexicon(listings, total)
    sections = {
        **in_group("lexicon", lexicon),
        **in_group("word_index", Layer(lexicon).edit_index),
        **in_group("letters", build_letters(key for key, word in words.items() if word.occurrences)),
        **context_sections,
        **hint_sections(folder, removed),
        **paradigms.sections(),
        "origins": build_origins(vocabulary.origins),
    }
    write_container(target, header, sections)
    return warnings
