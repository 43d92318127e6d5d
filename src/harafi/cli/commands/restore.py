"""`harafi restore`."""

from __future__ import annotations

import click

from harafi.cli.mending import Changes
from harafi.cli.rewriting import Destination, rewrite_options
from harafi.formats.mending import restorations_of
from harafi.formats.source import read_file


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
    """Put the special letters back in a file of any format that check reads.

    The result goes to standard output, with the file's encoding, line ends and markup.
    """
    destination = Destination(file, output, in_place, force)
    changes = Changes(file, read_file(file, encoding, input_format), lang, restorations_of)
    changes.write(destination, output_encoding)
    if destination.path:
        click.echo(f"Words changed: {changes.count}", err=True)
