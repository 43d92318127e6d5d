"""harafi rectify"""

from __future__ import annotations

from typing import Any

import click

from harafi import french
from harafi.cli.rewriting import rewrite_file, text_or_html_options
from harafi.formats.source import Source


@click.command()
@text_or_html_options
@click.option("--explain", is_flag=True, help="Write an HTML page that marks and explains each change.")
@click.option(
    "--ui-language",
    type=click.Choice(["en", "fr"]),
    default="en",
    show_default=True,
    help="The language of the explanations.",
)
def command(explain: bool, ui_language: str, **options: Any) -> None:
    """Convert French text or HTML to the 1990 spelling.

    Reads FILE, or standard input, and writes to standard output.
    """
    if explain and (options["in_place"] or options["output_encoding"]):
        raise click.UsageError(
            "--explain writes a web page: it goes with neither --in-place nor --output-encoding."
        )

    def convert(source: Source) -> str:
        if source.is_html:
            return french.rectify_html(source.text, explain=explain, ui_language=ui_language)
        if explain:
            # The new page declares UTF-8, whatever the text was saved in.
            source.encoding, source.mark = "utf-8", b""
            return french.explain_text(source.text, ui_language=ui_language)
        return french.rectify(source.text)

    rewrite_file(convert, **options)
