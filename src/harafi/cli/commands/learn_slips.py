"""`harafi learn-slips`."""

from __future__ import annotations

from pathlib import Path

import click

from harafi.builder.slip_learning import as_toml, learn_slips, read_pairs
from harafi.compiler.definition import read_and_review
from harafi.engine.text.orthography import Orthography


@click.command("learn-slips")
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.argument("pairs", type=click.Path(exists=True, dir_okay=False, path_type=Path))
def command(folder: Path, pairs: Path) -> None:
    """Print slips and their costs, for the costs.toml of a language FOLDER.

    Each line of PAIRS has a word as it was typed, a tab, and its standard spelling.
    """
    data, _ = read_and_review(folder)
    click.echo(as_toml(learn_slips(read_pairs(pairs, Orthography(data["language"]["alphabet"])), data)))
