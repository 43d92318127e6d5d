"""Writes the files of a new language folder, with comments that tell a speaker what to do next."""

from __future__ import annotations

import json
import os
import re
import tempfile
from pathlib import Path
from typing import Mapping, NamedTuple

from harafi.builder.scaffold import alphabet
from harafi.compiler import compile_folder, tables
from harafi.compiler.definition import FOLDER_FORMAT
from harafi.errors import HarafiError

_TAG = re.compile(r"([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|[0-9]{3}))?")
_SAMPLE_WORDS = 8


class Description(NamedTuple):
    """What the user says about the new language."""

    tag: str
    name: str
    letters: str
    #: The names of the files that the words come from.
    sources: tuple[str, ...]
    credit: str
    licence: str


def standard_tag(tag: str) -> str:
    """`BM_ml` gives `bm-ML`."""
    match = _TAG.fullmatch(tag.strip().replace("_", "-").lower())
    if match is None:
        raise HarafiError(
            f"{tag!r} is not a language tag. Give the language's ISO 639 code and its country, as in bm-ML."
        )
    code, script, country = match.groups("")
    return "-".join(filter(None, (code, script.title(), country.upper())))


def refuse_existing(folder: Path) -> None:
    if os.path.lexists(folder):
        raise HarafiError(
            f"{folder} exists, and is left as it is. Add words to its {tables.ADDITIONS}, "
            "or choose another --output."
        )


def _quoted(text: str) -> str:
    printable = "".join(c if c.isprintable() else " " for c in text)
    return json.dumps(printable, ensure_ascii=False)


def _language(description: Description, words: Mapping[str, int]) -> str:
    letters = alphabet.with_accented(description.letters, words)
    script = alphabet.script_of(letters)
    special = ", ".join(f"{_quoted(k)} = {_quoted(v)}" for k, v in alphabet.special_letters(letters).items())
    commonest = sorted(words, key=lambda word: -words[word])[:_SAMPLE_WORDS]
    return f"""\
format = {FOLDER_FORMAT}
script = "{script}"
complex_script = {json.dumps(alphabet.is_complex(script))}
right_to_left = {json.dumps(alphabet.is_right_to_left(letters))}
# Add `fr` for the name in French, and `native` for the language's own.
names = {{ en = {_quoted(description.name)} }}
# What `build.py try` and the editor page show first. A sentence with a few errors serves best.
sample = {_quoted(" ".join(commonest))}

[alphabet]
letters = {_quoted(letters)}
# Each letter that a keyboard may lack, and what people type for it. Guessed from the letters' names.
special = {{ {special} }}

# One such table for each country.
[[locales]]
tag = "{description.tag}"
"""


def _sources(description: Description) -> str:
    return f"""\
# The dictionary's licence, and whom to credit. Exports and the extension's About box show them.
licence = {_quoted(description.licence)}

[[source]]
name = {_quoted(", ".join(description.sources))}
credit = {_quoted(description.credit)}
licence = {_quoted(description.licence)}
url = ""
"""


def _files(
    description: Description, words: Mapping[str, int], pairs: Mapping[str, Mapping[str, int]]
) -> dict[str, str]:
    files = {
        "language.toml": _language(description, words),
        "sources.toml": _sources(description),
        tables.WORDS: "# word, count\n" + "".join(f"{word}\t{count}\n" for word, count in words.items()),
        tables.ADDITIONS: "# More words to accept, one a line. A name has its capital.\n",
        tables.REMOVALS: "# Words to refuse, one a line.\n",
    }
    if pairs:
        rows = ((left, " ".join(f"{k}:{n}" for k, n in rights.items())) for left, rights in pairs.items())
        files[tables.PAIRS] = "# word, the words that follow it; <.> is punctuation, <0> a number\n"
        files[tables.PAIRS] += "".join(f"{left}\t{rights}\n" for left, rights in rows)
    return files


def write_folder(
    folder: Path, description: Description, words: Mapping[str, int], pairs: Mapping[str, Mapping[str, int]]
) -> None:
    """The folder appears whole, and known to compile, or not at all."""
    files = _files(description, words, pairs)
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
            draft = Path(scratch, folder.name)
            draft.mkdir()
            for name, content in files.items():
                (draft / name).write_bytes(content.encode())
            compile_folder(draft, Path(scratch, "compiled"))
            refuse_existing(folder)
            draft.rename(folder)
    except OSError as error:
        raise HarafiError(f"Cannot write {folder}: {error.strerror}.") from error
