"""`harafi stem`."""

from __future__ import annotations

import sys

import click

import harafi
from harafi.formats.source import STANDARD_INPUT, read_source, require_whole


@click.command()
@click.argument("file", default=STANDARD_INPUT)
@click.option("--lang", "tag", required=True, metavar="TAG", help="The language, such as zgh.")
@click.option("--light", is_flag=True, help="Only take off the longest prefix and the longest suffix.")
@click.option("--encoding", metavar="NAME", help="The encoding of the input. Detected if absent.")
def command(file: str, tag: str, light: bool, encoding: str | None) -> None:
    """Give the stem of each word: a word a line in; word, tab, stem out.

    The words come from FILE or standard input. The output is UTF-8, with one line for each line read.
    """
    checker = harafi.load(tag)
    source = read_source(file, encoding, "text")
    require_whole(source)
    output = sys.stdout.buffer
    for line in source.text.splitlines():
        # A tab inside the word would make a third column.
        word = " ".join(line.split())
        output.write(f"{word}\t{checker.stem(word, light=light)}\n".encode() if word else b"\n")
