"""Model-labelled tables."""

import pytest

import harafi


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
        ("loutakh", "lu tax"),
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


@pytest.mark.parametrize(
    ("word", "morphs"), [("dawalkat", ["daw", "al", "kat"]), ("bindkat", ["bind", "kat"]), ("daw", ["daw"])]
)
def test_deaffixation(wolof, word, morphs):
    assert wolof.segment(word) == morphs


@pytest.mark.parametrize("word", ["dawkatal", "dawoonkat", "dawalalalal", "pour", "avec"])
def test_affixes_have_an_order_and_french_stays_out(wolof, word):
    assert not wolof.is_valid(word)


def test_restoring(wolof):
    assert wolof.restore("Jerejef, begg naa liggeey.") == "Jërëjëf, bëgg naa liggéey."
