"""Set Language and Detect Languages, in a real LibreOffice."""

import pytest
import uno
from com.sun.star.awt import Point, Size

from office.harness import properties, wait_for
from office.menu_support import (
    find,
    insert,
    language,
    languages,
    mark,
    red_pixels,
    run,
    select,
    wait_for_message,
)

COMPLEX = "CharLocaleComplex"
MIXED = [
    "Yara suna zuwa makaranta kowace rana domin su koyi karatu da rubutu.",
    "Les enfants vont chaque jour à l'école pour apprendre à lire et à écrire.",
    "Xale yi dañuy dem ekool bés bu nekk ngir jàng ak bind.",
    "The children go to school every day so that they can learn to read.",
    "ⴷⴷⴰⵏ ⵉⴼⵔⵅⴰⵏ ⵙ ⵜⵉⵏⵎⵍ ⴽⵓ ⴰⵙⵙ ⴰⴷ ⵍⵎⴷⵏ ⵜⵉⵖⵔⵉ ⴷ ⵜⵉⵔⵔⴰ.",
    "12 345",
]


def test_the_whole_document_and_what_is_typed_next(office):
    document = office.writer("daya\nbiyu")
    mark(find(document, "biyu"), "fr-FR")
    table = insert(document, "text.TextTable", document.Text.End)
    note = insert(document, "text.Footnote", find(document, "daya").End)
    note.String = "uku"
    run(office, document, "set-language?tag=ha-NE")
    wait_for_message(office, "Hausa (Niger)")
    assert set(languages(document)) == {"ha-NE"}
    assert (
        language(table.getCellByName("B2").createTextCursor()) == language(note.createTextCursor()) == "ha-NE"
    )

    select(document, document.Text.End)
    office.screen.type("gida")
    assert language(wait_for(lambda: find(document, "gida"), "the typed word")) == "ha-NE"


def test_only_the_selection_and_one_undo(office):
    document = office.writer("un deux\ntrois quatre", "fr-FR")
    chosen = document.Text.createTextCursorByRange(find(document, "deux"))
    chosen.gotoRange(find(document, "trois").End, True)
    select(document, chosen)
    run(office, document, "set-language?tag=wo-SN")
    assert languages(document) == ["fr-FR", "wo-SN", "wo-SN", "fr-FR"]

    select(document, document.Text.End)
    run(office, document, "set-language?tag=ha-NG")
    assert set(languages(document)) == {"ha-NG"}
    document.UndoManager.undo()
    assert languages(document) == ["fr-FR", "wo-SN", "wo-SN", "fr-FR"]


def test_tifinagh_is_underlined_at_once_even_if_checking_was_off(office):
    document = office.writer("ⴰⵣⵓⵍ ⵅⵅⵇⵇⵥⵥⵅⵇ ⴼⵍⵍⴰⵡⵏ ")
    western = languages(document)
    office.dispatch(document, ".uno:SpellOnline", Enable=False)
    office.settle()
    before = red_pixels(office, document)
    run(office, document, "set-language?tag=zgh")
    assert (languages(document, COMPLEX), languages(document)) == (["zgh"], western)
    wait_for(lambda: red_pixels(office, document) > before + 20, "the red underline")
    wait_for_message(office, "is now on")


def test_spelling_in_calc(office):
    document = office.new_document("scalc")
    sheet = document.Sheets[0]
    sheet.getCellRangeByName("B3").String = "ⵅⵅⵇⵇⵥⵥⵅⵇ"
    office.settle()
    before = red_pixels(office, document)
    run(office, document, "set-language?tag=zgh")
    wait_for(lambda: red_pixels(office, document) > before + 20, "the red underline")

    assert office.create("com.sun.star.linguistic2.LinguProperties").IsSpellAuto

    select(document, sheet.getCellRangeByName("A1:A2"))
    run(office, document, "set-language?tag=wo-SN")
    assert [language(sheet.getCellRangeByName(name)) == "wo-SN" for name in ("A2", "A3")] == [True, False]


def test_spelling_in_impress(office):
    document = office.new_document("simpress")
    shape = document.createInstance("com.sun.star.drawing.TextShape")
    document.DrawPages[0].add(shape)
    shape.Position, shape.Size, shape.String = Point(2000, 4000), Size(15000, 2000), "ⵅⵅⵇⵇⵥⵥⵅⵇ ⴰⵣⵓⵍ"
    office.settle()
    before = red_pixels(office, document)
    run(office, document, "set-language?tag=zgh")
    assert language(shape, COMPLEX) == "zgh"
    wait_for(lambda: red_pixels(office, document) > before + 20, "the red underline")


def test_detection_marks_ours_and_leaves_the_rest(office):
    document = office.writer("\n".join(MIXED), "fr-FR")
    complex_before = languages(document, COMPLEX)
    run(office, document, "detect")
    assert languages(document) == ["ha-NG", "fr-FR", "wo-SN", "fr-FR", "fr-FR", "fr-FR"]
    assert languages(document, COMPLEX) == [*complex_before[:4], "zgh", complex_before[5]]
    wait_for_message(office, "1 in Hausa, 1 in Wolof")
    document.UndoManager.undo()
    assert (set(languages(document)), languages(document, COMPLEX)) == ({"fr-FR"}, complex_before)


def test_detection_keeps_the_country_that_the_writer_chose(office):
    document = office.writer(f"{MIXED[0]}\n{MIXED[0]}", "fr-FR")
    mark(find(document, MIXED[0]), "ha-NE")
    run(office, document, "detect")
    assert languages(document) == ["ha-NE", "ha-NE"]


@pytest.mark.parametrize("suffix, kind", [("odt", "writer8"), ("docx", "MS Word 2007 XML")])
def test_marks_survive_saving(office, tmp_path, suffix, kind):
    marked = {"daya": "ha-NG", "biyu": "ha-GH", "benn": "wo-SN", "ⵙⵉⵏ": "zgh-MA"}
    document = office.writer("gida\nⵢⴰⵏ\n" + "\n".join(marked))
    run(office, document, "set-language?tag=ha-NE")
    run(office, document, "set-language?tag=zgh")
    for word, tag in marked.items():
        select(document, find(document, word))
        run(office, document, f"set-language?tag={tag}")
    path = tmp_path / f"marks.{suffix}"
    document.storeToURL(uno.systemPathToFileUrl(str(path)), properties(FilterName=kind))
    saved = office.open(path, Hidden=True)
    assert languages(saved) == ["ha-NE", "ha-NE", "ha-NG", "ha-GH", "wo-SN", "ha-NE"]
    assert languages(saved, COMPLEX) == ["zgh"] * 5 + ["zgh-MA"]
