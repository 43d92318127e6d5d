"""Installs the Debian packages that a command needs, or names them."""

from __future__ import annotations

import shutil
import subprocess
import sys
from typing import Sequence

from harafi.builder.debian import APT, has_apt, is_root
from harafi_build import BuildError

OFFICE_PACKAGES = ("libreoffice-writer", "python3-uno", "libreoffice-script-provider-python")
FONT_PACKAGES = ("fonts-noto-core",)
OFFICE_TEST_PACKAGES = (
    *OFFICE_PACKAGES,
    *FONT_PACKAGES,
    "libreoffice-calc",
    "libreoffice-impress",
    "libreoffice-l10n-fr",
    "xvfb",
    "xdotool",
    "openbox",
)
TEST_PACKAGES = (
    *OFFICE_TEST_PACKAGES,
    "python3-venv",
    "imagemagick",
    "chromium",
    "neovim",
    "hunspell",
    "libhunspell-dev",
    "nuspell",
    "libnuspell-dev",
    "g++",
    "git",
)


def missing_packages(packages: Sequence[str]) -> list[str]:
    listing = subprocess.run(
        ["dpkg-query", "--show", "--showformat=${Package} ${db:Status-Status}\n", *packages],
        capture_output=True,
        text=True,
    ).stdout.splitlines()
    return [package for package in packages if f"{package} installed" not in listing]


def ensure_packages(packages: Sequence[str]) -> None:
    """Install what is missing. Does nothing on a system without apt, where the names would be wrong."""
    missing = missing_packages(packages) if has_apt() else []
    if not missing:
        return
    advice = f"Install them with:\n    sudo apt-get install {' '.join(missing)}"
    privilege = _privilege()
    if privilege is None:
        raise BuildError(f"Some Debian packages are missing. {advice}")
    print(f"Installing {' '.join(missing)}", flush=True)
    apt = [*privilege, *APT]
    # One unreachable source fails the update, yet the install may well succeed.
    subprocess.run([*apt, "update"], stdin=subprocess.DEVNULL)
    install = [*apt, "install", "--no-install-recommends", *missing]
    if subprocess.run(install, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL).returncode:
        raise BuildError(f"apt-get could not install the missing packages. {advice}")


def _privilege() -> list[str] | None:
    """What to put before a command to run it as root, or None if this user may not."""
    if is_root():
        return []
    if not shutil.which("sudo"):
        return None
    may_ask_password = sys.stdin is not None and sys.stdin.isatty()
    sudo = ["sudo"] if may_ask_password else ["sudo", "--non-interactive"]
    return sudo if subprocess.run([*sudo, "true"]).returncode == 0 else None
