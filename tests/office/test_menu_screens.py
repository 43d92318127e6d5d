"""The menu, the toolbar, the dialogs and the messages, with real clicks."""

import pytest
import uno

import harafi
from office.harness import properties, wait_for
from office.harness.writer import wait_for_underlines
from office.menu_support import HAUSA, PLAIN, insert, languages, run, select, wait_for_message

CHANGING_COMMANDS = [
    "set-language?tag=wo-SN",
    "detect",
    "restore",
    "correct",
    "convert?tag=ha&to=hooked-y",
    "convert?tag=zgh&to=tifinagh",
    "rectify",
    "insert?letter=%C6%99",
]
REPEATED = "Mun gode gode muku."


def choose(office, *path):
    for name in ("Harafi", *path[:-1]):
        office.accessible("menu", name).click()
    office.accessible("menu item", path[-1]).click()


def close_dialog(office, button):
    office.accessible("push button", button).click()
    wait_for(lambda: not list(office.widgets("dialog")), "the dialog to close")


def copied_text(office, containing):
    contents = office.create("com.sun.star.datatransfer.clipboard.SystemClipboard").getContents()
    flavours = contents.getTransferDataFlavors() if contents else ()
    texts = (contents.getTransferData(flavour) for flavour in flavours if "utf-16" in flavour.MimeType)
    return next((text for text in texts if containing in text), None)


def rule_title(ui_language):
    return next(
        rule.titles[ui_language] for rule in harafi.load("ha").info.rules if rule.id == "repeated-word"
    )


def repetition_is_marked(office, document):
    return any(error.aRuleIdentifier == "repeated-word" for error in office.proofreading_errors(document))


def test_the_menu_sets_the_language_and_the_toolbar_restores(office):
    document = office.writer(PLAIN)
    choose(office, "Set Language", "Hausa (Niger)")
    wait_for(lambda: languages(document) == ["ha-NE"], "the language")
    office.accessible("push button", "Restore Letters").click()
    wait_for(lambda: document.Text.String == HAUSA, "the letters")
    office.screen.key("ctrl+z")
    wait_for(lambda: document.Text.String == PLAIN, "Undo")


def test_letters_from_the_toolbar_and_the_menu(office):
    document = office.writer()
    office.accessible("push button", "ƙ (k with hook)").click()
    wait_for(lambda: document.Text.String == "ƙ", "the letter")
    office.screen.type("asa ")
    wait_for(lambda: document.Text.String.lower() == "ƙasa ", "the typing")
    office.dispatch(document, "vnd.harafi:insert?letter=%C5%8B", KeyModifier=1)
    choose(office, "Insert Letter", harafi.load("zgh").info.names["en"], "ⴳ")
    wait_for(lambda: document.Text.String.endswith("asa Ŋⴳ"), "the letter")
    assert languages(document, "CharLocaleComplex")[-1] == "zgh"


def test_the_menu_offers_each_locale_and_amazigh_once(office):
    def entries(*path):
        for name in path:
            menu = office.accessible("menu", name)
            menu.click()
        return wait_for(lambda: [entry.name for entry in menu.children() if entry.name], "the submenu")

    amazigh = "Standard Moroccan Amazigh"
    document = office.writer("ⴰⵣⵓⵍ")
    hausa = [f"Hausa ({country})" for country in ("Nigeria", "Niger", "Ghana")]
    assert entries("Harafi", "Set Language") == [*hausa, "Wolof (Senegal)", amazigh]
    assert "Hausa: ’y to ƴ (y with hook)" in entries("Convert")
    assert entries("Insert Letter") == ["Hausa", "Wolof", amazigh]
    for name in amazigh, "Latin Letters":
        office.accessible("menu", name).click()
    office.accessible("menu item", "ḍ (d with dot below)").click()
    wait_for(lambda: "ḍ" in document.Text.String, "the letter")
    run(office, document, "set-language?tag=zgh-MA")
    assert set(languages(document, "CharLocaleComplex")) == {"zgh-MA"}


