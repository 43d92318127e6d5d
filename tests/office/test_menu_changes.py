"""The commands that change words, and all that must survive them, in a real Writer."""

import pytest
import uno
import unohelper
from com.sun.star.awt.FontWeight import BOLD
from com.sun.star.util import XModifyListener

from office.harness import properties, wait_for
from office.menu_support import (
    HAUSA,
    PLAIN,
    each,
    find,
    insert,
    language,
    mark,
    portions,
    run,
    select,
    spelled,
    stretch,
    wait_for_message,
)

LINK = "https://example.org/"


def bold(text, attribute="CharWeight"):
    return spelled(text, lambda part: part.getPropertyValue(attribute) == BOLD)


def linked(text):
    return spelled(text, lambda part: part.HyperLinkURL == LINK)


def letter_by_letter(text):
    return [
        (part.TextPortionType, letter, part.CharWeight, part.HyperLinkURL)
        for part in portions(text)
        for letter in part.String or [None]
    ]


def test_formatting_links_comments_and_fields_survive(office):
    document = office.writer("\n".join([PLAIN] * 3), "ha-NG")
    first, second, third = (
        lambda start, end, line=line: stretch(document.Text, 22 * line + start, 22 * line + end)
        for line in range(3)
    )
    insert(document, "text.textfield.PageNumber", third(9, 9), NumberingType=4)
    insert(document, "text.textfield.Annotation", third(3, 3), Content="inside a word")
    comment = insert(document, "text.textfield.Annotation", second(17, 21), True, Content="kudi")
    bookmark = insert(document, "text.Bookmark", second(0, 8), True)
    insert(document, "text.Bookmark", third(0, 0), Name="point")
    insert(document, "text.Bookmark", first(19, 20), True, Name="letter")
    first(0, 1).CharWeight = first(18, 20).CharWeight = BOLD
    first(0, 8).HyperLinkURL = second(19, 20).HyperLinkURL = LINK
    before = letter_by_letter(document.Text)

    run(office, document, "restore")
    assert document.Text.String.splitlines() == [HAUSA, HAUSA, HAUSA.replace(" ", " 1", 1)]
    assert (bold(document.Text), linked(document.Text)) == ("Ƙuɗ", "Ƙungiyarɗ")
    assert (bookmark.Anchor.String, comment.Anchor.String, comment.Content) == ("Ƙungiyar", "kuɗi", "kudi")
    assert [document.Bookmarks[name].Anchor.String for name in ("point", "letter")] == ["", "ɗ"]
    assert len(list(each(document.TextFields))) == 3
    wait_for_message(office, "Words changed: 6.")

    document.UndoManager.undo()
    assert letter_by_letter(document.Text) == before


def test_tables_frames_notes_and_headers_in_one_undo(office):
    document = office.writer("gida", "ha-NG")
    style = document.StyleFamilies["PageStyles"]["Standard"]
    style.HeaderIsOn = True
    box = insert(document, "drawing.RectangleShape", document.Text.Start)
    box.TextBox = True
    outer = insert(document, "text.TextTable", document.Text.End)
    texts = [
        outer.getCellByName("A1"),
        insert(document, "text.TextTable", outer.getCellByName("B2").Start).getCellByName("A2"),
        insert(document, "text.TextFrame", document.Text.End).Text,
        insert(document, "text.Footnote", document.Text.End),
        insert(document, "text.Endnote", document.Text.End),
        style.HeaderText,
        box.Text,
    ]
    for text in texts:
        text.String = PLAIN
    run(office, document, "restore")
    assert [text.String for text in texts] == [HAUSA] * len(texts)
    wait_for_message(office, f"Words changed: {2 * len(texts)}.")
    document.UndoManager.undo()
    assert [text.String for text in texts] == [PLAIN] * len(texts)


def test_other_languages_and_protected_text_are_untouched(office):
    document = office.writer(f"😀 {PLAIN}\n{PLAIN}\n{PLAIN}", "ha-NG")
    mark(find(document, "kudi"), "en-GB")
    insert(document, "text.TextSection", stretch(document.Text, 24, 45), True).IsProtected = True
    run(office, document, "restore")
    assert document.Text.String.splitlines() == ["😀 Ƙungiyar ta samu kudi", PLAIN, HAUSA]


def test_fields_and_content_controls_in_a_word_document(office, tmp_path):
    document = office.writer(f"{PLAIN}\n{PLAIN}\n{PLAIN}", "ha-NG")
    insert(document, "text.ContentControl", stretch(document.Text, 44, 65), True)
    insert(document, "text.textfield.Input", stretch(document.Text, 22, 43), True, Content=PLAIN)
    path = tmp_path / "fields.docx"
    document.storeToURL(uno.systemPathToFileUrl(str(path)), properties(FilterName="MS Word 2007 XML"))
    saved = office.open(path)
    before = saved.Text.String.splitlines()
    run(office, saved, "restore")
    assert PLAIN in before[1]
    assert saved.Text.String.splitlines() == [HAUSA, before[1], HAUSA]


def test_only_the_selection_changes(office):
    document = office.writer(f"{PLAIN}\n{PLAIN}", "ha-NG")
    select(document, stretch(document.Text, 18, 25))
    run(office, document, "restore")
    assert document.Text.String.splitlines() == ["Kungiyar ta samu kuɗi", "Ƙungiyar ta samu kudi"]


