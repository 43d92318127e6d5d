"""`harafi evaluate-detection`."""

from __future__ import annotations

from pathlib import Path

import click

from harafi.errors import HarafiError
from harafi.measure.evaluation.detection import samples, scores
from harafi.measure.evaluation.result import percent
from harafi.measure.tables import markdown

COLUMNS = ("text", "paragraphs", "right", "doubtful", "wrong", "3 words: right", "doubtful", "wrong")


@click.command("evaluate-detection")
@click.argument("corpus", type=click.Path(exists=True, file_okay=False, path_type=Path))
def command(corpus: Path) -> None:
    """Measure language detection on CORPUS/LANGUAGE/dev, in per cent, as a Markdown table."""
    found = list(samples(corpus))
    if not found:
        raise HarafiError(f"{corpus} has no LANGUAGE/dev/clean.txt and no LANGUAGE/dev/*.conllu.")
    rows = []
    for sample in found:
        long, short = scores(sample)
        if long.paragraphs:
            shares = (f"{percent(count, long.paragraphs):.1f}" for count in (*long[1:], *short[1:]))
            rows.append([sample.name, str(long.paragraphs), *shares])
    click.echo(markdown(COLUMNS, rows))
