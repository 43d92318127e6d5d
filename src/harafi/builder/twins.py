"""Twins are spellings that differ only in what careless text drops: hooks, accents, doubled letters."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Mapping, NamedTuple, Tuple

from harafi.builder.settings import BuilderSettings

#: The probabilities that a writer keeps a mark, and a doubled letter.
Care = Tuple[float, float]


class Run(NamedTuple):
    """One letter, single or doubled. `letters` keeps its marks, without their repetitions."""

    plain: str
    letters: str
    length: int

    @property
    def is_marked(self) -> bool:
        return self.letters != self.plain


class Difference(NamedTuple):
    """What becomes of a true spelling's marks and doublings in a written one."""

    marks_kept: int
    marks_dropped: int
    marks_added: int
    doublings_kept: int
    doublings_dropped: int
    doublings_added: int

    @property
    def only_drops(self) -> bool:
        return not (self.marks_added or self.doublings_added)

    def attention(self, care: Care) -> float:
        """From 0 to 1: how surely a writer with this care meant the spelling as it stands.

        A mark that is present is evidence in any text; one that is absent, only in careful text.
        """
        if not self.only_drops:
            return 1.0
        return ((care[0] if self.marks_dropped else 1) * (care[1] if self.doublings_dropped else 1)) ** 4


def _first_group(match: re.Match[str]) -> str:
    return match[1]


class Twins:
    """Compares spellings by their marks and doubled letters, and says how likely each slip is."""

    def __init__(self, special: Mapping[str, str], settings: BuilderSettings) -> None:
        self._settings = settings
        self._plain = {**{k: v for k, v in special.items() if len(v) == 1}, **settings.marks}
        self._unmarked = str.maketrans(self._plain)
        doubled = re.escape(settings.doubled)
        self._repeated = re.compile(rf"([{doubled}])\1+" if doubled else "(?!)()")
        self.runs = lru_cache(None)(self._runs)
        self.difference = lru_cache(None)(self._difference)

    def _runs(self, key: str) -> tuple[Run, ...]:
        runs: list[Run] = []
        for letter in key:
            plain = self._plain.get(letter, letter)
            if runs and (not plain or (plain == runs[-1].plain and plain in self._settings.doubled)):
                last = runs.pop()
                letters = last.letters if last.letters.endswith(letter) else last.letters + letter
                runs.append(Run(last.plain, letters, last.length + bool(plain)))
            else:
                runs.append(Run(plain, letter, 1))
        return tuple(runs)

    def fold(self, key: str) -> str:
        """What twins have in common: `làkk`, `lakk` and `laak` give `lak`."""
        if self._plain.get(key[:1]) == "":
            # A mark with no letter before it stands for itself.
            return "".join([run.plain or run.letters for run in self.runs(key)])
        return self._repeated.sub(_first_group, key.translate(self._unmarked))

    def careless_spellings(self, key: str) -> set[str]:
        """The word with one or two of its marks and doublings dropped."""
        once = self._dropping_one(key)
        return once.union(*map(self._dropping_one, once))

    def _dropping_one(self, key: str) -> set[str]:
        spellings = set()
        for index, letter in enumerate(key):
            plain = self._plain.get(letter, letter)
            if plain != letter:
                spellings.add(key[:index] + plain + key[index + 1 :])
            elif index and letter in self._settings.doubled and self.fold(key[index - 1]) == letter:
                spellings.add(key[:index] + key[index + 1 :])
        return spellings

    def _difference(self, true: str, written: str) -> Difference:
        counts = dict.fromkeys(Difference._fields, 0)
        for meant, typed in zip(self.runs(true), self.runs(written)):
            if meant.letters != typed.letters:
                counts["marks_added" if typed.is_marked else "marks_dropped"] += 1
            elif meant.is_marked:
                counts["marks_kept"] += 1
            if meant.length != typed.length:
                counts["doublings_added" if typed.length > meant.length else "doublings_dropped"] += 1
            elif meant.length > 1:
                counts["doublings_kept"] += 1
        return Difference(**counts)

    def probability(self, true: str, written: str, care: Care) -> float:
        """That a writer with this care writes `true` as `written`."""
        d = self.difference(true, written)
        marks, doublings = care
        return (
            marks**d.marks_kept
            * (1 - marks) ** d.marks_dropped
            * self._settings.needless_mark**d.marks_added
            * doublings**d.doublings_kept
            * (1 - doublings) ** d.doublings_dropped
            * self._settings.needless_doubling**d.doublings_added
        )