def test_the_toolbar_draws_hooks_in_red_on_a_background_of_their_own(office):
    def pixels(button, matches):
        area = office.screen.shot().crop(office.accessible("push button", button).box)
        return sum(count for count, colour in area.getcolors(1 << 24) if matches(*colour))

    office.writer()
    for letter, plain in zip("ɓɗƙƴ", "bdky"):
        name = f"{letter} ({plain} with hook)"
        wait_for(lambda name=name: pixels(name, lambda red, green, _: red > green + 100) >= 8, "the hook")
    assert pixels("ë (e with diaeresis)", lambda *colour: max(colour) < 100) > 20
    assert pixels("ë (e with diaeresis)", lambda *colour: min(colour) >= 250) > 60


def test_letters_in_calc(office):
    document = office.new_document("scalc")
    run(office, document, "insert?letter=%C6%99")
    office.screen.key("Return")
    wait_for(lambda: document.Sheets[0].getCellByPosition(0, 0).String.lower() == "ƙ", "the letter")


def expect_from_every_command(office, document, message):
    for command in CHANGING_COMMANDS:
        run(office, document, command)
        wait_for_message(office, message)
        document.CurrentController.removeInfobar("harafi-result")


def test_a_read_only_document_gets_a_calm_message(office, tmp_path):
    path, original = tmp_path / "kept.odt", office.writer(PLAIN, "ha-NG")
    original.storeToURL(uno.systemPathToFileUrl(str(path)), properties(FilterName="writer8"))
    office.on_main_thread(original.close, True)
    document = office.open(path, ReadOnly=True)
    expect_from_every_command(office, document, "read-only, so nothing was changed")
    assert (document.Text.String, languages(document)) == (PLAIN, ["ha-NG"])


def test_a_selected_picture_gets_a_calm_message(office):
    document = office.writer(PLAIN, "ha-NG")
    select(document, insert(document, "text.TextGraphicObject", document.Text.End))
    expect_from_every_command(office, document, "A picture")
    assert (document.Text.String, document.GraphicObjects.Count) == (PLAIN, 1)


@pytest.mark.parametrize(
    "text, commands",
    [
        ("", {"detect": "no text", "set-language?tag=wo": "checked as Wolof", "restore": "no text"}),
        (
            PLAIN,
            {
                "restore": "None of this text is marked as Hausa or Wolof",
                "correct": "None of this text is marked as",
                "rectify": "marked as French",
                "set-language?tag=tlh": "no dictionary for “tlh”",
                "set-language": "no dictionary for “”",
                "convert?tag=ha&to=runes": "does not have the command",
                "juggle": "“juggle”",
            },
        ),
    ],
)
def test_a_command_that_does_not_apply_says_why(office, text, commands):
    document = office.writer(text)
    for command, message in commands.items():
        run(office, document, command)
        wait_for_message(office, message)
    assert document.Text.String == text


def test_about_lists_sizes_sources_and_licences(office):
    office.writer()
    choose(office, "About Harafi")
    dialog = office.accessible("dialog", "About Harafi")

    def copy():
        # Accessibility gives only the lines in view. A click may come before the window is in its place.
        dialog.click()
        office.screen.key("ctrl+a", "ctrl+c")
        return copied_text(office, "MB")

    shown = wait_for(copy, "the copied text")
    close_dialog(office, "Close")
    for language in harafi.languages():
        if not language.opt_in:
            assert f"{language.word_count:,} words" in shown
            assert all(source.url in shown and source.licence in shown for source in language.sources)
    assert "French, 1990 spelling" in shown


def test_options_in_french_apply_at_once_and_outlast_a_restart_and_an_upgrade(start_office, oxt):
    office = start_office(ui_language="fr")
    document = office.writer(REPEATED, "ha-NG")
    run(office, document, "restore")
    wait_for_message(office, "Aucun mot")

    wait_for_underlines(office, "gode", {"blue"}, occurrence=1)
    for button, marked in ("Annuler", True), ("OK", False):
        choose(office, "Options…")
        left, top, _, bottom = office.accessible("check box", rule_title("fr")).box
        office.screen.click(left + 6, (top + bottom) // 2)
        close_dialog(office, button)
        assert repetition_is_marked(office, document) == marked
    wait_for_underlines(office, "gode", set(), occurrence=1)

    office.stop()
    office.profile.install(oxt)
    office.start()
    assert not repetition_is_marked(office, office.writer(REPEATED, "ha-NG"))
    saved = office.configuration("/org.harafi.Settings/Proofreading")
    assert (saved.Version, saved.RulesOff, saved.RulesOn) == (2, ("ha/repeated-word",), ())
