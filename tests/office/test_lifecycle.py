"""Installing, restarting, reinstalling and removing, and what a damaged installation does."""

import zipfile

from com.sun.star.linguistic2.DictionaryType import POSITIVE

from harafi_build.libreoffice import EXTENSION_ID
from office.harness import locale_of, wait_for
from office.harness.writer import underlines, wait_for_underlines
from office.menu_support import info_bar_widgets
from remote import control

SPELL_CHECKER = "com.sun.star.linguistic2.SpellChecker"


def altered(oxt, target, changes):
    """A copy of the extension with some files changed by a function, or left out where that is None."""
    with zipfile.ZipFile(oxt) as source, zipfile.ZipFile(target, "w") as copy:
        for name in source.namelist():
            change = changes.get(name, bytes)
            if change:
                copy.writestr(name, change(source.read(name)))
    return target


def installed_versions(office):
    manager = control.extension_manager(office.context)
    extensions = manager.getDeployedExtensions("user", manager.createAbortChannel(), None)
    return [(extension.getIdentifier().Value, extension.getVersion()) for extension in extensions]


def test_nothing_loads_until_a_language_is_used(start_office):
    office = start_office()
    office.writer("Hello wrold.", "en-US")
    wait_for_underlines(office, "Hello", [])
    office.create("com.sun.star.linguistic2.LinguServiceManager").getAvailableLocales(SPELL_CHECKER)
    assert office.create("org.harafi.SpellChecker").hasLocale(locale_of("wo-SN"))
    assert office.open_dictionaries() == set()
    assert office.is_valid("xaalis", "wo-SN")
    assert office.open_dictionaries() == {"wo"}


def test_the_extension_manager_names_the_publisher(office):
    manager = control.extension_manager(office.context)
    [extension] = manager.getDeployedExtensions("user", manager.createAbortChannel(), None)
    assert extension.getPublisherInfo().First == "Harafi"


def test_reinstalling_keeps_personal_words_and_removing_leaves_no_service(start_office, oxt, tmp_path):
    office = start_office(window=False)
    assert not office.is_valid("zurmakwas", "ha-NE")
    dictionaries = office.create("com.sun.star.linguistic2.DictionaryList")
    location = (office.profile.folder / "user" / "wordbook" / "standard.dic").as_uri()
    dictionary = dictionaries.createDictionary("standard.dic", locale_of("zxx"), POSITIVE, location)
    office.on_main_thread(dictionary.setActive, True)
    office.on_main_thread(dictionaries.addDictionary, dictionary)
    office.on_main_thread(dictionary.add, "zurmakwas", False, "")
    dictionary.store()
    [(identifier, version)] = installed_versions(office)
    assert identifier == EXTENSION_ID

    # The same version over a closed LibreOffice, then a later one while the first is in use.
    office.stop()
    office.profile.install(oxt)
    office.start()
    assert office.suggestions("kungiya", "ha-NE")[0] == "ƙungiya"
    later = {"description.xml": lambda xml: xml.replace(f'"{version}"'.encode(), b'"999"')}
    control.install(office.context, altered(oxt, tmp_path / "harafi.oxt", later).as_uri())
    office.restart()
    assert installed_versions(office) == [(EXTENSION_ID, "999")]
    assert office.is_valid("zurmakwas", "ha-NE")
    assert office.suggestions("kungiya", "ha-NE")[0] == "ƙungiya"

    manager = control.extension_manager(office.context)
    manager.removeExtension(EXTENSION_ID, "", "user", manager.createAbortChannel(), control.Approval())
    office.restart()
    assert installed_versions(office) == []
    assert office.create("org.harafi.SpellChecker") is None
    assert office.spell("kungiya", "ha-NE") is None
    assert not list(office.profile.folder.glob("user/uno_packages/**/*.harafi"))


def test_a_damaged_or_missing_dictionary_switches_off_its_language_alone(start_office, oxt, tmp_path):
    changes = {
        "pythonpath/harafi/data/ha.harafi": lambda data: data[: len(data) // 2],
        "pythonpath/harafi/data/zgh.harafi": None,
    }
    office = start_office(altered(oxt, tmp_path / "harafi.oxt", changes))

    def messages():
        return [widget.name for widget in info_bar_widgets(office, "Harafi cannot check")]

    document = office.writer("Kungiyar ta ta zo.\nJerejef waay.", "ha-NG")
    wolof = list(document.getText())[1]
    wolof.CharLocale = locale_of("wo-SN")
    wait_for_underlines(office, "Jerejef", ["red"], paragraph=1)
    assert underlines(office, "Kungiyar") == set()
    assert office.is_valid("kungiya", "ha-NE")
    [message] = wait_for(messages, "the message")
    assert "Hausa: its dictionary is damaged." in message

    assert office.is_valid("ⵜⴰⵎⴰⵣⵉⵖⵖⵜ", "zgh")
    wait_for(lambda: any("Amazigh: its dictionary is missing." in text for text in messages()), "a message")
    assert len(messages()) == 2
    assert office.log().count("is switched off") == 2


def test_a_harafi_installed_by_pip_does_not_stand_in_for_the_extensions(start_office, tmp_path):
    (tmp_path / "harafi").mkdir()
    (tmp_path / "harafi" / "__init__.py").write_text("raise ImportError('the wrong harafi')")
    office = start_office(window=False, environment={"PYTHONPATH": str(tmp_path)})
    assert office.suggestions("kungiya", "ha-NE")[0] == "ƙungiya"
