"""`harafi restore`."""

from __future__ import annotations

import sys

import click

import harafi
from harafi.cli.rewriting import Destination, rewrite_options
from harafi.formats.checking import language_of
from harafi.formats.office import OfficeFile
from harafi.formats.source import about, read_file


@click.command()
@click.option("--lang", metavar="TAG", help="The language, such as ha-NE. Detected if absent.")
@rewrite_options
def command(
    lang: str | None,
    file: str,
    output: str | None,
    force: bool,
    in_place: bool,
    output_encoding: str | None,
    encoding: str | None,
    input_format: str | None,
) -> None:
    """Put the special letters back in a text, HTML, .odt or .docx file.

    The result goes to standard output, with the file's encoding, line ends and markup.
    """
    destination = Destination(file, output, in_place, force)
    source = read_file(file, encoding, input_format)
    if isinstance(source, OfficeFile) and destination.path is None and sys.stdout.isatty():
        raise click.UsageError("A document cannot be shown on a terminal: add --output or --in-place.")
    with about(file):
        tag = language_of(source.prose) if lang is None else lang
        replacements = [] if tag is None else harafi.load(tag).restorations(source.prose)
        data = source.rewrite(replacements, output_encoding)
    destination.write(data)
    if destination.path:
        click.echo(f"Words changed: {len(replacements)}", err=True)
