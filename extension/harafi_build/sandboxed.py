"""A LibreOffice from Flatpak or Snap, which keeps its programs and its profile to itself."""

from __future__ import annotations

import shlex
import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple, Sequence

FLATPAK_ID = "org.libreoffice.LibreOffice"


class Sandbox(NamedTuple):
    """`query` succeeds if this LibreOffice is installed."""

    name: str
    query: Sequence[str]
    start: str

    def is_installed(self) -> bool:
        if not shutil.which(self.query[0]):
            return False
        try:
            done = subprocess.run(self.query, stdin=subprocess.DEVNULL, capture_output=True, timeout=30)
        except (OSError, subprocess.TimeoutExpired):  # snap waits for its daemon, which may be off.
            return False
        return done.returncode == 0

    def advice(self, oxt: Path) -> str:
        return (
            f"To add Harafi to the {self.name} LibreOffice, open the extension with it and press OK:\n"
            f"    {self.start} {shlex.quote(str(oxt.resolve()))}\n"
            "Tools > Extensions > Add does the same. If it cannot read the file, copy that to your Documents."
        )


_SANDBOXES = (
    Sandbox("Flatpak", ("flatpak", "info", FLATPAK_ID), f"flatpak run {FLATPAK_ID}"),
    Sandbox("Snap", ("snap", "list", "libreoffice"), "snap run libreoffice"),
)


def find_sandboxes() -> list[Sandbox]:
    return [sandbox for sandbox in _SANDBOXES if sandbox.is_installed()]
