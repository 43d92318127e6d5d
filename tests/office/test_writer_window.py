"""Writer on a screen, with real keys and clicks."""

import unicodedata

import pytest

from office.harness import locale_of, wait_for
from office.harness.writer import SpellingDialog, right_click, underlines, wait_for_text, wait_for_underlines


def test_a_typed_misspelling_turns_red_and_a_right_click_replaces_it(office):
    document = office.writer(tag="ha-NG")
    office.screen.type("Wannan ita ce kungiya. ")
    entries = right_click(office, "kungiya")
    assert underlines(office, "Wannan") == set()
    assert next(iter(entries)) == "ƙungiya"
    entries["ƙungiya"].click()
    wait_for_text(document, "Wannan ita ce ƙungiya. ")
    wait_for_underlines(office, "ƙungiya", [])


def test_the_spelling_dialog_corrects_a_word(office):
    document = office.writer(tag="wo-SN")
    office.screen.type("Am naa khaliss. Waaw jerejef. ")
    wait_for_underlines(office, "jerejef", ["red"])
    dialog = SpellingDialog(office)
    dialog.wait_for_first("xaalis")
    dialog.press("Correct")
    dialog.wait_for_first("jërëjëf")
    dialog.close()
    wait_for_text(document, "Am naa xaalis. Waaw jerejef. ")


def test_a_word_added_to_the_dictionary_is_accepted_at_once_and_after_a_restart(start_office):
    office = start_office()
    office.writer(tag="ha-NE")
    office.screen.type("Na ga makarantaa jiya. ")
    right_click(office, "makarantaa")["Add to Dictionary"].click()
    wait_for_underlines(office, "makarantaa", [])
    office.restart()
    office.writer("Na ga makarantaa da kungiya jiya.", "ha-NE")
    wait_for_underlines(office, "kungiya", ["red"])
    assert underlines(office, "makarantaa") == set()


def test_a_dictionary_made_after_checking_began_counts_while_it_has_the_word(office, request):
    assert not office.is_valid("zurmakwas", "ha-NE")
    dictionary = request.getfixturevalue("personal_dictionary")
    dictionary.add("zurmakwas")
    assert all(office.is_valid(word, "ha-NE") for word in ("zurmakwas", "Zurmakwas", "zurmakwas."))
    dictionary.remove("zurmakwas")
    assert not office.is_valid("zurmakwas", "ha-NE")


def test_words_as_writer_cuts_them_are_not_marked(office):
    words = ["’yan", "'yan", "‘yan", "ʼyan", "fina-finai", "sa’a", "sa'a", "maka-ranta", "lafiya"]
    line = " da ".join(words).replace("maka-ranta", "maka\u00adranta")
    office.writer(f"Ga {line}.\nGa kungiya.\nSu zasu zo.", "ha-NG")
    wait_for_underlines(office, "kungiya", ["red"], paragraph=1)
    wait_for_underlines(office, "zasu", ["blue"], paragraph=2)
    assert {word: underlines(office, word) for word in words} == {word: set() for word in words}


def test_decomposed_accents_are_not_marked(office):
    word = unicodedata.normalize("NFD", "jërëjëf")
    office.writer(f"Waaw {word} khaliss waay.", "wo-SN")
    wait_for_underlines(office, "khaliss", ["red"])
    assert underlines(office, word) == set()


@pytest.mark.parametrize(
    ("tag", "typed", "offered", "result"),
    [
        ("ha-NG", "’yancinn", "yancin", "’yancin"),
        ("ha-NG", "yancinn", "’yancin", "’yancin"),
        ("ha-NE", "yancinn", "ƴancin", "ƴancin"),
        ("ha-NE", "’yancinn", "yancin", "’yancin"),
    ],
)
def test_a_suggestion_never_doubles_an_apostrophe(office, tag, typed, offered, result):
    document = office.writer(f"Suna son {typed} magana.", tag)
    right_click(office, "yancinn")[offered].click()
    wait_for_text(document, f"Suna son {result} magana.")


