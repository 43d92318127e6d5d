"""What LibreOffice's AutoCorrect makes of Hausa apostrophes. The examples are model-labelled."""

import pytest
from click.testing import CliRunner

import harafi
from harafi.cli import cli

RULE = "damaged-apostrophe"


def fixes(text, tag="ha-NG"):
    return [(f.text, f.suggestions[0]) for f in harafi.load(tag).check(text) if f.rule == RULE]


@pytest.mark.parametrize(
    ("typed", "nigeria", "niger"),
    [
        ("al”umma", "al’umma", "al’umma"),
        ("Jama”a", "Jama’a", "Jama’a"),
        ("JAMA”A", "JAMA’A", "JAMA’A"),
        ("“yan", "’yan", "ƴan"),
        ("“Yan", "’Yan", "Ƴan"),
        ("“ya”ya", "’ya’ya", "ƴaƴa"),
        ("“yan”uwa", "’yan’uwa", "ƴan’uwa"),
        ("kuri”a", "ƙuri’a", "ƙuri’a"),
        ("Zurma”ilu", "Zurma’ilu", "Zurma’ilu"),
    ],
)
def test_the_whole_word_gets_the_only_mark(typed, nigeria, niger):
    for tag, fix in (("ha-NG", nigeria), ("ha-NE", niger)):
        findings = harafi.load(tag).check(f"Mun ga {typed} a gida.")
        assert [(f.text, f.rule, f.suggestions) for f in findings] == [(typed, RULE, [fix])]


@pytest.mark.parametrize(
    "text",
    [
        "“yau”",
        "ya ce “yana zuwa”",
        "Ya ce “ya zo”, ta ce “ya tafi”.",
        "Ya ce “ya zo da safe",
        "Ya ce “yau za mu tafi",
        "Ya ce “’yan makaranta sun zo”.",
        "Ya ce “yan makaranta sun zo”.",
        "“Yace mun gode",
        "Ya ce “mun gode”amma ya tafi.",
        "mun gode”Amma ya tafi.",
        "Ya ce da shi”malam” kawai.",
        "Inci 5”x7” ne.",
    ],
)
def test_a_quotation_gets_no_mark(text):
    assert fixes(text) == []


@pytest.mark.parametrize(
    ("text", "marked"),
    [
        ("“yan kasuwa da al”umma sun ce “to”.", ["“yan", "al”umma"]),
        ("Ya ce “mun ga “yan kasuwa da jama”a”.", ["“yan", "jama”a"]),
        ("Ya ce “na”am”.", ["na”am"]),
        ("Ya ce ‘”yan kasuwa sun zo’.", ["”yan"]),
        ("Mun ga “yar makaranta.", ["“yar"]),
    ],
)
def test_damage_is_told_from_the_quotations_around_it(text, marked):
    assert [typed for typed, _ in fixes(text)] == marked


@pytest.mark.parametrize(
    ("before", "typed", "fix"), [("Ga sa'a da", "al”umma", "al'umma"), ("Ga ƴar gida da", "“yan", "ƴan")]
)
def test_the_fix_follows_the_documents_habits(before, typed, fix):
    assert fixes(f"{before} {typed}.") == [(typed, fix)]


def test_the_command_line_shows_the_fix(tmp_path):
    path = tmp_path / "damaged.txt"
    path.write_text("Jama”a da “yan kasuwa sun zo.\n", encoding="utf-8")
    output = CliRunner().invoke(cli, ["check", "--lang", "ha-NG", str(path)]).output
    assert "Jama’a" in output
    assert "’yan" in output
