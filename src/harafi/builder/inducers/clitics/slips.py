"""Tells which of the corpus's spellings are only slips for another. Frequency alone does not make a word."""

from __future__ import annotations

from typing import Any, Callable, Collection, Mapping

from tqdm import tqdm

from harafi.builder.inducers.clitics.settings import Settings
from harafi.builder.typos.by_rivals import TyposByRivals, cheap_slips


class SlipFinder:
    """Weighs each spelling against its rivals; one that the witness vouches for weighs more."""

    def __init__(
        self,
        data: Mapping[str, Any],
        settings: Settings,
        counts: Mapping[str, float],
        is_vouched: Callable[[str], bool],
    ) -> None:
        self._slips = cheap_slips(data, settings.max_slip_cost)
        self._settings = settings
        self._counts = counts
        self._is_vouched = is_vouched

    def _standing(self, key: str) -> float:
        count = self._counts.get(key, 0)
        return (count + 1) * self._settings.vouched_weight if self._is_vouched(key) else count

    def slips(self, doubtful: Collection[str]) -> dict[str, str]:
        """Spelling -> the word that it is a slip for."""
        typos, slips = TyposByRivals(self._slips, self._standing, self._counts), {}
        for key in tqdm(doubtful, "Finding slips", disable=None):
            meant = typos.meant(key) if typos.is_typo(key, self._counts[key]) else self._run_together(key)
            if meant:
                slips[key] = meant
        return slips

    def _run_together(self, key: str) -> str | None:
        for first in self._settings.run_on_words:
            rest = key[len(first) :]
            is_common = self._counts.get(rest, 0) >= self._settings.refusal_ratio * self._counts[key]
            if key.startswith(first) and len(rest) > len(first) and is_common and self._is_vouched(rest):
                return f"{first} {rest}"
        return None

    def suspects(self, vouched: Collection[str]) -> dict[str, str]:
        """Spelling -> a far commoner rival. To the witness اكثر is an imperative; writers mean أكثر."""
        settings, suspects = self._settings, {}
        typos = TyposByRivals(self._slips, lambda rival: self._counts[rival] if rival in vouched else 0)
        for key in vouched:
            needed = max(settings.suspect_rival_count, settings.suspect_ratio * self._counts[key])
            if len(key) >= settings.min_suspect_length and typos.is_typo(key, needed, on_a_tie=True):
                suspects[key] = typos.meant(key)
        return suspects
