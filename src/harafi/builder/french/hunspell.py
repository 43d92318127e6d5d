"""Expands a French Hunspell dictionary into entries with their tagged forms.

Hunspell's own tools list forms without their tags, and the tags are what pairs two spellings of a form.
"""

from __future__ import annotations

import re
from collections import defaultdict
from pathlib import Path
from typing import Iterator, NamedTuple, Pattern

from harafi.errors import HarafiError

_NEEDS_AFFIX = "()"
# Units of measure exist only through a prefix rule: mètre, kilomètre. Other prefixes are elisions.
_UNIT = "Um"
_UNIT_LINE = re.compile(rf"(\w+)/{_UNIT}\S* (.*)")
_INCLUSIVE_DOT = "·"
_NUMBERS = {"sg": ("sg",), "pl": ("pl",), "inv": ("sg", "pl")}
_GENDERS = {"mas": ("mas",), "fem": ("fem",)}
_TENSES = frozenset({"ipre", "iimp", "ipsi", "ifut", "cond", "spre", "simp", "impe"})
# 1isg is a form used only before -je, such as puissé.
_PERSONS = frozenset({"1isg", "1sg", "2sg", "3sg", "1pl", "2pl", "3pl"})
_VERB_KINDS = {"infi": "infinitive", "ppre": "gerund", "ppas": "participle"}
_KINDS = {
    "nom": "noun", "adj": "adjective", "adv": "adverb", "negadv": "adverb", "advint": "adverb",
    "npr": "name", "prn": "name", "patr": "name", "nb": "numeral", "interj": "interjection",
    "prep": "preposition", "cjco": "conjunction", "cjsub": "conjunction", "titr": "noun",
}  # fmt: skip


class Reading(NamedTuple):
    """One way to read a form: ("noun", "fem", "pl") or ("finite", "ifut", "3sg")."""

    kind: str
    gender_or_tense: str = ""
    number_or_person: str = ""


class Entry(NamedTuple):
    """A line of a `.dic` file."""

    lemma: str
    parts_of_speech: frozenset[str]
    forms: dict[str, set[Reading]]

    @property
    def is_verb(self) -> bool:
        return any(part[1:].isdigit() for part in self.parts_of_speech)


class _Suffix(NamedTuple):
    """A suffix rule of an `.aff` file."""

    strip: str
    add: str
    condition: Pattern[str]
    tags: tuple[str, ...]


def read_entries(package: Path) -> list[Entry]:
    """Read the dictionary of an unpacked Debian package, or of any folder that holds fr.dic and fr.aff."""
    found = sorted(package.rglob("fr.dic"))
    if not found or not found[0].with_suffix(".aff").is_file():
        raise HarafiError(f"{package}: no fr.dic and fr.aff here; unpack the package with dpkg-deb -x")
    affixes = found[0].with_suffix(".aff").read_text(encoding="utf-8").splitlines()
    suffixes = _read_suffixes(affixes)
    prefixes = [fields[3] for fields in map(str.split, affixes) if fields[:3] == ["PFX", _UNIT, "0"]]
    entries = []
    for line in found[0].read_text(encoding="utf-8").splitlines()[1:]:
        if unit := _UNIT_LINE.match(line):
            for prefix, _, flags in (prefix.lstrip("0").partition("/") for prefix in prefixes):
                entries.append(_expand(f"{prefix}{unit[1]}/{flags} {unit[2]}", suffixes))
        elif line and "po:err" not in line:
            entries.append(_expand(line, suffixes))
    return entries


def _read_suffixes(lines: list[str]) -> dict[str, list[_Suffix]]:
    suffixes = defaultdict(list)
    for fields in map(str.split, lines):
        if len(fields) > 4 and fields[0] == "SFX" and _INCLUSIVE_DOT not in fields[3]:
            strip, add = ("" if part == "0" else part for part in (fields[2], fields[3].split("/")[0]))
            suffixes[fields[1]].append(_Suffix(strip, add, re.compile(fields[4] + "$"), _tags(fields[5:])))
    return suffixes


def _tags(fields: list[str], prefixes: tuple[str, ...] = ("po:", "is:")) -> tuple[str, ...]:
    # A verb's tag goes on with its constructions, as in v1_itnq__a; only its group matters here.
    return tuple(
        field[3:5] if re.match(r"po:v\d", field) else field[3:].rstrip("!")
        for field in fields
        if field.startswith(prefixes)
    )


def _expand(line: str, suffixes: dict[str, list[_Suffix]]) -> Entry:
    head, *fields = line.split()
    lemma, _, flag_text = head.partition("/")
    flags = re.findall("..", flag_text)
    tags = _tags(fields)
    forms: dict[str, set[Reading]] = defaultdict(set)
    if _NEEDS_AFFIX not in flags:
        forms[lemma].update(_readings(tags))
    for flag in flags:
        for suffix in suffixes.get(flag, ()):
            if suffix.condition.search(lemma):
                form = lemma[: len(lemma) - len(suffix.strip)] + suffix.add
                forms[form].update(_readings(tags + suffix.tags))
    forms = {form: readings for form, readings in forms.items() if readings}
    return Entry(lemma, frozenset(_tags(fields, ("po:",))), forms)


def _readings(tags: tuple[str, ...]) -> Iterator[Reading]:
    genders = [gender for tag in tags for gender in _GENDERS.get(tag, ())] or ["mas", "fem"]
    numbers = [number for tag in tags for number in _NUMBERS.get(tag, ())] or ["sg", "pl"]
    for tense in _TENSES.intersection(tags):
        yield from (Reading("finite", tense, person) for person in _PERSONS.intersection(tags))
    is_verb = any(re.fullmatch(r"v\d", tag) for tag in tags)
    kinds = {kind for tag in tags if (kind := _VERB_KINDS.get(tag) if is_verb else _kind(tag))}
    for kind in kinds:
        if kind in ("noun", "adjective", "participle"):
            yield from (Reading(kind, gender, number) for gender in genders for number in numbers)
        else:
            yield Reading(kind)
    if not kinds and not is_verb:
        yield Reading("other")


def _kind(tag: str) -> str | None:
    if tag.startswith("det"):
        return "determiner"
    return "pronoun" if tag.startswith("pro") else _KINDS.get(tag)
