"""The dispatch URLs, service names and saved settings of release 1.0.0, in a real LibreOffice."""

import pytest

from office.harness import locale_of, wait_for
from office.menu_support import languages, select
from released.support import HAUSA, PLAIN, REPEATED, STORED

SETTINGS = "/org.harafi.Settings/Proofreading"
COMPLEX = "CharLocaleComplex"


def close_dialog(office, button):
    office.accessible("push button", button).click()
    wait_for(lambda: not any(office.widgets("dialog")), "the dialog to close")


@pytest.mark.parametrize(
    "url, tag, before, after",
    [
        ("vnd.harafi:restore", "ha-NG", PLAIN, HAUSA),
        ("vnd.harafi:convert?tag=ha&to=hooked-y", "ha-NG", "’ya’ya", "ƴaƴa"),
        ("vnd.harafi:convert?tag=ha&to=apostrophe-y", "ha-NG", "ƴaƴa", "’ya’ya"),
        ("vnd.harafi:convert?tag=zgh&to=tifinagh", None, "azul", "ⴰⵣⵓⵍ"),
        ("vnd.harafi:convert?tag=zgh&to=latin", "zgh", "ⴰⵣⵓⵍ", "azul"),
        ("vnd.harafi:rectify", "fr-FR", "Le maître", "Le maitre"),
    ],
)
def test_urls_that_change_the_text(office, url, tag, before, after):
    document = office.writer(before, tag)
    select(document, document.Text)
    office.dispatch(document, url)
    assert document.Text.String.replace("'", "’") == after


def test_urls_that_mark_the_language(office):
    document = office.writer("Xale yi dañuy dem ekool bés bu nekk ngir jàng ak bind.")
    office.dispatch(document, "vnd.harafi:detect")
    assert languages(document) == ["wo-SN"]
    office.dispatch(document, "vnd.harafi:set-language?tag=ha-NE")
    assert languages(document) == ["ha-NE"]
    office.dispatch(document, "vnd.harafi:set-language?tag=zgh")
    assert languages(document, COMPLEX) == ["zgh"]


def test_the_url_that_inserts_a_letter(office):
    document = office.writer()
    office.dispatch(document, "vnd.harafi:insert?letter=%C6%99")
    wait_for(lambda: document.Text.String == "ƙ", "the letter")
    office.dispatch(document, "vnd.harafi:insert?letter=%E2%B4%B0&tag=zgh")
    wait_for(lambda: document.Text.String == "ƙⴰ", "the letter")
    assert languages(document, COMPLEX)[-1] == "zgh"


@pytest.mark.parametrize(
    "url, role, name, button",
    [
        ("vnd.harafi:about", "dialog", "About Harafi", "Close"),
        ("vnd.harafi:options", "check box", "Repeated word", "Cancel"),
    ],
)
def test_urls_that_open_a_dialog_do_not_wait_for_it(office, url, role, name, button):
    office.dispatch(office.writer(), url)
    assert office.accessible(role, name)
    close_dialog(office, button)


@pytest.mark.parametrize("name", ["SpellChecker", "Proofreader"])
def test_the_names_of_the_services(office, name):
    manager = office.create("com.sun.star.linguistic2.LinguServiceManager")
    available = manager.getAvailableServices(f"com.sun.star.linguistic2.{name}", locale_of("ha-NE"))
    assert f"org.harafi.{name}" in available


def test_the_released_settings_apply_and_outlast_the_options_page(new_profile, start_office):
    profile = new_profile()
    registry = profile.folder / "user" / "registrymodifications.xcu"
    released = (STORED / registry.name).read_text(encoding="utf-8")
    items = released[released.index("<item ") :]
    registry.write_text(registry.read_text(encoding="utf-8").replace("</oor:items>", items), encoding="utf-8")
    office = start_office(profile=profile)

    def marked(text, tag):
        return {error.aRuleIdentifier for error in office.proofreading_errors(office.writer(text, tag))}

    def lists():
        saved = office.configuration(SETTINGS)
        return set(saved.RulesOn), set(saved.RulesOff)

    on = {"qaa/sentence-capital"}
    off = {"ha/repeated-word", "ha/sentence-capital", "ha/word-division", "wo/space-before-punctuation"}
    assert lists() == (on, off)
    # Each language has lost its own rules only.
    hausa = f"{REPEATED} Mutanen sunce zasu tafi , amma ba su tafi ba. sun zauna a gida."
    assert marked(hausa, "ha-NG") == {"space-before-punctuation"}
    wolof = "Xale yi dem nañu ci ci kër gi , ba noppi. dinañu gise ëllëg."
    assert marked(wolof, "wo-SN") == {"repeated-word", "sentence-capital"}

    office.dispatch(office.desktop.getCurrentComponent(), "vnd.harafi:options")
    left, top, _, bottom = office.accessible("check box", "Repeated word").box
    office.screen.click(left + 6, (top + bottom) // 2)
    close_dialog(office, "OK")
    assert lists() == (on, off - {"ha/repeated-word"})
