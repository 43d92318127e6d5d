"""`harafi evaluate`."""

from __future__ import annotations

from pathlib import Path

import click

import harafi
from harafi.measure.evaluation import printing, saved
from harafi.measure.evaluation.report import PARTS, measurements


@click.command("evaluate")
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--lang", "tag", required=True, metavar="TAG", help="The locale to measure, such as ha-NG.")
@click.option(
    "--set", "sets", multiple=True, metavar="NAME", help="Only this set, such as typos. Repeatable."
)
@click.option("--part", "parts", multiple=True, type=click.Choice(PARTS), help="Only this. Repeatable.")
@click.option("--cases", default=10, show_default=True, help="How many false alarms and misses to list.")
@click.option("--context-table/--no-context-table", default=True, help="Compare the kinds of context.")
@click.option("--save", type=click.Path(dir_okay=False, path_type=Path), help="Keep the report in this file.")
@click.option(
    "--against",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="A saved report. List the cases that got better and worse since then.",
)
def command(
    folder: Path,
    tag: str,
    sets: tuple[str, ...],
    parts: tuple[str, ...],
    cases: int,
    context_table: bool,
    save: Path | None,
    against: Path | None,
) -> None:
    """Measure the checker on the sets in FOLDER.

    They are clean*.txt, noisy*.txt, sentences*.tsv, *.jsonl, *groups.txt and *.conllu.
    """
    checker = harafi.load(tag)
    earlier = saved.load(against) if against else None
    if earlier and earlier.tag != checker.tag:
        raise harafi.HarafiError(f"{against} measured {earlier.tag}, not {checker.tag}.")
    wanted = [part for part in parts or PARTS if context_table or part != "context"]
    chosen = measurements(checker, folder, sets, wanted)
    if not chosen:
        raise harafi.HarafiError(f"None of the chosen sets in {folder} is measured by the chosen parts.")
    results = {}
    for _, title, run in chosen:
        result = results[title] = run()
        if earlier:
            click.echo("\n".join(printing.beside(earlier, title, result, cases)))
        else:
            click.echo("\n".join(printing.described(title, result, cases)))
    if save:
        saved.save(saved.Report(checker.tag, results), save)
