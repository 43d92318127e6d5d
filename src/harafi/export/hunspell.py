"""Writes the .aff, the .dic and the credits of one locale. The same dictionary gives the same bytes."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Iterator, NamedTuple

from harafi import catalog
from harafi.checker import Checker
from harafi.export.affix_rules import FORBIDDEN, AffixRules, Aliases
from harafi.export.entries import entries
from harafi.export.settings import settings, table
from harafi.export.writing import SIGNATURE, not_ours, replace_together, writing_into

_OUR_LICENCE = "CC BY-SA 4.0 (https://creativecommons.org/licenses/by-sa/4.0/)"


class Export(NamedTuple):
    """The paths of the three files of an export."""

    aff: Path
    dic: Path
    readme: Path


def licence(checker: Checker) -> str:
    place = catalog.places().get(checker.info.code)
    is_ours = place and (place.is_file() or (place.parents[1] / "LICENSE-DICTIONARIES").is_file())
    default = _OUR_LICENCE if is_ours else "that of the sources"
    return str(checker.info.data["sources"].get("licence") or default)


def locale_name(checker: Checker) -> str:
    return next(locale.names["en"] for locale in checker.info.locales if locale.tag == checker.tag)


def _notice(checker: Checker) -> Iterator[str]:
    yield f"{locale_name(checker)}: a Hunspell dictionary for {checker.tag}, {SIGNATURE}."
    yield f"Licence: {licence(checker)}"
    if checker.info.sources:
        yield "\nIt is computed from the work of these people and projects:"
    for source in checker.info.sources:
        yield "\n" + "\n    ".join(filter(None, (source.name, source.credit, source.licence, source.url)))


def _refuse_to_replace(files: Export) -> None:
    """Raise unless each existing file is from an earlier export: a system's own ar.dic must not be lost.

    A .dic cannot hold a comment, so the signature in its .aff counts for it too.
    """
    for path, signed in zip(files, (files.aff, files.aff, files.readme)):
        if os.path.lexists(path) and not (signed.is_file() and SIGNATURE.encode() in signed.read_bytes()):
            raise not_ours(path)


def _contents(checker: Checker) -> Iterator[list[str]]:
    """The lines of the .aff, of the .dic and of the README, in turn."""
    dictionary = checker.dictionary
    locale = next(item for item in dictionary.info.data["language"]["locales"] if item["tag"] == checker.tag)
    rules, aliases = AffixRules(dictionary.analyser), Aliases()
    listed = entries(dictionary, rules)
    # Chromium's converter puts a spelling's highest alias first, and a forbidden entry has to lead.
    for _, flags in listed:
        if flags and FORBIDDEN not in flags:
            aliases.number(flags)
    words = [aliases.attach(word, flags) for word, flags in listed]
    affixes = list(rules.lines(aliases))
    notice = "\n".join(_notice(checker)).splitlines()
    yield [
        *(f"# {line}".rstrip() for line in notice),
        "",
        *settings(dictionary, locale, (word for word, _ in listed)),
        *table("AF", aliases.rows()),
        *affixes,
    ]
    yield [str(len(words)), *words]
    yield notice


def file_names(checker: Checker) -> Export:
    name = checker.tag.replace("-", "_")
    return Export(Path(f"{name}.aff"), Path(f"{name}.dic"), Path(f"README_{name}.txt"))


def hunspell_files(checker: Checker) -> dict[str, bytes]:
    """The three files, by name."""
    texts = ("\n".join([*lines, ""]) for lines in _contents(checker))
    return {path.name: text.encode() for path, text in zip(file_names(checker), texts)}


def export_hunspell(checker: Checker, folder: Path) -> Export:
    """An earlier export is replaced; any other file is left alone."""
    files = Export(*(folder / name for name in file_names(checker)))
    with writing_into(folder):
        _refuse_to_replace(files)
        replace_together({folder / name: content for name, content in hunspell_files(checker).items()})
    return files
