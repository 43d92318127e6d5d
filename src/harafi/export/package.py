"""What the packages share: a name, a version, and how an earlier one is replaced."""

from __future__ import annotations

import os
import re
import zipfile
from importlib import metadata
from pathlib import Path
from typing import Callable, Mapping

from harafi.checker import Checker
from harafi.export.hunspell import file_names, licence, locale_name
from harafi.export.writing import SIGNATURE, not_ours, replace_together, writing_into, zipped


def title(checker: Checker) -> str:
    return f"{locale_name(checker)} dictionary (Harafi)"


def summary(checker: Checker) -> str:
    readme = file_names(checker).readme
    return f"Checks spelling in {locale_name(checker)}. Licence: {licence(checker)}. Credits: {readme}."


def version() -> str:
    """Harafi's own, in numbers alone: the programs compare versions number by number."""
    return re.split(r"\.?[^\d.]", metadata.version("harafi"))[0]


def _is_earlier_export(path: Path) -> bool:
    """A copy that Mozilla has signed is not one: no export could make it again."""
    if not path.is_file():
        return False
    try:
        with zipfile.ZipFile(path) as archive:
            is_signed = "META-INF/mozilla.rsa" in archive.namelist()
            return archive.comment == SIGNATURE.encode() and not is_signed
    except zipfile.BadZipFile:
        return False


def write_package(path: Path, files: Callable[[], Mapping[str, bytes]]) -> Path:
    """An earlier export is replaced; any other file is left alone, and refused before the work begins."""
    with writing_into(path.parent):
        if os.path.lexists(path) and not _is_earlier_export(path):
            raise not_ours(path)
        replace_together({path: zipped(files(), SIGNATURE)})
    return path
