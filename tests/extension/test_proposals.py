"""The lines of Correct Text, and the pieces in which it takes a long paragraph."""

import pytest

from harafi.findings import Correction
from harafi_office.menu.correct.proposals import LONGEST_PIECE, Proposal, pieces


@pytest.mark.parametrize(("unit", "ending"), [("Sun zo da safe. ", ". "), ("makaranta ", " "), ("a", "a")])
def test_pieces_are_short_and_make_up_the_text(unit, ending):
    text = unit * (3 * LONGEST_PIECE // len(unit))
    cut = list(pieces(text))
    assert "".join(piece for _, piece in cut) == text
    assert all(text.startswith(piece, start) and len(piece) <= LONGEST_PIECE for start, piece in cut)
    assert all(piece.endswith(ending) for _, piece in cut)


def test_a_line_shows_the_change_in_its_own_sentence_with_the_choice_first():
    text = "Ina kwana? Ta samu\tkudi \ufffc jiya. Sai gobe."
    start = text.index("kudi")
    proposal = Proposal(0, text, "ha-NG", Correction(start, start + 4, "kuɗi", 0.4, ["kuɗin"], False))
    assert proposal.line() == "☐  Ta samu [kudi → kuɗi | kuɗin] jiya."
    proposal.chosen, proposal.is_ticked = "kuɗin", True
    assert proposal.line() == "☑  Ta samu [kudi → kuɗin | kuɗi] jiya."
