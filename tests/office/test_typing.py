"""Typing with real keys and AutoCorrect on. The sentences are model-labelled."""

import pytest
import unohelper
from com.sun.star.util import XModifyListener

from office.harness import locale_of, wait_for
from office.harness.writer import wait_for_text
from office.menu_support import run, spelled

TYPED = "Jama'a da 'yan kasuwa sun ce \"to\""
WRITTEN = "Jama’a da ’yan kasuwa sun ce “to”"
AUTOCORRECT = "/org.openoffice.Office.Common/AutoCorrect"
QUOTES = ("SingleQuoteAtStart", "SingleQuoteAtEnd", "DoubleQuoteAtStart", "DoubleQuoteAtEnd")


class OnChange(unohelper.Base, XModifyListener):
    def __init__(self, action):
        self._action = action

    def modified(self, event):
        self._action()

    def disposing(self, event):
        pass


def type_lines(office, text):
    # xdotool types a line feed with a key that keyboards do not have.
    office.screen.type(text.replace("\n", "\r"))


def write_settings(office, path, **values):
    def write():
        node = office.configuration(path, writable=True)
        for name, value in values.items():
            node.replaceByName(name, value)
        node.commitChanges()

    office.on_main_thread(write)


@pytest.mark.parametrize("tag", ["ha-NG", "ha-NE", "ha-GH", "ha-Latn"])
def test_hausa_gets_apostrophes_and_double_quotation_marks(office, tag):
    document = office.writer("", tag)
    office.screen.type(TYPED)
    wait_for_text(document, WRITTEN)


def test_other_languages_in_the_document_type_as_before(office):
    document = office.writer("", "ha-NG")
    office.screen.type("Sa'a ")
    wait_for_text(document, "Sa’a ")
    for tag, written in ("en-US", "Sa’a ‘x’ “x” "), ("de-DE", "Sa’a ‘x’ “x” ‚x‘ „x“ "):
        office.on_main_thread(setattr, document.CurrentController.ViewCursor, "CharLocale", locale_of(tag))
        office.screen.type("'x' \"x\" ")
        wait_for_text(document, written)


def test_quotes_in_calc_and_impress(office):
    sheet = office.new_document("scalc")
    run(office, sheet, "set-language?tag=ha-NG")
    type_lines(office, TYPED + "\n")
    wait_for(lambda: sheet.Sheets[0]["A1"].String, "the cell to be entered")
    assert sheet.Sheets[0]["A1"].String == WRITTEN

    slides = office.new_document("simpress")
    run(office, slides, "set-language?tag=ha-NG")
    title = slides.DrawPages[0][0]
    office.on_main_thread(slides.CurrentController.select, title)
    office.screen.key("F2")
    office.screen.type(TYPED)
    office.screen.key("Escape")
    wait_for(lambda: title.String.startswith("Jama") and "to" in title.String[:-1], "the title to be typed")
    assert title.String == WRITTEN


def test_typing_leaves_the_profile_alone_and_keeps_the_writers_own_marks(start_office):
    office = start_office()
    language_settings = office.configuration("/org.openoffice.Setup/L10N")
    document = office.writer("", "ha-NG")
    office.screen.type(TYPED)
    wait_for_text(document, WRITTEN)
    wait_for(lambda: not language_settings.IgnoreLanguageChange, "the setting to be given back")
    office.restart()
    stored = (office.profile.folder / "user" / "registrymodifications.xcu").read_text("utf-8")
    assert "QuoteAt" not in stored
    assert "IgnoreLanguageChange" not in stored

    # The AutoCorrect dialog stores all four, with zero for "default".
    own = dict(zip(QUOTES, (0, 0, ord("«"), ord("»"))))
    write_settings(office, AUTOCORRECT, **own)
    document = office.writer("", "ha-NG")
    office.screen.type(TYPED)
    wait_for_text(document, "Jama’a da ’yan kasuwa sun ce «to»")
    node = office.configuration(AUTOCORRECT)
    wait_for(lambda: {name: node.getByName(name) for name in QUOTES} == own, "the writer's marks to be back")

    write_settings(office, AUTOCORRECT, ReplaceSingleQuote=False, ReplaceDoubleQuote=False)
    document = office.writer("", "ha-NG")
    office.screen.type(TYPED)
    wait_for_text(document, TYPED)


