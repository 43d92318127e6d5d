"""Each kind of non-word stays out by its cause, with no list that names it."""

import pytest

import harafi
from harafi.builder.build import build_dictionary

FILES = {
    "language.toml": """
        format = 2
        script = "Latn"
        names = { en = "Invented" }
        alphabet = { letters = "abdeiklmnoprstuɓ", special = { "ɓ" = "b" } }
        locales = [{ tag = "qae" }]
    """,
    "affixes.toml": """
        [parts_of_speech.noun]
        grammar.m = { classes = ["masculine"] }
        grammar.f = { classes = ["feminine"] }

        [classes]
        masculine = { induce = { lemmas = [], min_forms = 1 }, affixes = [{ suffix = "n" }] }
        feminine = { induce = { lemmas = [], min_forms = 1 }, affixes = [{ suffix = "r" }] }
    """,
    "sources.toml": """
        source = [
          { key = "c", name = "Careful", file = "careful.txt", reference = true },
          { key = "n", name = "News", file = "news.txt" },
          { key = "m", name = "Magazine", file = "magazine.txt" },
          { key = "t", name = "Chat", file = "chat.txt", informal = true },
        ]

        [builder]
        typo_rate = 0
        min_sources = 2
        run_together_ratio = 1
        shadow_ratio = 12
        lemma_shadow_ratio = 12
        min_shadowed_count = 12
        lemmas_settle_twins = true
    """,
    "lemmas.tsv": "".join(
        f"{row}\t\tmodel-labelled\n"
        for row in ("tasa\tnoun\tf", "bari\tnoun\tm", "ɓide\tnoun\tm", "ɓoka\tnoun\tf", "bulo\tnoun\tm")
    )
    + "bema\tnoun\tf\t\tAisha\n",
}
BOTH = ["ina so tasa pelom"] * 10 + ["inaso ne Biden"] * 3
CORPUS = {
    "careful.txt": ["ɓari ne ɓema ina so"] * 60,
    "news.txt": [*BOTH, *["kirtu bokar"] * 30, "tasan pelomn"],
    "magazine.txt": BOTH,
    "chat.txt": ["lpk pelom"] * 200,
}


@pytest.fixture
def folder(languages, tmp_path):
    folder = languages / "qae"
    folder.mkdir()
    for name, text in FILES.items():
        (folder / name).write_text(text, encoding="utf-8")
    for name, lines in CORPUS.items():
        (tmp_path / name).write_text("".join(f"{line} {n}\n" for n, line in enumerate(lines)), "utf-8")
    build_dictionary(folder, tmp_path)
    return folder


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        pytest.param("lpk", "pelom", id="chat"),
        pytest.param("kirtu", "pelom", id="one source's habit"),
        pytest.param("inaso", "ina", id="run together"),
        pytest.param("tasan", "pelomn", id="the wrong gender"),
        pytest.param("bokar", "ɓokar", id="a lemma's form without its hook"),
        pytest.param("biden", "Biden", id="a name beside a lemma's form"),
        pytest.param("bari", "bulo", id="a rare lemma that hides a common word"),
    ],
)
def test_what_stays_out(folder, wrong, right):
    assert list(filter(harafi.load("qae").is_valid, [wrong, right])) == [right]


def test_a_withheld_word_is_explained_and_a_speakers_is_not_withheld(folder, harafi_command):
    output = harafi_command("explain", "--lang", "qae", "bari", "bema").output
    assert "withheld: bari is a word, but far more often a slip for ɓari" in output
    assert "bema: accepted" in output


def test_a_speaker_lets_a_withheld_word_in(folder):
    (folder / "additions.txt").write_text("bari\n", "utf-8")
    assert harafi.load("qae").is_valid("bari")
