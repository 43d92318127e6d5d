"""The extension's texts in LibreOffice's interface language.

Each file of `texts/` is one language, named by its tag (`fr.json`, `pt-BR.json`). A text that a file lacks,
or whose placeholders are wrong, is shown in English. Nothing here imports UNO, so the build can use it too.
"""

from __future__ import annotations

import json
from functools import lru_cache
from pathlib import Path
from typing import Any, Mapping

FALLBACK = "en"
FOLDER = Path(__file__).parent / "texts"


@lru_cache(maxsize=None)
def _texts(language: str) -> dict[str, str]:
    texts: dict[str, str] = json.loads((FOLDER / f"{language}.json").read_text("utf-8-sig"))["texts"]
    return texts


@lru_cache(maxsize=None)
def available() -> tuple[str, ...]:
    """The interface languages that have a file."""
    return tuple(sorted(path.stem for path in FOLDER.glob("*.json")))


def closest(tag: str) -> str:
    """The translation that serves an interface language: `fr` for `fr-CA`."""
    return next((name for name in (tag, tag.partition("-")[0]) if name in available()), FALLBACK)


def text_in(ui: str, key: str, /, **values: object) -> str:
    try:
        return _texts(ui)[key].format(**values)
    except (KeyError, IndexError, ValueError):
        return _texts(FALLBACK)[key].format(**values)


def pick(ui: str, names: Mapping[str, str]) -> str:
    """Choose among the names that a language folder gives, by interface language."""
    return names.get(ui) or names[FALLBACK]


def ui_language(context: Any) -> str:
    from .configuration import read_node

    return closest(read_node(context, "/org.openoffice.Setup/L10N").getByName("ooLocale") or FALLBACK)


def translate(context: Any, key: str, /, **values: object) -> str:
    return text_in(ui_language(context), key, **values)
