"""`harafi explain`."""

from __future__ import annotations

import click

import harafi
from harafi.cli.explanation import explain


def _checkers(word: str, tag: str | None) -> list[harafi.Checker]:
    if tag:
        return [harafi.load(tag)]
    checkers = [harafi.load(info.code) for info in harafi.languages()]
    return [checker for checker in checkers if checker.covers(word)] or checkers


@click.command("explain")
@click.argument("words", nargs=-1, required=True)
@click.option(
    "--lang", "tag", metavar="TAG", help="The locale. Without it, each language of the word's script."
)
@click.option(
    "--before", default="", metavar="TEXT", help="The words before it, which may change its verdict."
)
@click.option("--after", default="", metavar="TEXT", help="The words after it.")
def command(words: tuple[str, ...], tag: str | None, before: str, after: str) -> None:
    """Show why WORDS are accepted or not: their sources and analysis, or their verdict and its reason."""
    for word in words:
        for checker in _checkers(word, tag):
            verdict, *reasons = explain(checker, word, before and f"{before} ", after and f" {after}")
            click.echo("\n  ".join([f"{verdict} in {checker.tag}", *reasons]))
