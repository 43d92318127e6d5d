"""`harafi compare-reports`."""

from __future__ import annotations

from pathlib import Path

import click

from harafi.errors import HarafiError
from harafi.measure.evaluation import printing, saved

_REPORT = click.Path(exists=True, dir_okay=False, path_type=Path)


@click.command("compare-reports")
@click.argument("old", type=_REPORT)
@click.argument("new", type=_REPORT)
@click.option("--cases", default=10, show_default=True, help="How many better and worse cases to list.")
def command(old: Path, new: Path, cases: int) -> None:
    """Compare two reports from `evaluate --save`, and name the cases that got better and worse."""
    earlier, later = saved.load(old), saved.load(new)
    if earlier.tag != later.tag:
        raise HarafiError(f"{old} measured {earlier.tag}, and {new} measured {later.tag}.")
    for title, result in later.results.items():
        click.echo("\n".join(printing.beside(earlier, title, result, cases)))
