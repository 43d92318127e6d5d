"""Markdown tables, and writing them into the pages that show them."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Iterable, NamedTuple, Sequence

from harafi.errors import HarafiError


class Table(NamedTuple):
    """`title` is also the heading under which a page has the table."""

    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[str]]


def markdown(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    head, *body = (f"| {' | '.join(row)} |" for row in (columns, *rows))
    return "\n".join([head, "|---" * len(columns) + "|", *body])


def section(table: Table) -> str:
    return f"\n### {table.title}\n\n{markdown(table.columns, table.rows)}"


def write_into(page: Path, table: Table) -> bool:
    """Replaces the first table under the heading of the same title. False if the page has none there."""
    prose = r"(?:(?![#|]).*\n)*"
    place = re.compile(rf"^#+ {re.escape(table.title)}\n{prose}((?:\|.*\n?)+)", re.MULTILINE)
    try:
        text = page.read_text("utf-8")
        found = place.search(text)
        if found:
            before, after = text[: found.start(1)], text[found.end(1) :]
            page.write_bytes(f"{before}{markdown(table.columns, table.rows)}\n{after}".encode())
    except (OSError, UnicodeDecodeError) as error:
        raise HarafiError(f"Cannot update {page}: {error}") from error
    return found is not None
