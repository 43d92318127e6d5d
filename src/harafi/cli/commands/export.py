"""`harafi export`."""

from __future__ import annotations

from pathlib import Path

import click

import harafi
from harafi.export.hunspell import export_hunspell


@click.group("export")
def command() -> None:
    """Write a dictionary for other programs."""


@command.command("hunspell")
@click.option("--lang", "tag", required=True, metavar="TAG", help="The locale to export, such as ha-NE.")
@click.option(
    "--output",
    required=True,
    metavar="DIR",
    type=click.Path(file_okay=False, path_type=Path),
    help="The folder to write into.",
)
def hunspell(tag: str, output: Path) -> None:
    """Write a .dic and an .aff file for Hunspell and Nuspell, with their licence and credits."""
    for path in export_hunspell(harafi.load(tag), output):
        click.echo(path)
