"""The examples are model-labelled."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import harafi
from harafi.conversion import conversions, convert


@pytest.mark.parametrize(
    "typed, hooked",
    [
        *((f"{mark}ya{mark}ya", "ƴaƴa") for mark in "'’‘ʼ`´"),
        ("’Yan mata", "Ƴan mata"),
        ("'YAN MATA", "ƳAN MATA"),
        ("’ƴan mata", "ƴan mata"),
        ("sa'a da jama’a", "sa'a da jama’a"),
        ("Ya ce ‘yana zuwa’.", "Ya ce ‘yana zuwa’."),
        ("Ta ce 'ya zo'.", "Ta ce 'ya zo'."),
        ("‘’yan mata’", "‘ƴan mata’"),
        ("’yan mata sun ce ‘to’", "ƴan mata sun ce ‘to’"),
        ("https://example.org/'yan", "https://example.org/'yan"),
    ],
)
def test_apostrophe_to_hook(typed, hooked):
    assert convert(typed, "ha", "hooked-y") == hooked


@pytest.mark.parametrize("tag", ["ha-NE", "ha-NG"])
@pytest.mark.parametrize(
    "hooked, written",
    [("ƴaƴa", "’ya’ya"), ("Ƴan", "’Yan"), ("’ƴan mata", "’yan mata"), ("‘ƴan mata’", "‘’yan mata’")],
)
def test_hook_to_apostrophe(tag, hooked, written):
    assert convert(hooked, tag, "apostrophe-y") == written


@pytest.mark.parametrize(
    "latin, tifinagh",
    [
        ("Azul, Tamaziɣt!", "ⴰⵣⵓⵍ, ⵜⴰⵎⴰⵣⵉⵖⵜ!"),
        ("tamazight", "ⵜⴰⵎⴰⵣⵉⵖⵜ"),
        ("ad\u0323ar\u0323", "ⴰⴹⴰⵕ"),
        ("asggʷas", "ⴰⵙⴳⴳⵯⴰⵙ"),
        # The dictionary drops the neutral vowel and finds the labial.
        ("tameṭṭuṭ", "ⵜⴰⵎⵟⵟⵓⵟ"),
        ("aseggwas", "ⴰⵙⴳⴳⵯⴰⵙ"),
        ("azul 2975 mp3 www.example.org", "ⴰⵣⵓⵍ 2975 mp3 www.example.org"),
    ],
)
def test_latin_to_tifinagh(latin, tifinagh):
    assert convert(latin, "zgh", "tifinagh") == tifinagh


def test_every_letter_of_the_alphabet_goes_there_and_back():
    letters = " ".join(
        f"ⴰ{letter}ⴰ" for letter in harafi.load("zgh").info.data["language"]["alphabet"]["letters"]
    )
    latin = convert(letters, "zgh", "latin")
    assert not set(latin) & set(letters) - {" "}
    assert convert(latin, "zgh", "tifinagh") == letters


def test_a_word_of_ten_thousand_doubtful_letters():
    assert convert("e" * 10_000, "zgh", "tifinagh") == "ⴻ" * 10_000


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.text("'’ʼyYƴaeghⵣⵯ\u0323\u00ad-. \n😀") | st.text())
def test_replacements_are_in_order_and_change_something(text):
    for checker in map(harafi.load, ("ha", "zgh")):
        for conversion in conversions(checker.info):
            position = 0
            for start, end, new in conversion.replacements(text, checker):
                assert position <= start < end <= len(text)
                assert new != text[start:end]
                position = end


def test_an_unknown_conversion_names_the_known_ones():
    with pytest.raises(harafi.HarafiError, match="hooked-y, apostrophe-y"):
        convert("a", "ha", "runes")


@pytest.mark.parametrize(
    "data, message",
    [({"version": 2}, "version = 1"), ({"version": 1, "conversion": [{"id": "x"}]}, "table of letters")],
)
def test_a_faulty_table_is_named(data, message):
    language = harafi.load("ha").info._replace(data={"conversions": data})
    with pytest.raises(harafi.DictionaryError, match=message):
        conversions(language)
