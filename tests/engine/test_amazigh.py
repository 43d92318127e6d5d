"""Amazigh on the common engine. The words and sentences are model-labelled."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import harafi

LETTERS = "ⴰⴱⴳⴷⴹⴻⴼⴽⵀⵃⵄⵅⵇⵉⵊⵍⵎⵏⵓⵔⵕⵖⵙⵚⵛⵜⵟⵡⵢⵣⵥⵯ"


@pytest.fixture(scope="module")
def amazigh():
    return harafi.load("zgh")


GOOD = {
    "gender and number": "ⴰⵎⴰⵣⵉⵖ ⵜⴰⵎⴰⵣⵉⵖⵜ ⵉⵎⴰⵣⵉⵖⵏ ⵜⵉⵎⴰⵣⵉⵖⵉⵏ",
    "annexed state": "ⵓⵔⴳⴰⵣ ⵜⵎⵖⴰⵔⵜ ⵡⴰⵡⴰⵍ ⵢⵉⵣⵎ ⵡⵓⴷⵎ ⵜⵎⴰⵣⵉⵖⵉⵏ",
    "internal plurals": "ⵉⴷⵓⵔⴰⵔ ⵜⵉⵎⵉⵣⴰⵔ ⵜⵎⵉⵣⴰⵔ",
    "persons": "ⴽⵔⵣⵖ ⵜⴽⵔⵣⴷ ⵉⴽⵔⵣ ⵜⴽⵔⵣ ⵏⴽⵔⵣ ⵜⴽⵔⵣⵎ ⵜⴽⵔⵣⵎⵜ ⴽⵔⵣⵏ ⴽⵔⵣⵏⵜ",
    "imperatives and participles": "ⴽⵔⵣ ⴽⵔⵣⴰⵜ ⴽⵔⵣⵎⵜ ⵉⴽⵔⵣⵏ ⴽⵔⵣⵏⵉⵏ",
    "aspects": "ⵢⴰⵎⵥ ⵢⵓⵎⵥ ⵉⵜⵜⴰⵎⵥ ⵜⴻⵜⵜⴰⵎⵥⴷ",
    "causative": "ⵉⵙⵙⴽⵛⵎ ⵙⵙⵓⴼⵖⵏ",
    "passive": "ⵉⵜⵜⵓⴽⵔⵣ ⵜⵜⵓⴽⵔⵣⵏⵜ ⵉⵜⵜⵓⵙⵏⴼⵍ ⵉⵜⵜⵡⴰⵙⵏⴼⵍ",
    "reciprocal": "ⵎⵢⴰⵡⴰⵙⵏ",
    "nouns of action": "ⴰⵙⵏⴼⵍ ⵓⵙⵏⴼⵍ ⵉⵙⵏⴼⵍⵏ",
    "adjectives of origin": "ⴰⴽⴰⵏⴰⴷⵉⵢ ⵜⴰⴽⴰⵏⴰⴷⵉⵜ ⵉⴽⴰⵏⴰⴷⵉⵢⵏ",
    "pronouns on prepositions and kin": "ⵖⵓⵔⵙ ⵖⵓⵔⵙⵏⵜ ⴼⵍⵍⴰⵡⵏ ⴱⴰⴱⴰⵜⵙⵏ",
    "the labial mark": "ⴰⵙⴳⴳⵯⴰⵙ ⴰⵣⴳⴳⵯⴰⵖ",
    "nouns of the agent": "ⴰⵎⵙⵙⵍⵎⴷ ⵜⴰⵎⵙⵙⵍⵎⴷⵜ ⵉⵎⵙⵙⵍⵎⴷⵏ",
    "variants": "ⴰⴽⴽⵯ ⴰⴽⵯ ⵉⵥⵕ ⵉⵥⵔ",
    "international words and names": "ⵎⵉⴽⵔⵓⵙⴽⵓⴱ ⵀⵉⵍⵙⵉⵏⴽⵉ ⵡⴰⵛⵉⵏⵟⵓⵏ",
    "places": "ⴰⴳⴰⴷⵉⵔ ⵡⴰⵔⵣⴰⵣⴰⵜ ⵍⵎⵖⵔⵉⴱ",
}


@pytest.mark.parametrize("kind", GOOD)
def test_good_words(amazigh, kind):
    assert [word for word in GOOD[kind].split() if not amazigh.is_valid(word)] == []


@pytest.mark.parametrize(
    "word",
    [
        "ⵉⴽⵔⵣⵖ",  # The third person's prefix with the first person's suffix.
        "ⵏⴽⵔⵣⵎⵜ",
        "ⵡⴰⵔⴳⴰⵣ",  # This noun's vowel changes in the annexed state.
        "ⵜⴰⵎⴰⵣⵉⵖⵏ",  # A feminine prefix with a masculine ending.
        "ⵉⵜⵜⵓⵜⵜⵓⴽⵔⵣ",
        "ⵎⵖⴰⵔⵜ",  # What is left of a noun without its prefix is no name.
        "ⵜⴰⵎⴰⵣⵖⵉⵜ",
    ],
)
def test_affixes_do_not_combine_freely(amazigh, word):
    assert not amazigh.is_valid(word)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("ⴰⵙⴳⴳⵡⴰⵙ", "ⴰⵙⴳⴳⵯⴰⵙ"),
        ("ⴰⵣⴳⴳⴰⵖⵯ", "ⴰⵣⴳⴳⴰⵖ"),
        ("ⵜⴰⵏⵎⵉⵔⵜⵜ", "ⵜⴰⵏⵎⵎⵉⵔⵜ"),
        ("ⵜⴰⵎⴰⵣⵣⵉⵖⵜ", "ⵜⴰⵎⴰⵣⵉⵖⵜ"),
        ("ⵉⵣⵓⵕⴰⵏ", "ⵉⵥⵓⵕⴰⵏ"),
        ("ⵉⵔⴳⴰⵣⴻⵏ", "ⵉⵔⴳⴰⵣⵏ"),
        ("ⵢⴻⴼⴼⵖ", "ⵉⴼⴼⵖ"),
        ("ⵜⴰⵓⵎⴰⵜ", "ⵜⴰⵡⵎⴰⵜ"),
        ("ⵜⴰⵎⴰⵣⵖⵉⵜ", "ⵜⴰⵎⴰⵣⵉⵖⵜ"),
        ("ⵏⵜⵎⴰⵣⵉⵖⵜ", "ⵏ ⵜⵎⴰⵣⵉⵖⵜ"),
        ("ⵜⵜⵓⴽⵔⵣⵏⵜⵜ", "ⵜⵜⵓⴽⵔⵣⵏⵜ"),
        ("ⵉⵜⵜⵓⴽⵔⵣⵣⵏ", "ⵉⵜⵜⵓⴽⵔⵣⵏ"),
        ("ⵜⵓⵜⵍoⵢⵜ", "ⵜⵓⵜⵍⴰⵢⵜ"),
        ("ⵜⴰⵎⴰⵣⵉⵖt", "ⵜⴰⵎⴰⵣⵉⵖⵜ"),
        ("ⴰⵎⴰEⴰⵍ", "ⴰⵎⴰⴹⴰⵍ"),
    ],
)
def test_the_right_word_is_among_the_first_two(amazigh, typed, meant):
    assert not amazigh.is_valid(typed)
    assert meant in amazigh.suggest(typed, 2)


def test_the_standard_is_suggested_before_its_variant(amazigh):
    assert amazigh.suggest("ⴰⴽⴽⵡ")[0] == "ⴰⴽⴽⵯ"


def test_a_latin_letter_inside_a_word_is_named_as_the_fault(amazigh):
    assert amazigh.failure("ⵜⵓⵜⵍoⵢⵜ").rule == "foreign-character"


def test_a_latin_name_in_tifinagh_text_is_left_alone(amazigh):
    assert amazigh.check("ⴰⵔ ⵉⵜⵜⴰⵔⴰ ⵙ LibreOffice.") == []


def test_the_sample_has_only_its_intended_errors(amazigh):
    assert [finding.suggestions[0] for finding in amazigh.check(amazigh.info.sample)] == ["ⵜⴰⵎⴰⵣⵉⵖⵜ"]


def test_no_rule_asks_for_a_capital(amazigh):
    assert "sentence-capital" not in [rule.id for rule in amazigh.info.rules]


@settings(derandomize=True, deadline=None, max_examples=40)
@given(st.text(LETTERS, min_size=1, max_size=12))
def test_every_suggestion_is_accepted_and_offered_once(word):
    amazigh = harafi.load("zgh")
    suggestions = amazigh.suggest(word)
    assert len(set(suggestions)) == len(suggestions)
    assert all(amazigh.is_valid(part) for suggestion in suggestions for part in suggestion.split())
