"""Red, grey or no mark for a word that the lexicon lacks: one mark each, wherever the writer is."""

from contextlib import contextmanager
from itertools import product

import pytest
from com.sun.star.awt import Point, Size

import harafi
from office.harness import locale_of, wait_for
from office.harness.writer import (
    SpellingDialog,
    box_of,
    close_context_menu,
    open_context_menu,
    red_underline_in,
    right_click,
    wait_for_text,
    wait_for_underlines,
)
from office.menu_support import find, insert, mark, run, select, wait_for_message
from remote.control import colour_of

# Model-labelled. `kungiya` is red anywhere; `tsallakiya` and `zurmakwas` are grey.
SENTENCES = "Sun {} gida da tsallakiya da zurmakwas. Mun ga World Trade Organization da kungiya jiya."


def is_red_only_in_its_sentence(word):
    checker = harafi.load("ha-NG")
    texts = (SENTENCES.format(word), f"Sun {word} gida.")
    found = [(f.kind, f.suggestions[0]) for text in texts for f in checker.check(text) if f.text == word]
    return found == [("spelling", "tafi")] * 2 and not checker.is_misspelt(word)


# Such a word is near the line by its nature, so which one it is changes with the dictionary.
SLIP = next(filter(is_red_only_in_its_sentence, map("".join, product("tdk", "aeiou", "fbpwm", "ieou"))))
TEXT = SENTENCES.format(SLIP)
MARKS = {SLIP: ["red"], "tsallakiya": ["grey"], "zurmakwas": ["grey"], "kungiya": ["red"], "Organization": []}
WITHOUT_PROOFREADER = {**MARKS, "tsallakiya": ["red"], "zurmakwas": ["red"]}
STRICT = {word: ["red"] for word in MARKS}


def wait_for_marks(office, marks):
    for word, colours in marks.items():
        wait_for_underlines(office, word, colours)


def proofread(office, document):
    text = document.Text.String
    return {text[e.nErrorStart :][: e.nErrorLength]: e for e in office.proofreading_errors(document)}


@contextmanager
def option(office, name, value):
    options = office.create("com.sun.star.linguistic2.LinguProperties")
    original = options.getPropertyValue(name)
    office.on_main_thread(options.setPropertyValue, name, value)
    try:
        yield
    finally:
        office.on_main_thread(options.setPropertyValue, name, original)


@pytest.fixture
def forgetful(office):
    """Takes the test's words out of LibreOffice's dictionaries afterwards."""
    yield
    for dictionary in office.create("com.sun.star.linguistic2.DictionaryList").getDictionaries():
        for word in MARKS:
            if dictionary.getEntry(word):
                office.on_main_thread(dictionary.remove, word)


def test_typed_words_get_the_librarys_colours_and_suggestions(office):
    findings = {finding.text: finding for finding in harafi.load("ha-NG").check(TEXT, suggestions=7)}
    colours = {word: ["red" if each.kind == "spelling" else "grey"] for word, each in findings.items()}
    assert {**colours, "Organization": []} == MARKS
    document = office.writer(tag="ha-NG")
    office.screen.type(f"{TEXT} ")
    wait_for_marks(office, MARKS)
    assert {
        word: (colour_of(e), list(e.aSuggestions)) for word, e in proofread(office, document).items()
    } == {word: (*MARKS[word], findings[word].suggestions) for word in (SLIP, "tsallakiya", "zurmakwas")}
    entries = right_click(office, "tsallakiya", "grey")
    assert "It may be right" in next(iter(entries))
    entries["tsallakewa"].click()
    wait_for_text(document, f"{TEXT} ".replace("tsallakiya", "tsallakewa"))
    right_click(office, SLIP)["tafi"].click()
    wait_for_text(document, f"{TEXT} ".replace("tsallakiya", "tsallakewa").replace(SLIP, "tafi"))


def test_a_change_typed_in_an_early_sentence_gets_its_mark(office):
    document = office.writer("Mun ga can. Sun tafi gida da zurmakwas.", "ha-NG")
    wait_for_underlines(office, "zurmakwas", ["grey"])
    office.screen.key("ctrl+Home", "ctrl+Right", "ctrl+Right")
    office.screen.type("wata tsallakiya a ")
    office.screen.key("End", "Return")
    office.screen.type(f"Sun {SLIP} gida. ")
    wait_for_text(document, f"Mun ga wata tsallakiya a can. Sun tafi gida da zurmakwas.\nSun {SLIP} gida. ")
    wait_for_marks(office, {"tsallakiya": ["grey"], "zurmakwas": ["grey"]})
    wait_for_underlines(office, SLIP, ["red"], paragraph=1)


