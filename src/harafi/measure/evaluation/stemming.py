"""Paice's (1994) indices of a stemmer, on groups of words that belong together."""

from __future__ import annotations

from collections import Counter, defaultdict
from pathlib import Path
from typing import Iterable

from harafi.checker import Checker
from harafi.compiler.files import read_text
from harafi.measure.evaluation.result import Result, percent


def _pairs(size: int) -> int:
    return size * (size - 1) // 2


def _pairs_across(sizes: Iterable[int]) -> int:
    """The pairs whose two members lie in different parts."""
    sizes = list(sizes)
    return _pairs(sum(sizes)) - sum(map(_pairs, sizes))


def stemming(checker: Checker, path: Path, light: bool = False) -> Result:
    """under: the pairs within a group that get different stems. over: those across groups that get the same.

    The file has one group a line. A word that stands in two lines counts in each.
    """
    groups = [list(dict.fromkeys(line.split())) for line in read_text(path).split("\n") if line.strip()]
    split: Counter[str] = Counter()
    # Stem -> the words that each group gives it.
    shares: dict[str, list[list[str]]] = defaultdict(list)
    for group in groups:
        by_stem: dict[str, list[str]] = defaultdict(list)
        for word in group:
            by_stem[checker.stem(word, light=light)].append(word)
        if len(by_stem) > 1:
            case = " / ".join(f"{words[0]} → {stem}" for stem, words in by_stem.items())
            split[case] += _pairs_across(map(len, by_stem.values()))
        for stem, words in by_stem.items():
            shares[stem].append(words)
    merged = Counter(
        {
            f"{stem} ← {' '.join(words[0] for words in parts)}": _pairs_across(map(len, parts))
            for stem, parts in shares.items()
            if len(parts) > 1
        }
    )
    figures = {
        "under": percent(sum(split.values()), sum(_pairs(len(group)) for group in groups)),
        "over": percent(sum(merged.values()), _pairs_across(map(len, groups))),
    }
    return Result(figures, {"split": split, "merged": merged}).blame_listed()
