"""The menu, toolbar, options entry and description, from the language folders and the translations."""

from __future__ import annotations

from itertools import starmap
from typing import Iterable, Iterator, Mapping, NamedTuple, Sequence
from urllib.parse import urlencode

from generators._letters import icon, label, spelled_out
from harafi import LanguageInfo
from harafi.conversion import conversions
from harafi.engine.text.casing import capitalise
from harafi_build.bundle import Bundle
from harafi_build.registry import component_data, node, prop
from harafi_office.translations import FALLBACK, available, pick, text_in

WRITER = "com.sun.star.text.TextDocument,com.sun.star.text.GlobalDocument,com.sun.star.text.WebDocument"
ALL_MODULES = (
    f"{WRITER},com.sun.star.sheet.SpreadsheetDocument,"
    "com.sun.star.presentation.PresentationDocument,com.sun.star.drawing.DrawingDocument"
)
TOOLBAR = "org.harafi.toolbar"
# A whole alphabet would push the other buttons off a small screen; the menu has it.
MOST_BUTTONS_A_LANGUAGE = 8
ICON_PIXELS = {"Small": 16, "Big": 26}

Title = Mapping[str, str]


class Entry(NamedTuple):
    """A menu entry or toolbar button, or a submenu if it has children. `modules` are where it is shown."""

    url: str
    title: Title
    modules: str = ALL_MODULES
    children: Sequence[Entry] = ()
    #: The letter or two that its icon shows.
    sign: str = ""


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


def _keyboard(language: LanguageInfo, key: str) -> list[str]:
    """A value of the wrong kind is passed over; the compiler has warned of it."""
    letters = language.data.get("keyboard", {}).get(key)
    return letters.split() if isinstance(letters, str) else []


def _letters(language: LanguageInfo) -> list[str]:
    listed = _keyboard(language, "letters")
    special = (letter for locale in language.locales for letter in locale.special_letters)
    return list(dict.fromkeys(listed or special))


def _insert(letter: str) -> Entry:
    title = {ui: label(ui, letter) for ui in available()}
    return _command("insert", title, letter=letter)._replace(sign=letter)


def _insert_own(language: LanguageInfo, letter: str) -> Entry:
    if language.complex_script:
        return _command("insert", {FALLBACK: letter}, letter=letter, tag=language.code)
    return _insert(letter)


def _letter_menu(language: LanguageInfo) -> list[Entry]:
    letters = _letters(language)
    capitals = [letter.upper() for letter in letters if letter.upper() != letter]
    own = [[_insert_own(language, letter) for letter in case] for case in (letters, capitals)]
    transcription = _keyboard(language, "transcription")
    latin = _submenu(
        f"transcription-{language.code}", _text("menu.transcription"), list(map(_insert, transcription))
    )
    return _submenu(f"letters-{language.code}", _named(language.names), _grouped([latin, *own]))


def _locales(language: LanguageInfo) -> Iterator[Entry]:
    for locale in language.locales:
        if locale.in_menu:
            country = next((part for part in locale.tag.split("-")[1:] if len(part) == 2), "")
            sign = country or language.data["language"].get("sign", language.code)
            yield _command("set-language", _named(locale.names), tag=locale.tag)._replace(sign=sign)


def _converters(language: LanguageInfo) -> Iterator[Entry]:
    for each in conversions(language):
        title = {ui: spelled_out(ui, text, _letters(language)) for ui, text in _named(each.titles).items()}
        example = next((readings[0] for readings in each.readings.values()), "")
        yield _command("convert", title, tag=language.code, to=each.id)._replace(sign=f"›{example}")


