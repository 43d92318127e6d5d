"""Where a corpus folder keeps each language's measuring sets."""

from __future__ import annotations

from pathlib import Path
from typing import Sequence

import harafi
from harafi.checker import Checker
from harafi.errors import HarafiError


def dev_folder(corpus: Path, checker: Checker) -> Path:
    return corpus / checker.info.code / "dev"


def locales(corpus: Path, tags: Sequence[str]) -> list[str]:
    """The locales that `tags` name, or else one for each language that has sets."""
    tags = tags or [info.code for info in harafi.languages() if (corpus / info.code / "dev").is_dir()]
    if not tags:
        raise HarafiError(f"{corpus} holds no folder CODE/dev for any installed language.")
    return list(dict.fromkeys(harafi.load(tag).tag for tag in tags))
