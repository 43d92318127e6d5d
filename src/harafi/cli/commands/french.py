"""harafi french"""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

import click

from harafi.builder.french import builder
from harafi.measure.french import benchmark, evaluation

_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


def _sources(function: Callable[..., None]) -> Any:
    for name in ("revised", "classical"):
        option = click.option(f"--{name}", type=_FOLDER, required=True, help=f"hunspell-fr-{name}, unpacked.")
        function = option(function)
    return click.argument("corpus", type=_FOLDER)(function)


@click.group()
def command() -> None:
    """Build and measure the data behind `harafi rectify`."""


@command.command()
@_sources
@click.option("--folder", type=_FOLDER, default="dictionaries/fr", show_default=True, help="The data folder.")
@click.option("--unpaired", is_flag=True, help="List the classical words that found no revised spelling.")
def build(corpus: Path, classical: Path, revised: Path, folder: Path, unpaired: bool) -> None:
    """Compute the lexicon, the changes and the tagger's counts.

    CORPUS holds train/*.conllu.
    """
    left = builder.build(corpus, classical, revised, folder)
    click.echo(
        f"Wrote {folder}. {len(left)} classical words found no revised spelling, and stay as they are."
    )
    if unpaired:
        click.echo("\n".join(left))


@command.command()
@_sources
@click.option("--details", is_flag=True, help="List each disagreement: old spelling, theirs, ours.")
def evaluate(corpus: Path, classical: Path, revised: Path, details: bool) -> None:
    """Measure the tagger and the converter.

    CORPUS holds dev/ud-gsd.conllu, dev/words-1990.tsv and dev/recto-verso.tsv.
    """
    for line in evaluation.report(corpus, classical, revised, details):
        click.echo(line)


@command.command("benchmark")
@click.argument("files", nargs=-1, required=True, type=click.Path(dir_okay=False, path_type=Path))
def time_it(files: tuple[Path, ...]) -> None:
    """Time the converter on French FILES (UTF-8 text or .conllu), then on ten times as much."""
    for line in benchmark.report(benchmark.read_paragraphs(files)):
        click.echo(line)
