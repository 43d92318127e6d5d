"""Mistakes that lie between values which each have the right shape, such as a cycle of affix classes."""

from __future__ import annotations

import re
from typing import Any, Iterator, Mapping

from harafi.compiler import schema
from harafi.compiler.shapes import Mistake, Place, value_mistakes
from harafi.compiler.toml_lines import Keys
from harafi.engine import messages
from harafi.engine.proofreading.proofreader import RULE_TYPES
from harafi.engine.text.rule_types import rule_type

#: Each source is one bit of a word's entry.
MAX_SOURCES = 32


def inconsistencies(files: Mapping[str, Any]) -> Iterator[Mistake]:
    """`files` has its defaults filled in. Stop at the first error: each check relies on those before it."""
    for name, found in (
        ("language", _language_mistakes(files["language"])),
        ("affixes", _affix_mistakes(files["affixes"])),
        ("costs", _cost_mistakes(files["costs"], files["language"]["alphabet"]["special"])),
        ("sources", _source_mistakes(files["sources"])),
    ):
        yield from (Mistake((name, *keys), problem) for keys, problem in found)
    yield from _rule_mistakes(files)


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

    for name, table in classes.items():
        holders: dict[Keys, Any] = {("affixes", index): affix for index, affix in enumerate(table["affixes"])}
        for keys, holder in {(): table, **holders}.items():
            for follower in holder.get("then", ()):
                if follower not in classes:
                    yield ("classes", name, *keys, "then"), f"there is no affix class `{follower}`"
    for name in classes:
        reached = followers(name)
        for current in reached:
            reached += [follower for follower in followers(current) if follower not in reached]
        if name in reached:
            yield ("classes", name), f"the class `{name}` leads back to itself through `then`"


def _rule_mistakes(files: Mapping[str, Any]) -> Iterator[Mistake]:
    for index, rule in enumerate(files["rules"]["rule"]):
        keys, kind = ("rules", "rule", index), rule_type(rule)
        if kind not in RULE_TYPES:
            yield Mistake(keys, f"there is no rule type `{kind}`; the types are {', '.join(RULE_TYPES)}")
        shape = {**schema.EVERY_RULE, **schema.RULE_SETTINGS.get(kind, {})}
        yield from value_mistakes(rule, shape, Place(files, keys))
        if not messages.translations(rule["id"]) and not {"title", "message"} <= set(rule):
            yield Mistake(keys, "a rule with an id of its own needs a `title` and a `message`")
        if kind == "gap-pattern" and not re.compile(rule["pattern"]).groups:
            yield Mistake((*keys, "pattern"), "`pattern` needs a group around the part to mark")
        if any(re.compile(pattern).groups < 2 for pattern in rule.get("patterns", ())):
            yield Mistake((*keys, "patterns"), "each pattern needs a group around each word")


def _cost_mistakes(costs: Mapping[str, Any], special: Mapping[str, str]) -> Iterator[tuple[Keys, str]]:
    for use, table in (
        ("restore", "letter_costs"),
        ("restore", "in_real_word"),
        ("as_you_type", "letter_costs"),
    ):
        for letter in costs[use][table]:
            if letter not in special:
                yield (use, table, letter), f"`{letter}` is not one of the alphabet's special letters"


def _source_mistakes(sources: Mapping[str, Any]) -> Iterator[tuple[Keys, str]]:
    if any("key" in source or "hints" not in source for source in sources["source"][MAX_SOURCES:]):
        problem = (
            f"a language may have at most {MAX_SOURCES} sources, and after them those that only give hints"
        )
        yield ("source", MAX_SOURCES), problem