def test_a_blue_mark_explains_and_fixes(office):
    document = office.writer("Na ga ’yan makaranta.", "ha-NE")
    entries = right_click(office, "yan", "blue")
    assert "ƴan" in next(iter(entries))
    entries["ƴan"].click()
    wait_for_text(document, "Na ga ƴan makaranta.")
    wait_for_underlines(office, "ƴan", [])


def test_ignoring_a_rule_clears_its_marks_everywhere(office):
    office.writer("Su zasu zo.\nMu zamu tafi.", "ha-NG")
    wait_for_underlines(office, "zamu", ["blue"], paragraph=1)
    try:
        right_click(office, "zasu", "blue")["Ignore All"].click()
        wait_for_underlines(office, "zamu", [], paragraph=1)
    finally:
        office.create("org.harafi.Proofreader").resetIgnoreRules()
        for dictionary in office.create("com.sun.star.linguistic2.DictionaryList").getDictionaries():
            office.on_main_thread(dictionary.remove, "zasu")


def test_a_personal_word_loses_its_blue_mark_at_once(office, personal_dictionary):
    office.writer("Su zasu zo.", "ha-NG")
    wait_for_underlines(office, "zasu", ["blue"])
    personal_dictionary.add("zasu")
    wait_for_underlines(office, "zasu", [])


def test_tifinagh_is_checked_in_the_complex_script_language(office):
    wrong = "ⵜⴰⵎⴰⵣⵉⵖⵖⵜ"
    document = office.writer(f"ⵜⵓⵜⵍⴰⵢⵜ {wrong} \nGa kungiya ce.")
    tifinagh, hausa = document.getText()
    tifinagh.CharLocale, hausa.CharLocale = locale_of("zgh"), locale_of("ha-NG")
    wait_for_underlines(office, "kungiya", ["red"], paragraph=1)
    assert underlines(office, wrong) == set()

    # LibreOffice's own command picks the attribute by the script type that the extension declares.
    office.screen.key("ctrl+Home")
    office.dispatch(document, ".uno:SelectAll")
    name = office.configuration("/org.openoffice.VCL/ExtraLanguages/zgh").Name
    office.dispatch(document, ".uno:LanguageStatus", Language=f"Current_{name}")
    wait_for(lambda: tifinagh.CharLocaleComplex == locale_of("zgh"), "the complex-script language to be set")
    office.screen.key("ctrl+End")
    right_click(office, wrong)["ⵜⴰⵎⴰⵣⵉⵖⵜ"].click()
    wait_for_text(document, "ⵜⵓⵜⵍⴰⵢⵜ ⵜⴰⵎⴰⵣⵉⵖⵜ \nGa kungiya ce.")


def test_a_split_word_gets_one_mark_and_its_piece_stays_red_elsewhere(office):
    text = "Ga gwamn can.\nSun yaba wa gwamn ati sosai.\n"
    document = office.writer(text, "ha-NG")
    wait_for_underlines(office, "gwamn", ["blue"], paragraph=1)
    wait_for(lambda: office.on_main_thread(office.is_valid, "gwamn", "ha-NG"), "the word to be handed over")
    office.settle()
    wait_for_underlines(office, "gwamn", ["red"])
    right_click(office, "gwamn ati", "blue", paragraph=1)["gwamnati"].click()
    wait_for_text(document, text.replace("gwamn ati", "gwamnati"))
    wait_for(lambda: not office.is_valid("gwamn", "ha-NG"), "a script to be told that the piece is wrong")


def test_what_is_not_prose_is_not_red_though_its_pieces_are_elsewhere(start_office):
    office = start_office()
    lines = [
        "Ga kungiya can.",
        "Duba t.me/kungiya da sunan_dalibai da %(makarnta)s.",
        "Ga gwamn-",
        "Ga }ungiya.",
    ]
    document = office.writer("\n".join([*lines, ""]), "ha-NG")
    wait_for_underlines(office, "ungiya", ["blue"], paragraph=3)
    wait_for_underlines(office, "gwamn", [], paragraph=2)
    for piece in "kungiya", "dalibai", "makarnta":
        wait_for_underlines(office, piece, [], paragraph=1)
    right_click(office, "kungiya")["ƙungiya"].click()
    wait_for(lambda: document.Text.String.startswith("Ga ƙungiya can."), "the correction")
