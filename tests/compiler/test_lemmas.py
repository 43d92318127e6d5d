"""lemmas.tsv and the written lists, on an invented language. None of it needs a corpus."""

import pytest

import harafi

FILES = {
    "language.toml": """
        format = 2
        script = "Latn"
        names = { en = "Invented" }
        alphabet = { letters = "abdeiklmnoprstu" }
        locales = [{ tag = "qac" }]
    """,
    "affixes.toml": """
        [parts_of_speech.noun]
        guess = "..."
        classes = ["owned"]
        form_classes = ["owned"]
        grammar.m = { classes = ["masculine"] }
        grammar.f = { classes = ["feminine"], guess = "a$" }

        [classes]
        owned.affixes = [{ suffix = "mu" }]
        masculine.affixes = [{ suffix = "n" }]
        feminine.affixes = [{ suffix = "r", then = ["owned"] }]
    """,
    "words.tsv": "ne\t900\npelot\t0.1\nPorto\t40\nDakarmu\t9\nsomba\t30\nsumba\t2\nkim\t0\towned\nkimmu\t3\n",
    "rejected.tsv": "tiramu\tne\n",
}


@pytest.fixture
def language(languages):
    def load(**written):
        folder = languages / "qac"
        folder.mkdir()
        names = {"lemmas": "lemmas.tsv", "model": "model-labelled.txt"}
        files = {names.get(name, f"{name}.txt"): text for name, text in written.items()}
        for name, text in {**FILES, **files}.items():
            (folder / name).write_text(text, encoding="utf-8")
        return harafi.load("qac")

    return load


def accepted(checker, words):
    return " ".join(filter(checker.is_valid, words.split()))


def test_classes_follow_from_part_of_speech_and_grammar(language):
    checker = language(lemmas="bala\tnoun\tm\tbalula balia:f\nsosa\tadv\n")
    right = "bala balan balamu balula balulamu baliar sosa"
    assert accepted(checker, f"{right} balar balular sosamu") == right


def test_an_unattested_lemma_comes_after_the_rarest_attested_word(language):
    checker = language(lemmas="pelod\tnoun\tm\npelo\tnoun\tf\n")
    assert checker.suggest("pelob")[0] == "pelot"
    look_up = checker.dictionary.speller.look_up
    assert look_up("pelot").cost < look_up("pelod").cost <= look_up("pelodn").cost


def test_a_stem_that_is_no_word_is_neither_accepted_nor_suggested(language):
    checker = language()
    assert accepted(checker, "kim kimmu") == "kimmu"
    assert "kim" not in checker.suggest("kimm")


def test_a_name_hides_neither_a_common_word_nor_its_form(language):
    checker = language(lemmas="porto\tnoun\tm\ndaka\tnoun\tf\nSomba\tname\nLima\tname\n")
    assert accepted(checker, "porto dakarmu somba Lima lima") == "porto dakarmu somba Lima"


@pytest.mark.parametrize(
    ("line", "forms"),
    [
        ("tira", "tiramu tirar"),
        ("tira noun m", "tiramu tiran"),
        ("tira masculine", "tiran"),
        ("tira adv", ""),
    ],
)
def test_an_added_word_brings_its_forms_even_a_rejected_one(language, line, forms):
    assert accepted(language(additions=line), "tiramu tiran tirar") == forms


def test_a_written_word_may_use_a_digraph(languages):
    folder = languages / "qac"
    folder.mkdir()
    alphabet = """stuyƴ'", special = { "ƴ" = "y" }, digraphs = { "ƴ" = "'y" } }"""
    changes = {
        "language.toml": FILES["language.toml"].replace('stu" }', alphabet),
        "lemmas.tsv": "'ya'ya\tnoun",
    }
    for name, text in {**FILES, **changes}.items():
        (folder / name).write_text(text, encoding="utf-8")
    assert accepted(harafi.load("qac"), "ƴaƴa 'ya'yamu") == "ƴaƴa 'ya'yamu"


def test_a_removal_overrules_a_lemma(language):
    checker = language(lemmas="bala\tnoun\tm\ntira\tnoun\tf\n", removals="bala\ntirar\n")
    assert accepted(checker, "bala balan tira tirar") == "tira"


def test_affixes_rebuild_a_refused_spelling_only_on_a_lemma(language):
    checker = language(lemmas="bala\tnoun\tm\t\tmodel-labelled\n", model="-kimmu\n-balan\n-pelot>pelota\n")
    assert accepted(checker, "kimmu balan pelot pelota") == "balan pelota"


def test_the_model_can_make_a_name_of_a_word(language):
    assert accepted(language(model="-somba>Somba\n"), "somba Somba") == "Somba"


def test_the_standard_is_suggested_before_its_variant(language):
    checker = language(model="somba=sumba\n")
    assert checker.is_valid("somba")
    assert checker.suggest("smba")[:2] == ["sumba", "somba"]


def test_explain_says_where_a_word_came_from(language, harafi_command):
    language(lemmas="bala\tnoun\tm\tbalula\tmodel-labelled\tgoat\n", model="-pelot\n")
    origin = "bala (noun m, “goat”) in lemmas.tsv: model-labelled"
    output = harafi_command("explain", "--lang", "qac", "bala", "balula", "balan", "pelot").output
    for line in (
        f"lemma {origin}",
        f"a form of {origin}",
        f"its stem: lemma {origin}",
        "in no source's text",
    ):
        assert line in output
    assert "refused in model-labelled.txt" in output


@pytest.mark.parametrize(
    ("row", "problem"),
    [
        ("bala", "its part of speech"),
        ("bala\tnuon", "'nuon' is not a part of speech"),
        ("bala\tnoun\tn", "'n' is not grammar of a noun"),
        ("bala\tnoun\tm\tbalula:x", "'x' is not grammar"),
        ("ba la\tnoun", "not one word"),
    ],
)
def test_a_mistake_is_reported_with_its_line(language, row, problem):
    with pytest.raises(harafi.HarafiError, match=f"lemmas.tsv.*2.*{problem}"):
        language(lemmas=f"tira\tnoun\n{row}\n")
