"""The exported files, in the real Hunspell and Nuspell."""

import os
import random
import re
import shutil
import subprocess
from functools import lru_cache
from itertools import product

import pytest

import harafi
from builder.invented import write_language
from export.words import TABLES
from harafi.export.affix_rules import FORBIDDEN
from harafi.export.hunspell import export_hunspell


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exported")
    return lru_cache(None)(lambda tag: export_hunspell(harafi.load(tag), folder))


def disagreements(program, checker, words):
    return [word for word in words if program.is_valid(word) != checker.is_valid(word)]


@pytest.mark.parametrize("tag", TABLES)
def test_both_libraries_judge_and_correct_as_we_do(tag, exported, programs):
    right, wrong, (typed, meant) = TABLES[tag]
    checker, chance = harafi.load(tag), random.Random(0)
    analyser = checker.dictionary.analyser
    # Any prefix, stem and ending together: some are words, and most are near misses.
    prefixes, bases, endings = (
        [text for text, _ in trie.items()] for trie in (analyser.prefixes, analyser.bases, analyser.endings)
    )
    built = [
        chance.choice(("", chance.choice(prefixes))) + chance.choice(bases) + chance.choice(endings)[1:]
        for _ in range(3000)
    ]
    assert 20 < sum(map(checker.is_valid, built)) < len(built)
    for program in (load(exported(tag).dic) for load in programs):
        assert [word for word in f"{right} {wrong}".split() if program.is_valid(word)] == right.split()
        assert disagreements(program, checker, f"{right} {wrong}".split()) == []
        assert len(disagreements(program, checker, built)) <= len(built) / 100
        assert meant in program.suggest(typed)[:5]


@pytest.mark.parametrize("tag", ["ha-NG", "ha-NE"])
def test_no_entry_forbids_a_word_that_we_accept(tag, exported, programs):
    checker, dic = harafi.load(tag), exported(tag).dic
    spellings = {line.partition("/")[0] for line in dic.read_text("utf-8").splitlines()[1:]}
    accepted = list(filter(checker.is_valid, spellings))
    assert "yan" in accepted
    for program in (load(dic) for load in programs):
        assert disagreements(program, checker, accepted) == []
    hunspell, _ = programs
    assert "yan" not in hunspell(dic).suggest("yann")


@pytest.mark.parametrize("tag", TABLES)
def test_it_keeps_to_what_chromiums_converter_needs(tag, exported):
    """in_chromium.py runs the converter itself."""
    aff = exported(tag).aff.read_text("utf-8").splitlines()
    dic = exported(tag).dic.read_text("utf-8")
    assert [line for line in aff if line.startswith(("IGNORE ", "COMPLEXPREFIXES"))] == []
    # It leaves the entries as they are, where Hunspell would strip them.
    (ignored,) = (line.partition("\t")[2] for line in aff if line.startswith("IGNORE"))
    assert "\u00ad" in ignored and not any(character in dic for character in ignored)
    # Of two entries for one spelling, it puts the higher alias first.
    _, *aliases = (line[3:] for line in aff if line.startswith("AF "))
    forbidden = aliases.index(str(FORBIDDEN)) + 1
    assert max(map(int, set(re.findall(r"/(\d+)", dic)))) == forbidden


@pytest.mark.parametrize("tag", TABLES)
def test_the_hunspell_program_loads_it_silently_and_cuts_words_as_we_do(tag, exported, unavailable):
    if not shutil.which("hunspell"):
        unavailable("hunspell is not installed")
    right, wrong, _ = TABLES[tag]
    run = subprocess.run(
        ["hunspell", "-i", "utf-8", "-l", "-d", exported(tag).dic.with_suffix("")],
        input=f"“{right}’.\n{wrong}.\n",
        capture_output=True,
        encoding="utf-8",
        env={**os.environ, "LC_ALL": "C.UTF-8"},
    )
    assert run.stderr == ""
    assert [word.lstrip("’") for word in run.stdout.split()] == [word.lstrip("’") for word in wrong.split()]


