"""Which dictionaries go into a build, compiled and credited."""

from __future__ import annotations

from pathlib import Path
from typing import Iterator, Mapping, NamedTuple, Sequence
from xml.etree import ElementTree

from harafi.catalog import DEFINITION, SUFFIX, compiled_file, folder_info, places
from harafi.compiler import compile_folder, read_toml
from harafi.engine.language import LanguageInfo
from harafi_build import ROOT, BuildError

FRENCH = "fr"


class Bundle(NamedTuple):
    """What one build of the extension holds: its languages, their folders and its version."""

    languages: tuple[LanguageInfo, ...]
    #: The folder of each dictionary by its code: the languages, and the French conversion if there is one.
    folders: Mapping[str, Path]
    version: str

    @property
    def french(self) -> bool:
        return FRENCH in self.folders


def select_bundle(codes: Sequence[str] | None = None, *, with_opt_in: bool = False) -> Bundle:
    """The languages named, or else all that are not opt-in. Folders on HARAFI_PATH count too."""
    folders = dict(sorted(places().items()))
    spelling = [code for code, folder in folders.items() if (folder / DEFINITION).is_file()]
    unknown = [code for code in codes or () if code not in (*spelling, FRENCH)]
    if unknown:
        raise BuildError(f"No language folder for {', '.join(unknown)}. There are: {', '.join(spelling)}.")
    languages = [folder_info(folders[code]) for code in spelling if codes is None or code in codes]
    if codes is None and not with_opt_in:
        languages = [language for language in languages if not language.opt_in]
    if not languages:
        raise BuildError(f"Name at least one language to pack. There are: {', '.join(spelling)}.")
    packed = {FRENCH, *(language.code for language in languages)}
    return Bundle(tuple(languages), {code: folders[code] for code in folders if code in packed}, _version())


def compiled_files(bundle: Bundle) -> dict[str, Path]:
    """Each compiled dictionary, by its path in the `harafi` package."""
    return {f"data/{code}{SUFFIX}": _compiled(code, folder) for code, folder in bundle.folders.items()}


def _compiled(code: str, folder: Path) -> Path:
    if folder.parent == ROOT / "dictionaries":
        return compiled_file(code)
    # The catalog would use the user's cache, and needs a library to find it.
    target = ROOT / "build" / "other-languages" / f"{code}{SUFFIX}"
    compile_folder(folder, target)
    return target


def credits_text(bundle: Bundle) -> str:
    return "\n".join(_credit_lines(bundle))


def _credit_lines(bundle: Bundle) -> Iterator[str]:
    yield "Harafi's dictionaries are computed from the work of these people and projects.\n"
    names = {FRENCH: "French", **{language.code: language.names["en"] for language in bundle.languages}}
    for code, folder in bundle.folders.items():
        title = f"{names[code]} ({code})"
        yield f"{title}\n{'=' * len(title)}\n"
        listing = folder / "sources.toml"
        for source in read_toml(listing).get("source", ()) if listing.is_file() else ():
            details = (source.get(field) for field in ("name", "credit", "licence", "url"))
            yield "\n    ".join(filter(None, details)) + "\n"


def _version() -> str:
    element = ElementTree.parse(ROOT / "description.xml").find("{*}version")
    if element is None:
        raise BuildError("description.xml has no <version>.")
    return element.attrib["value"]
