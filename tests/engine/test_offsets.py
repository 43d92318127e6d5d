from hypothesis import given, settings
from hypothesis import strategies as st

from harafi.engine.text.offsets import Utf16Offsets


@settings(derandomize=True, deadline=None)
@given(st.text("aƙ😀𝔞 "))
def test_offsets_agree_with_the_utf16_encoding(text):
    offsets = Utf16Offsets(text)
    for point in range(len(text) + 1):
        unit = len(text[:point].encode("utf-16-le")) // 2
        assert offsets.to_units(point) == unit
        assert offsets.to_points(unit) == point
    assert offsets.length == unit


def test_the_middle_of_a_character_gives_its_start():
    assert Utf16Offsets("a😀b").to_points(2) == 1
