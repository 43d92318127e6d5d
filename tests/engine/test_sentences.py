import pytest

from harafi.engine.text.quotations import LONGEST_QUOTATION, is_closed
from harafi.engine.text.sentences import SENTENCE_GAP, ends_a_sentence, separates_sentences


@pytest.mark.parametrize("gap", [". ", "!  ", "?\u00a0", "؟ "])
def test_a_stop_and_spaces_separate_sentences(gap):
    assert separates_sentences(gap)


def test_an_ellipsis_is_a_place_to_cut_but_starts_no_sentence():
    assert SENTENCE_GAP.search("To… shi ke nan").end() == 4
    assert not separates_sentences("… ") and not ends_a_sentence("To…")


def test_a_closing_mark_may_follow_the_stop():
    assert ends_a_sentence("Ya ce “to.” ") and not ends_a_sentence("Ya ce “to”")


def test_a_quotation_closes_within_reach_and_within_its_paragraph():
    assert is_closed("‘ya zo’ in ji shi", 1, 3)
    assert not is_closed("‘ya yi sa’a", 1, 3)
    assert not is_closed("‘ya\nzo’", 1, 3)
    assert not is_closed("‘ya" + " " * LONGEST_QUOTATION + "zo’", 1, 3)
