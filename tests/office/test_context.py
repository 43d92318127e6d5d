"""One misspelling, two sentences, two first suggestions, although Writer hands over the word alone."""

import pytest

import harafi
from office.harness import locale_of, wait_for
from office.harness.writer import (
    SpellingDialog,
    first_suggestion,
    right_click,
    wait_for_text,
    wait_for_underlines,
)

TYPO = "rwa"
# He drank water (ruwa) in the morning. She played a large part (rawa) there.
WATER = f"Ya sha {TYPO} da safe."
DANCE = f"Ta taka {TYPO} sosai a wurin."


def plain_first():
    return harafi.load("ha-NG").suggest(TYPO)[0]


@pytest.mark.parametrize(
    ("separator", "second"),
    [("\n", {"paragraph": 1}), (" ", {"occurrence": 1})],
    ids=["paragraphs", "sentences"],
)
def test_the_right_click_menu_fits_the_sentence(office, separator, second):
    document = office.writer(f"{WATER}{separator}{DANCE}", "ha-NG")
    assert first_suggestion(office, TYPO) == "ruwa"
    entries = right_click(office, TYPO, **second)
    assert next(iter(entries)) == "rawa"
    entries["rawa"].click()
    wait_for_text(document, f"{WATER}{separator}{DANCE.replace(TYPO, 'rawa')}")


def test_the_spelling_dialog_fits_each_sentence(office):
    document = office.writer(f"{DANCE} {WATER}\nIna kwana.\n{DANCE}\n", "ha-NG")
    table = document.createInstance("com.sun.star.text.TextTable")
    table.initialize(1, 3)
    document.getText().insertTextContent(document.getText().getEnd(), table, False)
    for cell, text in {"A1": WATER, "B1": DANCE, "C1": WATER.replace("safe", "rana")}.items():
        table.getCellByName(cell).setString(text)
    wait_for_underlines(office, TYPO, ["red"])
    dialog = SpellingDialog(office)
    for first, button in [
        ("rawa", "Ignore Once"),
        ("ruwa", "Correct"),
        ("rawa", "Correct"),
        ("ruwa", "Ignore Once"),
        ("rawa", "Correct"),
    ]:
        dialog.wait_for_first(first)
        dialog.press(button)
    dialog.wait_for_first("ruwa")
    dialog.close()
    assert table.getCellByName("B1").getString() == DANCE.replace(TYPO, "rawa")


def test_the_dialog_needs_no_checking_as_you_type_and_goes_on_into_notes(start_office):
    office = start_office()
    options = office.create("com.sun.star.linguistic2.LinguProperties")
    office.on_main_thread(options.setPropertyValue, "IsSpellAuto", False)
    document = office.writer(DANCE, "ha-NG")
    for text in (WATER, DANCE):
        note = document.createInstance("com.sun.star.text.Footnote")
        document.getText().insertTextContent(document.getText().getEnd(), note, False)
        note.setString(text)
    dialog = SpellingDialog(office)
    for first in ("rawa", "ruwa", "rawa"):
        dialog.wait_for_first(first)
        dialog.press("Correct")
    dialog.finish()
    notes = [note.getString() for note in document.getFootnotes()]
    assert notes == [WATER.replace(TYPO, "ruwa"), DANCE.replace(TYPO, "rawa")]
    assert not document.hasControllersLocked()


def test_other_callers_get_what_the_proofreader_last_saw_until_its_document_closes(office):
    def first():
        return office.suggestions(TYPO, "ha-NG")[0]

    sentence, fitting = (DANCE, "rawa") if plain_first() == "ruwa" else (WATER, "ruwa")
    document = office.writer(sentence, "ha-NG")
    wait_for(lambda: first() == fitting, "the proofreader to see the sentence")
    office.on_main_thread(document.close, True)
    wait_for(lambda: first() == plain_first(), "the closed document to be forgotten")


def test_one_document_lends_no_context_to_another(office):
    proofreader = office.create("org.harafi.Proofreader")
    firsts = []
    for identifier, text in [("water", WATER), ("dance", DANCE), ("other", "Ina kwana.")]:
        proofreader.doProofreading(identifier, text, locale_of("ha-NG"), 0, len(text), ())
        firsts.append(office.suggestions(TYPO, "ha-NG")[0])
    assert firsts == ["ruwa", "rawa", plain_first()]


def test_nothing_that_is_remembered_reaches_the_disk(start_office):
    office = start_office(window=False)
    secret = "Ta taka zurmakwaskwas sosai."
    document = office.writer(secret, "ha-NG")
    office.proofreading_errors(document)
    wait_for(lambda: office.spell("zurmakwaskwas", "ha-NG"), "the word to leave the cache of valid words")
    office.stop()
    files = [office.log_file, *(path for path in office.profile.folder.rglob("*") if path.is_file())]
    spellings = ["zurmakwaskwas".encode(encoding) for encoding in ("utf-8", "utf-16-le")]
    assert [path for path in files if any(word in path.read_bytes() for word in spellings)] == []
