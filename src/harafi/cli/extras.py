"""Libraries that a plain install leaves out."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Iterator

from harafi.errors import HarafiError


@contextmanager
def from_extra(extra: str) -> Iterator[None]:
    """Around imports: turns a missing library into a message that says how to install it."""
    try:
        yield
    except ModuleNotFoundError as error:
        library = str(error.name).partition(".")[0]
        raise HarafiError(f"This needs {library}: pip install 'harafi[{extra}]'") from None
