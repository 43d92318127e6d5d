"""What can be said of a language without opening its dictionary."""

from __future__ import annotations

from typing import Any, Mapping, NamedTuple

from harafi.engine import messages
from harafi.engine.text.rule_types import rule_type


class LocaleInfo(NamedTuple):
    """A language as one country writes it."""

    tag: str
    names: Mapping[str, str]
    special_letters: tuple[str, ...]
    #: Other tags whose text is checked as this locale, such as a neighbouring country's.
    also: tuple[str, ...] = ()
    in_menu: bool = True


class Source(NamedTuple):
    """A text or word list that the dictionary was computed from, and whom to credit for it."""

    name: str
    url: str
    licence: str
    credit: str


class RuleInfo(NamedTuple):
    """A proofreader rule, as a list of options shows it. `enabled` is its default."""

    id: str
    enabled: bool
    titles: Mapping[str, str]
    type: str = ""


class LanguageInfo(NamedTuple):
    """A language's names, locales, sources and rules. Get one from `harafi.languages`."""

    code: str
    names: Mapping[str, str]
    script: str
    complex_script: bool
    right_to_left: bool
    #: Left out of the default extension.
    opt_in: bool
    sample: str
    word_count: int
    locales: tuple[LocaleInfo, ...]
    sources: tuple[Source, ...]
    rules: tuple[RuleInfo, ...]
    #: Each NAME.toml of the language's folder, under NAME, with the defaults filled in.
    data: Mapping[str, Any]


def _with_script(tag: str, script: str) -> str:
    code, *subtags = tag.split("-")
    return tag if any(len(subtag) == 4 for subtag in subtags) else "-".join([code, script, *subtags])


def served_tags(language: LanguageInfo) -> dict[str, LocaleInfo]:
    """Each tag that a document may carry -> its locale. A tag counts with and without script and country."""
    served = {locale.tag: locale for locale in language.locales}
    served.update({tag: locale for locale in language.locales for tag in locale.also})
    for tag in list(served):
        served.setdefault(tag.partition("-")[0], language.locales[0])
    if language.data["language"].get("script_in_tags", True):
        for tag, locale in list(served.items()):
            served.setdefault(_with_script(tag, language.script), locale)
    return served


def describe(code: str, data: Mapping[str, Any], word_count: int) -> LanguageInfo:
    language = data["language"]
    special = list(language["alphabet"]["special"])
    return LanguageInfo(
        code=code,
        names=language["names"],
        script=language["script"],
        complex_script=language["complex_script"],
        right_to_left=language["right_to_left"],
        opt_in=language["opt_in"],
        sample=language["sample"],
        word_count=word_count,
        locales=tuple(
            LocaleInfo(
                locale["tag"],
                locale.get("names", language["names"]),
                tuple(locale.get("special_letters", special)),
                tuple(locale.get("also", ())),
                locale.get("in_menu", True),
            )
            for locale in language["locales"]
        ),
        sources=tuple(
            Source(*(source.get(field, "") for field in Source._fields))
            for source in data["sources"]["source"]
        ),
        rules=tuple(
            RuleInfo(
                rule["id"],
                rule.get("enabled", True),
                rule.get("title") or messages.translations(f"{rule['id']}.title"),
                rule_type(rule),
            )
            for rule in data["rules"]["rule"]
        ),
        data=data,
    )