def _menu(bundle: Bundle) -> list[Entry]:
    locales = _grouped(list(_locales(language)) for language in bundle.languages)
    converters = _grouped(list(_converters(language)) for language in bundle.languages)
    letters = [menu for language in bundle.languages for menu in _letter_menu(language)]
    rectify = _command("rectify", _text("menu.rectify"), WRITER)._replace(sign="90")
    return [
        *_submenu("language", _text("menu.set-language"), locales),
        _command("detect", _text("menu.detect"), WRITER),
        SEPARATOR,
        _command("correct", _text("menu.correct"), WRITER)._replace(sign="✎"),
        _command("restore", _text("menu.restore"), WRITER),
        _command("as-you-type", _text("menu.as-you-type"), WRITER),
        *_submenu("insert", _text("menu.insert"), letters),
        *_submenu("convert", _text("menu.convert"), converters, WRITER),
        *([rectify] if bundle.french else []),
        SEPARATOR,
        _command("options", _text("menu.options"))._replace(sign="⚙"),
        _command("about", _text("menu.about"))._replace(sign="?"),
    ]


def _toolbar(bundle: Bundle) -> list[Entry]:
    commands = [_command(name, _text(f"toolbar.{name}")) for name in ("detect", "restore")]
    letters = [
        list(map(_insert, _letters(language)))
        for language in bundle.languages
        if not language.complex_script and len(_letters(language)) <= MOST_BUTTONS_A_LANGUAGE
    ]
    return [entry._replace(modules=WRITER) for entry in _grouped([commands, *letters])]


def _leaves(entries: Iterable[Entry]) -> Iterator[Entry]:
    for entry in entries:
        if entry.children:
            yield from _leaves(entry.children)
        elif entry != SEPARATOR:
            yield entry


def _tab(bundle: Bundle) -> list[Entry]:
    """The Tabbed interface has no submenus. Its row must be short: one that overflows may not show at all."""
    commands = [entry for entry in _leaves(_menu(bundle)) if not entry.url.startswith("vnd.harafi:insert")]
    buttons = {entry.url: entry for entry in _leaves(_toolbar(bundle))}
    letters = [button for button in buttons.values() if button.sign]
    as_you_type = _command("as-you-type", _text("toolbar.as-you-type"), WRITER)
    buttons[as_you_type.url] = as_you_type
    return [*letters, *(buttons.get(command.url, command) for command in commands)]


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


def _tab_node(place: int, entry: Entry) -> str:
    # A button would show the ~ of an access key.
    title = {ui: text.replace("~", "") for ui, text in entry.title.items()}
    parts = [prop("URL", entry.url), prop("Context", entry.modules), _localised("Title", title)]
    return node(f"m{place:03}", *parts, prop("Style", "Icon" if entry.sign else "Text"), op="replace")


def _with_icons(bundle: Bundle) -> dict[str, Entry]:
    """The entries that have an icon, by the name of its file."""
    by_url = {entry.url: entry for entry in _leaves(_menu(bundle)) if entry.sign}
    return {f"images/commands/{place:03}": entry for place, entry in enumerate(by_url.values())}


def _image_node(name: str, entry: Entry) -> str:
    files = (prop(f"Image{size}URL", f"%origin%/../{name}-{size}.svg") for size in ICON_PIXELS)
    images = node("UserDefinedImages", *files)
    return node(f"org.harafi.{name.replace('/', '.')}", prop("URL", entry.url), images, op="replace")


def _addons(bundle: Bundle) -> str:
    menu = _entry_node("org.harafi.menu", Entry("", {FALLBACK: "Harafi"}, ALL_MODULES, _menu(bundle)))
    toolbar = node(TOOLBAR, *_entry_nodes(_toolbar(bundle)), op="replace")
    tab = node("org.harafi.tab", *starmap(_tab_node, enumerate(_tab(bundle))), op="replace")
    parts = (
        node("OfficeMenuBar", menu),
        node("OfficeToolBar", toolbar),
        node("OfficeNotebookBar", tab),
        node("Images", *starmap(_image_node, _with_icons(bundle).items())),
    )
    return component_data("org.openoffice.Office", "Addons", node("AddonUI", *parts))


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
        **{
            f"{name}-{size}.svg": icon(entry.sign, pixels)
            for name, entry in _with_icons(bundle).items()
            for size, pixels in ICON_PIXELS.items()
        },
    }
