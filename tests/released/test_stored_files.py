"""Today's code opens the language folder and the word list that the release wrote. See stored/README.md."""

import shutil
from pathlib import Path

import harafi
from released.support import STORED

# The words of inputs/, the commonest first.
BY_COUNT = "mi ka balu sira dɛmi wele kɔlo ŋami fɛlu tɔnɛ lomba nuŋa Tɔmbala gomi zaka"
WORDS = BY_COUNT.split()
PERSONAL_WORDS = ["ƙungyia", "Katsnia", "al’umam"]


def append(path, text):
    with path.open("a", encoding="utf-8") as file:
        file.write(text)


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def test_the_folder_opens_without_a_warning_and_is_left_as_it_was(run, stored_language, recwarn):
    result = run("check", "--lang", "qaa-ML", STORED / "inputs" / "text.txt")
    assert (result.status, result.err, recwarn.list) == (0, "", [])
    assert contents(stored_language) == contents(STORED / "languages" / "qaa")


def test_the_folder_keeps_its_description(stored_language):
    (language,) = (language for language in harafi.languages() if language.code == "qaa")
    assert (language.names["en"], language.script, language.right_to_left) == ("Invented", "Latn", False)
    assert language.sample == "mi ka balu sira dɛmi wele kɔlo ŋami"
    assert [(locale.tag, list(locale.special_letters)) for locale in language.locales] == [
        ("qaa-ML", ["ɛ", "ŋ", "ɔ"])
    ]
    assert [(source.credit, source.licence) for source in language.sources] == [
        ("Invented by a model", "CC0-1.0")
    ]


def test_the_folder_keeps_its_words_counts_and_letters(stored_language):
    checker = harafi.load("qaa-ML")
    assert {word for length in range(1, 10) for word in checker.match("." * length)} == set(WORDS)
    assert all(map(checker.is_valid, WORDS))
    assert checker.failure("tɔmbala").rule == "capitalisation"
    costs = [checker.cost(word) for word in WORDS]
    assert costs == sorted(costs) and costs[0] < costs[-1]
    assert checker.restore("Mi demi ka tone lomba.") == "Mi dɛmi ka tɔnɛ lomba."


def test_the_folder_keeps_its_pairs(stored_language):
    # Both words are one letter from the typo, and only pairs.tsv says which follows which.
    checker = harafi.load("qaa-ML")
    assert checker.suggest("gami", before="Lomba ", after=" fɛlu")[0] == "ŋami"
    assert checker.suggest("gami", before="Zaka ", after=" nuŋa")[0] == "gomi"


def test_the_folder_takes_the_edits_of_the_released_guide(findings, stored_language):
    append(stored_language / "affixes.toml", '[classes.noun]\naffixes = [{ suffix = "w" }]\n')
    append(stored_language / "additions.txt", "baara\nbalu noun\n")
    append(stored_language / "removals.txt", "zaka\n")
    found = findings("--lang", "qaa-ML", input="Baluw ka baara siraw zaka.")
    assert [finding["text"] for finding in found] == ["siraw", "zaka"]


def test_a_mistake_in_the_folder_is_reported_with_its_line(run, stored_language):
    append(stored_language / "additions.txt", "balu nuon\n")
    assert "additions.txt:2:" in run("check", "--lang", "qaa-ML", input="Mi balu.").err


def test_the_folder_rebuilds_once_it_lists_a_source(run, findings, stored_language):
    source = '\n[[source]]\nname = "Text"\nkey = "t"\nfile = "text.txt"\nreference = true\n'
    append(stored_language / "sources.toml", source)
    append(stored_language / "additions.txt", "baara\n")
    corpus = shutil.copytree(STORED / "inputs", "corpus")
    append(Path(corpus, "text.txt"), "Mi wuro ka balu.\nSira ka wuro mi.\nWele wuro dɛmi.\n")
    result = run("build-dictionary", stored_language, "--corpus", corpus)
    assert result.status == 0, result.err
    assert findings("--lang", "qaa-ML", input="Mi balu ka dɛmi baara wuro.") == []


def test_the_folder_exports_to_hunspell(run, stored_language):
    assert run("export", "hunspell", "--lang", "qaa-ML", "--output", "out").status == 0
    files = contents(Path("out"))
    assert {"qaa_ML.dic", "qaa_ML.aff", "README_qaa_ML.txt"} <= set(files)
    assert all(word.encode() in files["qaa_ML.dic"] for word in WORDS)
    assert b"Invented by a model" in files["README_qaa_ML.txt"]


def test_every_word_of_a_personal_list_is_accepted(findings):
    text = "Sun ga {} da {} da {} da kungiya.".format(*PERSONAL_WORDS)
    assert [found["text"] for found in findings("--lang", "ha", input=text)] == [*PERSONAL_WORDS, "kungiya"]
    found = findings("--lang", "ha", "--words", STORED / "words.txt", input=text)
    assert [finding["text"] for finding in found] == ["kungiya"]
