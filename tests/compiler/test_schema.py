"""A mistake that format 1 lets pass is a warning there, and an error from format 2 on."""

import dataclasses
import subprocess
import sys
from pathlib import Path

import pytest

import harafi
from builder.invented import FILES, write_language
from harafi.builder.inducers.clitics import settings as clitics
from harafi.builder.inducers.cover import settings as cover
from harafi.builder.settings import BuilderSettings, SourceSettings
from harafi.compiler import french_schema
from harafi.compiler.builder_schema import BUILDER, INDUCERS, SOURCE
from harafi.compiler.definition import read_and_review, read_definition
from harafi.compiler.files import read_toml_files
from harafi.compiler.review import Review
from harafi.conversion import conversions

DICTIONARIES = Path(__file__).parents[2] / "dictionaries"
FORMAT_2 = {"language.toml": FILES["language.toml"].replace("format = 1", "format = 2")}
CLASS = '[classes.late]\naffixes = [{ suffix = "l" }]\n'
CONVERSION = '[[conversion]]\nid = "a"\ntitles = { en = "A" }\nletters = { a = "b" }\n'
TWO_KEYS = '[[source]]\nname = "A"\nkey = "a"\n[[source]]\nname = "B"\nkey = "a"'

# The file, what is added to it, with the mistake on the last line, and what the message says.
TOLERATED = [
    ("affixes.toml", CLASS + "induce = { min_form = 1 }", "`min_form` is not a setting here; did you mean"),
    ("affixes.toml", CLASS + '[classes.late.induce]\ntags = "NOUN"', "`tags` must be a list"),
    ("stemmer.toml", "[light]\nshortest = 2", "`shortest` is not a setting"),
    ("stemmer.toml", 'classes = [\n"noun",\n"nuon"]', "`classes` names no affix class `nuon`"),
    ("stemmer.toml", "[[recode]]\npattern = 'a'\nbecomes = '\\2'", "`becomes` does not fit its pattern"),
    ("keyboard.toml", 'version = 1\nleters = "é"', "did you mean `letters`?"),
    ("keyboard.toml", 'letters = ["é"]', "`letters` must be text"),
    ("keyboard.toml", "version = 2", "`version` must be 1"),
    ("conversions.toml", f'version = 1\n{CONVERSION}result = "qaa"', "`result` is not a setting"),
    ("sources.toml", TWO_KEYS, "`key` is `a` in an earlier [[source]] too"),
    ("sources.toml", 'key = "ab"', "`key` must be one character"),
    ("sources.toml", "[bilder]", "did you mean `builder`?"),
    ("rules.toml", '[[rule]]\nid = "split-word"\n[[rule]]\nid = "split-word"', "in an earlier [[rule]] too"),
]
FOR_THE_BUILDER = [
    ("sources.toml", "wieght = 2", "did you mean `weight`?"),
    ("sources.toml", 'format = "csv"', "`format` must be 'text' or"),
    ("sources.toml", '[builder]\nmin_support = "2"', "`min_support` must be a number"),
    ("sources.toml", '[builder]\ninducer = "covers"', "`inducer` must be 'evidence' or"),
    ("sources.toml", '[builder]\ninducer = "cover"\ninduction.fuse = []', "`fuse` is not a setting"),
    ("sources.toml", '[builder]\ninducer = "clitics"\n[builder.induction]', "lacks `witness`"),
]


def write_mistake(root, name, added, others=None):
    """The folder, and how a message about the file's last line starts."""
    text = FILES.get(name, "") + added
    folder = write_language(root, {name: text, **(others or {})})
    return folder, f"{folder / name}:{len(text.splitlines())}: "


@pytest.mark.parametrize(("name", "added", "problem"), TOLERATED + FOR_THE_BUILDER)
def test_a_folder_of_format_1_opens_with_a_warning(name, added, problem, languages, caplog):
    _, place = write_mistake(languages, name, added)
    assert harafi.load("qaa").is_valid("adran")
    (message,) = caplog.messages
    assert message.startswith(f"Warning: {place}") and problem in message


