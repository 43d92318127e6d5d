"""`harafi check`."""

from __future__ import annotations

import os
import sys
from typing import Callable

import click
from tqdm import tqdm

import harafi
from harafi.checker import Checker
from harafi.errors import HarafiError
from harafi.tools.cli import COULD_NOT_CHECK
from harafi.tools.files import report
from harafi.tools.files.checking import check_file, language_of
from harafi.tools.files.rewriting import input_options
from harafi.tools.files.source import STANDARD_INPUT, about, read_file
from harafi.tools.files.word_list import WordList, read_words

FOUND_ERRORS = 1
PROGRESS_AFTER_SECONDS = 1


@click.command()
@click.argument("files", nargs=-1, metavar="[FILE]...")
@click.option("--lang", metavar="TAG", help="The language, such as ha-NE. Detected for each file if absent.")
@click.option("--format", "output_format", type=click.Choice(["text", "json"]), default="text")
@click.option(
    "--suggestions",
    type=click.IntRange(min=0),
    default=5,
    metavar="N",
    help="At most N a word; 0 is fastest.",
)
@click.option("--words", multiple=True, metavar="PATH", help="A personal word list. May be repeated.")
@click.option("--enable", multiple=True, metavar="RULE", help="Switch a rule on. May be repeated.")
@click.option("--disable", multiple=True, metavar="RULE", help="Switch a rule off. May be repeated.")
@input_options
def command(
    files: tuple[str, ...],
    lang: str | None,
    output_format: str,
    suggestions: int,
    words: tuple[str, ...],
    enable: tuple[str, ...],
    disable: tuple[str, ...],
    encoding: str | None,
    input_format: str | None,
) -> None:
    """Check text, HTML, .odt and .docx files, or standard input.

    Exit status: 0 nothing found, 1 findings, 2 a file could not be checked.
    """
    if not files and sys.stdin.isatty():
        raise click.UsageError("Name a FILE, or - to type the text.")
    chosen = harafi.load(lang) if lang is not None else None
    accepts = WordList(word for path in words for word in read_words(path)).accepts if words else None
    run = _Run(output_format, suggestions, _rule_switches(enable, disable), accepts)
    status = 0
    for path in files or [STANDARD_INPUT]:
        try:
            if run.check(path, chosen, encoding, input_format):
                status = max(status, FOUND_ERRORS)
        except HarafiError as error:
            click.echo(f"Error: {report.printable(str(error))}", err=True)
            status = COULD_NOT_CHECK
    sys.exit(status)


def _rule_switches(enable: tuple[str, ...], disable: tuple[str, ...]) -> dict[str, bool]:
    switches = {**dict.fromkeys(enable, True), **dict.fromkeys(disable, False)}
    if switches:
        known = {rule.id for language in harafi.languages() for rule in language.rules}
        if unknown := sorted(switches.keys() - known):
            raise click.UsageError(
                f"No rule is called {unknown[0]!r}. The rules: {', '.join(sorted(known))}."
            )
    return switches


class _Run:
    def __init__(
        self,
        output_format: str,
        suggestions: int,
        rules: dict[str, bool],
        accepts: Callable[[str], bool] | None,
    ) -> None:
        self._as_json = output_format == "json"
        self._suggestions = suggestions
        self._rules = rules
        self._accepts = accepts
        self._colour = (
            False if os.environ.get("NO_COLOR") else True if os.environ.get("FORCE_COLOR") else None
        )

    def check(
        self, path: str, checker: Checker | None, encoding: str | None, input_format: str | None
    ) -> bool:
        """Print the findings of one file, and say whether it has any."""
        file = read_file(path, encoding, input_format)
        if checker is None:
            with about(path):
                code = language_of(file.prose)
            if code is None:
                return False
            checker = harafi.load(code)
            if not self._as_json:
                click.echo(f"{report.printable(path)}: checked as {checker.info.names['en']}", err=True)
        found = False
        with tqdm(
            total=len(file.prose),
            desc=report.printable(os.path.basename(path)),
            bar_format="{l_bar}{bar}| {remaining} left",
            delay=PROGRESS_AFTER_SECONDS,
            leave=False,
            disable=None,
        ) as progress:
            for located in check_file(
                file,
                checker,
                suggestions=self._suggestions,
                rules=self._rules,
                accepts=self._accepts,
                advance=progress.update,
            ):
                found = True
                if sys.stdout.isatty():
                    progress.clear()
                if self._as_json:
                    click.echo(report.as_json(path, checker.tag, located))
                else:
                    click.echo(report.as_text(path, file.text, located), color=self._colour)
        return found
