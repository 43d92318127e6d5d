"""A new writer's first minutes, and the bar that offers a language. The sentences are model-labelled."""

import time
import zipfile

import pytest
from com.sun.star.accessibility.AccessibleStateType import CHECKED

from office.harness import wait_for
from office.harness.writer import right_click, wait_for_text, wait_for_underlines
from office.menu_support import find, language, languages, mark, run, wait_for_message
from remote.control import properties

HAUSA = "Yara suna zuwa makaranta da safe tare da malamansu."
FRENCH = "Les enfants vont tous les matins au marché avec leur mère."
WOLOF = "Xale yi dem nañu ci ja bi ak seen yaay."
AMAZIGH = "ⴰⵣⵓⵍ ⴼⵍⵍⴰⵡⵏ, ⴰⵔ ⵙⴰⵡⴰⵍⵖ ⵜⴰⵎⴰⵣⵖⵉⵜ ⴳ ⵜⵉⵏⵎⵍ."


def is_asked(document):
    return document.CurrentController.hasInfobar("harafi-question")


def answer(office, button):
    office.accessible("push button", button).click()


def wait_for_a_later_offer(office):
    """Documents are judged in turn, so an earlier one has had its chance."""
    time.sleep(1)
    later = office.writer(HAUSA, "en-US")
    wait_for(lambda: is_asked(later), "the offer")


def saved_text(office, document, path):
    office.on_main_thread(document.storeToURL, path.as_uri(), properties(FilterName="writer8"))
    saved = office.open(path, Hidden=True)
    try:
        return saved.Text.String
    finally:
        office.on_main_thread(saved.close, True)


def test_a_new_writer_types_accepts_corrects_and_saves(start_office, tmp_path):
    office = start_office()
    for number, (name, typed, more, wrong, right, written) in enumerate(
        [
            (
                "Hausa",
                "Yara suna zuwa makaranta da safe. ",
                "Jama'a da 'yan kasuwa sun ce \"to\" ga kungiya ta mu. ",
                "kungiya",
                "ƙungiya",
                "Yara suna zuwa makaranta da safe. Jama’a da ’yan kasuwa sun ce “to” ga ƙungiya ta mu. ",
            ),
            (
                "Wolof",
                "Xale bi dem na ci lekkool bi ak sama yaay. ",
                "Dama soxla khaliss tey. ",
                "khaliss",
                "xaalis",
                "Xale bi dem na ci lekkool bi ak sama yaay. Dama soxla xaalis tey. ",
            ),
        ]
    ):
        document = office.new_document()
        office.screen.type(typed)
        wait_for_message(office, f"This looks like {name}. Check it as {name}?")
        office.screen.shot(tmp_path / f"offer-{name}.png")
        assert languages(document) == ["en-US"]
        answer(office, "Yes")
        wait_for_message(office, f"now checked as {name}")
        office.screen.type(more)
        right_click(office, wrong)[right].click()
        wait_for_text(document, written)
        office.screen.shot(tmp_path / f"corrected-{name}.png")
        assert saved_text(office, document, tmp_path / f"{number}.odt") == written
        office.close_documents()


def test_a_new_writer_of_amazigh(start_office, tmp_path):
    office = start_office()
    document = office.new_document()
    office.screen.set_layout("ma", "tifinagh")
    office.screen.type("ⴰⵣⵓⵍ ⴼⵍⵍⴰⵡⵏ ⴰⵔ ⵙⴰⵡⴰⵍⵖ ")
    answer(office, "Yes")
    wait_for_message(office, "now checked as Standard Moroccan Amazigh")
    run(office, document, "as-you-type?on=true")
    office.screen.set_layout("us")
    office.screen.type("tamazghit g tinml ")
    right_click(office, "ⵜⴰⵎⴰⵣⵖⵉⵜ")["ⵜⴰⵎⴰⵣⵉⵖⵜ"].click()
    written = "ⴰⵣⵓⵍ ⴼⵍⵍⴰⵡⵏ ⴰⵔ ⵙⴰⵡⴰⵍⵖ ⵜⴰⵎⴰⵣⵉⵖⵜ ⴳ ⵜⵉⵏⵎⵍ "
    wait_for_text(document, written)
    office.screen.shot(tmp_path / "corrected.png")
    assert saved_text(office, document, tmp_path / "amazigh.odt") == written


def test_french_english_and_marked_text_are_not_asked_about(office):
    documents = [
        office.writer(FRENCH, "en-US"),
        office.writer("The children go to the market every morning.", "fr-FR"),
        office.writer("Dear Malam Musa Abubakar", "en-US"),
        office.writer(HAUSA, "ha-NE"),
        office.writer(HAUSA, "zxx"),
    ]
    wait_for_a_later_offer(office)
    assert not any(map(is_asked, documents))


