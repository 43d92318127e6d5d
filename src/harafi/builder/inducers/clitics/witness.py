"""A Hunspell dictionary that is asked about words. None of its entries is read or copied."""

from __future__ import annotations

import os
import shutil
import subprocess
from pathlib import Path
from typing import Iterable

from harafi.builder.debian import unpacked_package
from harafi.builder.inducers.clitics.settings import Settings
from harafi.errors import HarafiError


class Witness:
    """Runs the `hunspell` program, and remembers its verdicts."""

    def __init__(self, settings: Settings, corpus: Path) -> None:
        if shutil.which("hunspell") is None:
            raise HarafiError(
                "Building this dictionary needs the program `hunspell`. Install it, then try again."
            )
        folder = unpacked_package(settings.witness_package) if settings.witness_package else corpus
        self._dictionary = folder / settings.witness
        if not Path(f"{self._dictionary}.dic").is_file():
            raise HarafiError(f"The witness {self._dictionary}.dic is missing.")
        self._verdicts: dict[str, bool] = {}

    def accepted(self, words: Iterable[str]) -> set[str]:
        """Ask about many words at once: each call starts the program."""
        words = set(words)
        new = sorted(words.difference(self._verdicts))
        if new:
            good = self._ask(new)
            self._verdicts.update({word: word in good for word in new})
        return {word for word in words if self._verdicts[word]}

    def _ask(self, words: list[str]) -> set[str]:
        # The builder's personal dictionary and locale must not change the result.
        result = subprocess.run(
            ["hunspell", "-i", "utf-8", "-d", str(self._dictionary), "-p", os.devnull, "-G"],
            input="\n".join(words) + "\n",
            capture_output=True,
            encoding="utf-8",
            env={"PATH": os.environ.get("PATH", os.defpath), "LC_ALL": "C.UTF-8"},
        )
        if result.returncode:
            raise HarafiError(f"hunspell could not use {self._dictionary}: {result.stderr.strip()}")
        return set(result.stdout.split())
