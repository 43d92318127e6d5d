"""Whoever edits a language folder is told the file and the line of a mistake."""

import pytest

import harafi
from builder.invented import FILES, write_language

# The file, a piece of it, the mistake in its place, and what the message says.
MISTAKES = [
    ("language.toml", 'script = "Latn"', "script = Latn", "Invalid value"),
    ("language.toml", 'script = "Latn"', "script = “Latn”", "typographic quotation mark"),
    ("language.toml", 'script = "Latn"', 'script =\u00a0"Latn"', "no-break space"),
    ("language.toml", 'script = "Latn"', 'script = "Latin"', "script code"),
    ("language.toml", 'letters = "abd', 'letters = "a b d', "nothing between them"),
    ("language.toml", 'tag = "qaa-NE"', 'tag = "qaa-NG"', "listed twice"),
    ("affixes.toml", '{ suffix = "m" }', '{ suffix = "’m" }', "with ' for an apostrophe"),
    ("affixes.toml", '{ suffix = "m" }', '{ suffix = "m", after = "(?i)a" }', "regular expression"),
    ("rules.toml", '"(ba|ko)(su)"', '"basu"', "a group around each word"),
    ("words.tsv", "buluk\t7", "buluk\t1e308", "is not a count"),
    ("words.tsv", "buluk\t7", "adra\t7", "is on line 1 already"),
    ("language.toml", "digraphs = false", 'also = ["qaa-NG"]', "`qaa-NG` is listed twice"),
    ("language.toml", "digraphs = false", 'also = ["Chad"]', "language tag"),
    ("language.toml", "format = 1", "format = 99", "format 99"),
    ("language.toml", "ignored =", "ignore =", "`ignore` is not a setting"),
    ("language.toml", '{ "é" = "e"', '{ "è" = "e"', "`è` is not one of the alphabet's letters"),
    ("language.toml", '{ "é" = "e"', '{ "é" = 5', "must be text"),
    ("language.toml", 'letters = "abd', 'letters = "Abd', "lower case"),
    ("language.toml", 'tag = "qaa-NE"', 'tag = "Niger"', "language tag"),
    ("language.toml", "digraphs = false", 'digraphs = "no"', "true or false"),
    ("affixes.toml", '{ prefix = "n" }', '{ prefx = "n" }', "`prefx` is not a setting"),
    ("affixes.toml", '{ prefix = "n" }', '{ prefix = "n", before = "[a" }', "regular expression"),
    ("affixes.toml", '{ suffix = "m" }', "{ suffix = 3 }", "`suffix` must be"),
    ("affixes.toml", 'true, then = ["owner"]', 'true, then = ["onwer"]', "no affix class `onwer`"),
    ("costs.toml", 'before = "$", cost = 3 },\n]', 'before = "$", cost = -3 },\n]', "0 or more"),
    ("costs.toml", 'meant = "k", ', "", "lacks `meant`"),
    ("rules.toml", '"(ba|ko)(su)"', '"(ba|ko(su)"', "regular expression"),
    ("sources.toml", 'credit = "A storyteller"', "credit = 1", "must be text"),
    ("words.tsv", "buluk\t7", "buluk\tseven", "'seven' is not a count"),
    ("words.tsv", "buluk\t7", "buluk 7", "is not one word"),
    ("words.tsv", "buluk\t7", "buluk\t7\tnuon", "no affix class 'nuon'"),
    ("words.tsv", "buluk\t7", "buluk\t7\t\t\tmore", "at most 4 columns"),
    ("affixes.toml", '{ suffix = "m" }', '{ suffix = "M" }', "lower case"),
    ("affixes.toml", '{ prefix = "n" }', '{ prefix = "n", before = "(?i)a" }', "regular expression"),
    (
        "costs.toml",
        'in_real_word = { "é"',
        'in_real_word = { "a"',
        "not one of the alphabet's special letters",
    ),
    ("clusters.tsv", "ko\t1 0", "ko\t1", "2 cluster numbers"),
    ("clusters.tsv", "ko\t1 0", "ko\t1 256", "below 256"),
    ("removals.txt", "ba-ko", "ba,ko", "is not one word"),
]


@pytest.mark.parametrize(("name", "right", "wrong", "problem"), MISTAKES)
def test_a_mistake_has_its_file_and_line(name, right, wrong, problem, languages):
    folder = write_language(languages, {name: FILES[name].replace(right, wrong)})
    line = FILES[name][: FILES[name].index(right)].count("\n") + 1
    with pytest.raises(harafi.LanguageFolderError) as raised:
        harafi.load("qaa")
    assert str(raised.value).startswith(f"{folder / name}:{line}: ")
    assert problem in raised.value.problem


def test_the_command_line_reports_it_and_other_languages_still_work(languages, harafi_command):
    folder = write_language(languages, {"additions.txt": "# mine\nkolo\nbébé\n".encode("cp1252")})
    result = harafi_command("check", "--lang", "qaa", "-", input="ba")
    assert result.exit_code == 2 and f"{folder / 'additions.txt'}:3: " in result.output
    assert harafi_command("check", "--lang", "wo", "-", input="Xale").exit_code == 0


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_folder_saved_on_windows_is_the_same_language(encoding, languages):
    write_language(languages, {k: text.replace("\n", "\r\n").encode(encoding) for k, text in FILES.items()})
    assert list(map(harafi.load("qaa").is_valid, ["adra", "lélé", "adranmu"])) == [True, True, False]
