"""Installs the Debian packages that a command needs, or names them."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Sequence

from harafi.tools.packaging import ROOT, BuildError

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
    "hunspell",
    "libhunspell-dev",
    "nuspell",
    "libnuspell-dev",
    "g++",
    "git",
)


APT = ("env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", "-o", "DPkg::Lock::Timeout=300")


def is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def has_apt() -> bool:
    return bool(shutil.which("dpkg-query") and shutil.which("apt-get"))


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


def unpacked_package(package: str) -> Path:
    """The files of a Debian package, unpacked under build/, so that tests can run with it and without."""
    target = ROOT / "build" / "debian" / package
    if target.is_dir():
        return target
    if not has_apt():
        raise BuildError(f"The Debian package {package} cannot be fetched without apt-get.")
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=target.parent) as folder:

        def download() -> bool:
            return not subprocess.run([*APT, "download", package], cwd=folder, capture_output=True).returncode

        if not download() and is_root():
            subprocess.run([*APT, "update"], stdin=subprocess.DEVNULL)
            download()
        archive = next(Path(folder).glob("*.deb"), None)
        if archive is None:
            raise BuildError(
                f"`apt-get download {package}` failed. Run `sudo apt-get update`, then try again."
            )
        subprocess.run(["dpkg-deb", "--extract", archive, Path(folder, "files")], check=True)
        try:
            Path(folder, "files").rename(target)
        except OSError:
            if not target.is_dir():  # Otherwise another process was first.
                raise
    return target


def _privilege() -> list[str] | None:
    """What to put before a command to run it as root, or None if this user may not."""
    if is_root():
        return []
    if not shutil.which("sudo"):
        return None
    may_ask_password = sys.stdin is not None and sys.stdin.isatty()
    sudo = ["sudo"] if may_ask_password else ["sudo", "--non-interactive"]
    return sudo if subprocess.run([*sudo, "true"]).returncode == 0 else None
