"""The About box: each dictionary's size, sources and licences."""

from __future__ import annotations

from typing import Any, Iterable, Iterator

import harafi
from harafi.catalog import compiled_file
from harafi.engine.lexicon.container import Container
from harafi.engine.text.casing import capitalise
from harafi.errors import DictionaryError
from harafi.french.data import CODE as FRENCH

from ..main_thread import on_main_thread
from ..service import create
from .controls import Listener, add_control, open_dialog
from .invocation import Invocation

EXTENSION = "org.harafi.spellchecker"
WIDTH, HEIGHT, MARGIN = 320, 240, 8


def _package(invocation: Invocation) -> tuple[str, str]:
    """The installed extension's folder, as a URL, and its version."""
    provider = invocation.context.getValueByName(
        "/singletons/com.sun.star.deployment.PackageInformationProvider"
    )
    return provider.getPackageLocation(EXTENSION), dict(provider.getExtensionList())[EXTENSION]


def _megabytes(invocation: Invocation, code: str) -> str:
    return f"{compiled_file(code).stat().st_size / 1e6:.1f}".replace(".", invocation.text("number.decimal"))


def _section(invocation: Invocation, heading: str, sources: Iterable[Any]) -> str:
    lines = [heading]
    for source in sources:
        lines += ["• " + invocation.text("about.source", **source), f"   {source['url']}"]
    return "\n".join(lines)


def _sizes_and_sources(invocation: Invocation) -> Iterator[tuple[str, Iterable[Any]]]:
    for language in harafi.languages():
        words = f"{language.word_count:,}".replace(",", invocation.text("number.thousands"))
        name, megabytes = capitalise(invocation.name(language.names)), _megabytes(invocation, language.code)
        yield (
            invocation.text("about.size", language=name, words=words, megabytes=megabytes),
            [source._asdict() for source in language.sources],
        )
    try:
        french = Container(compiled_file(FRENCH), verify=False).header
    except DictionaryError:
        return  # This build leaves French out.
    size = invocation.text("about.french", megabytes=_megabytes(invocation, FRENCH))
    yield size, french["sources"]


def _run_dialog(invocation: Invocation) -> None:
    location, version = _package(invocation)
    dictionaries = list(_sizes_and_sources(invocation))
    sizes = "\n".join(size for size, _ in dictionaries)
    credits = [_section(invocation, size, sources) for size, sources in dictionaries]

    model = create(invocation.context, "com.sun.star.awt.UnoControlDialogModel")
    model.Title, model.Width, model.Height = invocation.text("about.title"), WIDTH, HEIGHT
    inner = WIDTH - 2 * MARGIN
    close_box = (WIDTH - MARGIN - 50, HEIGHT - MARGIN - 14, 50, 14)
    add_control(model, "Button", "close", close_box, Label=invocation.text("about.close"), DefaultButton=True)
    add_control(
        model,
        "ImageControl",
        "icon",
        (MARGIN, MARGIN, 28, 28),
        ImageURL=f"{location}/images/icon.png",
        Border=0,
        ScaleImage=False,
    )
    heading = invocation.text("about.heading", version=version)
    add_control(model, "FixedText", "heading", (42, MARGIN, inner - 34, 10), Label=heading, FontWeight=150.0)
    add_control(
        model,
        "FixedText",
        "licence",
        (42, 19, inner - 34, 26),
        Label=invocation.text("about.licence"),
        MultiLine=True,
    )
    add_control(
        model,
        "Edit",
        "sources",
        (MARGIN, 46, inner, HEIGHT - 74),
        Text="\n\n".join([sizes, *credits]),
        MultiLine=True,
        ReadOnly=True,
        VScroll=True,
    )

    dialog = open_dialog(invocation.context, invocation.frame, model)
    dialog.getControl("close").addActionListener(Listener(dialog.endExecute))
    try:
        dialog.execute()
    finally:
        dialog.dispose()


def show_about(invocation: Invocation) -> None:
    on_main_thread(invocation.context, lambda: _run_dialog(invocation))