def test_selected_cells_and_select_all_from_a_table(office):
    document = office.writer(PLAIN, "ha-NG")
    table = insert(document, "text.TextTable", document.Text.Start)
    table.DataArray = ((PLAIN, PLAIN), (PLAIN, PLAIN))
    select(document, table.getCellRangeByName("B1:B2"))
    run(office, document, "restore")
    assert table.DataArray == ((PLAIN, HAUSA), (PLAIN, HAUSA))
    select(document, document.Text.End)
    office.dispatch(document, ".uno:SelectAll")
    run(office, document, "restore")
    assert (table.DataArray, document.Text.String) == (((HAUSA, HAUSA),) * 2, HAUSA)


@pytest.mark.parametrize("decision, result", [("Accept", HAUSA), ("Reject", PLAIN)])
def test_changes_are_recorded(office, decision, result):
    document = office.writer(PLAIN, "ha-NG")
    stretch(document.Text, 0, 1).HyperLinkURL = LINK
    document.RecordChanges = True
    run(office, document, "restore")
    assert sorted(change.RedlineType for change in each(document.Redlines)) == ["Delete"] * 2 + ["Insert"] * 2
    run(office, document, "restore")
    wait_for_message(office, "No word needed changing")
    office.dispatch(document, f".uno:{decision}AllTrackedChanges")
    assert (document.Text.String, linked(document.Text)) == (result, result[0])


def test_text_recorded_as_deleted_is_neither_read_nor_changed(office):
    document = office.writer(f"Kungi{PLAIN}\n{PLAIN}\n{PLAIN}\nKungiXXyar", "ha-NG")
    document.RecordChanges = True
    find(document, "XX").String = ""
    stretch(document.Text, 0, 53).String = ""
    document.RecordChanges = False
    select(document, stretch(document.Text, 27, 48))
    run(office, document, "restore")
    select(document, document.Text.End)
    run(office, document, "restore")
    office.dispatch(document, ".uno:RejectAllTrackedChanges")
    assert document.Text.String.splitlines() == [
        f"Kungi{PLAIN}",
        PLAIN,
        "Kungiyar ta samu kuɗi",
        "ƘungiXXyar",
    ]


def test_a_long_document_shows_progress(office):
    document = office.writer("\n".join([PLAIN] * 120), "ha-NG")
    frame, seen = document.CurrentController.Frame, []

    def bar_shown_and_window_enabled():
        bar = frame.LayoutManager.isElementVisible("private:resource/progressbar/progressbar")
        return bar, frame.ContainerWindow.isEnabled()

    class AtFirstChange(unohelper.Base, XModifyListener):
        def modified(self, event):
            seen.append(bar_shown_and_window_enabled())
            document.removeModifyListener(self)

        def disposing(self, event):
            pass

    document.setModified(False)
    document.addModifyListener(AtFirstChange())
    run(office, document, "restore")
    assert document.Text.String.splitlines() == [HAUSA] * 120
    assert (seen[0], bar_shown_and_window_enabled()) == ((True, False), (False, True))
    office.screen.key("ctrl+z")
    wait_for(lambda: document.Text.String.splitlines() == [PLAIN] * 120, "Undo")


def test_hausa_between_hook_and_apostrophe(office):
    document = office.writer("'Yan mata da ’ya’yansu. Il n'y a pas.", "ha-NG")
    mark(find(document, "Il n'y a pas"), "fr-FR")
    find(document, "Yan").CharWeight = BOLD
    run(office, document, "convert?tag=ha&to=hooked-y")
    assert (document.Text.String, bold(document.Text)) == ("Ƴan mata da ƴaƴansu. Il n'y a pas.", "Ƴan")
    run(office, document, "convert?tag=ha&to=apostrophe-y")
    assert document.Text.String == "’Yan mata da ’ya’yansu. Il n'y a pas."


def test_latin_amazigh_to_tifinagh_and_back(office):
    document = office.writer("Titre : Azul tamazight, fin", "fr-FR")
    find(document, "Azul").CharWeight = BOLD
    run(office, document, "convert?tag=zgh&to=tifinagh")
    wait_for_message(office, "Select the text")

    select(document, find(document, "Azul tamazight"))
    run(office, document, "convert?tag=zgh&to=tifinagh")
    assert document.Text.String == "Titre : ⴰⵣⵓⵍ ⵜⴰⵎⴰⵣⵉⵖⵜ, fin"
    assert bold(document.Text, "CharWeightComplex") == "ⴰⵣⵓⵍ"
    assert spelled(document.Text, lambda part: language(part, "CharLocaleComplex") == "zgh").split() == [
        "ⴰⵣⵓⵍ",
        "ⵜⴰⵎⴰⵣⵉⵖⵜ",
    ]

    office.dispatch(document, ".uno:SelectAll")
    run(office, document, "convert?tag=zgh&to=latin")
    assert document.Text.String == "Titre : azul tamaziɣt, fin"
    assert spelled(document.Text, lambda part: language(part) == "fr-FR").split() == [
        "Titre",
        ":",
        ",",
        "fin",
    ]
    document.UndoManager.undo()
    document.UndoManager.undo()
    assert document.Text.String == "Titre : Azul tamazight, fin"


def test_french_to_the_spelling_of_1990(office):
    old = "Le maître a vingt et un ans. Le maître."
    document = office.writer(old, "fr-SN")
    mark(stretch(document.Text, 29, 39), "en-GB")
    find(document, "aî").CharWeight = BOLD
    find(document, "vingt et un").HyperLinkURL = LINK
    run(office, document, "rectify")
    assert document.Text.String == "Le maitre a vingt-et-un ans. Le maître."
    assert (bold(document.Text), linked(document.Text)) == ("ai", "vingt-et-un")
    document.UndoManager.undo()
    assert (document.Text.String, bold(document.Text)) == (old, "aî")
