"""`harafi export`."""

from __future__ import annotations

from pathlib import Path

import click

import harafi
from harafi.export.hunspell import export_hunspell
from harafi.export.mozilla import export_add_on
from harafi.export.openoffice import export_extension

_language = click.option(
    "--lang", "tag", required=True, metavar="TAG", help="The locale to export, such as ha-NE."
)
_folder = click.option(
    "--output",
    required=True,
    metavar="DIR",
    type=click.Path(file_okay=False, path_type=Path),
    help="The folder to write into.",
)


@click.group("export")
def command() -> None:
    """Write a dictionary for other programs."""


@command.command("hunspell")
@_language
@_folder
def hunspell(tag: str, output: Path) -> None:
    """Write a .dic and an .aff file for Hunspell and Nuspell, with their licence and credits."""
    for path in export_hunspell(harafi.load(tag), output):
        click.echo(path)


@command.command("firefox")
@_language
@_folder
def firefox(tag: str, output: Path) -> None:
    """Write an .xpi add-on for Firefox and Thunderbird.

    It is unsigned. Firefox ESR 153 refuses it unless xpinstall.signatures.required is turned off.
    """
    click.echo(export_add_on(harafi.load(tag), output))


command.add_command(firefox, "thunderbird")


@command.command("openoffice")
@_language
@_folder
@click.option(
    "--also",
    multiple=True,
    metavar="TAG",
    help="Check text marked with this tag too: for a language that is not in OpenOffice's list.",
)
def openoffice(tag: str, output: Path, also: tuple[str, ...]) -> None:
    """Write a dictionary-only .oxt for Apache OpenOffice."""
    click.echo(export_extension(harafi.load(tag), output, also))