def test_added_words_lose_their_marks_for_good_in_a_new_profile(start_office):
    office = start_office()
    office.writer(TEXT, "ha-NG")
    for word in "tsallakiya", SLIP:
        entries = right_click(office, word, *MARKS[word])
        assert list(entries).index("Add to Dictionary") == list(entries).index("Ignore All") + 1
        entries["Add to Dictionary"].click()
        wait_for_underlines(office, word, [])
    office.kill()
    office.start()
    office.writer(TEXT, "ha-NG")
    wait_for_marks(office, {"zurmakwas": ["grey"], "tsallakiya": [], SLIP: []})


def test_only_a_marked_word_can_be_added(office):
    document = office.writer("Su zasu zo da tsallakiya a gida.", "ha-NG")
    assert "Add to Dictionary" not in right_click(office, "zasu", "blue")
    close_context_menu(office)
    assert "Add to Dictionary" not in open_context_menu(office, box_of(office, "gida"))
    close_context_menu(office)
    run(office, document, "add-word?word=two%20words&tag=ha")
    wait_for_message(office, "is not one word")


def test_ignore_all_hides_that_word_alone(office, forgetful):
    office.writer(f"{TEXT}\nGa tsallakiya can.", "ha-NG")
    wait_for_underlines(office, "tsallakiya", ["grey"], paragraph=1)
    right_click(office, "tsallakiya", "grey")["Ignore All"].click()
    wait_for_underlines(office, "tsallakiya", [], paragraph=1)
    wait_for_marks(office, {**MARKS, "tsallakiya": []})


def test_the_spelling_dialog_meets_each_word_once(office, forgetful):
    document = office.writer(
        f"Sun {SLIP} gida. Mun ga tsallakiya. Ga wata kungiya can. Ga tsallakiya.", "ha-NG"
    )
    wait_for_underlines(office, "tsallakiya", ["grey"])
    dialog = SpellingDialog(office)
    dialog.wait_for_first("tafi")
    dialog.press("Correct")
    dialog.wait_for_offer("tsallakewa")
    dialog.press("Ignore Rule")
    dialog.wait_for_first("ƙungiya")
    dialog.press("Correct")
    dialog.finish()
    wait_for_text(document, "Sun tafi gida. Mun ga tsallakiya. Ga wata ƙungiya can. Ga tsallakiya.")


@pytest.mark.parametrize("name", ["IsAutoCheck", "IsInteractiveCheck"])
def test_without_grammar_checking_grey_is_red(office, name):
    def switch(on):
        node = office.configuration("/org.openoffice.Office.Linguistic/GrammarChecking", writable=True)
        node.setPropertyValue(name, on)
        office.on_main_thread(node.commitChanges)

    document = office.writer(TEXT, "ha-NG")
    wait_for_marks(office, MARKS)
    switch(False)
    try:
        wait_for_marks(office, WITHOUT_PROOFREADER)
        assert proofread(office, document) == {}
    finally:
        switch(True)
    wait_for_marks(office, MARKS)


@pytest.mark.parametrize("others", [(), ("org.example.Proofreader",)], ids=["none", "another"])
def test_with_another_proofreader_or_none_grey_is_red(office, others):
    manager = office.create("com.sun.star.linguistic2.LinguServiceManager")

    def choose(*names):
        kind = "com.sun.star.linguistic2.Proofreader"
        office.on_main_thread(manager.setConfiguredServices, kind, locale_of("ha-NE"), names)

    choose(*others)
    try:
        office.writer(TEXT, "ha-NE")
        # Given none, newer versions choose ours again.
        wait_for_marks(office, WITHOUT_PROOFREADER if others or office.version < (25, 2) else MARKS)
    finally:
        choose("org.harafi.Proofreader")
    wait_for_marks(office, MARKS)


