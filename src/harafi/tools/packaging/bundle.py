"""Which dictionaries go into a build, compiled and credited."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Iterator, Mapping, NamedTuple, Sequence
from xml.etree import ElementTree

from harafi.catalog import LanguageInfo, compiled_file, folder_info
from harafi.tools.compiler import read_toml
from harafi.tools.packaging import ROOT, BuildError

SPELLING_FILE = "language.toml"
FRENCH_FILE = "rectification.toml"


class Bundle(NamedTuple):
    languages: tuple[LanguageInfo, ...]
    # The folder of each dictionary by its code: the languages, and the French conversion if it is packed.
    folders: Mapping[str, Path]
    version: str

    @property
    def codes(self) -> list[str]:
        return list(self.folders)

    @property
    def french(self) -> bool:
        return len(self.folders) > len(self.languages)


def select_bundle(codes: Sequence[str] | None = None) -> Bundle:
    """For the extension: the languages named, or else all that are not opt-in, HARAFI_PATH's included."""
    extra = [Path(entry) for entry in os.environ.get("HARAFI_PATH", "").split(os.pathsep) if entry]
    folders = _folders([*extra, ROOT / "dictionaries"])
    spelling = [code for code, folder in folders.items() if (folder / SPELLING_FILE).is_file()]
    unknown = [code for code in codes or () if code not in folders]
    if unknown:
        raise BuildError(f"No language folder for {', '.join(unknown)}. There are: {', '.join(spelling)}.")
    languages = [folder_info(folders[code]) for code in spelling if codes is None or code in codes]
    if codes is None:
        languages = [language for language in languages if not language.opt_in]
    if not languages:
        raise BuildError(f"Name at least one language to pack. There are: {', '.join(spelling)}.")
    left_out = set(spelling) - {language.code for language in languages}
    packed = {code: folder for code, folder in folders.items() if code not in left_out}
    return Bundle(tuple(languages), packed, _version())


def library_bundle() -> Bundle:
    """For the wheel: every dictionary of this project, and no other."""
    folders = _folders([ROOT / "dictionaries"])
    spelling = [folder for folder in folders.values() if (folder / SPELLING_FILE).is_file()]
    return Bundle(tuple(map(folder_info, spelling)), folders, _version())


def compiled_files(bundle: Bundle) -> dict[str, Path]:
    """Each compiled dictionary, by its path in the `harafi` package."""
    return {f"data/{code}.harafi": compiled_file(code) for code in bundle.folders}


def credits_text(bundle: Bundle) -> str:
    return "\n".join(_credit_lines(bundle))


def _credit_lines(bundle: Bundle) -> Iterator[str]:
    yield "Harafi's dictionaries are computed from the work of these people and projects.\n"
    names = {language.code: language.names["en"] for language in bundle.languages}
    sources = {
        language.code: [source._asdict() for source in language.sources] for language in bundle.languages
    }
    for code, folder in bundle.folders.items():
        title = f"{names.get(code, 'French in the 1990 spelling')} ({code})"
        yield f"{title}\n{'=' * len(title)}\n"
        for source in (
            sources[code] if code in sources else read_toml(folder / FRENCH_FILE).get("sources", ())
        ):
            details = (source.get("credit"), f"Licence: {source['licence']}", source.get("url"))
            yield "\n    ".join([source["name"], *filter(None, details)]) + "\n"


def _folders(places: Sequence[Path]) -> dict[str, Path]:
    """Dictionary folders by code. The first place that has a code wins."""
    found: dict[str, Path] = {}
    for place in places:
        for definition in (*place.glob(f"*/{SPELLING_FILE}"), *place.glob(f"*/{FRENCH_FILE}")):
            found.setdefault(definition.parent.name, definition.parent)
    return dict(sorted(found.items()))


def _version() -> str:
    element = ElementTree.parse(ROOT / "description.xml").find("{*}version")
    if element is None:
        raise BuildError("description.xml has no <version>.")
    return element.attrib["value"]
