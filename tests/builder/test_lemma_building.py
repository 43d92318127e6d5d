"""What the builder takes from lemmas.tsv and model-labelled.txt, and what it adds to lemmas.tsv."""

import pytest

import harafi
from harafi.builder.build import build_dictionary

WRITTEN = "# Animals\nɓarko\tnoun\tm\t\tAisha\tgoat\nsulma\tnoun\t\t\tmodel-labelled\nporto\tnoun\n"
FILES = {
    "language.toml": """
        format = 2
        script = "Latn"
        names = { en = "Invented" }
        alphabet = { letters = "abdeiklmnoprstuɓ", special = { "ɓ" = "b" } }
        locales = [{ tag = "qad" }]
    """,
    "affixes.toml": """
        [parts_of_speech.noun]
        classes = ["owned"]
        grammar.m = { tags = ["masc"] }

        [classes.owned]
        induce = { min_forms = 2, min_stem_forms = 1, stem_is_word = true }
        affixes = [{ suffix = ["mu", "su"] }]
    """,
    "sources.toml": """
        [[source]]
        key = "c"
        name = "Careful"
        file = "careful.txt"
        reference = true

        [[source]]
        key = "s"
        name = "Sloppy"
        file = "sloppy.txt"

        [[source]]
        key = "d"
        name = "Dictionary"
        file = "tagged.tsv"
        format = "table"
        tags_column = 2
        grammar_column = 3
    """,
    "lemmas.tsv": WRITTEN,
    "model-labelled.txt": "-tirkum>tirkun\n-nelota\n?pado\n?dimsa\n",
}
CORPUS = {
    "careful.txt": ["ɓalam ne lota pado"] * 10,
    "sloppy.txt": ["balam barko barkomu ne Porto ne tirkum nelota pado dimsa kestamu"] * 20,
}


@pytest.fixture
def folder(languages, tmp_path):
    folder = languages / "qad"
    folder.mkdir()
    for name, text in FILES.items():
        (folder / name).write_text(text, encoding="utf-8")
    for name, lines in CORPUS.items():
        (tmp_path / name).write_text("".join(f"{line} {n}\n" for n, line in enumerate(lines)), "utf-8")
    (tmp_path / "tagged.tsv").write_text("lota\tnoun\tmasc\nɓarko\tnoun\nnelota\tnoun\n", "utf-8")
    build_dictionary(folder, tmp_path)
    return folder


def counts(folder):
    rows = (line.split("\t") for line in (folder / "words.tsv").read_text("utf-8").splitlines()[2:])
    return {row[0]: float(row[1]) for row in rows}


def test_tagged_words_become_lemmas_and_written_rows_are_kept(folder, tmp_path):
    text = (folder / "lemmas.tsv").read_text("utf-8")
    assert text.startswith(WRITTEN)
    assert [line for line in text.splitlines() if "sources:" in line] == ["lota\tnoun\tm\t\tsources:d"]
    assert harafi.load("qad").is_valid("lotasu")
    before = {path.name: path.read_bytes() for path in folder.iterdir()}
    build_dictionary(folder, tmp_path)
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == before


def test_a_hookless_sighting_counts_for_the_lemma(folder):
    found = counts(folder)
    assert (found["ɓarko"], found["ɓarkomu"]) == (21, 20)
    assert not harafi.load("qad").is_valid("barko")


def test_an_unattested_lemma_is_left_to_the_compiler(folder):
    assert "sulma" not in counts(folder)
    assert harafi.load("qad").is_valid("sulmamu")


def test_a_common_word_is_not_stored_as_a_name(folder):
    assert "porto" in counts(folder)


def test_a_stem_that_no_source_has_is_no_word(folder):
    checker = harafi.load("qad")
    assert (checker.is_valid("kestamu"), checker.is_valid("kesta")) == (True, False)


def test_the_models_decisions(folder):
    assert counts(folder)["tirkun"] == 20
    checker = harafi.load("qad")
    assert list(filter(checker.is_valid, ["tirkum", "nelota", "dimsa", "pado"])) == ["pado"]
