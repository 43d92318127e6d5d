"""Compares the analyser's splits with those of a treebank that writes clitics as tokens of their own."""

from __future__ import annotations

from collections import Counter
from pathlib import Path
from typing import Iterator, Sequence

import conllu
from conllu.exceptions import ParseException

from harafi.checker import Checker
from harafi.compiler.files import read_text
from harafi.errors import HarafiError
from harafi.measure.evaluation.result import Result, percent


def _written_words(checker: Checker, path: Path) -> Iterator[tuple[str, ...]]:
    """Each word as its tokens, which are those that no space or punctuation parts."""
    try:
        sentences = conllu.parse(read_text(path))
    except ParseException as error:
        raise HarafiError(f"{path}: not a CoNLL-U treebank ({error})") from error
    orthography = checker.dictionary.speller.orthography
    for sentence in sentences:
        pieces: list[str] = []
        for token in sentence.filter(id=lambda number: isinstance(number, int)):
            form = orthography.canonical(token["form"]).lower()
            is_letters = form.isalpha() and checker.covers(form)
            if is_letters:
                pieces.append(form)
            if pieces and not (is_letters and (token.get("misc") or {}).get("SpaceAfter") == "No"):
                yield tuple(pieces)
                pieces = []
        if pieces:
            yield tuple(pieces)


def _prefixes(checker: Checker) -> set[str]:
    classes = checker.info.data["affixes"]["classes"].values()
    given = [affix.get("prefix", []) for table in classes for affix in table["affixes"]]
    return {prefix for value in given for prefix in ([value] if isinstance(value, str) else value)}


def _agrees(split: Sequence[str], pieces: Sequence[str], left_on: set[str]) -> bool:
    """One piece may differ: the treebank keeps a stem as written, and the analyser undoes the join."""
    morphs = [morph for morph in split[:-1] if morph not in left_on] + [split[-1]]
    return len(morphs) == len(pieces) and sum(ours != theirs for ours, theirs in zip(morphs, pieces)) <= 1


def splits(checker: Checker, path: Path) -> Result:
    """Of the accepted words: how often the treebank's split is among ours, and how often it is our first."""
    words = Counter(_written_words(checker, path))
    # A prefix that the treebank never takes off, such as the Arabic article, is not compared.
    left_on = _prefixes(checker) - {piece for pieces in words for piece in pieces[:-1]}
    accepted = with_clitics = offered = 0
    missed: Counter[str] = Counter()
    not_first: Counter[str] = Counter()
    first_with_clitics = 0
    for pieces, count in words.items():
        word = "".join(pieces)
        if not checker.is_valid(word):
            continue
        ours = checker.splits(word) or [[word]]
        agreements = [_agrees(split, pieces, left_on) for split in ours]
        accepted += count
        offered += count * len(ours)
        with_clitics += count * (len(pieces) > 1)
        first_with_clitics += count * (len(pieces) > 1 and agreements[0])
        if not agreements[0]:
            (not_first if any(agreements) else missed)[f"{'+'.join(ours[0])} ({'+'.join(pieces)})"] += count
    among = accepted - sum(missed.values())
    figures = {
        "accepted": percent(accepted, sum(words.values())),
        "among": percent(among, accepted),
        "first": percent(among - sum(not_first.values()), accepted),
        "first with clitics": percent(first_with_clitics, with_clitics),
        "splits": offered / max(accepted, 1),
    }
    return Result(figures, {"missed": missed, "not first": not_first}).blame_listed()
