"""Harafi > Correct Text, with real keys and clicks, and without a window."""

import pytest
import unohelper
from com.sun.star.awt.FontWeight import BOLD
from com.sun.star.document import XUndoManagerListener

import harafi
from harafi.findings import apply_replacements
from office.harness import locale_of, wait_for
from office.harness.writer import first_suggestion, wait_for_text
from office.menu_support import each, find, insert, mark, run, select, spelled, wait_for_message

# Model-labelled.
TYPED = "Gobe zasuzo da kudi. Kungiyar ta ga gwamn ati."
RIGHT = "Gobe za su zo da kuɗi. Ƙungiyar ta ga gwamnati."
DOUBTFUL = "Mun ga makarnt. Sun tafu gida da tsallakiya. Ya ga kare da baki da daya da fada."


class Review:
    """The dialog, once it shows its list."""

    def __init__(self, office):
        self._office = office
        office.accessible("push button", "Apply")
        self._dialog = office.accessible("dialog", "Correct Text")

    def lines(self):
        return list(next(self._dialog.find_all("list")).children())

    def ticks(self):
        return [line.name[0] == "☑" for line in self.lines()]

    def click_tick(self, number):
        left, top, _, bottom = self.lines()[number].box
        self._office.screen.click(left + 8, (top + bottom) // 2)

    def press(self, button):
        next(self._dialog.find_all("push button", button)).click()

    def close(self, button):
        self.press(button)
        wait_until_closed(self._office)


class Canceller(unohelper.Base, XUndoManagerListener):
    """Presses Escape just as the changes begin."""

    def __init__(self, screen):
        self._screen, self.undone = screen, []

    def enteredContext(self, event):
        self._screen.key("Escape")

    def actionUndone(self, event):
        self.undone.append(event.UndoActionTitle)

    def disposing(self, event):
        pass

    undoActionAdded = redoActionsCleared = leftContext = allActionsCleared = resetAll = disposing


def wait_until_closed(office):
    wait_for(lambda: not any(office.widgets("dialog")), "the dialog to close")


def test_the_ticked_changes_are_made_as_one_undo_and_keep_their_formatting(office):
    document = office.writer(TYPED, "ha-NG")
    office.on_main_thread(setattr, find(document, "zasuzo"), "CharWeight", BOLD)
    office.accessible("menu", "Harafi").click()
    office.accessible("menu item", "Correct Text…").click()
    review = Review(office)
    assert review.lines()[0].name == "☑  Gobe [zasuzo → za su zo] da kudi."
    review.click_tick(2)
    wait_for(lambda: review.ticks() == [True, True, False, True], "the click to untick")
    office.screen.key("Up", "space", "Down", "space")
    wait_for(lambda: review.ticks() == [True, False, True, True], "Space to tick and untick")
    review.close("Apply")
    wait_for_text(document, RIGHT.replace("kuɗi", "kudi"))
    wait_for_message(office, "Changes made: 3")
    assert spelled(document.Text, lambda part: part.CharWeight == BOLD) == "za su zo"
    office.screen.key("ctrl+z")
    wait_for_text(document, TYPED)


def test_only_the_sure_changes_start_ticked_and_cancel_changes_nothing(office):
    corrections = harafi.load("ha-NG").corrections(DOUBTFUL, unsure=True)
    assert {change.is_sure for change in corrections} == {True, False}
    document = office.writer(DOUBTFUL, "ha-NG")
    run(office, document, "correct")
    review = Review(office)
    assert review.ticks() == [change.is_sure for change in corrections]
    review.close("Cancel")
    assert document.Text.String == DOUBTFUL
    run(office, document, "correct")
    review = Review(office)
    review.press("Tick All")
    review.close("Apply")
    wait_for_text(document, apply_replacements(DOUBTFUL, corrections))


def test_an_alternative_can_be_chosen_in_a_selection_and_then_comes_first(office):
    (change,) = harafi.load("ha-NG").corrections("Mun ga makarnt.", unsure=True)
    document = office.writer("Mun ga makarnt.\nMun ga makarnt.\n", "ha-NG")
    office.screen.key("ctrl+Home", "shift+End")
    wait_for(lambda: document.CurrentController.ViewCursor.String, "the selection")
    run(office, document, "correct")
    review = Review(office)
    assert len(review.lines()) == 1
    office.screen.key("Tab", "Down")
    wait_for(lambda: f"→ {change.alternatives[0]}" in review.lines()[0].name, "the alternative")
    review.close("Apply")
    wait_for_text(document, f"Mun ga {change.alternatives[0]}.\nMun ga makarnt.\n")
    office.screen.key("ctrl+End")
    assert change.alternatives[0] in first_suggestion(office, "makarnt", paragraph=1)


def test_a_long_search_can_be_cancelled(office):
    text = "\n".join([f"{DOUBTFUL} " * 20] * 40)
    document = office.writer(text, "ha-NG")
    run(office, document, "correct")
    dialog = office.accessible("dialog", "Correct Text")
    assert any(dialog.find_all(name="Looking for corrections…"))
    next(dialog.find_all("push button", "Cancel")).click()
    wait_until_closed(office)
    assert document.Text.String == text


def test_cancelling_the_changes_takes_back_those_made(office):
    text = "\n".join(["Ga kudi da kungiya da kofa."] * 150)
    document = office.writer(text, "ha-NG")
    canceller = Canceller(office.screen)
    document.UndoManager.addUndoManagerListener(canceller)
    run(office, document, "correct")
    dialog = office.accessible("dialog", "Correct Text")
    wait_for(lambda: any(dialog.find_all("list")), "the list")
    office.screen.key("Return")
    wait_for(lambda: canceller.undone == ["Correct Text"], "the changes to be taken back")
    wait_until_closed(office)
    wait_for_text(document, text)
    assert not document.hasControllersLocked()


def test_text_with_nothing_to_correct_gets_a_message(office):
    run(office, office.writer(RIGHT, "ha-NG"), "correct")
    wait_for_message(office, "No word needed changing")
    wait_until_closed(office)


@pytest.mark.parametrize("button", ["AcceptAllTrackedChanges", "RejectAllTrackedChanges"])
def test_the_changes_are_recorded(office, button):
    document = office.writer(TYPED, "ha-NG")
    document.RecordChanges = True
    run(office, document, "correct?ask=false")
    assert {change.RedlineType for change in each(document.Redlines)} == {"Insert", "Delete"}
    office.dispatch(document, f".uno:{button}")
    assert document.Text.String == (RIGHT if button.startswith("Accept") else TYPED)


def test_other_languages_personal_words_and_unselected_text_stay(office, personal_dictionary):
    personal_dictionary.add("zasuzo")
    document = office.writer(f"{TYPED} Ga kofa.", "ha-NG")
    office.on_main_thread(mark, find(document, "kudi"), "zxx")
    office.on_main_thread(select, document, find(document, f"{TYPED} Ga ko"))
    run(office, document, "correct?ask=false")
    assert document.Text.String == "Gobe zasuzo da kudi. Ƙungiyar ta ga gwamnati. Ga kofa."


def test_headless_the_sure_changes_are_made_in_every_language_and_story(start_office):
    office = start_office(window=False)
    document = office.writer(f"{TYPED}\nⵜⵓⵜⵍⴰⵢⵜ ⵜⴰⵎⴰⵣⵉⵖⵖⵜ", "ha-NG")
    find(document, "ⵜⵓⵜⵍⴰⵢⵜ ⵜⴰⵎⴰⵣⵉⵖⵖⵜ").CharLocaleComplex = locale_of("zgh")
    note = insert(document, "text.Footnote", document.Text.Start)
    note.String = "Am naa khaliss."
    mark(find(document, note.String), "wo-SN")
    run(office, document, "correct")
    assert (document.Text.String, note.String) == (f"1{RIGHT}\nⵜⵓⵜⵍⴰⵢⵜ ⵜⴰⵎⴰⵣⵉⵖⵜ", "Am naa xaalis.")
