"""What `restore` and `correct` share: a file of any format, changed step by step."""

from __future__ import annotations

import sys
from contextlib import closing
from typing import Callable, Iterable, Iterator, Protocol

import click

import harafi
from harafi.checker import Checker
from harafi.cli.progress import Progress
from harafi.cli.report import printable, unproofed_remark
from harafi.cli.rewriting import Destination
from harafi.findings import Replacement
from harafi.formats.checking import language_of
from harafi.formats.office import OfficeFile
from harafi.formats.source import Source, about


class Finder(Protocol):
    """Gives a file's changes in order, and reports each share of the work done."""

    def __call__(
        self,
        file: Source | OfficeFile,
        checker: Checker,
        advance: Callable[[float], object],
        *,
        withhold: Callable[[Replacement], object],
    ) -> Iterable[Replacement]: ...


class Changes:
    """A file's changes. They are found as they are used, so a long text's are never all in memory."""

    def __init__(self, path: str, file: Source | OfficeFile, lang: str | None, find: Finder) -> None:
        self.path = path
        self.file = file
        self.count = 0
        self._withheld = 0
        self._find = find
        with about(path):
            prose = file.prose
            tag = language_of(prose) if lang is None else lang
        if remark := unproofed_remark(path, file):
            click.echo(remark, err=True)
        self._checker = None if tag is None else harafi.load(tag)

    def __iter__(self) -> Iterator[Replacement]:
        if self._checker is None:
            return
        with closing(Progress()) as progress:
            progress.start_file(self.path)
            for change in self._find(self.file, self._checker, progress.advance, withhold=self._withhold):
                self.count += 1
                yield change
        if self._withheld:
            where = (
                "fields or tracked changes"
                if isinstance(self.file, OfficeFile)
                else "links' labels or among markup"
            )
            remark = (
                f"{self.path}: changes not made, in {where}: {self._withheld}; harafi check shows the words"
            )
            click.echo(printable(remark), err=True)

    def _withhold(self, _change: Replacement) -> None:
        self._withheld += 1

    def write(self, destination: Destination, encoding: str | None) -> None:
        if isinstance(self.file, OfficeFile) and destination.path is None and sys.stdout.isatty():
            raise click.UsageError("A document cannot be shown on a terminal: add --output or --in-place.")
        with about(self.path):
            data = self.file.rewrite(self, encoding)
        destination.write(data)
