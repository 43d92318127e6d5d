"""`harafi correct`."""

from __future__ import annotations

import sys
from functools import partial

import click

from harafi.cli.diff import unified_diff
from harafi.cli.mending import Changes
from harafi.cli.report import wants_colour
from harafi.cli.rewriting import Destination, rewrite_options
from harafi.formats.mending import corrections_of
from harafi.formats.source import Source, read_file
from harafi.formats.word_list import accepting


@click.command()
@click.option("--lang", metavar="TAG", help="The language, such as ha-NE. Detected if absent.")
@click.option(
    "--words", multiple=True, metavar="PATH", help="A list of words to leave alone. May be repeated."
)
@click.option("--diff", is_flag=True, help="Show the changes without making them.")
@rewrite_options
def command(
    lang: str | None,
    words: tuple[str, ...],
    diff: bool,
    file: str,
    output: str | None,
    force: bool,
    in_place: bool,
    output_encoding: str | None,
    encoding: str | None,
    input_format: str | None,
) -> None:
    """Make the corrections that Harafi is sure of in a file of any format that check reads.

    The result goes to standard output, with the file's encoding, line ends and markup.
    """
    if diff and (output or in_place or output_encoding):
        raise click.UsageError(
            "--diff writes no file: it does not go with --output, --in-place or --output-encoding."
        )
    destination = Destination(file, output, in_place, force)
    find = partial(corrections_of, accepts=accepting(words))
    changes = Changes(file, read_file(file, encoding, input_format), lang, find)
    if diff:
        _show(changes)
    else:
        changes.write(destination, output_encoding)
    if destination.path:
        click.echo(f"Corrections made: {changes.count}", err=True)


def _show(changes: Changes) -> None:
    file, is_terminal = changes.file, sys.stdout.isatty()
    edits = file.edits(changes) if isinstance(file, Source) else changes
    colour = wants_colour()
    hunks = unified_diff(
        changes.path, file.text, edits, coloured=is_terminal if colour is None else colour, shown=is_terminal
    )
    # Joined first, so that the progress bar has gone. A page's stray bytes pass through.
    diff = "".join(hunks)
    click.echo(diff if is_terminal else diff.encode(errors="surrogateescape"), nl=False)
