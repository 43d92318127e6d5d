"""Registers the packed languages with LibreOffice, so that a new language needs no code."""

from __future__ import annotations

import json

from harafi import LanguageInfo
from harafi.tools.packaging.bundle import Bundle
from harafi.tools.packaging.registry import component_data, node, prop

# LibreOffice's script types. Writer keeps a separate language attribute for the last two.
WESTERN, COMPLEX, RIGHT_TO_LEFT = 1, 3, 4


def _with_script(tag: str, language: LanguageInfo) -> str:
    """LibreOffice knows some locales only in this form: ha-Latn-NG for ha-NG."""
    code, *subtags = tag.split("-")
    return tag if language.script in subtags else "-".join([code, language.script, *subtags])


def _script_type(language: LanguageInfo) -> int:
    if language.right_to_left:
        return RIGHT_TO_LEFT
    return COMPLEX if language.complex_script else WESTERN


def _proofreader_locales(bundle: Bundle) -> str:
    tags = [locale.tag for language in bundle.languages for locale in language.locales]
    entry = node("org.harafi.Proofreader", prop("Locales", tags, "oor:string-list"), op="fuse")
    return component_data(
        "org.openoffice.Office", "Linguistic", node("ServiceManager", node("GrammarCheckers", entry))
    )


def _language_list(bundle: Bundle) -> str:
    """Names the locales in LibreOffice's language lists. It keeps its own name for those that it knows."""
    entries = [
        node(
            locale.tag,
            prop("Name", {"en-US": locale.names["en"], **locale.names}),
            prop("ScriptType", _script_type(language)),
            op="fuse",
        )
        for language in bundle.languages
        for locale in language.locales
    ]
    return component_data("org.openoffice", "VCL", node("ExtraLanguages", *entries))


def generate(bundle: Bundle) -> dict[str, str]:
    registrations = [
        {
            "tag": locale.tag,
            "tag_with_script": _with_script(locale.tag, language),
            "code": language.code,
            "names": language.names,
        }
        for language in bundle.languages
        for locale in language.locales
    ]
    return {
        "registry/Linguistic.xcu": _proofreader_locales(bundle),
        "registry/VCL.xcu": _language_list(bundle),
        "pythonpath/harafi/office/locales.json": json.dumps(registrations, ensure_ascii=False, indent=1),
    }
