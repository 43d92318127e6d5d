"""`harafi build-dictionary`."""

from __future__ import annotations

from pathlib import Path

import click

from harafi.cli.extras import from_extra

_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


@click.command("build-dictionary")
@click.argument("folders", nargs=-1, required=True, type=_FOLDER)
@click.option(
    "--corpus", required=True, type=_FOLDER, help="The folder that the files in sources.toml are in."
)
def command(folders: tuple[Path, ...], corpus: Path) -> None:
    """Recompute the words, paradigms, pairs and clusters of language FOLDERS from a corpus."""
    with from_extra("dictionaries"):
        from harafi.builder.build import build_dictionary

    for folder in folders:
        report = build_dictionary(folder, corpus)
        for name, (marks, doublings) in report.care.items():
            click.echo(f"{marks:5.0%} of marks and {doublings:4.0%} of doubled letters kept in {name}")
        for name, (attested, foreseen, added) in report.loans.items():
            click.echo(
                f"{name}: {attested} loans attested, {foreseen} in the likeliest spelling; {added} added"
            )
        click.echo(
            f"{folder}: {report.words} words, {report.stems} stems, "
            f"{report.rejected} rejected spellings, {report.pairs} pairs"
        )
