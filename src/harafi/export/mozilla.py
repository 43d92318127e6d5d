"""The dictionary add-on of Firefox and Thunderbird: the Hunspell files and a manifest."""

from __future__ import annotations

import json
from pathlib import Path

from harafi.checker import Checker
from harafi.export import package
from harafi.export.hunspell import file_names, hunspell_files


def _files(checker: Checker) -> dict[str, bytes]:
    names = file_names(checker)
    # Mozilla's schema allows no digit in a dictionary's tag, so es-419 goes by es.
    tag = "-".join(filter(str.isalpha, checker.tag.split("-")))
    manifest = {
        "manifest_version": 2,
        "name": package.title(checker),
        "description": package.summary(checker),
        "version": package.version(),
        "author": "Harafi",
        # An add-on replaces the installed one that has its id, so this must never change.
        "browser_specific_settings": {"gecko": {"id": f"{checker.tag}@dictionaries.harafi"}},
        "dictionaries": {tag: f"dictionaries/{names.dic}"},
    }
    files = {
        (name if name == names.readme.name else f"dictionaries/{name}"): content
        for name, content in hunspell_files(checker).items()
    }
    return {**files, "manifest.json": f"{json.dumps(manifest, ensure_ascii=False, indent=2)}\n".encode()}


def export_add_on(checker: Checker, folder: Path) -> Path:
    return package.write_package(folder / f"harafi-dictionary-{checker.tag}.xpi", lambda: _files(checker))
