"""Tells which of the corpus's spellings are only slips for another. Frequency alone does not make a word."""

from __future__ import annotations

from typing import Any, Callable, Collection, Iterator, Mapping

from tqdm import tqdm

from harafi.builder.inducers.clitics.settings import Settings
from harafi.engine.lexicon.costs import units
from harafi.engine.proposer.slips import ErrorModel, Slips
from harafi.engine.text.orthography import Orthography


class SlipFinder:
    def __init__(
        self,
        data: Mapping[str, Any],
        settings: Settings,
        counts: Mapping[str, float],
        is_vouched: Callable[[str], bool],
    ) -> None:
        errors = ErrorModel(data["costs"], Orthography(data["language"]["alphabet"]))
        self._slips = Slips(slip for slip in errors.slips.all if slip.cost <= units(settings.max_slip_cost))
        self._settings = settings
        self._counts = counts
        self._is_vouched = is_vouched

    def _one_slip_away(self, key: str) -> Iterator[str]:
        for position in range(len(key)):
            for slip in self._slips.at(key, position):
                yield key[:position] + slip.meant + key[position + len(slip.typed) :]

    def _standing(self, key: str) -> float:
        count = self._counts.get(key, 0)
        return (count + 1) * self._settings.vouched_weight if self._is_vouched(key) else count

    def slips(self, doubtful: Collection[str]) -> dict[str, str]:
        """Spelling -> the word that it is a slip for."""
        return {
            key: meant for key in tqdm(doubtful, "Finding slips", disable=None) if (meant := self._meant(key))
        }

    def _meant(self, key: str) -> str | None:
        """The rival, one or two slips away, that outweighs a spelling for which nobody vouches."""
        rivals = set(self._one_slip_away(key))
        rivals |= {
            further for rival in rivals for further in self._one_slip_away(rival) if further in self._counts
        }
        standing, best = max(((self._standing(rival), rival) for rival in rivals - {key}), default=(0, ""))
        return best if standing > self._counts[key] else self._run_together(key)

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
        for key in vouched:
            rivals = [(self._counts[rival], rival) for rival in self._one_slip_away(key) if rival in vouched]
            count, rival = max(rivals, default=(0, ""))
            needed = max(settings.suspect_rival_count, settings.suspect_ratio * self._counts[key])
            if count >= needed and len(key) >= settings.min_suspect_length:
                suspects[key] = rival
        return suspects
