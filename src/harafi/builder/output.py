"""Writes the computed files of a language folder, sorted so that a rebuild gives a small diff."""

from __future__ import annotations

import gzip
from collections import defaultdict
from pathlib import Path
from typing import Iterable, Mapping

from harafi.builder.inducers import Induction
from harafi.compiler import tables
from harafi.compiler.files import COMPRESSED, read_text
from harafi.compiler.lemmas import FROM_SOURCES, Lemma

_NOTICE = "# Computed by `harafi build-dictionary`. To correct a word, use additions.txt or removals.txt.\n"
_LEMMA_COLUMNS = "# lemma, part of speech, grammar, irregular forms, origin, gloss"
_LEMMA_NOTICE = "# The builder computes the rows below. To keep a change to one, put your name as its origin."
#: Bytes. Nobody edits the pairs, and they are most of a large folder.
_LARGEST_PLAIN_PAIRS = 1_000_000


def _count(number: float, is_token: bool = False) -> str:
    """A token count was chosen and not counted, so it is not rounded."""
    if is_token:
        return f"{number:g}"
    return str(round(number)) if number >= 3 else f"{max(round(number, 1), 0.1) if number else 0:g}"


def _classes(word: tables.Word) -> str:
    counted = [f"{name}:{_count(n, word.is_unattested)}" for name, n in zip(word.classes, word.class_counts)]
    return " ".join(counted or word.classes)


def write_table(path: Path, columns: str, rows: Iterable[Iterable[str]]) -> None:
    lines = ("\t".join(row).rstrip("\t") + "\n" for row in rows)
    path.write_bytes((f"{_NOTICE}# {columns}\n" + "".join(lines)).encode())


def write_tables(
    folder: Path,
    induction: Induction,
    rejected: Mapping[str, str],
    pairs: Mapping[tuple[str, str], float],
    notes: Mapping[str, str],
    may_compress: bool = False,
) -> None:
    """`notes` has the third column of rejected.tsv. A folder of format 1 may not be compressed."""
    write_table(
        folder / tables.WORDS,
        "word, count (0 for a stem that is no word), affix classes, sources (keys in sources.toml)",
        (
            (word.spelling, _count(word.occurrences, word.is_unattested), _classes(word), word.sources)
            for _, word in sorted(induction.words.items())
        ),
    )
    write_table(
        folder / tables.REJECTED,
        "spelling, the word that it is a slip for",
        ((key, meant, notes.get(key, "")) for key, meant in sorted(rejected.items())),
    )
    write_table(
        folder / tables.PARADIGMS,
        "class, chain of affixes, stems that attest it, cost in nats",
        (
            (name, chain, str(stems), f"{cost:.1f}")
            for name, chain, stems, cost in sorted(induction.paradigms)
        ),
    )
    rows = defaultdict(list)
    for (left, right), count in sorted(pairs.items()):
        rows[left].append(right if _count(count) == "1" else f"{right}:{_count(count)}")
    write_table(
        folder / tables.PAIRS,
        "word, the words that follow it (word:count, if not 1); <.> is punctuation, <0> a number",
        ((left, " ".join(rights)) for left, rights in rows.items()),
    )
    _compress(folder / tables.PAIRS, may_compress)


def _compress(path: Path, is_allowed: bool) -> None:
    packed = path.with_name(path.name + COMPRESSED)
    packed.unlink(missing_ok=True)
    if is_allowed and path.stat().st_size > _LARGEST_PLAIN_PAIRS:
        packed.write_bytes(gzip.compress(path.read_bytes(), mtime=0))
        path.unlink()


def write_lemmas(folder: Path, computed: Iterable[Lemma]) -> None:
    """Replace the builder's own rows, and keep every other line as it is."""
    path = folder / tables.LEMMAS
    kept = [
        line
        for line in (read_text(path).split("\n") if path.exists() else [_LEMMA_COLUMNS])
        if line != _LEMMA_NOTICE and not "".join(line.split("\t")[4:5]).strip('" ').startswith(FROM_SOURCES)
    ]
    rows = [
        "\t".join((row.spelling, row.part_of_speech, " ".join(row.grammar), "", row.origin))
        for row in computed
    ]
    path.write_bytes("\n".join(["\n".join(kept).rstrip("\n"), "", _LEMMA_NOTICE, *rows, ""]).encode())


def write_clusters(folder: Path, clusters: Mapping[str, Iterable[int]]) -> None:
    write_table(
        folder / tables.CLUSTERS,
        "word, or outline of rare words; its cluster of words with like neighbours, from coarse to fine",
        ((item, " ".join(map(str, numbers))) for item, numbers in sorted(clusters.items())),
    )
