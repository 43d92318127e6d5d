"""Forms against slips and names, variants, and the corpus against the model, on an invented language."""

import pytest

import harafi
from harafi.builder.build import build_dictionary
from harafi.cli.explanation import explain

SETTINGS = r"""
    [builder]
    overruling_ratio = 10
    form_over_slip = 0.2
    form_over_name = 0.2
    typos_per_form = 0.1
    typos_on_short_lemmas = true
    variants = [{ pattern = '(é[^aeiou])e', becomes = '\1é' }]
"""
SOURCE = '[[source]]\nkey = "t"\nname = "Tales"\nfile = "tales.txt"\nreference = true\n'
FILES = {
    "language.toml": """
        format = 2
        script = "Latn"
        names = { en = "Invented" }
        alphabet = { letters = "abdeéiklmnñoprstu", special = { "é" = "e", "ñ" = "n" } }
        locales = [{ tag = "qae" }]
    """,
    "affixes.toml": """
        parts_of_speech.verb = { classes = ["verb"] }

        [classes.verb]
        induce = { min_forms = 1, min_length = 3 }
        affixes = [{ suffix = ["unu", "uñu", "leen"] }]
    """,
    "lemmas.tsv": "biser\tverb\t\t\tmodel-labelled\nkoper\tverb\t\t\tAwa\nam\tverb\t\t\tmodel-labelled\n",
}
COMMON = "dakunu dakuñu dakleen dak, solunu soluñu solleen sol, top bisér kopér lékeb lamunu"
RARE = "sol topuñu, sol Topleen"
VERDICTS = [
    ("topunu", True, "a regular form of a common stem, though the corpus has only its twin"),
    ("topleen", True, "a regular form that the corpus has only with a capital"),
    ("lékéb", True, "a variant"),
    ("biser", False, "the model's lemma, which careful text always has with its accent"),
    ("amunu", False, "a short lemma's form that is a likelier typo"),
]


def build(languages, tmp_path, settings):
    folder = languages / "qae"
    folder.mkdir()
    for name, text in {**FILES, "sources.toml": settings + SOURCE}.items():
        (folder / name).write_text(text, encoding="utf-8")
    lines = [COMMON] * 60 + [RARE] * 6
    (tmp_path / "tales.txt").write_text("".join(f"{line} {n}\n" for n, line in enumerate(lines)), "utf-8")
    build_dictionary(folder, tmp_path)
    return folder


@pytest.mark.parametrize(("word", "accepted", "why"), VERDICTS)
@pytest.mark.parametrize("switched_on", [True, False])
def test_each_setting_turns_a_verdict(languages, tmp_path, word, accepted, why, switched_on):
    build(languages, tmp_path, SETTINGS if switched_on else "builder.typos_per_form = 0.1\n")
    assert harafi.load("qae").is_valid(word) == (accepted == switched_on), why


@pytest.mark.parametrize("setting", ["", "outweighing_reference = 50\nforeign_ratio = 20\n"])
def test_a_sources_habit_and_a_quoted_foreign_word_can_be_refused(languages, tmp_path, setting):
    others = """
        [[source]]
        key = "w"
        name = "Web"
        file = "web.txt"

        [[source]]
        name = "Foreign"
        file = "foreign.txt"
        is_foreign = true
    """
    web = "".join(f"kopér soluñu dakuñu bisér lekeb {n}\n" for n in range(40))
    (tmp_path / "web.txt").write_text(web, "utf-8")
    (tmp_path / "foreign.txt").write_text("topuñu", "utf-8")
    build(languages, tmp_path, f"[builder]\n{setting}{others}")
    assert [harafi.load("qae").is_valid(word) for word in ("lekeb", "topuñu")] == [not setting] * 2


def test_the_corpus_never_overrules_a_speaker(languages, tmp_path):
    folder = build(languages, tmp_path, SETTINGS)
    (folder / "additions.txt").write_text("biser\n", encoding="utf-8")
    assert harafi.load("qae").is_valid("koper") and harafi.load("qae").is_valid("biser")


def test_a_variant_comes_second_and_is_explained(languages, tmp_path):
    build(languages, tmp_path, SETTINGS)
    checker = harafi.load("qae")
    assert checker.suggest("lekeb")[0] == "lékeb"
    assert any("variants" in line for line in explain(checker, "lékéb"))
