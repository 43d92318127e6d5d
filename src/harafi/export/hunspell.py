"""Writes the .aff, the .dic and the credits of one locale. The same dictionary gives the same bytes."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Iterator, NamedTuple

from harafi import catalog
from harafi.checker import Checker
from harafi.errors import HarafiError
from harafi.export.affix_rules import AffixRules, Aliases
from harafi.export.entries import entries
from harafi.export.settings import settings, table

_SIGNATURE = "exported by Harafi"
_OUR_LICENCE = "CC BY-SA 4.0 (https://creativecommons.org/licenses/by-sa/4.0/)"


class Export(NamedTuple):
    """The paths of the three files of an export."""

    aff: Path
    dic: Path
    readme: Path


def _licence(checker: Checker) -> str:
    place = catalog.places().get(checker.info.code)
    is_ours = place and (place.is_file() or (place.parents[1] / "LICENSE-DICTIONARIES").is_file())
    default = _OUR_LICENCE if is_ours else "that of the sources"
    return str(checker.info.data["sources"].get("licence") or default)


def _notice(checker: Checker) -> Iterator[str]:
    locale = next(locale for locale in checker.info.locales if locale.tag == checker.tag)
    yield f"{locale.names['en']}: a Hunspell dictionary for {checker.tag}, {_SIGNATURE}."
    yield f"Licence: {_licence(checker)}"
    if checker.info.sources:
        yield "\nIt is computed from the work of these people and projects:"
    for source in checker.info.sources:
        yield "\n" + "\n    ".join(filter(None, (source.name, source.credit, source.licence, source.url)))


def _refuse_to_replace(files: Export) -> None:
    """Raise unless each existing file is from an earlier export: a system's own ar.dic must not be lost.

    A .dic cannot hold a comment, so the signature in its .aff counts for it too.
    """
    for path, signed in zip(files, (files.aff, files.aff, files.readme)):
        if os.path.lexists(path) and not (signed.is_file() and _SIGNATURE.encode() in signed.read_bytes()):
            raise HarafiError(f"{path} exists and was not {_SIGNATURE}. Move it, or choose another folder.")


def _contents(checker: Checker) -> Iterator[list[str]]:
    """The lines of the .aff, of the .dic and of the README, in turn."""
    dictionary = checker.dictionary
    locale = next(item for item in dictionary.info.data["language"]["locales"] if item["tag"] == checker.tag)
    rules, aliases = AffixRules(dictionary.analyser), Aliases()
    listed = entries(dictionary, rules)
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


def export_hunspell(checker: Checker, folder: Path) -> Export:
    """An earlier export is replaced; any other file is left alone."""
    name = checker.tag.replace("-", "_")
    files = Export(folder / f"{name}.aff", folder / f"{name}.dic", folder / f"README_{name}.txt")
    partials = [path.with_name(f"{path.name}.{os.getpid()}.part") for path in files]
    try:
        _refuse_to_replace(files)
        folder.mkdir(parents=True, exist_ok=True)
        try:
            # The .dic refers to the .aff by number, so neither is replaced until both are whole.
            for partial, lines in zip(partials, _contents(checker)):
                partial.write_bytes("\n".join([*lines, ""]).encode())
            for partial, path in zip(partials, files):
                os.replace(partial, path)
        finally:
            for partial in partials:
                partial.unlink(missing_ok=True)
    except OSError as error:
        raise HarafiError(f"Cannot write into {folder}: {error.strerror}.") from error
    return files
