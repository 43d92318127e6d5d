"""Registers the packed languages with LibreOffice, so that a new language needs no code."""

from __future__ import annotations

import json

from harafi.engine.language import LanguageInfo, LocaleInfo, served_tags
from harafi_build.bundle import Bundle
from harafi_build.registry import component_data, node, prop

# LibreOffice's script types. Writer keeps a separate language attribute for the last two.
WESTERN, COMPLEX, RIGHT_TO_LEFT = 1, 3, 4


def _tags(bundle: Bundle) -> dict[str, list[str]]:
    """Each locale's tag -> all that it serves. A packed language keeps its code from another's `also`."""
    owners = {
        locale.tag.partition("-")[0]: language.code
        for language in bundle.languages
        for locale in language.locales
    }
    tags: dict[str, list[str]] = {}
    for language in bundle.languages:
        for tag, locale in served_tags(language).items():
            if tag == locale.tag or owners.get(tag.partition("-")[0], language.code) == language.code:
                tags.setdefault(locale.tag, []).append(tag)
    return tags


def _script_type(language: LanguageInfo) -> int:
    if language.right_to_left:
        return RIGHT_TO_LEFT
    return COMPLEX if language.complex_script else WESTERN


def _proofreader_locales(bundle: Bundle) -> str:
    tags = [tag for served in _tags(bundle).values() for tag in served]
    entry = node("org.harafi.Proofreader", prop("Locales", tags, "oor:string-list"), op="fuse")
    return component_data(
        "org.openoffice.Office", "Linguistic", node("ServiceManager", node("GrammarCheckers", entry))
    )


def _names(tag: str, locale: LocaleInfo) -> dict[str, str]:
    """LibreOffice makes up a name where it is given an empty one."""
    return {"en-US": locale.names["en"], **locale.names} if tag == locale.tag else {"en-US": ""}


def _language_list(bundle: Bundle) -> str:
    """Names the locales in LibreOffice's language lists. It keeps its own name for those that it knows."""
    tags = _tags(bundle)
    entries = [
        node(tag, prop("Name", _names(tag, locale)), prop("ScriptType", _script_type(language)), op="fuse")
        for language in bundle.languages
        for locale in language.locales
        # Undeclared, a tag is taken for a Western one.
        for tag in (tags[locale.tag] if language.complex_script else [locale.tag])
    ]
    return component_data("org.openoffice", "VCL", node("ExtraLanguages", *entries))


def generate(bundle: Bundle) -> dict[str, str]:
    tags = _tags(bundle)
    registrations = [
        {
            "tag": locale.tag,
            "tags": tags[locale.tag],
            "code": language.code,
            "names": language.names,
            "complex_script": language.script if language.complex_script else "",
        }
        for language in bundle.languages
        for locale in language.locales
    ]
    return {
        "registry/Linguistic.xcu": _proofreader_locales(bundle),
        "registry/VCL.xcu": _language_list(bundle),
        "pythonpath/harafi/office/locales.json": json.dumps(registrations, ensure_ascii=False, indent=1),
    }
