"""What `build.py` does. Standard library only, so that it runs with nothing but Python and a clone."""

from __future__ import annotations

from pathlib import Path

from harafi.errors import HarafiError

ROOT = Path(__file__).resolve().parents[4]


class BuildError(HarafiError):
    """A step of `build.py` cannot go on. The message says what to do."""
