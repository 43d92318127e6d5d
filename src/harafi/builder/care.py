"""Judges how carefully each source, and each passage in it, is spelled.

Some words have only one spelling in the reference sources, such as Hausa ƙarfi. How often a passage keeps
their marks and doubled letters is its care. A line says little alone, so it leans on the lines around it,
which are mostly the same article, and those lean on the whole source.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from functools import lru_cache
from itertools import groupby
from typing import Collection, Sequence

from harafi.builder.corpus import SYMBOLS, Passage
from harafi.builder.settings import BuilderSettings
from harafi.builder.twins import Twins

_MIN_MARKER_COUNT = 5
_MIN_MARKER_SHARE = 0.95
_ARTICLE_LINES = 4
#: A line's estimate starts from its article's, and that from its source's, as if from this many sightings.
_PRIOR_STRENGTH = 3.0
#: Care is rounded to these, so that occurrences can be tallied by it.
_LEVELS = (0.01, 0.1, 0.3, 0.5, 0.7, 0.85, 0.93, 0.97)
_STEPS = 200


def _levels(highest: float) -> list[float]:
    """The level nearest to each step from 0 to 1."""
    levels = [level for level in _LEVELS if level < highest] + [highest]
    return [min(levels, key=lambda level: abs(level - step / _STEPS)) for step in range(_STEPS + 1)]


def _markers(passages: Sequence[Passage], twins: Twins, typable: Collection[str]) -> dict[str, str]:
    """Folded form -> its one true spelling."""
    counts: Counter[str] = Counter()
    for passage in passages:
        if passage.source.reference:
            counts.update(passage.words)
    groups: dict[str, Counter[str]] = defaultdict(Counter)
    for word, count in counts.items():
        if word not in SYMBOLS and not any(letter in word.lower() for letter in typable):
            groups[twins.fold(word.lower())][word.lower()] += count
    markers = {}
    for folded, spellings in groups.items():
        ((key, count),) = spellings.most_common(1)
        if key != folded and count >= max(_MIN_MARKER_COUNT, _MIN_MARKER_SHARE * sum(spellings.values())):
            markers[folded] = key
    return markers


def _estimates(kept: list[float], dropped: list[float], is_text: bool) -> list[float]:
    whole = (sum(kept) + 1) / (sum(kept) + sum(dropped) + 1)
    if not is_text:
        return [whole] * len(kept)
    estimates = []
    for line in range(len(kept)):
        around = slice(max(0, line - _ARTICLE_LINES), line + _ARTICLE_LINES + 1)
        around_kept = sum(kept[around]) - kept[line]
        around_all = around_kept + sum(dropped[around]) - dropped[line]
        article = (around_kept + _PRIOR_STRENGTH * whole) / (around_all + _PRIOR_STRENGTH)
        estimates.append(
            (kept[line] + _PRIOR_STRENGTH * article) / (kept[line] + dropped[line] + _PRIOR_STRENGTH)
        )
    return estimates


def judge_care(
    passages: Sequence[Passage], twins: Twins, typable: Collection[str], settings: BuilderSettings
) -> dict[str, tuple[float, ...]]:
    """Set each passage's care. Returns source name -> its mean care for marks and for doubled letters.

    Everyone can type the `typable` letters, so keeping them shows no care.
    """
    markers = _markers(passages, twins, typable)
    mark_levels, doubling_levels = _levels(settings.max_care), _levels(settings.max_doubling_care)

    @lru_cache(maxsize=None)
    def kept_and_dropped(word: str) -> tuple[int, int, int, int] | None:
        """Marks kept, marks dropped, doublings kept and doublings dropped, if the true spelling is known."""
        true = markers.get(twins.fold(word.lower()))
        if true is None:
            return None
        d = twins.difference(true, word.lower())
        return d.marks_kept, d.marks_dropped, d.doublings_kept, d.doublings_dropped

    report = {}
    for _, group in groupby(passages, key=lambda passage: id(passage.source)):
        lines = list(group)
        tallies = [
            [
                sum(column) * line.occurrences
                for column in zip((0, 0, 0, 0), *filter(None, map(kept_and_dropped, line.words)))
            ]
            for line in lines
        ]
        columns = [list(column) for column in zip(*tallies)]
        is_text = lines[0].source.format != "table"
        marks, doublings = (_estimates(columns[n], columns[n + 1], is_text) for n in (0, 2))
        for line, mark_care, doubling_care in zip(lines, marks, doublings):
            line.care = mark_levels[round(mark_care * _STEPS)], doubling_levels[round(doubling_care * _STEPS)]
        report[lines[0].source.name] = tuple(sum(care) / len(lines) for care in (marks, doublings))
    return report
