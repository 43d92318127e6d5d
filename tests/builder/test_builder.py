"""The builder, `evaluate` and `explain`, on an invented language with one careful and one careless source."""

import json

import pytest

import harafi
from harafi.builder.build import build_dictionary

DEFINITION = {
    "language.toml": """
        format = 1
        script = "Latn"
        names = { en = "Invented" }
        alphabet = { letters = "abdeiklmnoprstuɓ", special = { "ɓ" = "b" } }
        locales = [{ tag = "qab" }]
    """,
    "affixes.toml": """
        [classes.noun]
        induce = { min_forms = 1 }
        affixes = [{ suffix = ["mu", "su", "ki"] }]
    """,
    "sources.toml": """
        source = [
          { key = "c", name = "Careful", file = "careful.txt", reference = true },
          { key = "s", name = "Sloppy", file = "sloppy.txt" },
        ]
    """,
    "additions.txt": "dorum\n",
}
CAREFUL = ["ɓalam ne ɓiki", "lota ɓoro sun", "nami boro tes", "ne ɓalamsu Kelo"]
SLOPPY = ["balam ne biki", "balamki ne boro", "ne balam <b>Kelo</b>"]


@pytest.fixture
def built(languages, tmp_path):
    folder, corpus = languages / "qab", tmp_path / "corpus"
    folder.mkdir()
    corpus.mkdir()
    for name, text in DEFINITION.items():
        (folder / name).write_text(text, encoding="utf-8")
    for name, lines in (("careful.txt", [*CAREFUL * 10, "ne ɓlaam"]), ("sloppy.txt", SLOPPY * 100)):
        # Numbered, since a line that a source repeats counts once.
        (corpus / name).write_text("".join(f"{line} {n}\n" for n, line in enumerate(lines)), "utf-8")
    return folder, corpus, build_dictionary(folder, corpus)


def test_careful_text_outweighs_frequent_careless_text(built):
    care = built[2].care
    assert care["Sloppy"][0] < 0.05 < 0.95 < care["Careful"][0]
    verdicts = {
        "ɓalam": True,
        "balam": False,
        "ɓoro": True,
        "boro": True,
        # Only the careless source has this form, and only plain; no source has the next.
        "ɓalamki": True,
        "balamki": False,
        "ɓalammu": True,
        "ɓlaam": False,
        "Kelo": True,
        "kelo": False,
        "b": False,
        "dorum": True,
    }
    assert {word: harafi.load("qab").is_valid(word) for word in verdicts} == verdicts


def test_a_rebuild_gives_the_same_files_and_keeps_a_speakers(built):
    folder, corpus, _ = built
    before = {path.name: path.read_bytes() for path in folder.iterdir()}
    build_dictionary(folder, corpus)
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == before


def test_a_missing_source_is_named(built):
    folder, corpus, _ = built
    (corpus / "sloppy.txt").unlink()
    with pytest.raises(harafi.HarafiError, match="lacks .*sloppy.txt"):
        build_dictionary(folder, corpus)


def test_explain(built, harafi_command):
    output = harafi_command("explain", "--lang", "qab", "ɓalamsu", "balam", "dorum").output
    for reason in ("Careful", "ɓalam + su (noun)", "a slip for another word", "listed in additions.txt"):
        assert reason in output


def test_evaluate(built, harafi_command, tmp_path):
    sets = tmp_path / "dev"
    sets.mkdir()
    (sets / "clean.txt").write_text("ɓalam ne ɓiki pppp Pppp\n", encoding="utf-8")
    errors = [
        {"start": 0, "end": 5, "right": "ɓalam", "kind": "a"},
        {"start": 6, "end": 8, "right": "na", "kind": "a"},
    ]
    (sets / "errors.jsonl").write_text(json.dumps({"text": "balam ne", "errors": errors}))
    output = harafi_command("evaluate", "--lang", "qab", str(sets)).output
    assert "clean.txt: lacking 25.00, red 40.00, marked 40.00, blue 0.00\n    lacking: pppp ×1" in output
    assert (
        "words alone: caught 50.00, first 50.00, five 50.00, offered 1.00\n    missed: ne (na) ×1" in output
    )


def rebuild(built, settings="", careful=(), sloppy=()):
    """With more lines in each source, and more in sources.toml."""
    folder, corpus, _ = built
    (folder / "sources.toml").write_text(DEFINITION["sources.toml"] + settings, "utf-8")
    for name, lines in (("careful.txt", careful), ("sloppy.txt", sloppy)):
        with (corpus / name).open("a", encoding="utf-8") as file:
            file.writelines(f"{line} {n}\n" for n, line in enumerate(lines, 1000))
    build_dictionary(folder, corpus)
    rows = (line.split("\t") for line in (folder / "words.tsv").read_text("utf-8").splitlines()[1:])
    return {row[0]: float(row[1]) for row in rows if len(row) > 1}


def test_a_spelling_that_typos_of_a_common_word_explain_is_kept_out(built):
    assert {"pelost", "tirkun"} <= rebuild(
        built, "[builder]\ntypo_rate = 0", sloppy=["pelots"] * 2000 + ["pelost tirkun"] * 3
    ).keys()
    words = rebuild(built, "[builder]\ntypo_rate = 0\ntypos_per_sighting = 0.4")
    assert ("pelost" in words, "tirkun" in words) == (False, True)


def test_evening_favours_a_word_that_the_sources_share(built):
    counts = rebuild(built, careful=["pelots"] * 20, sloppy=["pelots"] * 20 + ["tirkun"] * 40)
    assert counts["pelots"] == counts["tirkun"]
    counts = rebuild(built, "[builder]\nevening = 1")
    assert counts["pelots"] > 1.5 * counts["tirkun"]


def test_a_dictionarys_entry_yields_only_to_a_decision_on_its_stem(built):
    folder, corpus, _ = built
    (corpus / "d.tsv").write_text("balamki\ta gloss\n", "utf-8")
    entries = (
        '{ key = "d", name = "D", file = "d.tsv", format = "table", reference = true, gloss_column = 2 },'
    )
    (folder / "sources.toml").write_text(DEFINITION["sources.toml"].replace("[", "[" + entries), "utf-8")
    build_dictionary(folder, corpus)
    assert "\nbalamki\t" in (folder / "words.tsv").read_text("utf-8")
    (folder / "model-labelled.txt").write_text("-balam\n", "utf-8")
    build_dictionary(folder, corpus)
    assert "\nbalamki\t" not in (folder / "words.tsv").read_text("utf-8")