@pytest.mark.parametrize(("tag", "ignored"), [("wo-SN", True), ("en-US", False)])
def test_the_keyboard_layouts_language_is_ignored_only_while_ours_is_typed(office, tag, ignored):
    document = office.writer("", tag)
    node, seen = office.configuration("/org.openoffice.Setup/L10N"), []
    listener = OnChange(lambda: seen.append(node.IgnoreLanguageChange))
    document.addModifyListener(listener)
    office.screen.type("Xale bi")
    wait_for_text(document, "Xale bi")
    document.removeModifyListener(listener)
    assert set(seen) == {ignored}
    wait_for(lambda: not node.IgnoreLanguageChange, "the setting to be given back")


@pytest.fixture
def as_you_type(office):
    """Gives a new document in a language, with letters as you type on."""

    def start(tag):
        document = office.writer()
        run(office, document, f"set-language?tag={tag}")
        run(office, document, "as-you-type?on=true")
        return document

    yield start
    write_settings(office, "/org.harafi.Settings/Proofreading", AsYouType=False)


def test_words_stay_as_typed_by_default(office):
    document = office.writer("", "ha-NG")
    office.screen.type("Dalibai hudu sun ga kofa. ")
    office.settle()
    wait_for_text(document, "Dalibai hudu sun ga kofa. ")


@pytest.mark.parametrize(
    ("tag", "typed", "written"),
    [
        ("ha-NG", "Dalibai hudu sun ga kofa.", "Ɗalibai huɗu sun ga ƙofa."),
        ("ha-NG", "Yana a kasa, (kudi)\nSun ga kofa\nhudu\t", "Yana a kasa, (kuɗi)\nSun ga ƙofa\nhuɗu\t"),
        ("ha-NG", "Duba kudi.ng ko kofa@kudi", "Duba kudi.ng ko kofa@kudi"),
        ("wo-SN", "Dama begg jang. ", "Dama bëgg jàng. "),
        ("zgh", "azul fllawn, a3rab 2026 ", "ⴰⵣⵓⵍ ⴼⵍⵍⴰⵡⵏ, ⴰⵄⵔⴰⴱ 2026 "),
    ],
)
def test_letters_as_you_type(office, as_you_type, tag, typed, written):
    document = as_you_type(tag)
    type_lines(office, typed)
    wait_for_text(document, written)


def test_one_undo_brings_back_the_typed_word_which_then_stays(office, as_you_type):
    document = as_you_type("ha-NG")
    office.screen.type("Sun ga kofa ")
    wait_for_text(document, "Sun ga ƙofa ")
    office.screen.key("ctrl+z")
    wait_for_text(document, "Sun ga kofa ")
    office.screen.key("BackSpace")
    office.screen.type(", da kudi ")
    wait_for_text(document, "Sun ga kofa, da kuɗi ")
    office.screen.key("ctrl+z", "ctrl+y")
    office.screen.type("ne")
    wait_for_text(document, "Sun ga kofa, da kuɗi ne")


def test_replacements_keep_formatting_and_spare_personal_words(office, as_you_type, personal_dictionary):
    personal_dictionary.add("hudu")
    document = as_you_type("ha-NG")
    office.screen.type("Da hudu da ")
    office.screen.key("ctrl+b")
    office.screen.type("kofa ")
    wait_for_text(document, "Da hudu da ƙofa ")
    assert spelled(document.Text, lambda part: part.CharWeight > 100) == "ƙofa "


def test_replacing_under_track_changes_and_inside_a_paragraph(office, as_you_type):
    document = as_you_type("ha-NG")
    office.screen.type("Sun ga ne")
    office.screen.key("Left", "Left")
    office.dispatch(document, ".uno:TrackChanges")
    office.screen.type("kofa hudu da ")
    wait_for_text(document, "Sun ga ƙofa huɗu da ne")
    office.dispatch(document, ".uno:RejectAllTrackedChanges")
    wait_for_text(document, "Sun ga ne")