@pytest.mark.parametrize(("name", "added", "problem"), TOLERATED + FOR_THE_BUILDER)
def test_a_folder_of_format_2_is_refused(name, added, problem, languages):
    _, place = write_mistake(languages, name, added, FORMAT_2)
    with pytest.raises(harafi.LanguageFolderError) as raised:
        harafi.load("qaa")
    assert str(raised.value).startswith(place) and problem in raised.value.problem


@pytest.mark.parametrize(("name", "added", "problem"), FOR_THE_BUILDER)
def test_the_builder_refuses_what_it_cannot_use(name, added, problem, languages):
    folder, place = write_mistake(languages, name, added)
    with pytest.raises(harafi.LanguageFolderError) as raised:
        read_definition(folder, building=True)
    assert str(raised.value).startswith(place) and problem in raised.value.problem


@pytest.mark.parametrize(("name", "added", "problem"), TOLERATED)
def test_the_builder_goes_on_past_the_rest(name, added, problem, languages, caplog):
    folder, _ = write_mistake(languages, name, added)
    read_definition(folder, building=True)
    assert problem in caplog.text


def test_a_file_that_cannot_be_used_is_an_error_when_it_is_needed(languages):
    write_language(languages, {"stemmer.toml": 'classes = ["nuon"]', "conversions.toml": "version = 2"})
    checker = harafi.load("qaa")
    with pytest.raises(harafi.DictionaryError, match="stemmer.toml"):
        checker.stem("adran")
    with pytest.raises(harafi.DictionaryError, match="conversions.toml"):
        conversions(checker.info)


def test_a_misspelt_file_name_is_as_grave_as_a_mistake_in_that_file(languages, caplog):
    folder = write_language(languages, {"stemer.toml": "", "notes.toml": ""})
    read_definition(folder)
    assert caplog.messages == [f"Warning: {folder / 'stemer.toml'}: is not read; name it stemmer.toml"]
    (folder / "cost.toml").touch()
    with pytest.raises(harafi.LanguageFolderError, match="name it costs.toml"):
        read_definition(folder)


def test_every_run_warns_until_the_mistake_is_mended(languages):
    folder, place = write_mistake(languages, "stemmer.toml", "rarer = 2")

    def warnings():
        command = [sys.executable, "-m", "harafi.cli", "check", "--lang", "qaa", "-"]
        return subprocess.run(command, input="ba", capture_output=True, encoding="utf-8", check=True).stderr

    assert [warnings().count(place), warnings().count(place)] == [1, 1]
    (folder / "stemmer.toml").write_text("rarer_by = 2")
    assert place not in warnings()


def test_listing_the_languages_warns_of_none(languages, caplog):
    write_mistake(languages, "stemmer.toml", "rarer = 2")
    assert "qaa" in [language.code for language in harafi.languages()] and not caplog.messages


@pytest.mark.parametrize("code", sorted(path.parent.name for path in DICTIONARIES.glob("*/language.toml")))
def test_our_own_folders_have_no_mistake(code):
    assert read_and_review(DICTIONARIES / code)[1].warnings == []


def test_the_french_folder_has_none_and_a_misspelt_key_is_found():
    files, review = read_toml_files(DICTIONARIES / "fr"), Review(DICTIONARIES / "fr")
    review.check(files, french_schema.FILES)
    assert review.warnings == []
    files["rectification"]["pattern"][0]["knwon"] = True
    review.check(files, french_schema.FILES)
    assert "did you mean `known`?" in review.warnings[0].problem


@pytest.mark.parametrize(
    ("settings", "shape"),
    [
        (SourceSettings, SOURCE),
        (BuilderSettings, BUILDER.shape),
        (cover.Rule, INDUCERS["cover"].induce),
        (cover.Settings, INDUCERS["cover"].induction),
        (cover.Alternation, INDUCERS["cover"].induction["alternations"][0]),
        (clitics.ClassSettings, INDUCERS["clitics"].induce),
        (clitics.Proof, INDUCERS["clitics"].induce["proofs"][0]),
        (clitics.Settings, INDUCERS["clitics"].induction),
        (clitics.Series, INDUCERS["clitics"].induction["inflections"][0]),
    ],
)
def test_the_schema_has_exactly_the_builders_settings(settings, shape):
    names = getattr(settings, "_fields", None) or [field.name for field in dataclasses.fields(settings)]
    assert {key.rstrip("!") for key in shape} - {"*"} == set(names)
