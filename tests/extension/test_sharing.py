"""What the spell checker refuses, and what it leaves to the proofreader."""

import pytest

import harafi
from harafi_office import sharing
from harafi_office.sharing import Sharing, hand_over, writers_word

WORDS = ["kungiya", "zurmakwas", "Organization", "gida", "ⴰⵣⵓⵍ"]


@pytest.fixture(autouse=True)
def nothing_handed_over(monkeypatch):
    monkeypatch.setattr(sharing, "_handed_over", set())


def refused(is_strict, proofreader_runs):
    shared, checker = Sharing(is_strict, proofreader_runs), harafi.load("ha-NG")
    return [word for word in WORDS if shared.is_red_in_writer(checker, word)]


def test_the_spell_checker_refuses_more_without_a_proofreader_and_most_when_strict():
    assert [refused(False, True), refused(False, False), refused(True, True)] == [
        WORDS[:n] for n in (1, 2, 3)
    ]


def test_a_word_that_is_handed_over_stays_red_where_no_proofreader_runs():
    assert hand_over(harafi.load("ha-NG"), "kungiya.")
    assert [refused(False, True), refused(True, True), refused(False, False)] == [[], WORDS[1:3], WORDS[:2]]


def test_only_so_many_words_are_handed_over(monkeypatch):
    monkeypatch.setattr(sharing, "MAX_HANDED_OVER", 1)
    assert [hand_over(harafi.load("ha-NG"), word) for word in ("gwamn", "kungiya")] == [True, False]
    assert refused(False, True) == ["kungiya"]


@pytest.mark.parametrize(
    ("text", "word", "expected"),
    [
        ("Sun zo. Amma ba", "Amma", "Amma"),
        ("Sun zo.Amma ba", "Amma", "zo.Amma"),
        ("Sun zo.Amma.ba su.", "zo", "zo.Amma.ba"),
        ("Ga ’yancinn.", "’yancinn", "yancinn"),
    ],
)
def test_the_word_as_writer_cuts_it(text, word, expected):
    start = text.index(word)
    assert writers_word(text, start, start + len(word)) == expected
