"""What the spell checker refuses, and what it leaves to the proofreader."""

import pytest

import harafi
from harafi_office.sharing import Share, is_refused, writers_word

WORDS = ["kungiya", "zurmakwas", "Organization", "gida", "ⴰⵣⵓⵍ"]


@pytest.mark.parametrize(
    ("share", "count"),
    [(Share.SURE_MISSPELLINGS, 1), (Share.DOUBTFUL_WORDS, 2), (Share.EVERY_UNKNOWN_WORD, 3)],
)
def test_each_share_refuses_more(share, count):
    checker = harafi.load("ha-NG")
    assert [word for word in WORDS if is_refused(checker, word, share)] == WORDS[:count]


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
