"""Finds the installed French data and opens it, once."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Mapping

from harafi import catalog
from harafi.engine.french.data import FrenchData, read

CODE = "fr"


@lru_cache(maxsize=None)
def load() -> FrenchData:
    return read(catalog.compiled_file(CODE))


def translated(texts: Mapping[str, str], ui_language: str) -> str:
    return texts.get(re.split("[-_]", ui_language.lower())[0], texts["en"])
