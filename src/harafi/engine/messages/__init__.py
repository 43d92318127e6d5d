"""The engine's explanations. To add an interface language, add its JSON file beside this one."""

from __future__ import annotations

import json
from functools import lru_cache
from pathlib import Path
from typing import Mapping

FALLBACK = "en"


@lru_cache(maxsize=None)
def _catalogues() -> dict[str, dict[str, str]]:
    files = sorted(Path(__file__).parent.glob("*.json"))
    return {file.stem: json.loads(file.read_text(encoding="utf-8")) for file in files}


def translations(key: str) -> dict[str, str]:
    """Interface language -> text."""
    return {language: texts[key] for language, texts in _catalogues().items() if key in texts}


def choose(texts: Mapping[str, str], ui_language: str) -> str:
    """The text for an interface language such as `fr-SN`, else the English one, else any."""
    language = ui_language.replace("_", "-").partition("-")[0].lower()
    return texts.get(language) or texts.get(FALLBACK) or next(iter(texts.values()), "")


def fill(texts: Mapping[str, str], ui_language: str, word: str, fix: str) -> str:
    """A rule's message, with `{word}` and `{fix}` filled in. Braces in either are not read again."""
    return fix.join(part.replace("{word}", word) for part in choose(texts, ui_language).split("{fix}"))
