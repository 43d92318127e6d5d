import unicodedata

import pytest

import harafi
from harafi.engine.text.tokens import tokenise


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Sannu, duniya!", ["Sannu", "duniya"]),
        ("fina-finai fina\u2010finai a - b", ["fina-finai", "fina\u2010finai", "a", "b"]),
        ("sa'a sa’a sa‘a saʼa sa`a sa´a", ["sa'a", "sa’a", "sa‘a", "saʼa", "sa`a", "sa´a"]),
        ("maka\u00adranta ma\ufeffza", ["maka\u00adranta", "ma\ufeffza"]),
        ("a\u00a0b\u200bc", ["a", "b", "c"]),
        ("je\u0308re\u0308je\u0308f", ["je\u0308re\u0308je\u0308f"]),
        ("ⴰⵙⴳⴳⵯⴰⵙ ⴰⴽⴽⵯ.", ["ⴰⵙⴳⴳⵯⴰⵙ", "ⴰⴽⴽⵯ"]),
        ("duba https://example.org/a?b=c ko www.example.ng/x", ["duba", "ko"]),
        ("aika a.b@example.org ko example.com, @musa #labarai", ["aika", "ko"]),
        ("1,500.25 ½ 2026-12-21 ʼ", []),
        ("'gida' _gida_", ["gida", "gida"]),
    ],
)
def test_words(text, words):
    tokens = list(tokenise(text))
    assert [token.text for token in tokens] == words
    assert [text[token.start : token.end] for token in tokens] == words


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("’yan gida", ["’yan", "gida"]),
        ("ya ce 'ya gaji' da", ["ya", "ce", "ya", "gaji", "da"]),
        ("'yau ne", ["yau", "ne"]),
        ("‘’yan gida’", ["’yan", "gida"]),
    ],
)
def test_a_leading_apostrophe_is_a_letter_or_a_quotation_mark(text, words):
    assert [token.text for token in harafi.load("ha-NG").words(text)] == words


def test_offsets_count_the_text_as_given():
    text = "😀 " + unicodedata.normalize("NFD", "jërëjëf\r\njërëjëff")
    (finding,) = harafi.load("wo").check(text)
    assert (finding.start, finding.end) == (14, 25)
    assert finding.text == text[14:25]
    assert finding.suggestions[0] == "jërëjëf"
