"""Packs the extension. The same sources give the same bytes."""

from __future__ import annotations

import runpy
from pathlib import Path
from typing import Collection, Iterator, Mapping
from xml.sax.saxutils import quoteattr

from harafi.catalog import OFFICE_SUBPACKAGES
from harafi.export.writing import replace_together, zipped
from harafi_build import ROOT, BuildError
from harafi_build.bundle import Bundle, compiled_files, credits_text

EXTENSION = ROOT / "extension"
PACKAGE = "pythonpath/harafi/"
ICON = "images/icon.png"
_BUILD_TIME_FOLDERS = ("generators", "harafi_build", "remote")
_OFFICE_FOLDER = "harafi_office/"
_LEFTOVERS = (".pyc", ".orig", ".rej", ".swp", "~")
_MEDIA_TYPES = {
    ".xcs": "application/vnd.sun.star.configuration-schema",
    ".xcu": "application/vnd.sun.star.configuration-data",
}


def write_oxt(bundle: Bundle, target: Path) -> None:
    files = oxt_files(bundle)
    target.parent.mkdir(parents=True, exist_ok=True)
    replace_together({target: zipped(files)})


def oxt_files(bundle: Bundle) -> dict[str, bytes]:
    """Every file of the extension, by its path in the archive."""
    source = ROOT / "src" / "harafi"
    left_out = {path.name for path in source.iterdir() if path.is_dir()}.difference(OFFICE_SUBPACKAGES)
    files = {PACKAGE + name: data for name, data in _read_tree(source, left_out)}
    for name, data in _read_tree(EXTENSION, _BUILD_TIME_FOLDERS):
        if name.startswith(_OFFICE_FOLDER):
            name = name.replace(_OFFICE_FOLDER, PACKAGE + "office/", 1)
        files[name] = data
    for name, path in compiled_files(bundle).items():
        files[PACKAGE + name] = path.read_bytes()
    files["licences/CREDITS.txt"] = credits_text(bundle).encode()
    for name in ("LICENSE", "LICENSE-DICTIONARIES"):
        files[f"licences/{name}.txt"] = (ROOT / name).read_bytes()
    for name, text in _generate(bundle):
        if name in files:
            raise BuildError(f"{name} is generated, but the extension already has a file of that name.")
        files[name] = text.encode()
    files["description.xml"] = _description(files).encode()
    files["META-INF/manifest.xml"] = _manifest(files).encode()
    return files


def _read_tree(folder: Path, left_out: Collection[str]) -> Iterator[tuple[str, bytes]]:
    for path in sorted(folder.rglob("*")):
        parts = path.relative_to(folder).parts
        hidden = any(part.startswith(".") or part == "__pycache__" for part in parts)
        if path.is_file() and not (hidden or parts[0] in left_out or path.name.endswith(_LEFTOVERS)):
            yield "/".join(parts), path.read_bytes()


def _generate(bundle: Bundle) -> Iterator[tuple[str, str]]:
    """The files that extension/generators/ make from the languages."""
    for generator in sorted(EXTENSION.glob("generators/[!_]*.py")):
        yield from runpy.run_path(str(generator))["generate"](bundle).items()


def _description(files: Mapping[str, bytes]) -> str:
    lines = []
    if ICON in files:
        lines.append(f'<icon><default xlink:href="{ICON}"/></icon>')
    texts = sorted(name for name in files if name.startswith("description/"))
    # LibreOffice takes the first one when none is in the user's language.
    texts.sort(key=lambda name: Path(name).stem != "en")
    if texts:
        sources = [
            f"  <src lang={quoteattr(Path(name).stem)} xlink:href={quoteattr(name)}/>" for name in texts
        ]
        lines += ["<extension-description>", *sources, "</extension-description>"]
    return _with_children(ROOT / "description.xml", lines)


def _manifest(files: Mapping[str, bytes]) -> str:
    entries = [
        f'<manifest:file-entry manifest:full-path={quoteattr(name)} manifest:media-type="{media_type}"/>'
        for suffix, media_type in _MEDIA_TYPES.items()
        for name in sorted(files)
        if name.endswith(suffix)
    ]
    return _with_children(ROOT / "META-INF" / "manifest.xml", entries)


def _with_children(xml_file: Path, lines: list[str]) -> str:
    """The file's text with `lines` at the end of its root element."""
    body, opening, closing_tag = xml_file.read_text(encoding="utf-8").rpartition("</")
    return body + "".join(f"  {line}\n" for line in lines) + opening + closing_tag
