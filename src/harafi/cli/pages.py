"""What the commands that measure for the docs share: they print tables, and can write them into pages."""

from __future__ import annotations

from pathlib import Path
from typing import Iterable

import click

from harafi.measure.tables import Table, section, write_into

into_option = click.option(
    "--into",
    "pages",
    multiple=True,
    type=click.Path(exists=True, dir_okay=False, writable=True, path_type=Path),
    help="A Markdown page, whose tables are replaced where a heading has their title. Repeatable.",
)


def publish(tables: Iterable[Table], pages: Iterable[Path]) -> None:
    for table in tables:
        click.echo(section(table))
        for page in pages:
            if write_into(page, table):
                click.echo(f"Wrote “{table.title}” into {page}.", err=True)
