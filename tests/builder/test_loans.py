"""Loans, on an invented language that borrows from another."""

import pytest

import harafi
from harafi.builder.build import build_dictionary
from harafi.builder.loans.sounds import SoundRules
from harafi.cli.explanation import explain

DEFINITION = {
    "language.toml": """
        format = 1
        script = "Latn"
        names = { en = "Invented" }
        alphabet = { letters = "abdeiklmnoprstu" }
        locales = [{ tag = "qab" }]
    """,
    "affixes.toml": """
        [classes.noun]
        induce = { min_forms = 1 }
        affixes = [{ suffix = ["mu", "su"] }]
    """,
    "sources.toml": """
        source = [
          { key = "t", name = "Tales", file = "tales.txt", reference = true },
          { key = "l", name = "Ledger", file = "far.tsv", format = "table", count_column = 2, lends = "far" },
        ]
    """,
    "loans.toml": """
        [far]
        min_count = 2
        min_share = 0.4
        classes = { untagged = ["noun"], PROPN = [] }
        rules = [{ pattern = "c", becomes = "k" }, { pattern = "v", becomes = ["p", "b"] }]
    """,
}
TALE = "kabalo ne rebisto sun kibiko ne baluta, tomaks ne pasilmut"
LIST = "cavalo revisto civico valuta caverna tomacs tomasc pasil pasilm Corvina zebrano cova cosmos"


def write(languages, tmp_path, changes=None):
    folder = languages / "qab"
    folder.mkdir()
    for name, text in {**DEFINITION, **(changes or {})}.items():
        (folder / name).write_text(text, encoding="utf-8")
    (tmp_path / "tales.txt").write_text("".join(f"{TALE} {n}\n" for n in range(40)), "utf-8")
    rows = "".join(f"{word}\t9\n" for word in LIST.split())
    (tmp_path / "far.tsv").write_text(f"{rows}calamina\t1\n", "utf-8")
    return folder


@pytest.fixture
def report(languages, tmp_path):
    return build_dictionary(write(languages, tmp_path), tmp_path)


@pytest.mark.parametrize(
    ("word", "accepted", "why"),
    [
        ("kaberna", True, "the corpus writes v as b"),
        ("kaperna", False, "though the rule names p first"),
        ("caverna", False, "the source word itself"),
        ("kabernamu", True, "a loan takes its affixes"),
        ("Korbina", True, "a name"),
        ("korbina", False, "a name keeps its capital"),
        ("kalamina", False, "too rare in its own language"),
        ("koba", False, "too short"),
        ("zebrano", False, "a letter that no rule respells"),
        ("tomask", False, "a likelier typo of tomaks"),
        ("pasilsu", True, "a form of a loan"),
        ("pasilmu", False, "a form that is a likelier typo of pasilmut"),
    ],
)
def test_verdicts(report, word, accepted, why):
    assert harafi.load("qab").is_valid(word) == accepted, why


def test_the_report_checks_the_rules_against_the_corpus(report):
    assert report.loans["far"][:2] == (5, 5)


def test_a_loan_ranks_below_an_attested_word_and_names_its_source(report):
    checker = harafi.load("qab")
    costs = {word: checker.dictionary.speller.read(word).cost for word in ("kabalo", "kaberna")}
    assert costs["kabalo"] < costs["kaberna"]
    assert any("a loan" in line and "Ledger" in line for line in explain(checker, "kaberna"))
    assert not any("a loan" in line for line in explain(checker, "kabalo"))


def test_a_rule_may_serve_one_part_of_speech_and_another_script():
    rules = SoundRules([{"pattern": "r$", "becomes": "", "tags": ["VERB"]}, {"pattern": "a", "becomes": "ⴰ"}])
    assert [rules.spellings("ar", tag)[0].text for tag in ("VERB", "NOUN")] == ["ⴰ", "ⴰr"]


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ('["noun"]', '["nuon"]', "no affix class `nuon`"),
        ('becomes = "k"', r"becomes = '\1'", "does not fit its pattern"),
        ('becomes = "k"', "becomes = []", "`becomes` must be"),
        ("[far]", "[near]", "no table of loans.toml"),
    ],
)
def test_mistakes_are_reported(languages, tmp_path, old, new, problem):
    folder = write(languages, tmp_path, {"loans.toml": DEFINITION["loans.toml"].replace(old, new)})
    with pytest.raises(harafi.HarafiError, match=problem):
        build_dictionary(folder, tmp_path)


def test_a_word_that_the_corpus_borrows_gets_its_other_spellings(languages, tmp_path):
    settings = "min_count = 12\nmin_share = 0.1\nborrowed_count = 60\n"
    loans = DEFINITION["loans.toml"].replace("min_share = 0.4", "").replace("min_count = 2", settings)
    build_dictionary(write(languages, tmp_path, {"loans.toml": loans}), tmp_path)
    assert harafi.load("qab").is_valid("kapalo") and not harafi.load("qab").is_valid("kaberna")


@pytest.mark.parametrize("variants", [False, True])
def test_a_variant_of_an_attested_loan_is_no_typo_of_it(languages, tmp_path, variants):
    settings = f"min_share = 0.01\ntypos_tolerated = 0.001\ncount = 0.01\nvariants = {str(variants).lower()}"
    loans = (
        DEFINITION["loans.toml"]
        .replace("min_share = 0.4", settings)
        .replace("min_count = 2", "min_count = 0")
    )
    folder = write(languages, tmp_path, {"loans.toml": loans})
    build_dictionary(folder, tmp_path)
    assert ("kapalo\t0.01\t" in (folder / "words.tsv").read_text("utf-8")) == variants
