"""`harafi build-dictionary`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

import click

from harafi.cli.extras import from_extra

if TYPE_CHECKING:
    from harafi.builder.build import Report

_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


@click.command("build-dictionary")
@click.argument("folders", nargs=-1, required=True, type=_FOLDER)
@click.option(
    "--corpus", required=True, type=_FOLDER, help="The folder that the files in sources.toml are in."
)
@click.option("--only-hints", is_flag=True, help="Recompute only the tables on names and foreign words.")
def command(folders: tuple[Path, ...], corpus: Path, only_hints: bool) -> None:
    """Recompute the words, paradigms, pairs, clusters and hints of language FOLDERS from a corpus."""
    with from_extra("dictionaries"):
        from harafi.builder.build import build_dictionary
        from harafi.builder.hints import build_hints

    for folder in folders:
        if not only_hints:
            _print(folder, build_dictionary(folder, corpus))
        read, listed, foreign = build_hints(folder, corpus)
        if read:
            click.echo(f"{folder}: {listed} of {read} names listed, {foreign} foreign words")


def _print(folder: Path, report: Report) -> None:
    for name, (marks, doublings) in report.care.items():
        click.echo(f"{marks:5.0%} of marks and {doublings:4.0%} of doubled letters kept in {name}")
    for name, (attested, foreseen, added) in report.loans.items():
        click.echo(f"{name}: {attested} loans attested, {foreseen} in the likeliest spelling; {added} added")
    click.echo(
        f"{folder}: {report.words} words, {report.stems} stems, "
        f"{report.rejected} rejected spellings, {report.pairs} pairs"
    )
