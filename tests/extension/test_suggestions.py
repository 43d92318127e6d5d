import pytest

import harafi
from harafi_office.suggestions import Surroundings, find_word, suggest


@pytest.mark.parametrize(
    ("text", "word", "earliest_end", "found"),
    [
        ("rwa da rwa", "rwa", 0, (0, 3)),
        ("rwa da rwa", "rwa", 3, (0, 3)),
        ("rwa da rwa", "rwa", 4, (7, 10)),
        ("rwa da rwa", "rwa", 11, None),
        ("karwa rwan a-rwa rwa-a rwa", "rwa", 0, (23, 26)),
        ("ga ’yann", "yann", 0, (4, 8)),
        ("ga ʼyann", "ʼyann", 0, (3, 8)),
        ("ga sa’aa.", "sa'aa.", 0, (3, 8)),
        ("ga r\u00adwa", "rwa", 0, (3, 7)),
        ("a (b", "(b", 0, (2, 4)),
    ],
)
def test_finding_the_word_that_writer_asks_about(text, word, earliest_end, found):
    assert find_word(text, word, earliest_end) == found


@pytest.mark.parametrize(
    ("tag", "before", "word", "certain", "offered"),
    [
        ("ha-NG", "Suna son ", "yancinn", True, "’yancin"),
        ("ha-NE", "Suna son ", "yancinn", True, "ƴancin"),
        ("ha-NG", "Suna son ", "yancinn", False, "yancin"),
        ("ha-NE", "", "yancinn", False, "yancin"),
        ("ha-NE", "", "Yancinn.", False, "Yancin"),
        ("ha-NE", "", "YANCINN", False, "YANCIN"),
        ("ha-NE", "", "ƴancinn", False, "ƴancin"),
        ("ha-NG", "", "ʼyancinn", False, "ʼyancin"),
        ("ha-NG", "Suna son ’", "ƴancinn", True, "yancin"),
        *(
            (tag, f"Suna son {mark}", "yancinn", True, "yancin")
            for tag in ("ha-NE", "ha-NG")
            for mark in "'’‘"
        ),
        ("ha-NG", "Ya ce ‘", "kungiya", True, "ƙungiya"),
        ("wo-SN", "Mu ne ‘", "khaliss", True, "xaalis"),
    ],
)
def test_suggestions_fit_what_stands_before_the_word(tag, before, word, certain, offered):
    suggestions = suggest(harafi.load(tag), word, 7, Surroundings(before, "", certain))
    assert offered in suggestions[:3]
    assert len(set(suggestions)) == len(suggestions)
    if before.endswith(("'", "’", "‘")):
        assert not [suggestion for suggestion in suggestions if suggestion[0] in "'’‘ƴ"]
