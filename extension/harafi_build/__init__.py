"""What `build.py` does: builds, installs, tries and tests the extension. It is neither installed nor packed.

Standard library only, so that it runs with nothing but Python and a clone.
"""

from __future__ import annotations

from pathlib import Path

from harafi.errors import HarafiError

ROOT = Path(__file__).resolve().parents[2]


class BuildError(HarafiError):
    """A step of `build.py` cannot go on. The message says what to do."""
