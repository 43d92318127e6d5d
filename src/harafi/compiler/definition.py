"""The TOML files of a language folder, checked and with the defaults filled in."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Mapping

from harafi.compiler import schema
from harafi.compiler.consistency import inconsistencies
from harafi.compiler.files import read_toml, read_toml_files
from harafi.compiler.review import Review
from harafi.compiler.shapes import Mistake
from harafi.errors import LanguageFolderError

#: The format that `new-language` writes.
FOLDER_FORMAT = 2
READABLE_FORMATS = (1, 2)
#: From this format on, every mistake is an error.
STRICT_FORMAT = 2


def _merged(defaults: Mapping[str, Any], given: Mapping[str, Any]) -> dict[str, Any]:
    merged = dict(defaults)
    for key, value in given.items():
        both_tables = isinstance(value, dict) and isinstance(defaults.get(key), dict)
        merged[key] = _merged(defaults[key], value) if both_tables else value
    return merged


def read_and_review(folder: Path, *, building: bool = False) -> tuple[dict[str, Any], Review]:
    """The definition, and the review that holds its warnings. They are not logged yet."""
    language_file = folder / "language.toml"
    if not language_file.is_file():
        raise LanguageFolderError(language_file, None, "is missing, so this is no language folder")
    given = read_toml_files(folder)
    version = given["language"].get("format")
    is_numbered = isinstance(version, int)
    review = Review(folder, strict=is_numbered and version >= STRICT_FORMAT, building=building)
    if is_numbered and version not in READABLE_FORMATS:
        problem = f"the folder has format {version}, and this release reads up to {READABLE_FORMATS[-1]}"
        review.note([Mistake(("language", "format"), problem)])
    review.check(given, schema.FILES)

    data = _merged(read_toml(Path(__file__).with_name("defaults.toml")), given)
    presets = data.pop("rule_presets")
    data["rules"]["rule"] = [{**presets.get(rule["id"], {}), **rule} for rule in data["rules"]["rule"]]
    review.note(inconsistencies(data))
    return data, review


def read_definition(folder: Path, *, building: bool = False) -> dict[str, Any]:
    """File name without `.toml` -> its content. `building` also refuses what only the builder cannot use."""
    data, review = read_and_review(folder, building=building)
    review.warn()
    return data
