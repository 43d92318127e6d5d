"""Finds the spellings that are two words with the space left out: Hausa inaso for ina so."""

from __future__ import annotations

from typing import Mapping

from harafi.builder.evidence import Evidence

#: A word with this share of the text, such as a pronoun, is run into words never seen beside it.
_SMALL_WORD_SHARE = 0.002
#: The other word must then be this long, or it would be found in many words by chance.
_SHORTEST_HOST = 4
#: And it must be this many times commoner than the pair would have to be.
_HOST_LEAD = 10


class RunTogether:
    """`ratio` is how many times more often the words must be written apart than as one."""

    def __init__(
        self, evidence: Mapping[str, Evidence], pairs: Mapping[tuple[str, str], float], ratio: float
    ) -> None:
        self._counts = {key: found.frequency for key, found in evidence.items()}
        self._pairs = pairs
        self._ratio = ratio
        self._small_word_count = _SMALL_WORD_SHARE * sum(self._counts.values())

    def words(self, key: str) -> tuple[str, str] | None:
        """The two words that a spelling stands for, if it does."""
        needed = self._ratio * self._counts[key]
        for cut in range(1, len(key)):
            first, second = key[:cut], key[cut:]
            if self._pairs.get((first, second), 0) >= needed or self._is_joined(first, second, needed):
                return first, second
        return None

    def _is_joined(self, first: str, second: str, needed: float) -> bool:
        return any(
            len(small) > 1
            and self._counts.get(small, 0) >= self._small_word_count
            and len(host) >= _SHORTEST_HOST
            and self._counts.get(host, 0) >= _HOST_LEAD * needed
            for small, host in ((first, second), (second, first))
        )
