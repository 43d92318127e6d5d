"""`harafi benchmark`."""

from __future__ import annotations

import tempfile
from pathlib import Path

import click

import harafi
from harafi.cli.extras import from_extra
from harafi.cli.pages import into_option, publish
from harafi.measure.corpus import locales


@click.command("benchmark")
@click.argument("corpus", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--lang", "tags", multiple=True, metavar="TAG", help="Repeatable. [default: all in CORPUS]")
@click.option(
    "--part",
    "parts",
    multiple=True,
    metavar="NAME",
    help="headline, accuracy, speed, suggestions, narrowed, structures, hostile, checking, startup, growth, "
    "proofreading, linearity, book, threads or export. Repeatable. [default: all]",
)
@click.option(
    "--words", type=click.IntRange(1), default=200, show_default=True, help="Errors to take from each set."
)
@click.option("--full", is_flag=True, help="Take every error, and grow large dictionaries tenfold too.")
@into_option
def command(
    corpus: Path,
    tags: tuple[str, ...],
    parts: tuple[str, ...],
    words: int,
    full: bool,
    pages: tuple[Path, ...],
) -> None:
    """Compare speed and accuracy with Hunspell, Nuspell and symspellpy, and print Markdown tables.

    CORPUS holds the training files that sources.toml names, and the measuring sets in CODE/dev/.
    """
    with from_extra("benchmark"):
        from harafi.measure.benchmark.report import PARTS, machine, table
        from harafi.measure.benchmark.subject import Subject

    for part in parts:
        if part not in PARTS:
            raise harafi.HarafiError(f"There is no part {part!r}. The parts are {', '.join(PARTS)}.")
    with tempfile.TemporaryDirectory(prefix="harafi-benchmark-") as scratch:
        subjects = [
            Subject(tag, corpus, Path(scratch), None if full else words) for tag in locales(corpus, tags)
        ]
        click.echo(f"Measured on {machine()}")
        tables = (table(PARTS[part], subjects) for part in dict.fromkeys(parts or PARTS))
        publish((measured for measured in tables if measured.rows), pages)
