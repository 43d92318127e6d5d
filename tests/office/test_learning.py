"""A suggestion that the writer has picked comes first the next time, in that document."""

import pytest

from office.harness import wait_for
from office.harness.writer import (
    SpellingDialog,
    close_context_menu,
    first_suggestion,
    right_click,
    wait_for_text,
    wait_for_underlines,
)

TEXT = "Mun ga {} jiya.\nYau ma mun ga {} can.\n"


@pytest.mark.parametrize(("word", "colour", "second"), [("kudi", "red", 1), ("tsallakiya", "grey", 2)])
def test_a_pick_by_right_click(office, word, colour, second):
    """A grey word's menu starts with its message."""

    def offered(**where):
        entries = list(right_click(office, word, colour, **where))
        close_context_menu(office)
        return entries[second - 1 : second + 1]

    document = office.writer(TEXT.format(word, word), "ha-NG")
    best, other = offered(paragraph=1)
    right_click(office, word, colour)[other].click()
    wait_for_text(document, TEXT.format(other, word))
    # An edit makes the proofreader read the document afresh.
    office.screen.key("ctrl+End")
    office.screen.type("Su zasu zo. ")
    wait_for_underlines(office, "zasu", ["blue"], paragraph=2)
    assert offered(paragraph=1) == [other, best]
    office.writer(TEXT.format(word, word), "ha-NG")
    assert offered(paragraph=1) == [best, other]


def test_a_pick_in_the_spelling_dialog(office):
    document = office.writer("Kungiyar ta ga kudi jiya.\nGa kungiya can.\nYau ma mun ga kudi can.\n", "ha-NG")
    assert first_suggestion(office, "kudi", paragraph=2) == "kuɗi"
    dialog = SpellingDialog(office)
    dialog.wait_for_first("Ƙungiyar")
    dialog.press("Correct")
    dialog.choose("kuɗin")
    dialog.press("Correct")
    dialog.wait_for_first("ƙungiya")
    dialog.press("Correct")
    dialog.wait_for_first("kuɗin")
    dialog.close()
    wait_for(lambda: document.Text.String.startswith("Ƙungiyar ta ga kuɗin jiya."), "the corrections")
