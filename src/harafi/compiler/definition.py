"""The TOML files of a language folder, checked and with the defaults filled in."""

from __future__ import annotations

import difflib
import re
from functools import partial
from pathlib import Path
from typing import Any, Iterator, Mapping

from harafi.compiler import schema
from harafi.compiler.files import read_toml, toml_line
from harafi.compiler.schema import Keys
from harafi.engine import messages
from harafi.engine.proofreading.proofreader import RULE_TYPES
from harafi.errors import LanguageFolderError

FOLDER_FORMAT = 1
#: Each source is one bit of a word's entry.
MAX_SOURCES = 32


def _merged(defaults: Mapping[str, Any], given: Mapping[str, Any]) -> dict[str, Any]:
    merged = dict(defaults)
    for key, value in given.items():
        both_tables = isinstance(value, dict) and isinstance(defaults.get(key), dict)
        merged[key] = _merged(defaults[key], value) if both_tables else value
    return merged


def _language_mistakes(language: Mapping[str, Any]) -> Iterator[tuple[Keys, str]]:
    alphabet = language["alphabet"]
    if not language["locales"]:
        yield ("locales",), "a language needs at least one locale"
    tags = [locale["tag"].lower() for locale in language["locales"]]
    for index, tag in enumerate(tags):
        if tag in tags[:index]:
            yield ("locales", index, "tag"), "this locale is listed twice"
    for index, locale in enumerate(language["locales"]):
        for tag in locale.get("also", ()):
            if tag.lower() in tags:
                yield ("locales", index, "also"), f"`{tag}` is listed twice"
            tags.append(tag.lower())
    for table in ("special", "digraphs"):
        for letter in alphabet[table]:
            if len(letter) != 1 or letter not in alphabet["letters"]:
                yield ("alphabet", table, letter), f"`{letter}` is not one of the alphabet's letters"


def _affix_mistakes(affixes: Mapping[str, Any]) -> Iterator[tuple[Keys, str]]:
    classes = affixes["classes"]

    def followers(name: str) -> list[str]:
        tables = [classes[name], *classes[name]["affixes"]]
        return list(dict.fromkeys(follower for table in tables for follower in table.get("then", ())))

    for name in classes:
        for follower in followers(name):
            if follower not in classes:
                yield ("classes", name, "then"), f"there is no affix class `{follower}`"
    for name in classes:
        reached = followers(name)
        for current in reached:
            reached += [follower for follower in followers(current) if follower not in reached]
        if name in reached:
            yield ("classes", name), f"the class `{name}` leads back to itself through `then`"


def _rule_mistakes(rules: Mapping[str, Any]) -> Iterator[tuple[Keys, str]]:
    for index, rule in enumerate(rules["rule"]):
        keys, kind = ("rule", index), str(rule.get("type", rule["id"]))
        if kind not in RULE_TYPES:
            yield keys, f"there is no rule type `{kind}`; the types are {', '.join(RULE_TYPES)}"
        yield from schema.mistakes(rule, {**schema.EVERY_RULE, **schema.RULE_SETTINGS.get(kind, {})}, keys)
        if not messages.translations(rule["id"]) and not {"title", "message"} <= set(rule):
            yield keys, "a rule with an id of its own needs a `title` and a `message`"
        yield from (((*keys, key), problem) for key, problem in _pattern_mistakes(kind, rule))


def _pattern_mistakes(kind: str, rule: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    if kind == "gap-pattern" and not re.compile(rule["pattern"]).groups:
        yield "pattern", "`pattern` needs a group around the part to mark"
    if any(re.compile(pattern).groups < 2 for pattern in rule.get("patterns", ())):
        yield "patterns", "each pattern needs a group around each word"
    for table, key in [(rule, "fix"), *((change, "becomes") for change in rule.get("changes", ()))]:
        try:
            re.sub(table.get("pattern", ""), table.get(key, ""), "")
        except (re.error, IndexError) as error:
            yield key, f"`{key}` does not fit its pattern: {error}"


def _cost_mistakes(costs: Mapping[str, Any], special: Mapping[str, str]) -> Iterator[tuple[Keys, str]]:
    for use, table in (("restore", "letter_costs"), ("restore", "guessed"), ("as_you_type", "letter_costs")):
        for letter in costs[use][table]:
            if letter not in special:
                yield (use, table, letter), f"`{letter}` is not one of the alphabet's special letters"


def _source_mistakes(sources: Mapping[str, Any]) -> Iterator[tuple[Keys, str]]:
    if len(sources["source"]) > MAX_SOURCES:
        yield ("source", MAX_SOURCES), f"a language may have at most {MAX_SOURCES} sources"


def _refuse_first(path: Path, mistakes: Iterator[tuple[Keys, str]]) -> None:
    for keys, problem in mistakes:
        raise LanguageFolderError(path, toml_line(path, keys), problem)


def read_definition(folder: Path) -> dict[str, Any]:
    """File name without `.toml` -> its content."""
    language_file = folder / "language.toml"
    if not language_file.is_file():
        raise LanguageFolderError(language_file, None, "is missing, so this is no language folder")
    given = {path.stem: read_toml(path) for path in sorted(folder.glob("*.toml"))}
    version = given["language"].get("format", FOLDER_FORMAT)
    if isinstance(version, int) and version != FOLDER_FORMAT:
        problem = f"the folder has format {version!r}, and this release reads format {FOLDER_FORMAT}"
        raise LanguageFolderError(language_file, toml_line(language_file, ["format"]), problem)
    for name in given:
        meant = difflib.get_close_matches(name, schema.FILES, 1, 0.8)
        if meant and meant != [name]:
            raise LanguageFolderError(folder / f"{name}.toml", None, f"is not read; name it {meant[0]}.toml")
    for name, shape in schema.FILES.items():
        if name in given:
            _refuse_first(folder / f"{name}.toml", schema.mistakes(given[name], shape))

    data = _merged(read_toml(Path(__file__).with_name("defaults.toml")), given)
    presets = data.pop("rule_presets")
    data["rules"]["rule"] = [{**presets.get(rule["id"], {}), **rule} for rule in data["rules"]["rule"]]
    for name, check in (
        ("language", _language_mistakes),
        ("affixes", _affix_mistakes),
        ("costs", partial(_cost_mistakes, special=data["language"]["alphabet"]["special"])),
        ("rules", _rule_mistakes),
        ("sources", _source_mistakes),
    ):
        _refuse_first(folder / f"{name}.toml", check(data[name]))
    return data