def test_calc_and_scripts_do_not_inherit_writers_answers(office):
    writer = office.writer(TEXT, "ha-NG")
    wait_for_marks(office, MARKS)
    wait_for(
        lambda: not office.is_valid("tsallakiya", "ha-NG"), "a script to be told that the word is unknown"
    )
    assert office.is_valid("Organization", "ha-NG")
    assert "tsallakewa" in office.suggestions("tsallakiya", "ha-NG")

    calc = office.new_document("scalc")
    cells = calc.Sheets[0].getCellRangeByName("A1:A2")
    cells.CharLocale, cells.CharHeight = locale_of("ha-NG"), 14
    for word in "Organization", "tsallakiya":
        office.screen.type(word)
        office.screen.key("Return")
    # One line, and so under one word.
    box = red_underline_in(office.screen, office.accessible("document spreadsheet").box)
    assert "tsallakewa" in open_context_menu(office, box)
    close_context_menu(office)

    # Writer checks this in the background, while the writer is in Calc.
    office.on_main_thread(writer.Text.End.setString, " Ga shashanka can.")
    office.settle()
    office.focus(writer)
    wait_for_marks(office, {**MARKS, "shashanka": ["grey"]})


@pytest.mark.parametrize("place", ["comment", "shape"])
def test_in_a_comment_or_a_shape_grey_is_red(office, place):
    document = office.writer("Ga tsallakiya can.\nSun tafi.", "ha-NG")
    wait_for_underlines(office, "tsallakiya", ["grey"])
    left, top, right, bottom = office.accessible("document text").box
    area = (left, top, right, (top + bottom) // 2)
    if place == "comment":
        office.dispatch(document, ".uno:InsertAnnotation")
    else:
        shape = insert(document, "drawing.TextShape", document.Text.End, Size=Size(8000, 2000))
        shape.Position, shape.CharLocale = Point(1000, 2000), locale_of("ha-NG")
        select(document, shape)
        office.screen.key("F2")
    office.settle()
    office.screen.type("Ga Organization da tsallakiya can")
    line = red_underline_in(office.screen, area)
    # LibreOffice 26.8 asks no spell checker for the menu of a comment.
    if place == "shape" or office.version < (26, 8):
        assert "tsallakewa" in open_context_menu(office, line)
        close_context_menu(office)
    office.screen.click(left + 400, bottom - 50)
    wait_for_underlines(office, "tsallakiya", ["grey"])


def test_strict_checking_applies_at_once_and_is_remembered(office):
    def choose(label):
        run(office, document, "options")
        left, top, _, bottom = office.accessible("radio button", label).box
        office.screen.click(left + 6, (top + bottom) // 2)
        office.accessible("push button", "OK").click()
        wait_for(lambda: not any(office.widgets("dialog")), "the dialog to close")

    document = office.writer(TEXT, "ha-NG")
    wait_for_marks(office, MARKS)
    choose("Strict: all of them red")
    try:
        wait_for_marks(office, STRICT)
        assert proofread(office, document) == {}
        assert office.configuration("/org.harafi.Settings/Proofreading").Strict
    finally:
        choose("Red if probably wrong, grey if in doubt, no mark on names")
    wait_for_marks(office, MARKS)


def test_a_word_marked_as_another_language_is_not_ours(office):
    def write():
        document.Text.String = TEXT
        mark(find(document, TEXT), "ha-NG")
        mark(find(document, "tsallakiya"), "zxx")

    document = office.writer()
    office.on_main_thread(write)
    wait_for_marks(office, {**MARKS, "tsallakiya": []})
    assert set(proofread(office, document)) == {SLIP, "zurmakwas"}


def test_the_option_for_uppercase_words_covers_grey_ones(office):
    document = office.writer("MUN GA TAFU DA YARN DA KUNGIYAA.", "ha-NG")
    with option(office, "IsSpellUpperCase", True):
        assert proofread(office, document)
    with option(office, "IsSpellUpperCase", False):
        assert proofread(office, document) == {}


def test_the_rarer_spelling_of_a_name_is_blue_though_it_comes_first(office):
    office.writer(
        "Mun ga Zurmakwos jiya.\nFarfesa Zurmakwas ta zo.\nSai Zurmakwas ta tafi.\nGa Zurmakwas can.", "ha-NG"
    )
    assert "Zurmakwas" in right_click(office, "Zurmakwos", "blue")
    close_context_menu(office)
