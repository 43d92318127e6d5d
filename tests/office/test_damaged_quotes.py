"""Text in which AutoCorrect has put quotation marks for apostrophes. Writer cuts words at those."""

import pytest

from office.harness.writer import box_of, open_context_menu, wait_for_text, wait_for_underlines


@pytest.mark.parametrize(
    ("tag", "fixes"),
    [("ha-NG", ["Jama’a", "’yan", "al’umma", "’ya’ya"]), ("ha-NE", ["Jama’a", "ƴan", "al’umma", "ƴaƴa"])],
)
def test_the_proofreader_marks_each_whole_word_and_no_quotation(office, tag, fixes):
    text = "Jama”a da “yan kasuwa sun zo. Ga al”umma da “ya”ya. Ya ce “yana zuwa” ba “yau” ba."
    errors = office.proofreading_errors(office.writer(text, tag))
    assert [(text[e.nErrorStart :][: e.nErrorLength], e.aSuggestions[0]) for e in errors] == list(
        zip(["Jama”a", "“yan", "al”umma", "“ya”ya"], fixes)
    )


@pytest.mark.parametrize(
    ("typed", "fix"),
    [
        ("al”umma", "al’umma"),
        ("Jama”a", "Jama’a"),
        ("“Yan", "’Yan"),
        ("“ya”ya", "’ya’ya"),
        ("shari”a", "shari’a"),
    ],
)
def test_a_right_click_mends_the_word(office, typed, fix):
    document = office.writer(f"Mun ga {typed} a gida.", "ha-NG")
    wait_for_underlines(office, typed, ["blue"])
    open_context_menu(office, box_of(office, typed))[fix].click()
    wait_for_text(document, f"Mun ga {fix} a gida.")
