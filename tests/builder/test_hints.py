"""Hints on names and foreign words, everyday phrases and compressed pairs, in the invented language."""

import gzip
import itertools

import pytest

import harafi
from builder.invented import FILES, write_language
from harafi.builder.hints import build_hints, shares

SOURCES = """
[[source]]
name = "Villages"
file = "villages.tsv"
format = "table"
tag = "PROPN"
count_column = 2
hints = "names"

[[source]]
name = "English"
format = "wordfreq"
languages = ["en"]
witness = "wamerican"
hints = "foreign"
"""
#: Names with letters that the language's words do not have together.
VILLAGES = ["".join(parts).title() for parts in itertools.product(*[["ston", "brid", "kirk", "mont"]] * 3)]


@pytest.fixture
def folder(languages, tmp_path, monkeypatch):
    monkeypatch.setattr(shares, "frequencies", lambda language: {"market": 90.0, "recieve": 9.0, "qu": 900.0})
    monkeypatch.setattr(shares, "_ordinary_words", lambda source: {"market", "receive"})
    rows = [f"{name}\t1" for name in VILLAGES] + ["Butulo\t900", "Asuta\t900"]
    (tmp_path / "villages.tsv").write_text("\n".join(rows), encoding="utf-8")
    return write_language(languages, {"sources.toml": FILES["sources.toml"] + SOURCES})


def items(path):
    lines = [line for line in path.read_text(encoding="utf-8").splitlines() if not line.startswith("#")]
    return {item for line in lines for item in line.split()[1:]}


def test_only_a_name_that_would_pass_for_a_typo_is_listed(folder, tmp_path):
    build_hints(folder, tmp_path)
    listed = items(folder / "names.tsv")
    assert "butulo" in listed and "asuta" not in listed and "stonbridkirk" not in listed
    assert items(folder / "foreign.tsv") == {"market", "qu"}
    checker = harafi.load("qaa")
    assert checker.verdict("Kirkmontstonbrid").reason == "name"
    assert checker.verdict("market").reason == "foreign"
    assert not checker.is_valid("Butulo") and "Butulo" not in checker.suggest("Butulou")


def test_a_speakers_removal_outweighs_the_hints(folder, tmp_path):
    build_hints(folder, tmp_path)
    (folder / "removals.txt").write_text("Stonbridkirk\nmarket\n", encoding="utf-8")
    assert [f.kind for f in harafi.load("qaa").check("Ba Stonbridkirk ko market")] == ["spelling"] * 2


def test_a_folder_without_hints_is_strict(languages, tmp_path):
    assert build_hints(write_language(languages), tmp_path).names_read == 0
    assert [f.kind for f in harafi.load("qaa").check("Ba Stonbridkirk")] == ["spelling"]


@pytest.mark.parametrize(
    ("name", "content", "problem"),
    [
        ("name-letters.tsv", "3\t___a\n2\tab\n", r"name-letters.tsv:2: 'ab' is not 4 letters"),
        ("name-letters.tsv", "many\t___a\n", r"name-letters.tsv:1: expected a number"),
        ("pairs.tsv.gz", b"not gzip", r"pairs.tsv.gz: cannot be unpacked"),
        ("pairs.tsv.gz", gzip.compress(b"ba\tadra\n")[:-9], r"pairs.tsv.gz: cannot be unpacked"),
    ],
)
def test_a_broken_table_is_named(languages, name, content, problem):
    write_language(languages, {name: content})
    with pytest.raises(harafi.LanguageFolderError, match=problem):
        harafi.load("qaa")


@pytest.mark.parametrize(
    "files",
    [{"phrases.txt": "Ko amal? Ba adra.\n"}, {"pairs.tsv.gz": gzip.compress(b"ko\tamal:2\nba\tadra:2\n")}],
)
def test_phrases_and_compressed_pairs_teach_which_word_follows(languages, files):
    write_language(languages, files)
    dictionary = harafi.load("qaa").dictionary
    ko, amal, adra = map(dictionary.speller.word_id, ("ko", "amal", "adra"))
    assert dictionary.pairs.attested(ko, amal) and not dictionary.pairs.attested(ko, adra)
