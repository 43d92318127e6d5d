"""`harafi lsp`."""

from __future__ import annotations

import click

import harafi
from harafi.cli.commands.check import rule_switches
from harafi.cli.extras import from_extra
from harafi.formats.prose import FORMATS


@click.command()
@click.option("--lang", metavar="TAG", help="The language, such as ha-NE. Detected for each file if absent.")
@click.option(
    "--words", multiple=True, metavar="PATH", help="A personal word list. New words go into the first."
)
@click.option("--strict", is_flag=True, help="Report every word that the dictionary lacks as misspelt.")
@click.option("--enable", multiple=True, metavar="RULE", help="Switch a rule on. May be repeated.")
@click.option("--disable", multiple=True, metavar="RULE", help="Switch a rule off. May be repeated.")
@click.option("--input-format", type=click.Choice(FORMATS), help="Read every file as this format.")
# Some editors add this to any server's command.
@click.option("--stdio", is_flag=True, hidden=True, expose_value=False)
def command(
    lang: str | None,
    words: tuple[str, ...],
    strict: bool,
    enable: tuple[str, ...],
    disable: tuple[str, ...],
    input_format: str | None,
) -> None:
    """Be an editor's language server, on standard input and output."""
    with from_extra("lsp"):
        import pygls  # noqa: F401
    from harafi.lsp.buffer import Settings
    from harafi.lsp.personal_words import PersonalWords
    from harafi.lsp.server import serve

    checker = harafi.load(lang) if lang is not None else None
    serve(Settings(checker, PersonalWords(words), rule_switches(enable, disable), strict, input_format))
