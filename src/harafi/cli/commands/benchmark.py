"""`harafi benchmark`."""

from __future__ import annotations

import tempfile
from pathlib import Path

import click

import harafi
from harafi.cli.extras import from_extra


@click.command("benchmark")
@click.argument("corpus", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--lang", "tags", multiple=True, metavar="TAG", help="Repeatable. [default: all in CORPUS]")
@click.option(
    "--part",
    "parts",
    multiple=True,
    metavar="NAME",
    help="suggestions, narrowed, structures, hostile, checking, startup, growth, proofreading, linearity, "
    "threads or export. Repeatable. [default: all]",
)
@click.option(
    "--words", type=click.IntRange(1), default=200, show_default=True, help="Errors to take from each set."
)
@click.option("--full", is_flag=True, help="Take every error, and grow large dictionaries tenfold too.")
def command(corpus: Path, tags: tuple[str, ...], parts: tuple[str, ...], words: int, full: bool) -> None:
    """Compare speed and accuracy with Hunspell, Nuspell and symspellpy, and print Markdown tables.

    CORPUS holds the training files that sources.toml names, and the measuring sets in CODE/dev/.
    """
    with from_extra("benchmark"):
        from harafi.measure.benchmark.report import PARTS, machine, table
        from harafi.measure.benchmark.subject import Subject

    for part in parts:
        if part not in PARTS:
            raise harafi.HarafiError(f"There is no part {part!r}. The parts are {', '.join(PARTS)}.")
    tags = tags or tuple(info.code for info in harafi.languages() if (corpus / info.code / "dev").is_dir())
    if not tags:
        raise harafi.HarafiError(f"{corpus} holds no folder CODE/dev for any installed language.")
    with tempfile.TemporaryDirectory(prefix="harafi-benchmark-") as scratch:
        locales = dict.fromkeys(harafi.load(tag).tag for tag in tags)
        subjects = [Subject(tag, corpus, Path(scratch), None if full else words) for tag in locales]
        click.echo(f"Measured on {machine()}")
        for part in dict.fromkeys(parts or PARTS):
            for line in table(PARTS[part], subjects):
                click.echo(line)
