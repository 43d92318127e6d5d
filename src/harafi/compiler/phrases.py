"""Reads phrases.txt: everyday sentences that teach the pair model what news and scripture do not."""

from __future__ import annotations

from collections import Counter
from pathlib import Path

from harafi.compiler.files import read_lines
from harafi.engine.lexicon.pairs import gaps
from harafi.engine.text.orthography import Orthography
from harafi.engine.text.tokens import tokenise

PHRASES = "phrases.txt"


def phrase_pairs(folder: Path, orthography: Orthography) -> Counter[tuple[str, str]]:
    """(left, right) -> its count, as in pairs.tsv."""
    pairs: Counter[tuple[str, str]] = Counter()
    for _, line in read_lines(folder / PHRASES):
        text = orthography.canonical(line).lower()
        tokens = list(tokenise(text))
        keys = ["", *(token.text for token in tokens), ""]
        for left, gap, right in zip(keys, gaps(text, tokens), keys[1:]):
            pairs.update([(left, gap[0]), (gap[1], right)] if gap else [(left, right)])
    return pairs
