"""The dictionary extension of Apache OpenOffice: the Hunspell files and their registration, with no code."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Sequence
from xml.sax.saxutils import escape

from harafi.checker import Checker
from harafi.engine.language import served_tags
from harafi.errors import HarafiError
from harafi.export import package
from harafi.export.hunspell import file_names, hunspell_files

_MANIFEST = """\
<?xml version="1.0" encoding="UTF-8"?>
<manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">
  <manifest:file-entry manifest:full-path="dictionaries.xcu"
                       manifest:media-type="application/vnd.sun.star.configuration-data"/>
</manifest:manifest>
"""
_DESCRIPTION = """\
<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006"
             xmlns:d="http://openoffice.org/extensions/description/2006"
             xmlns:xlink="http://www.w3.org/1999/xlink">
  <identifier value="{identifier}"/>
  <version value="{version}"/>
  <platform value="all"/>
  <display-name><name lang="en">{title}</name></display-name>
  <extension-description><src lang="en" xlink:href="description.txt"/></extension-description>
  <dependencies>
    <OpenOffice.org-minimal-version value="3.0" d:name="OpenOffice.org 3.0"/>
  </dependencies>
</description>
"""
_REGISTRATION = """\
<?xml version="1.0" encoding="UTF-8"?>
<oor:component-data xmlns:oor="http://openoffice.org/2001/registry"
                    xmlns:xs="http://www.w3.org/2001/XMLSchema"
                    oor:package="org.openoffice.Office" oor:name="Linguistic">
  <node oor:name="ServiceManager">
    <node oor:name="Dictionaries">
      <node oor:name="{identifier}" oor:op="fuse">
        <prop oor:name="Locations" oor:type="oor:string-list">
          <value>%origin%/{aff} %origin%/{dic}</value>
        </prop>
        <prop oor:name="Format" oor:type="xs:string"><value>DICT_SPELL</value></prop>
        <prop oor:name="Locales" oor:type="oor:string-list"><value>{tags}</value></prop>
      </node>
    </node>
  </node>
</oor:component-data>
"""


def _tags(checker: Checker) -> list[str]:
    """Every tag that spells as this locale does. An office suite does not fall back from ar-MA to ar."""
    locales = checker.info.data["language"]["locales"]
    takes_digraphs = {locale["tag"]: locale.get("digraphs", True) for locale in locales}
    return [
        tag
        for tag, locale in served_tags(checker.info).items()
        if takes_digraphs[locale.tag] == takes_digraphs[checker.tag]
        # OpenOffice knows only a language and a country, and would take a script for the country.
        and (tag == checker.tag or all(len(subtag) != 4 for subtag in tag.split("-")))
    ]


def _borrowed_tag(text: str) -> str:
    match = re.fullmatch(r"([a-zA-Z]{2,3})(?:[-_]([a-zA-Z]{2}))?", text)
    if not match:
        raise HarafiError(f"OpenOffice has no tag like {text!r}. Give a language and a country, as in ha-NG.")
    language, country = match.groups()
    return language.lower() + (f"-{country.upper()}" if country else "")


def _files(checker: Checker, tags: Sequence[str]) -> dict[str, bytes]:
    names = file_names(checker)
    # An extension replaces the installed one that has its identifier, so this must never change.
    identifier = f"org.harafi.dictionary.{checker.tag}"
    texts = {
        "META-INF/manifest.xml": _MANIFEST,
        "description.xml": _DESCRIPTION.format(
            identifier=identifier, version=package.version(), title=escape(package.title(checker))
        ),
        "description.txt": package.summary(checker),
        "dictionaries.xcu": _REGISTRATION.format(
            identifier=identifier, aff=names.aff, dic=names.dic, tags=" ".join(tags)
        ),
    }
    return {**hunspell_files(checker), **{name: text.encode() for name, text in texts.items()}}


def export_extension(checker: Checker, folder: Path, also: Sequence[str] = ()) -> Path:
    """OpenOffice's list of languages is fixed. One that it lacks borrows a listed tag, through `also`."""
    tags = list(dict.fromkeys([*_tags(checker), *map(_borrowed_tag, also)]))
    path = folder / f"harafi-dictionary-{checker.tag}.oxt"
    return package.write_package(path, lambda: _files(checker, tags))
