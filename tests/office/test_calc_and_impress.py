"""Spelling outside Writer, where there is no proofreader and so no context."""

from com.sun.star.awt import Point, Size

from office.harness import locale_of, wait_for
from office.harness.writer import open_context_menu, red_underline_in


def test_calc_underlines_and_corrects_a_cell(office):
    document = office.new_document("scalc")
    cell = document.getSheets().getByIndex(0).getCellRangeByName("A1")
    cell.CharLocale, cell.CharHeight = locale_of("wo-SN"), 14
    office.screen.type("khaliss")
    office.screen.key("Return")
    box = red_underline_in(office.screen, office.accessible("document spreadsheet").box)
    entries = open_context_menu(office, box)
    entries["xaalis"].click()
    wait_for(lambda: not any(office.widgets("popup menu")), "the menu to close")
    office.screen.key("Return")
    wait_for(lambda: cell.getString().lower() == "xaalis", "the cell to be corrected")


def test_impress_underlines_and_corrects_a_text_box(office):
    document = office.new_document("simpress")
    shape = document.createInstance("com.sun.star.drawing.TextShape")
    document.getDrawPages().getByIndex(0).add(shape)
    shape.Position, shape.Size = Point(2000, 12000), Size(15000, 3000)
    shape.setString("Wata kungiya ce")
    shape.CharLocale, shape.CharHeight = locale_of("ha-NE"), 32
    document.getCurrentController().select(shape)
    office.screen.key("F2")
    box = red_underline_in(office.screen, office.accessible("document presentation").box)
    entries = open_context_menu(office, box)
    entries["ƙungiya"].click()
    wait_for(lambda: shape.getString() == "Wata ƙungiya ce", "the text to be corrected")
