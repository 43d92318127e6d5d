"""Correcting whole sentences. The sentences are model-labelled."""

import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import harafi
from harafi.findings import apply_replacements

SENTENCES = {
    "ha-NG": "Ƙungiyar manoma ta samu kuɗi daga gwamnati, kuma ’yan kasuwa za su zo Kano da Okonjo a ƙarshe.",
    "ha-NE": "Ƴan makaranta sun ga ƙofa, amma ba su shiga gidan sarki da ƴaƴa ba.",
    "wo": "Xale yi dañuy dem daara tey, te seen yaay dafa bëgg réduire njëg yi ci Dakar ak ñoom.",
    "zgh": "ⴰⵣⵓⵍ ⴼⵍⵍⴰⵡⵏ, ⴰⵔ ⵙⴰⵡⴰⵍⵖ ⵜⴰⵎⴰⵣⵉⵖⵜ ⴳ ⵜⵉⵏⵎⵍ ⴷ ⵉⵔⴳⴰⵣⵏ.",
}
DAMAGE = {
    "dropped": lambda letter: "",
    "doubled": lambda letter: letter * 2,
    "cut": lambda letter: letter + " ",
    "raised": str.upper,
    "soft hyphen": lambda letter: letter + "\u00ad",
    "line end": lambda letter: letter + "\r\n",
}


@st.composite
def damaged(draw, tag):
    letters = list(SENTENCES[tag])
    if draw(st.booleans()):
        letters = list(map(harafi.load(tag).dictionary.speller.orthography.plain, letters))
    places = st.integers(0, len(letters) - 1)
    for place, kind in draw(st.dictionaries(places, st.sampled_from(list(DAMAGE)), max_size=6)).items():
        letters[place] = DAMAGE[kind](letters[place])
    for place in draw(st.lists(places, max_size=20)):
        letters[place] = letters[place].strip(" ")
    return "".join(letters)


@pytest.mark.parametrize(
    ("tag", "typed", "meant"),
    [
        ("ha", "Gobe zasuzo da kudi, nagode.", "Gobe za su zo da kuɗi, na gode."),
        ("ha", "Shugaban kasa yak asa zuwa", "Shugaban ƙasa ya kasa zuwa"),
        ("ha", "GWAMN ATI TA SAMU KUDI", "GWAMNATI TA SAMU KUƊI"),
        ("ha", "Sun zo aKano dagaAshanti jiya.", "Sun zo a Kano daga Ashanti jiya."),
        ("ha", "Yara sunje makarntada safe.", "Yara sun je makaranta da safe."),
        ("ha-NE", "Mun ga yan kasuwa.", "Mun ga ƴan kasuwa."),
        ("wo", "Dama beug dem waye amouma khaliss.", "Dama bëgg dem waaye amuma xaalis."),
        ("zgh", "ⴰⵔ ⵙⴰⵡⴰⵍⵖ ⵜⴰⵎⴰ ⵣⵉⵖⵜ ⴳⵜⵉⵏⵎⵍ", "ⴰⵔ ⵙⴰⵡⴰⵍⵖ ⵜⴰⵎⴰⵣⵉⵖⵜ ⴳ ⵜⵉⵏⵎⵍ"),
    ],
)
def test_spaces_slips_and_letters_are_mended_together(tag, typed, meant):
    assert harafi.load(tag).correct(typed) == meant


@pytest.mark.parametrize(
    ("tag", "text"),
    [
        ("ha", "Yaya aiki? Yaya gida?"),
        ("ha", "Yaya iyali? Yaya kake? Ina kwana?"),
        ("wo", "Na nga def? Maa ngi fi rekk."),
        ("wo", "Na ngeen def? Ana sa yaay?"),
        *SENTENCES.items(),
    ],
)
def test_right_text_is_left_alone(tag, text):
    checker = harafi.load(tag)
    assert checker.correct(text) == checker.restore(text) == text
    assert checker.check(text) == []


def test_words_are_not_joined_across_a_line_or_a_tab():
    for gap in ("\n", "\t", ", ", "\u00a0"):
        assert gap in harafi.load("ha").correct(f"Sun gaya wa gwamn{gap}ati")


def test_a_change_has_its_place_confidence_and_alternatives():
    text = "Sun zo.\nGobe zasuzo da kudi."
    changes = harafi.load("ha").corrections(text)
    assert [(text[c.start : c.end], c.text) for c in changes] == [("zasuzo", "za su zo"), ("kudi", "kuɗi")]
    assert all(c.is_sure and 0.6 <= c.confidence <= 1 and c.text not in c.alternatives for c in changes)


def test_an_unsure_change_is_listed_only_when_asked_for():
    checker, text = harafi.load("ha"), "Ya ga gda."
    [change] = checker.corrections(text, unsure=True)
    assert not change.is_sure and "gida" in (change.text, *change.alternatives)
    assert checker.corrections(text) == [] and checker.correct(text) == text


def test_a_choice_is_proposed_even_where_harafi_had_nothing():
    checker = harafi.load("ha")
    document = checker.new_document()
    document.learn("gwarzantaka", "jarumtaka")
    assert [c.text for c in checker.corrections("Ya nuna gwarzantaka.", document=document)] == ["jarumtaka"]


@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_a_name_with_foreign_accents_stays(form):
    text = unicodedata.normalize(form, "Sun zo da abinci. Feë Nümü-Gaçdägä")
    assert harafi.load("ha").correct(text) == text


def test_a_personal_word_stays():
    corrected = harafi.load("ha").correct("Gobe zasuzo da kudi", accepts={"zasuzo"}.__contains__)
    assert corrected == "Gobe zasuzo da kuɗi"


def test_a_choice_comes_first_the_next_time_in_that_document_only():
    checker = harafi.load("ha")
    document = checker.new_document()
    first, second = checker.suggest("gda")[:2]
    document.learn("gda", second)
    assert checker.suggest("gda", document=document)[:2] == [second, first]
    assert checker.suggest("Gda", document=document)[0] == second.capitalize()
    assert checker.check("Ya ga gda.", document=document)[0].suggestions[0] == second
    assert checker.corrections("Ya ga gda.", unsure=True, document=document)[0].text == second
    assert checker.suggest("gda", document=checker.new_document())[0] == first


@pytest.mark.parametrize("tag", SENTENCES)
@pytest.mark.parametrize("work", ["restorations", "corrections"])
@settings(derandomize=True, deadline=None, max_examples=40)
@given(data=st.data())
def test_what_is_written_is_accepted_and_a_second_run_changes_nothing(tag, work, data):
    checker, text = harafi.load(tag), data.draw(damaged(tag))
    changes = getattr(checker, work)(text)
    result = apply_replacements(text, changes)
    assert getattr(checker, work)(result) == []
    assert result.count("\r\n") == text.count("\r\n")
    marked = {
        f.text
        for f in checker.check(result, suggestions=0)
        if f.kind == "spelling" or f.rule == "unknown-word"
    }
    for change in changes:
        assert marked.isdisjoint(change.text.split(" "))
        if work == "restorations":
            assert checker.is_valid(change.text)


def test_no_name_is_invented_to_split_a_misspelt_word():
    checker = harafi.load("wo")
    assert "Namouna la" not in [change.text for change in checker.corrections("Namounala lool.", unsure=True)]
    assert checker.correct("Namounala lool sama kharit.").endswith("lool sama xarit.")
