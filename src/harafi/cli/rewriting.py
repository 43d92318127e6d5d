"""The options and the output of commands that give a file back changed."""

from __future__ import annotations

import os
import shutil
import sys
import uuid
from pathlib import Path
from typing import Any, Callable, Sequence, TypeVar

import click

from harafi.formats.decoding import codec_name
from harafi.formats.limits import FileError
from harafi.formats.prose import FORMATS
from harafi.formats.source import STANDARD_INPUT, Source, about, read_source

Command = TypeVar("Command", bound=Callable[..., Any])


def _known_encoding(_context: click.Context, _option: click.Parameter, name: str | None) -> str | None:
    return name and codec_name(name)


def input_options(command: Command, formats: Sequence[str] = FORMATS) -> Command:
    command = click.option(
        "--input-format",
        type=click.Choice(formats),
        help="Read as this format, whatever the name and the content suggest.",
    )(command)
    return click.option(
        "--encoding", metavar="NAME", callback=_known_encoding, help="The encoding, if it cannot be detected."
    )(command)


def rewrite_options(command: Command, formats: Sequence[str] = FORMATS) -> Command:
    options = [
        click.argument("file", default=STANDARD_INPUT),
        click.option("--output", "-o", metavar="PATH", help="Write a new file, not standard output."),
        click.option("--force", is_flag=True, help="Let --output replace a file that exists."),
        click.option("--in-place", is_flag=True, help="Replace FILE itself."),
        click.option(
            "--output-encoding",
            metavar="NAME",
            callback=_known_encoding,
            help="Write plain text in this encoding, not in its own.",
        ),
    ]
    command = input_options(command, formats)
    for option in reversed(options):
        command = option(command)
    return command


def text_or_html_options(command: Command) -> Command:
    """The options of a command that works through `rewrite_file`."""
    return rewrite_options(command, ("text", "html"))


class Destination:
    """Where a result goes. A wrong choice is refused before the work starts."""

    def __init__(self, file: str, output: str | None, in_place: bool, force: bool) -> None:
        if in_place and (output or file == STANDARD_INPUT):
            raise click.UsageError("--in-place needs a FILE, and does not go with --output.")
        self.path = file if in_place else None if output == STANDARD_INPUT else output
        self._overwrite = in_place or force
        self._refuse_existing()

    def write(self, data: bytes) -> None:
        if self.path is None:
            sys.stdout.buffer.write(data)
            sys.stdout.buffer.flush()
            return
        self._refuse_existing()
        with about(self.path):
            write_atomically(Path(self.path), data)

    def _refuse_existing(self) -> None:
        if self.path and not self._overwrite and os.path.lexists(self.path):
            raise FileError(f"{self.path}: the file exists; add --force to replace it")


def rewrite_file(
    change: Callable[[Source], str],
    *,
    file: str,
    output: str | None,
    force: bool,
    in_place: bool,
    output_encoding: str | None,
    encoding: str | None,
    input_format: str | None,
) -> None:
    """Read a text or HTML file, and write what `change` makes of it as `rewrite_options` ask."""
    destination = Destination(file, output, in_place, force)
    source = read_source(file, encoding, input_format)
    text = change(source)
    with about(file):
        data = source.encode(text, output_encoding)
    destination.write(data)


def write_atomically(path: Path, data: bytes) -> None:
    """Leave the old file or the whole new one, whatever happens. Links and permissions are kept."""
    path = Path(os.path.realpath(path))
    exists = path.exists()
    if exists and not path.is_file():
        raise FileError("not a regular file")
    if exists and not os.access(path, os.W_OK):
        raise FileError("the file is read-only")
    temporary = path.with_name(f".harafi-{uuid.uuid4().hex}.tmp")
    try:
        with temporary.open("xb") as stream:
            if exists:
                shutil.copymode(path, temporary)
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(temporary, path)
    finally:
        temporary.unlink(missing_ok=True)
