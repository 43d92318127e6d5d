"""Model-labelled tables."""

import pytest

import harafi
from harafi.cli.explanation import explain


@pytest.fixture(scope="module")
def wolof():
    return harafi.load("wo-SN")


@pytest.mark.parametrize(
    "word",
    [
        "lakk",
        "làkk",
        "jaambur",
        "teraanga",
        "ñeent",
        "rekk",
        "rek",
        "bari",
        "bare",
        "ginnaaw",
        "gannaaw",
        "gëna",
        "dawalkat",
        "Senegaal",
    ],
)
def test_good_words(wolof, word):
    assert wolof.is_valid(word)


@pytest.mark.parametrize(
    ("word", "first"),
    [
        ("dieureudieuf", "jërëjëf"),
        ("khaliss", "xaalis"),
        ("boubakh", "bu baax"),
        ("Gnaar", "Ñaar"),
        ("jerejef", "jërëjëf"),
        ("jёrёjёf", "jërëjëf"),
        ("ligeey", "liggéey"),
        ("ƞaam", "ŋaam"),
    ],
)
def test_suggestions(wolof, word, first):
    assert not wolof.is_valid(word)
    assert wolof.suggest(word)[0] == first


def test_a_phrase_that_is_also_written_as_one_word_is_offered_both_ways(wolof):
    assert set(wolof.suggest("loutakh")[:2]) == {"lu tax", "lutax"}


@pytest.mark.parametrize(
    ("word", "morphs"), [("dawalkat", ["daw", "al", "kat"]), ("bindkat", ["bind", "kat"]), ("daw", ["daw"])]
)
def test_deaffixation(wolof, word, morphs):
    assert wolof.segment(word) == morphs


@pytest.mark.parametrize("word", ["dawkatal", "dawoonkat", "dawalalalal", "pour", "avec"])
def test_affixes_have_an_order_and_french_stays_out(wolof, word):
    assert not wolof.is_valid(word)


@pytest.mark.parametrize(
    ("plain", "restored"),
    [
        ("Jerejef, begg naa liggeey.", "Jërëjëf, bëgg naa liggéey."),
        ("Dafa jend zyxwv", "Dafa jënd zyxwv"),
        ("Dafa jel TER bi", "Dafa jël TER bi"),
        ("DAFA JEL TEERE BU XONQ", "DAFA JËL TÉERE BU XONQ"),
        ("The cat sat on the mat and the dog ran", None),
        ("Elle a perdu son pantalon dans une grande salle", None),
    ],
)
def test_restoring(wolof, plain, restored):
    assert wolof.restore(plain) == (restored or plain)


@pytest.mark.parametrize("word", ["reyon", "tunndu"])
def test_restoring_does_not_guess_at_an_unknown_word(wolof, word):
    assert not wolof.is_valid(word)
    assert wolof.restore(f"Dem na ci {word} bi") == f"Dem na ci {word} bi"


@pytest.mark.parametrize(
    ("word", "morphs"),
    [
        ("sañoona", ["sañ", "oon", "a"]),
        ("fàttewuñoo", ["fàtte", "wuñu", "oo"]),
        ("lekkaan", ["lekk", "aan"]),
        ("toggaakon", ["togg", "aakon"]),
        ("fasuw", ["fas", "uw"]),
        ("lekkulee", ["lekk", "ulee"]),
        ("toggunu", ["togg", "unu"]),
        ("raxasum", ["raxas", "um"]),
        ("toggun", ["togg", "un"]),
        ("toggatuñ", ["togg", "atuñ"]),
        ("jabaruj", ["jabar", "uj"]),
    ],
)
def test_inflection_and_clitics(wolof, word, morphs):
    assert wolof.is_valid(word)
    assert morphs in wolof.dictionary.analyser.splits(word)


@pytest.mark.parametrize("word", ["kontribisiyoŋ", "kontribisiyoŋam", "restorasiyoŋ", "responsabilite"])
def test_french_words_are_accepted_as_wolof_spells_them(wolof, word):
    assert wolof.is_valid(word)


def test_a_loan_is_suggested_and_explained_but_its_french_spelling_is_refused(wolof):
    assert not wolof.is_valid("contribution")
    assert wolof.suggest("kontirbisiyoŋ")[0] == "kontribisiyoŋ"
    assert any("a loan" in line and "French" in line for line in explain(wolof, "kontribisiyoŋ"))


@pytest.mark.parametrize("word", ["siggil", "nettalileen"])
def test_a_name_does_not_hide_a_common_word(wolof, word):
    assert wolof.is_valid(word)
