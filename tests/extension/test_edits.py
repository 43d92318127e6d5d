from hypothesis import given, settings
from hypothesis import strategies as st

from harafi.findings import Replacement, apply_replacements
from harafi_office.writer.edits import edits_by_run, letter_edits


def test_only_the_letters_that_differ_are_edited():
    assert letter_edits("a kudi", Replacement(2, 6, "kuɗi")) == [Replacement(4, 5, "ɗ")]


def test_an_added_letter_takes_the_formatting_of_the_one_before():
    assert letter_edits("match", Replacement(0, 5, "matchs")) == [Replacement(4, 5, "hs")]


@settings(derandomize=True, deadline=None, max_examples=500)
@given(st.text("abc", min_size=1, max_size=8), st.text("abcƙ", max_size=8), st.sets(st.integers(1, 7)))
def test_the_runs_spell_the_new_word_wherever_formatting_changes(old, new, cuts):
    starts = [0, *sorted(cut for cut in cuts if cut < len(old))]
    runs = [old[start:end] for start, end in zip(starts, [*starts[1:], None])]
    by_run = edits_by_run(letter_edits(old, Replacement(0, len(old), new)), starts)
    assert "".join(apply_replacements(run, by_run.get(index, ())) for index, run in enumerate(runs)) == new
    for index, edits in by_run.items():
        assert all(0 <= edit.start < edit.end <= len(runs[index]) for edit in edits)
        assert all(left.end < right.start for left, right in zip(edits, edits[1:]))
