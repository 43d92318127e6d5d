"""`harafi check`."""

from __future__ import annotations

import sys
from contextlib import closing

import click

import harafi
from harafi.checker import Checker
from harafi.cli import COULD_NOT_CHECK, report
from harafi.cli.progress import Progress
from harafi.cli.rewriting import input_options
from harafi.errors import HarafiError
from harafi.findings import UNKNOWN_WORD
from harafi.formats.checking import Located, check_file, language_of
from harafi.formats.source import STANDARD_INPUT, about, read_file, require_whole
from harafi.formats.word_list import accepting

FOUND_ERRORS = 1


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
@click.option("--strict", is_flag=True, help="Report every word that the dictionary lacks as misspelt.")
@click.option("--enable", multiple=True, metavar="RULE", help="Switch a rule on. May be repeated.")
@click.option("--disable", multiple=True, metavar="RULE", help="Switch a rule off. May be repeated.")
@input_options
def command(
    files: tuple[str, ...],
    lang: str | None,
    output_format: str,
    suggestions: int,
    words: tuple[str, ...],
    strict: bool,
    enable: tuple[str, ...],
    disable: tuple[str, ...],
    encoding: str | None,
    input_format: str | None,
) -> None:
    """Check files, or standard input.

    It reads text, HTML, Markdown, LaTeX, PO, subtitles, .odt and .docx.

    Exit status: 0 nothing found, 1 findings, 2 a file could not be checked.
    """
    if not files and sys.stdin.isatty():
        raise click.UsageError("Name a FILE, or - to type the text.")
    chosen = harafi.load(lang) if lang is not None else None
    accepts = accepting(words)
    rules = rule_switches(enable, disable)
    files = files or (STANDARD_INPUT,)
    status = 0
    with closing(_Output(len(files), as_json=output_format == "json")) as output:
        for done, path in enumerate(files):
            output.start_file(path, done)
            try:
                file = read_file(path, encoding, input_format)
                with about(path):
                    require_whole(file)
                    prose = file.prose
                if remark := report.unproofed_remark(path, file):
                    output.remark(remark)
                checker = chosen or _detected(path, prose, output)
                if checker is None:
                    continue
                for located in check_file(
                    file,
                    checker,
                    suggestions=suggestions,
                    rules=rules,
                    accepts=accepts,
                    strict=strict,
                    advance=output.advance,
                ):
                    output.finding(path, file.text, checker.tag, located)
                    status = max(status, FOUND_ERRORS)
            except HarafiError as error:
                output.remark(f"Error: {error}")
                status = COULD_NOT_CHECK
    sys.exit(status)


def _detected(path: str, text: str, output: _Output) -> Checker | None:
    with about(path):
        code = language_of(text)
    if code is None:
        return None
    checker = harafi.load(code)
    if not output.as_json:
        output.remark(f"{path}: checked as {checker.info.names['en']}")
    return checker


def rule_switches(enable: tuple[str, ...], disable: tuple[str, ...]) -> dict[str, bool]:
    switches = {**dict.fromkeys(enable, True), **dict.fromkeys(disable, False)}
    if switches:
        known = {UNKNOWN_WORD, *(rule.id for language in harafi.languages() for rule in language.rules)}
        if unknown := sorted(switches.keys() - known):
            raise click.UsageError(
                f"No rule is called {unknown[0]!r}. The rules: {', '.join(sorted(known))}."
            )
    return switches


class _Output(Progress):
    """Findings and remarks, printed clear of the progress bar."""

    def __init__(self, file_count: int, *, as_json: bool) -> None:
        super().__init__(file_count)
        self.as_json = as_json
        self._colour = report.wants_colour()

    def finding(self, path: str, text: str, language: str, located: Located) -> None:
        if sys.stdout.isatty():
            self.clear()
        line = (
            report.as_json(path, language, located) if self.as_json else report.as_text(path, text, located)
        )
        click.echo(line, color=self._colour)

    def remark(self, message: str) -> None:
        self.clear()
        click.echo(report.printable(message), err=True)
