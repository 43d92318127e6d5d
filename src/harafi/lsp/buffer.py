"""A document that the editor has open: its text as it is edited, and the check of each version."""

from __future__ import annotations

import threading
from typing import Callable, Mapping, NamedTuple, Sequence
from urllib.parse import unquote, urlsplit

from lsprotocol import types

import harafi
from harafi.checker import Checker
from harafi.findings import Finding
from harafi.formats import limits
from harafi.formats.checking import detect_language
from harafi.formats.prose import Prose, format_of
from harafi.lsp.personal_words import PersonalWords
from harafi.lsp.positions import Lines
from harafi.lsp.rechecking import Rechecker


class Settings(NamedTuple):
    """What the command line says, and what the editor says when it starts the server."""

    #: None to detect the language of each document.
    checker: Checker | None
    words: PersonalWords
    rules: Mapping[str, bool]
    strict: bool
    #: None to tell each document's format by its language id or its name.
    file_format: str | None = None
    ui_language: str = "en"
    position_encoding: str = "utf-16"


class Checked(NamedTuple):
    """One version of a document, with its findings."""

    uri: str
    version: int
    file: Prose
    lines: Lines
    #: None if the language is not recognised.
    rechecker: Rechecker | None
    #: Their offsets count in `file.prose`.
    findings: list[Finding]


class Buffer:
    """`edit` is for the server's own thread, and `check` for another."""

    def __init__(self, opened: types.TextDocumentItem, settings: Settings) -> None:
        self.uri, self.version, self.text = opened.uri, opened.version, opened.text
        path = unquote(urlsplit(opened.uri).path)
        self.name = path.rpartition("/")[2]
        self.last_edit = 0
        self._format = settings.file_format or format_of(path, opened.language_id) or "text"
        self._settings = settings
        self._rechecker: Rechecker | None = None
        self._checking = threading.Lock()

    def edit(self, version: int, changes: Sequence[types.TextDocumentContentChangeEvent]) -> None:
        for change in changes:
            start, end = 0, len(self.text)
            if isinstance(change, types.TextDocumentContentChangePartial):
                lines = Lines(self.text, self._settings.position_encoding)
                start, end = sorted(map(lines.offset, (change.range.start, change.range.end)))
            self.text = self.text[:start] + change.text + self.text[end:]
            self.last_edit = start
        self.version = version

    def learn(self, typed: str, chosen: str) -> None:
        if self._rechecker:
            self._rechecker.document.learn(typed, chosen)

    def check(
        self, version: int, text: str, advance: Callable[[float], object], whole: bool = False
    ) -> Checked:
        """`advance` may raise to stop the work. A `whole` check that is stopped leaves what was known."""
        if len(text) > limits.TEXT_BYTES:
            raise limits.too_large("the text", limits.TEXT_BYTES)
        with self._checking:
            advance(0)
            file = Prose(text, self._format)
            rechecker = self._rechecker_for(file.prose)
            found = []
            if rechecker:
                rechecker = rechecker.afresh() if whole else rechecker
                found = rechecker.check(file.prose, self._settings.words.read(), advance)
                self._rechecker = rechecker
        rules = self._settings.rules
        wanted = [each for each in found if rules.get(each.rule, True) and file.judges(each.start, each.end)]
        return Checked(
            self.uri, version, file, Lines(text, self._settings.position_encoding), rechecker, wanted
        )

    def _rechecker_for(self, prose: str) -> Rechecker | None:
        settings, checker = self._settings, self._settings.checker
        if checker is None:
            code = detect_language(prose)
            if code is None:
                return None
            checker = harafi.load(code)
        if self._rechecker is None or self._rechecker.checker is not checker:
            self._rechecker = Rechecker(
                checker, rules=settings.rules, strict=settings.strict, ui_language=settings.ui_language
            )
        return self._rechecker