def test_a_document_is_asked_about_once(office):
    document = office.writer(HAUSA, "en-US")
    wait_for(lambda: is_asked(document), "the offer")
    office.on_main_thread(document.CurrentController.removeInfobar, "harafi-question")
    office.screen.type(" " + HAUSA)
    wait_for_a_later_offer(office)
    assert not is_asked(document)
    assert set(languages(document)) == {"en-US"}


def test_accepting_spares_other_languages_and_is_one_undo(office):
    document = office.writer(f"{HAUSA} Danke\n{FRENCH}\n{HAUSA}\n", "fr-FR")
    office.on_main_thread(mark, find(document, "Danke"), "de-DE")
    office.on_main_thread(mark, document.CurrentController.ViewCursor, "en-GB")
    answer(office, "Yes")
    wait_for_message(office, "now checked as Hausa")
    assert languages(document) == ["ha-NG", "de-DE", "fr-FR", "ha-NG"]
    assert language(document.CurrentController.ViewCursor) == "ha-NG"
    office.dispatch(document, ".uno:Undo")
    assert languages(document) == ["fr-FR", "de-DE", "fr-FR", "fr-FR"]


def test_choices_are_remembered_and_a_french_interface_suggests_niger(start_office):
    office = start_office(ui_language="fr")
    document = office.writer(HAUSA, "fr-FR")
    answer(office, "Oui, et les nouveaux documents")
    wait_for(lambda: languages(document) == ["ha-NE"], "the document to be marked")
    office.writer(AMAZIGH)
    answer(office, "Oui, et les nouveaux documents")
    wait_for_message(office, "Les nouveaux documents")
    office.writer(WOLOF)
    answer(office, "Ne plus demander")
    wait_for_message(office, "ne le demandera plus")
    run(office, document, "as-you-type")
    office.restart()

    document = office.new_document()
    assert language(document.CurrentController.ViewCursor) == "ha-NE"
    assert language(document.CurrentController.ViewCursor, "CharLocaleComplex") == "zgh"
    assert not document.isModified()
    office.screen.type("Sun ga kofa ")
    wait_for_text(document, "Sun ga ƙofa ")
    unasked = office.writer(WOLOF)
    time.sleep(3)
    assert not is_asked(unasked)
    run(office, unasked, "offer?on=true")
    office.screen.type(" ")
    wait_for(lambda: is_asked(unasked), "the offer")


def test_the_menu_entry_is_ticked_while_letters_as_you_type_is_on(office):
    document = office.writer()
    for ticked in False, True:
        office.accessible("menu", "Harafi").click()
        entry = office.accessible(None, "Letters As You Type")
        assert entry.has_state(CHECKED) == ticked
        entry.click()
        wait_for_message(office, "stay as you type" if ticked else "get their letters")
    run(office, document, "as-you-type?on=maybe")
    wait_for_message(office, "does not have the command")


WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"


def write_docx(path, runs):
    package = "http://schemas.openxmlformats.org/package/2006"
    body = "".join(
        f'<w:p><w:r><w:rPr><w:lang w:val="{tag}"/></w:rPr><w:t>{text}</w:t></w:r></w:p>' for text, tag in runs
    )
    with zipfile.ZipFile(path, "w") as file:
        file.writestr(
            "[Content_Types].xml",
            f'<Types xmlns="{package}/content-types"><Default Extension="rels" ContentType="application/vnd.'
            'openxmlformats-package.relationships+xml"/><Override PartName="/word/document.xml" ContentType="'
            'application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>',
        )
        file.writestr(
            "_rels/.rels",
            f'<Relationships xmlns="{package}/relationships"><Relationship Id="r" Target="word/document.xml" '
            'Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"/>'
            "</Relationships>",
        )
        file.writestr(
            "word/document.xml", f'<w:document xmlns:w="{WORD}"><w:body>{body}</w:body></w:document>'
        )


@pytest.mark.parametrize("tag", ["zgh", "zgh-MA", "tzm-Tfng-MA"])
def test_tifinagh_that_word_tagged_as_western_is_checked(office, tmp_path, tag):
    write_docx(tmp_path / "word.docx", [("Bonjour", "fr-FR"), (AMAZIGH, tag)])
    document = office.open(tmp_path / "word.docx")
    wait_for_underlines(office, "ⵜⴰⵎⴰⵣⵖⵉⵜ", ["red"], paragraph=1)
    wait_for_underlines(office, "ⴼⵍⵍⴰⵡⵏ", [], paragraph=1)
    assert not document.isModified()
    assert not document.UndoManager.isUndoPossible()
    assert languages(document)[0] == "fr-FR"
