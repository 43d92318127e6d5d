import pytest

from harafi_office.keys.typed_words import TypedWords


def typed(keys):
    words = TypedWords()
    for key in keys:
        words.erase() if key == "\b" else words.type(key)
    return words


@pytest.mark.parametrize(
    ("keys", "text", "ends"),
    [
        ("kofa ", "Ga kofa ", [7]),
        ("kofa", "Ga kofa", []),
        ("fa.", "Ga kofa.", [7]),
        ("kofa, hudu ", "Kofa, hudu ", [4, 10]),
        ("'kofa' ", "’kofa’ ", [5]),
        ("kofx\ba ", "kofa ", [4]),
        (" ", "kofa ", []),
        ("kofa \b ", "kofa ", []),
        ("teh kofa ", "the kofa ", [8]),
    ],
)
def test_only_words_that_were_just_typed_are_finished(keys, text, ends):
    assert typed(keys).take_ends(text) == ends


def test_a_word_that_writer_holds_back_goes_on_waiting():
    words = typed("kofa hudu ")
    assert words.take_ends("Ga kofa hu") == [7]
    assert words.take_ends("Ga ƙofa hudu ") == [12]
    assert not words.waiting