@pytest.mark.parametrize("tag", ["qaa-NG", "qaa-NE"])
def test_every_combination_of_affixes_gets_our_verdict(tag, languages, tmp_path, programs):
    write_language(languages)
    checker = harafi.load(tag)
    words = [
        "".join(parts)
        for parts in product(
            ["", "a", "u", "i", "t", "n", "s"],
            ["dr", "dra", "mal", "ma", "kel", "ke", "sut", "suta", "ƴara", "yara", "buluk"],
            ["", "n", "en", "d", "m", "mu", "nmu", "ƴa", "nƴa"],
        )
    ]
    words += [word.capitalize() for word in words]
    words += [
        "adré-adré",
        "ba-su",
        "ba-ko",
        "basu",
        "sa’a",
        "’yara",
        "’Yaran",
        "adran’ya",
        "le\u0301lé",
        "buˈluk",
    ]
    words += ["bu\u00adluk", "UNO", "Uno", "eKol", "ekol", "EKOL", "ADRAN", "ba\u2011su", "adra’"]
    accepted = set(filter(checker.is_valid, words))
    assert accepted >= {"udra", "idren", "tkeld", "nkel", "ke", "skelmu", "Usuta", "adré-adré", "Amalm"}
    assert not accepted & {"idra", "tkel", "nkelm", "kel", "skel", "usuta", "adranmu", "Asutanmu", "amalm"}
    files = export_hunspell(checker, tmp_path)
    for load in programs:
        assert disagreements(load(files.dic), checker, words) == []


@pytest.mark.parametrize(
    ("tag", "typed", "meant"),
    [
        ("qaa-NG", "boutoulou", "butulu"),
        ("qaa-NG", "Lele", "Lélé"),
        ("qaa-NG", "buluck", "buluk"),
        ("qaa-NG", "adrah", "adra"),
        ("qaa-NG", "saa", "sa’a"),
        ("qaa-NG", "ƴaraa", "’yara"),
        ("qaa-NE", "ƴaraa", "ƴara"),
        ("qaa-NE", "’yara", "ƴara"),
    ],
)
def test_suggestions_use_our_slips_and_the_locales_spelling(tag, typed, meant, languages, tmp_path, programs):
    write_language(languages)
    files = export_hunspell(harafi.load(tag), tmp_path)
    for load in programs:
        assert meant in load(files.dic).suggest(typed)[:2]


def test_forms_come_from_rules_and_not_from_the_word_list(languages, tmp_path):
    write_language(languages)
    files = export_hunspell(harafi.load("qaa"), tmp_path)
    count, *lines = files.dic.read_text("utf-8").splitlines()
    assert int(count) == len(lines)
    assert {line.partition("/")[0] for line in lines} & {"adra", "adran", "udra", "idren"} == {"adra"}


def test_the_command_writes_licence_and_credits(languages, tmp_path, harafi_command):
    write_language(languages)
    result = harafi_command("export", "hunspell", "--lang", "qaa-NE", "--output", tmp_path / "new" / "out")
    files = sorted((tmp_path / "new" / "out").iterdir())
    assert [file.name for file in files] == ["README_qaa_NE.txt", "qaa_NE.aff", "qaa_NE.dic"]
    assert sorted(result.stdout.splitlines()) == list(map(str, files))
    for file in files[:2]:
        assert "Licence: CC0 1.0" in file.read_text("utf-8") and "A storyteller" in file.read_text("utf-8")


def test_our_own_dictionaries_carry_their_licence_and_every_source(exported):
    readme = exported("wo").readme.read_text("utf-8")
    assert "Licence: CC BY-SA 4.0" in readme
    assert all(source.credit in readme for source in harafi.load("wo").info.sources)


def test_a_second_export_gives_the_same_bytes(languages, tmp_path):
    write_language(languages)
    first = [file.read_bytes() for file in export_hunspell(harafi.load("qaa"), tmp_path)]
    assert [file.read_bytes() for file in export_hunspell(harafi.load("qaa"), tmp_path)] == first


@pytest.mark.parametrize("name", ["qaa_NG.dic", "qaa_NG.aff", "README_qaa_NG.txt"])
def test_somebody_elses_file_is_not_replaced(name, languages, tmp_path, harafi_command):
    write_language(languages)
    output = tmp_path / "out"
    output.mkdir()
    (output / name).write_text("theirs")
    result = harafi_command("export", "hunspell", "--lang", "qaa", "--output", output)
    assert (result.exit_code, f"{name} exists" in result.output) == (2, True)
    assert {file.name: file.read_text() for file in output.iterdir()} == {name: "theirs"}


def test_an_unknown_language_and_an_impossible_folder_are_named(tmp_path, harafi_command):
    result = harafi_command("export", "hunspell", "--lang", "xx", "--output", tmp_path)
    assert (result.exit_code, "No dictionary for the language 'xx'" in result.output) == (2, True)
    (tmp_path / "file").touch()
    result = harafi_command("export", "hunspell", "--lang", "wo", "--output", tmp_path / "file" / "out")
    assert (result.exit_code, "Cannot write into" in result.output) == (2, True)
