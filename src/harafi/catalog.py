"""Finds the languages: compiled ones inside the package, and folders in a checkout or on HARAFI_PATH."""

from __future__ import annotations

import os
import threading
from contextlib import suppress
from pathlib import Path
from types import ModuleType

from harafi.checker import Checker
from harafi.engine.dictionary import Dictionary
from harafi.engine.language import LanguageInfo, LocaleInfo, describe, served_tags
from harafi.engine.lexicon.container import Container
from harafi.errors import DictionaryError, UnknownLanguageError

SUFFIX = ".harafi"
DEFINITION = "language.toml"
#: The subpackages that run inside LibreOffice. The extension holds these and the modules beside this one.
OFFICE_SUBPACKAGES = ("engine", "french")
_PACKAGE = Path(__file__).resolve().parent

_lock = threading.RLock()
_dictionaries: dict[Path, Dictionary] = {}
_checkers: dict[tuple[Path, str], Checker] = {}


def _compiler() -> ModuleType | None:
    """The extension ships without the compiler, and knows its compiled languages only."""
    if not (_PACKAGE / "compiler").is_dir():
        return None
    from harafi import compiler

    return compiler


def places() -> dict[str, Path]:
    """Code -> its folder or compiled file. The user's folders come first."""
    found = {file.stem: file for file in sorted((_PACKAGE / "data").glob(f"*{SUFFIX}"))}
    if (_PACKAGE / "compiler").is_dir():
        roots = [Path(root) for root in os.environ.get("HARAFI_PATH", "").split(os.pathsep) if root]
        if not found and _PACKAGE.parent.name == "src":
            roots.append(_PACKAGE.parents[1] / "dictionaries")
        for root in reversed(roots):
            folders = [root] if (root / DEFINITION).is_file() else sorted(root.glob("*/"))
            found.update({f.resolve().name: f.resolve() for f in folders if any(f.glob("*.toml"))})
    return found


def _compiled(place: Path) -> Path:
    compiler = _compiler() if place.is_dir() else None
    return Path(compiler.up_to_date(place)) if compiler else place


def compiled_file(code: str) -> Path:
    """The compiled data of a language. A folder is compiled first if it has changed."""
    with _lock:
        place = places().get(code)
        if place is None:
            raise DictionaryError(f"The dictionary {_PACKAGE / 'data' / (code + SUFFIX)} is missing.")
        return _compiled(place)


def folder_info(folder: Path) -> LanguageInfo:
    """Describe a language folder without compiling it."""
    from harafi.compiler import folder_info as read_info

    return read_info(folder)


def _info(place: Path) -> LanguageInfo | None:
    """None for data that is no spelling language, such as French."""
    if place.is_dir():
        return folder_info(place) if (place / DEFINITION).is_file() else None
    header = Container(place, verify=False).header
    return describe(header["code"], header["data"], header["word_count"]) if "symbol_ids" in header else None


def languages() -> list[LanguageInfo]:
    """Every spelling language that can be read. No dictionary is loaded."""
    found = []
    for _, place in sorted(places().items()):
        with suppress(DictionaryError):
            found.append(_info(place))
    return [info for info in found if info]


def _subtags(tag: str) -> list[str]:
    return tag.strip().replace("_", "-").lower().split("-")


def _without_script(tag: str) -> list[str]:
    return [subtag for index, subtag in enumerate(_subtags(tag)) if index == 0 or len(subtag) != 4]


def _locale_for(tag: str, language: LanguageInfo) -> LocaleInfo | None:
    """`ha-XX` gets a Hausa locale, whatever its country. Another language's tag must be listed in `also`."""
    served = served_tags(language).items()
    if any(_subtags(tag)[0] == _subtags(own.tag)[0] for own in language.locales):
        alike = (locale for other, locale in served if _without_script(other) == _without_script(tag))
        return next(alike, language.locales[0])
    return next((locale for other, locale in served if _subtags(other) == _subtags(tag)), None)


def _place_of(tag: str) -> Path:
    by_code = places()
    place = by_code.get(_subtags(tag)[0])
    if place is not None and (_info(place) if place.is_file() else (place / DEFINITION).is_file()):
        return place
    known = languages()
    for info in known:
        if _locale_for(tag, info):
            return by_code[info.code]
    tags = ", ".join(locale.tag for info in known for locale in info.locales) or "none"
    raise UnknownLanguageError(f"No dictionary for the language {tag!r}. Available: {tags}.")


def load(tag: str) -> Checker:
    """The checker for a tag such as `ha-NE`. A tag with no known country gets the language's first locale."""
    with _lock:
        place = _place_of(tag)
        if place not in _dictionaries:
            _dictionaries[place] = Dictionary(_compiled(place))
        dictionary = _dictionaries[place]
        locales = dictionary.info.data["language"]["locales"]
        wanted = _locale_for(tag, dictionary.info) or dictionary.info.locales[0]
        locale = next(locale for locale in locales if locale["tag"] == wanted.tag)
        return _checkers.setdefault((place, locale["tag"]), Checker(dictionary, locale))
