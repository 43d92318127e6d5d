"""Reads a set of labelled errors."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Iterator, NamedTuple

from harafi.engine.text.tokens import APOSTROPHES
from harafi.errors import HarafiError

ONE_APOSTROPHE = str.maketrans(dict.fromkeys(APOSTROPHES, "'"))


class Error(NamedTuple):
    """The code points of `text` from `start` to `end` should read `right`."""

    text: str
    start: int
    end: int
    right: str
    kind: str

    @property
    def typed(self) -> str:
        return self.text[self.start : self.end]

    def rank_in(self, suggestions: list[str]) -> int | None:
        """Which apostrophe a suggestion has does not count."""
        spellings = [suggestion.translate(ONE_APOSTROPHE) for suggestion in suggestions]
        right = self.right.translate(ONE_APOSTROPHE)
        return spellings.index(right) + 1 if right in spellings else None


def read_errors(path: Path) -> Iterator[Error]:
    # Not `read_text`: normalising would move the offsets.
    for number, line in enumerate(path.read_bytes().split(b"\n"), 1):
        try:
            record = json.loads(line) if line.strip() else {"errors": []}
            errors = [
                Error(record["text"], e["start"], e["end"], e["right"], e["kind"]) for e in record["errors"]
            ]
        except (ValueError, KeyError, TypeError) as error:
            raise HarafiError(f"{path}:{number}: not a record of errors ({error!r})") from error
        yield from errors
