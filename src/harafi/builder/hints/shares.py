"""Reads the sources that hint at names and foreign words, and gives each word its share of its kind."""

from __future__ import annotations

import math
from collections import defaultdict
from pathlib import Path
from typing import Any, Mapping, Sequence

import regex

from harafi.builder.debian import unpacked_package
from harafi.builder.loans import LenderSettings
from harafi.builder.loans.international import frequencies
from harafi.builder.loans.lists import NAME, sightings_of
from harafi.builder.loans.sounds import SoundRules
from harafi.builder.settings import SourceSettings
from harafi.compiler.files import read_text

_WORD = regex.compile(r"\p{Latin}+")
#: Occurrences in a million. A rarer foreign word is less likely than almost any typo.
_RAREST_FOREIGN = 0.5
#: No word list has the stumps of elision, such as the `qu` of `qu'il`, but they are this short and common.
_LONGEST_STUMP, _RAREST_STUMP = 2, 300.0
#: Respelling is slow, so only the likeliest names are respelt, and the first of them weigh the rules.
_MOST_RESPELT, _MOST_TEACHING = 30_000, 6_000
_MOST_SPELLINGS = 4
#: A shorter transcription is too often some other word by chance.
_TELLING_LENGTH = 5


def _ordinary_words(source: SourceSettings) -> set[str]:
    """The lower-case words of the source's `witness`, a Debian word list that is asked and not copied."""
    files = sorted((unpacked_package(source.witness) / "usr/share/dict").iterdir())
    return {word for file in files if file.is_file() for word in read_text(file).split() if word.islower()}


def _mixed(parts: Sequence[tuple[float, Mapping[str, float]]]) -> dict[str, float]:
    """The mixture of several distributions, each given by its weight and its counts."""
    shares: dict[str, float] = defaultdict(float)
    weights = math.fsum(weight for weight, _ in parts)
    for weight, counts in parts:
        total = math.fsum(counts.values())
        for key, count in counts.items():
            shares[key] += weight / weights * count / total
    return {key: share for key, share in shares.items() if share}


def _frequencies(source: SourceSettings) -> dict[str, float]:
    found = (item for language in source.languages for item in frequencies(language).items())
    return {word: count for word, count in found if _WORD.fullmatch(word)}


def foreign_shares(sources: Sequence[SourceSettings]) -> dict[str, float]:
    parts = []
    for source in sources:
        ordinary = _ordinary_words(source)
        counts = {
            word: count
            for word, count in _frequencies(source).items()
            if (word in ordinary and count * source.hint_weight >= _RAREST_FOREIGN)
            or (len(word) <= _LONGEST_STUMP and count >= _RAREST_STUMP)
        }
        parts.append((source.hint_weight, counts))
    return _mixed(parts)


def _name_counts(corpus: Path, source: SourceSettings) -> dict[str, float]:
    if source.witness:
        # What a language writes often, and its word list lacks in lower case, is mostly names.
        ordinary = _ordinary_words(source)
        return {word: n for word, n in _frequencies(source).items() if word not in ordinary and len(word) > 2}
    counts: dict[str, float] = defaultdict(float)
    for sighting in sightings_of(corpus, source):
        if _WORD.fullmatch(sighting.form) and len(sighting.form) > 2:
            counts[sighting.form.lower()] += sighting.occurrences
    return counts


def _respelt(
    shares: Mapping[str, float], table: Mapping[str, Any], own: Mapping[str, float]
) -> dict[str, float]:
    settings = LenderSettings(**table)
    rules = SoundRules(settings.rules, settings.letters, settings.beam)
    likeliest = sorted(shares, key=lambda key: (-shares[key], key))[:_MOST_RESPELT]

    def support(key: str) -> float:
        return math.sqrt(own[key]) if len(key) >= _TELLING_LENGTH and own.get(key, 0) > settings.count else 0

    rules.learn([(name, NAME) for name in likeliest[:_MOST_TEACHING]], support)
    respelt: dict[str, float] = defaultdict(float)
    for name in likeliest:
        for spelling in rules.spellings(name, NAME)[:_MOST_SPELLINGS]:
            if spelling.text and not _WORD.search(spelling.text):
                respelt[spelling.text] += shares[name] * spelling.share
    return respelt


def name_shares(
    corpus: Path, sources: Sequence[SourceSettings], data: Mapping[str, Any], own: Mapping[str, float]
) -> dict[str, float]:
    """If a source `lends`, that table of loans.toml respells all the names. `own` has the words' counts."""
    shares = _mixed([(source.hint_weight, _name_counts(corpus, source)) for source in sources])
    lender = next((source.lends for source in sources if source.lends), None)
    return _respelt(shares, data["loans"][lender], own) if lender else shares
