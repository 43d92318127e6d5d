"""`harafi evaluate`."""

from __future__ import annotations

from pathlib import Path

import click

import harafi
from harafi.measure.evaluation.report import measure


@click.command("evaluate")
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--lang", "tag", required=True, metavar="TAG", help="The locale to measure, such as ha-NG.")
@click.option("--cases", default=10, show_default=True, help="How many false alarms and misses to list.")
@click.option("--context-table/--no-context-table", default=True, help="Compare the kinds of context.")
def command(folder: Path, tag: str, cases: int, context_table: bool) -> None:
    """Measure the checker on the sets in FOLDER: clean*.txt, *.jsonl, *groups.txt and *.conllu."""
    measured = False
    for title, result in measure(harafi.load(tag), folder, context_table):
        measured = True
        click.echo(
            f"{title}: "
            + ", ".join(
                f"{name} {value:.{3 if 0 < value < 0.1 else 2}f}" for name, value in result.figures.items()
            )
        )
        for name, counts in result.cases.items():
            if cases and counts:
                listed = "; ".join(f"{case} ×{count}" for case, count in counts.most_common(cases))
                click.echo(f"    {name}: {listed}")
    if not measured:
        raise harafi.HarafiError(f"{folder} holds no clean*.txt, *.jsonl, *groups.txt or *.conllu.")
