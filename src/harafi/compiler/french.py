"""Compiles dictionaries/fr into one file, with the standard library alone."""

from __future__ import annotations

import json
import re
import unicodedata
from collections import defaultdict
from pathlib import Path
from typing import Any, Iterator, Mapping

from harafi.compiler.files import read_toml
from harafi.compiler.french_schema import FILES, is_condition
from harafi.compiler.review import Review
from harafi.engine.french.data import FrenchData
from harafi.engine.french.lexicon import BEFORE_WORD, CONDITIONS, Change, ChangeTable
from harafi.engine.french.rules import Rules
from harafi.engine.french.sentences import Splitter
from harafi.engine.french.tagger import TABLES
from harafi.engine.lexicon.container import in_group, write_container
from harafi.engine.lexicon.trie import build_trie
from harafi.errors import LanguageFolderError

_SPELLING = re.compile(r"[^\W\d_]+(?:[ '-][^\W\d_]+)*")


def compile_folder(folder: Path, target: Path) -> list[str]:
    """Returns the warnings that it has logged."""
    files = {name: read_toml(folder / f"{name}.toml") for name in ("rectification", "sources")}
    if (folder / "pairing.toml").is_file():
        files["pairing"] = read_toml(folder / "pairing.toml")
    review = Review(folder)
    review.check(files, FILES)
    definition = files["rectification"]
    try:
        sections = _sections(folder, definition)
        # A trial run, so that what cannot be used shows here and not in the middle of someone's text.
        french = FrenchData(definition, sections)
        Rules(french), Splitter(french), french.tagger.tag([("x", True)])
    except (KeyError, TypeError, ValueError, AttributeError, re.error) as error:
        path = folder / "rectification.toml"
        causes = [warning for warning in review.warnings if warning.path == str(path)]
        raise (causes[0] if causes else LanguageFolderError(path, None, _problem(error))) from error
    sources = files["sources"].get("source", [])
    write_container(target, {"rectification": definition, "sources": sources}, sections)
    return review.warn()


def _sections(folder: Path, definition: Mapping[str, Any]) -> dict[str, bytes]:
    changes = {
        **_read_changes(folder / "changes.tsv", definition),
        **_read_changes(folder / "corrections.tsv", definition),
    }
    paradigms = [endings for _, (_, endings) in _rows(folder / "paradigms.tsv", 2)]
    counts = {name: _read_counts(folder / f"tag-{name}.tsv") for name in TABLES}
    return {
        **in_group("stems", build_trie(_read_stems(folder / "stems.tsv", len(paradigms)))),
        **_change_sections(changes),
        "paradigms": "\n".join(paradigms).encode(),
        "phrases": "\n".join(form for form in sorted(changes) if " " in form).encode(),
        "heads": " ".join(head for _, (head,) in _rows(folder / "compound-heads.tsv", 1)).encode(),
        "tagger": json.dumps(counts, ensure_ascii=False, separators=(",", ":")).encode(),
    }


def _problem(error: Exception) -> str:
    if isinstance(error, re.error):
        return f"the pattern {error.pattern!r} is wrong: {error}"
    return f"{error} is missing" if isinstance(error, KeyError) else str(error)


def _rows(path: Path, columns: int) -> Iterator[tuple[int, list[str]]]:
    try:
        text = path.read_text(encoding="utf-8-sig")
    except OSError as error:
        raise LanguageFolderError(path, None, f"cannot be read: {error.strerror}") from error
    except UnicodeError as error:
        raise LanguageFolderError(path, None, "is not UTF-8") from error
    for number, line in enumerate(unicodedata.normalize("NFC", text).split("\n"), 1):
        if line.strip() and not line.startswith("#"):
            fields = [field.strip(" ") for field in line.rstrip("\t ").split("\t")]
            if len(fields) != columns:
                raise LanguageFolderError(path, number, f"expected {columns} columns with tabs between")
            yield number, fields


def _read_changes(path: Path, definition: Mapping[str, Any]) -> dict[str, list[Change]]:
    changes = defaultdict(list)
    for number, (old, new, when, rules) in _rows(path, 4):
        old, new = old.replace("’", "'"), new.replace("’", "'")
        problems = [f"no rule is named {rule}" for rule in rules.split() if rule not in definition["rules"]]
        if not is_condition(when) or "|" in when:
            problems.append(f"{when} is not one of {', '.join(CONDITIONS)} or {BEFORE_WORD}WORD")
        problems += [
            f"{word!r} is not made of lower-case words"
            for word in (old, new)
            if not word.islower() or not _SPELLING.fullmatch(word)
        ]
        if problems:
            raise LanguageFolderError(path, number, problems[0])
        changes[old].append(Change(when, new, tuple(rules.split())))
    return changes


def _change_sections(changes: Mapping[str, list[Change]]) -> dict[str, bytes]:
    records = bytearray()
    starts = {}
    for form in sorted(changes):
        starts[form] = len(records)
        records += ChangeTable.record(changes[form])
    return {**in_group("changes", build_trie(starts)), "records": bytes(records)}


def _read_stems(path: Path, paradigm_count: int) -> dict[str, int]:
    stems = {}
    for number, (stem, paradigm) in _rows(path, 2):
        if not paradigm.isdecimal() or int(paradigm) >= paradigm_count:
            raise LanguageFolderError(path, number, f"paradigms.tsv has no paradigm {paradigm}")
        stems[stem] = int(paradigm)
    return stems


def _read_counts(path: Path) -> dict[str, dict[str, int]]:
    table = {}
    for number, (counts, key) in _rows(path, 2):
        try:
            table[key] = {tag: int(count) for tag, count in (item.rsplit("=", 1) for item in counts.split())}
        except ValueError as error:
            raise LanguageFolderError(path, number, "expected tag=count") from error
    return table
