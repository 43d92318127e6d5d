"""The examples are model-labelled."""

import re

import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

import harafi
from harafi.as_you_type import letters_for, script_for
from harafi.cli import cli
from harafi.findings import apply_replacements


def typing(keys, tag, replace=letters_for):
    """What is left once each word has been offered as it ends."""
    checker, text = harafi.load(tag), ""
    for piece in re.split(r"(?=[\s.,!?)])", keys):
        text += piece
        text = apply_replacements(text, filter(None, [replace(checker, text)]))
    return text


@pytest.mark.parametrize(
    ("tag", "keys", "text"),
    [
        ("ha-NG", "Dalibai hudu sun ga kofa.", "Ɗalibai huɗu sun ga ƙofa."),
        ("ha-NG", "SUN GA KOFA", "SUN GA ƘOFA"),
        ("ha-NG", "Ya ce “kofa (kudi) 'kofa", "Ya ce “ƙofa (kuɗi) 'ƙofa"),
        ("ha-NG", "Shugaban Kungiyar ya ga qofa da k'ofa.", "Shugaban Ƙungiyar ya ga ƙofa da ƙofa."),
        ("ha-NG", "😀 ko\u00adfa", "😀 ƙo\u00adfa"),
        ("ha-NE", "Yan makaranta da 'yan kasuwa da ’ya’ya.", "Ƴan makaranta da ƴan kasuwa da ƴaƴa."),
        ("wo-SN", "Dama begg jang.", "Dama bëgg jàng."),
    ],
)
def test_a_word_with_one_clear_reading_gets_its_letters(tag, keys, text):
    assert typing(keys, tag) == text


@pytest.mark.parametrize(
    ("tag", "keys"),
    [
        ("ha-NG", "Shugaban kasa ya zo."),
        ("ha-NG", "Ya ga makarnta da kofaa."),
        ("ha-NG", "Mun ga ’yan makaranta da yan kasuwa."),
        ("ha-NE", "Ta ce 'ya zo."),
        ("ha-NG", "Mun ga Malam Bako a Iraq."),
        ("ha-NG", "they walked through the kofa"),
        ("ha-NG", "Ga www.kofa.ng da @kofa da #kofa da musa@kofa da musa.kofa"),
        ("ha-NG", "Ga /home/kofa da C:\\kofa da sabuwar_kofa da kofa2"),
        ("ha-NG", "https://example.org/" + "a-" * 200 + "/kofa"),
        ("ha-NG", "Ga ma”kofa"),
        ("wo-SN", "Dama degg."),
        ("wo-SN", "Je ne sais pas."),
        ("zgh", "azul ⴰⵣⵓⵍⵍ"),
    ],
)
def test_anything_else_stays(tag, keys):
    assert typing(keys, tag) == keys


@pytest.mark.parametrize("text", ["", " ", "kofa ", "kofa.", "kofa\n"])
def test_only_a_word_at_the_very_end_is_replaced(text):
    assert letters_for(harafi.load("ha"), text) is None
    assert script_for(harafi.load("zgh"), text) is None


def test_offsets_count_from_the_start_of_a_long_paragraph():
    before = "Yara sun tafi makaranta. " * 1000
    assert letters_for(harafi.load("ha"), before + "kofa") == (len(before), len(before) + 4, "ƙofa")
    assert script_for(harafi.load("zgh"), before + "azul") == (len(before), len(before) + 4, "ⴰⵣⵓⵍ")


def test_the_documents_habit_is_followed():
    checker = harafi.load("ha-NG")
    document = checker.new_document()
    document.add("Mun ga ƴan makaranta.")
    assert letters_for(checker, "Ga yan", document).text == "ƴan"


@pytest.mark.parametrize(
    ("keys", "text"),
    [
        ("Azul, tamazight!", "ⴰⵣⵓⵍ, ⵜⴰⵎⴰⵣⵉⵖⵜ!"),
        ("aseggwas 2975", "ⴰⵙⴳⴳⵯⴰⵙ 2975"),
        ("a3rab 7mad a9dim Sba7 3li", "ⴰⵄⵔⴰⴱ ⵃⵎⴰⴷ ⴰⵇⴷⵉⵎ ⵙⴱⴰⵃ ⵄⵍⵉ"),
        ("ⴰⵣⵓⵍ.azul", "ⴰⵣⵓⵍ.ⴰⵣⵓⵍ"),
    ],
)
def test_latin_letters_give_tifinagh(keys, text):
    assert typing(keys, "zgh", script_for) == text


@pytest.mark.parametrize(
    "keys",
    [
        "3 7 9 379 3,7 7km 9h 7h39 3ème mp3 A3 3G COVID-19 ass-3 b2b",
        "www.example.org https://example.org/azul @azul #azul azul@example.org",
        "ⴰⵣⵓⵍ français مرحبا",
    ],
)
def test_numbers_addresses_and_other_letters_stay(keys):
    assert typing(keys, "zgh", script_for) == keys


def test_a_language_in_one_script_has_nothing_to_convert():
    assert script_for(harafi.load("ha"), "'yan") is None


PIECES = ["kofa", "Kudi", "yan", "begg", "ng", "a", "3", *"'’ʼ“”-. \n\u00ad\u0301😀"]


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.lists(st.sampled_from(PIECES), max_size=6).map("".join) | st.text())
def test_a_wrong_last_word_is_all_that_changes_and_it_comes_out_right(text):
    for checker in map(harafi.load, ("ha-NG", "ha-NE", "wo")):
        if change := letters_for(checker, text):
            assert 0 <= change.start < change.end == len(text)
            assert checker.is_valid(change.text)
            assert checker.check(text[change.start :], suggestions=0)
    if change := script_for(harafi.load("zgh"), text):
        assert 0 <= change.start < change.end == len(text)
        assert change.text != text[change.start :]


def test_evaluate_counts_what_was_right_and_what_was_covered(tmp_path):
    (tmp_path / "clean.txt").write_text("Ɗalibai sun ga ƙasa da kofa da ɓzzz.\n", encoding="utf-8")
    output = CliRunner().invoke(cli, ["evaluate", "--lang", "ha-NG", str(tmp_path)]).output
    assert "as you type: right 100.00, right of all 50.00, covered 33.33, covered of known 50.00" in output
