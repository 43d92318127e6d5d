"""What `restore` and `correct` share: a file of any format, changed step by step."""

from __future__ import annotations

import sys
from contextlib import closing
from typing import Callable, Iterable, Iterator, Union

import click

import harafi
from harafi.checker import Checker
from harafi.cli.progress import Progress
from harafi.cli.rewriting import Destination
from harafi.findings import Replacement
from harafi.formats.checking import language_of
from harafi.formats.office import OfficeFile
from harafi.formats.source import Source, about

#: Gives a file's changes in order, and reports each share of the work done.
Finder = Callable[[Union[Source, OfficeFile], Checker, Callable[[float], object]], Iterable[Replacement]]


class Changes:
    """A file's changes. They are found as they are used, so a long text's are never all in memory."""

    def __init__(self, path: str, file: Source | OfficeFile, lang: str | None, find: Finder) -> None:
        self.path = path
        self.file = file
        self.count = 0
        self._find = find
        with about(path):
            tag = language_of(file.prose) if lang is None else lang
        self._checker = None if tag is None else harafi.load(tag)

    def __iter__(self) -> Iterator[Replacement]:
        if self._checker is None:
            return
        with closing(Progress()) as progress:
            progress.start_file(self.path)
            for change in self._find(self.file, self._checker, progress.advance):
                self.count += 1
                yield change

    def write(self, destination: Destination, encoding: str | None) -> None:
        if isinstance(self.file, OfficeFile) and destination.path is None and sys.stdout.isatty():
            raise click.UsageError("A document cannot be shown on a terminal: add --output or --in-place.")
        with about(self.path):
            data = self.file.rewrite(self, encoding)
        destination.write(data)
