"""The menu, toolbar, options entry and description, from the language folders and the translations."""

from __future__ import annotations

from typing import Iterable, Iterator, Mapping, NamedTuple, Sequence
from urllib.parse import urlencode

from harafi import LanguageInfo
from harafi.conversion import conversions
from harafi.text.casing import capitalise
from harafi.tools.packaging.bundle import Bundle
from harafi.tools.packaging.registry import component_data, node, prop
from harafi_office.translations import FALLBACK, available, pick, text_in

WRITER = "com.sun.star.text.TextDocument,com.sun.star.text.GlobalDocument,com.sun.star.text.WebDocument"
ALL_MODULES = (
    f"{WRITER},com.sun.star.sheet.SpreadsheetDocument,"
    "com.sun.star.presentation.PresentationDocument,com.sun.star.drawing.DrawingDocument"
)
TOOLBAR = "org.harafi.toolbar"
# A whole alphabet would push the other buttons off a small screen; the menu has it.
MOST_BUTTONS_A_LANGUAGE = 8

Title = Mapping[str, str]


class Entry(NamedTuple):
    url: str
    title: Title
    modules: str = ALL_MODULES
    children: Sequence[Entry] = ()


SEPARATOR = Entry("private:separator", {})


def _text(key: str) -> Title:
    return {ui: text_in(ui, key) for ui in available()}


def _named(names: Title) -> Title:
    return {ui: capitalise(pick(ui, names)) for ui in available()}


def _command(name: str, title: Title, modules: str = ALL_MODULES, **arguments: str) -> Entry:
    return Entry(f"vnd.harafi:{name}?{urlencode(arguments)}".rstrip("?"), title, modules)


def _submenu(name: str, title: Title, children: Sequence[Entry], modules: str = ALL_MODULES) -> list[Entry]:
    return [Entry(f"vnd.harafi:menu-{name}", title, modules, children)] if children else []


def _grouped(groups: Iterable[Sequence[Entry]]) -> list[Entry]:
    return [entry for group in groups if group for entry in (SEPARATOR, *group)][1:]


def _letters(language: LanguageInfo) -> list[str]:
    listed = language.data.get("keyboard", {}).get("letters", "").split()
    special = (letter for locale in language.locales for letter in locale.special_letters)
    return list(dict.fromkeys(listed or special))


def _insert(letter: str, **arguments: str) -> Entry:
    return _command("insert", {FALLBACK: letter}, letter=letter, **arguments)


def _letter_menus(language: LanguageInfo) -> list[Entry]:
    letters = _letters(language)
    capitals = [letter.upper() for letter in letters if letter.upper() != letter]
    marked = {"tag": language.code} if language.complex_script else {}
    own = _grouped([_insert(letter, **marked) for letter in case] for case in (letters, capitals))
    menus = _submenu(f"letters-{language.code}", _named(language.names), own)
    transcription = language.data.get("keyboard", {}).get("transcription", "").split()
    title = {ui: text_in(ui, "menu.transcription", language=_named(language.names)[ui]) for ui in available()}
    return menus + _submenu(f"transcription-{language.code}", title, list(map(_insert, transcription)))


def _menu(bundle: Bundle) -> list[Entry]:
    locales = _grouped(
        [_command("set-language", _named(locale.names), tag=locale.tag) for locale in language.locales]
        for language in bundle.languages
    )
    converters = _grouped(
        [
            _command("convert", _named(each.titles), tag=language.code, to=each.id)
            for each in conversions(language)
        ]
        for language in bundle.languages
    )
    letters = [menu for language in bundle.languages for menu in _letter_menus(language)]
    return [
        *_submenu("language", _text("menu.set-language"), locales),
        _command("detect", _text("menu.detect"), WRITER),
        SEPARATOR,
        _command("restore", _text("menu.restore"), WRITER),
        _command("as-you-type", _text("menu.as-you-type"), WRITER),
        *_submenu("insert", _text("menu.insert"), letters),
        *_submenu("convert", _text("menu.convert"), converters, WRITER),
        *([_command("rectify", _text("menu.rectify"), WRITER)] if bundle.french else []),
        SEPARATOR,
        _command("options", _text("menu.options")),
        _command("about", _text("menu.about")),
    ]


def _toolbar(bundle: Bundle) -> list[Entry]:
    commands = [_command(name, _text(f"toolbar.{name}")) for name in ("detect", "restore")]
    letters = [
        list(map(_insert, _letters(language)))
        for language in bundle.languages
        if not language.complex_script and len(_letters(language)) <= MOST_BUTTONS_A_LANGUAGE
    ]
    return [entry._replace(modules=WRITER) for entry in _grouped([commands, *letters])]


def _localised(name: str, title: Title) -> str:
    """LibreOffice falls back to en-US."""
    return prop(name, {"en-US" if ui == FALLBACK else ui: text for ui, text in title.items()})


def _entry_node(name: str, entry: Entry) -> str:
    parts = [prop("URL", entry.url), prop("Context", entry.modules)]
    if entry.title:
        parts += [_localised("Title", entry.title), prop("Target", "_self")]
    if entry.children:
        parts.append(node("Submenu", *_entry_nodes(entry.children)))
    return node(name, *parts, op="replace")


def _entry_nodes(entries: Sequence[Entry]) -> Iterator[str]:
    """LibreOffice orders entries by their names."""
    return (_entry_node(f"m{place:03}", entry) for place, entry in enumerate(entries))


def _addons(bundle: Bundle) -> str:
    menu = _entry_node("org.harafi.menu", Entry("", {FALLBACK: "Harafi"}, ALL_MODULES, _menu(bundle)))
    toolbar = node(TOOLBAR, *_entry_nodes(_toolbar(bundle)), op="replace")
    return component_data(
        "org.openoffice.Office",
        "Addons",
        node("AddonUI", node("OfficeMenuBar", menu), node("OfficeToolBar", toolbar)),
    )


def _toolbar_name() -> str:
    state = node(
        f"private:resource/toolbar/addon_{TOOLBAR}",
        _localised("UIName", {FALLBACK: "Harafi"}),
        prop("Visible", True),
        prop("Docked", True),
        # A row of its own: by default it would push Open and Save aside.
        prop("DockingArea", 0),
        prop("DockPos", "0,2"),
        op="replace",
    )
    return component_data(
        "org.openoffice.Office.UI", "WriterWindowState", node("UIElements", node("States", state))
    )


def _options() -> str:
    page = node(
        "org.harafi.Proofreading",
        prop("Id", "org.harafi.spellchecker"),
        _localised("Label", _text("options.page")),
        prop("OptionsPage", "%origin%/../dialogs/options.xdl"),
        prop("EventHandlerService", "org.harafi.OptionsHandler"),
        op="fuse",
    )
    group = node(
        "Harafi",
        _localised("Label", {FALLBACK: "Harafi"}),
        prop("AllModules", True),
        node("Leaves", page),
        op="fuse",
    )
    return component_data("org.openoffice.Office", "OptionsDialog", node("Nodes", group))


def _description(bundle: Bundle, ui: str) -> str:
    names = ", ".join(pick(ui, language.names) for language in bundle.languages)
    return text_in(ui, "description", languages=names) + "\n"


def generate(bundle: Bundle) -> dict[str, str]:
    return {
        "registry/Addons.xcu": _addons(bundle),
        "registry/WriterWindowState.xcu": _toolbar_name(),
        "registry/OptionsDialog.xcu": _options(),
        **{f"description/{ui}.txt": _description(bundle, ui) for ui in available()},
    }
