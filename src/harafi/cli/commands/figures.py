"""`harafi figures`."""

from __future__ import annotations

from pathlib import Path

import click

import harafi
from harafi.cli.pages import into_option, publish
from harafi.measure.corpus import locales
from harafi.measure.evaluation.overview import tables


@click.command("figures")
@click.argument("corpus", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--lang", "tags", multiple=True, metavar="TAG", help="Repeatable. [default: all in CORPUS]")
@into_option
def command(corpus: Path, tags: tuple[str, ...], pages: tuple[Path, ...]) -> None:
    """Evaluate several languages on CORPUS/CODE/dev, and print Markdown tables."""
    publish(tables([harafi.load(tag) for tag in locales(corpus, tags)], corpus), pages)
