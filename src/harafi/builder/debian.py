"""Fetches a Debian package, such as a Hunspell dictionary, without installing it. Standard library only."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from harafi.errors import HarafiError

_UNPACKED = Path(__file__).resolve().parents[3] / "build" / "debian"
APT = ("env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", "-o", "DPkg::Lock::Timeout=300")


def is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def has_apt() -> bool:
    return bool(shutil.which("dpkg-query") and shutil.which("apt-get"))


def unpacked_package(package: str) -> Path:
    """The files of a Debian package, unpacked under build/, so that tests can run with it and without."""
    target = _UNPACKED / package
    if target.is_dir():
        return target
    if not has_apt():
        raise HarafiError(f"The Debian package {package} cannot be fetched without apt-get.")
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=target.parent) as folder:

        def download() -> bool:
            return not subprocess.run([*APT, "download", package], cwd=folder, capture_output=True).returncode

        if not download() and is_root():
            subprocess.run([*APT, "update"], stdin=subprocess.DEVNULL)
            download()
        archive = next(Path(folder).glob("*.deb"), None)
        if archive is None:
            raise HarafiError(
                f"`apt-get download {package}` failed. Run `sudo apt-get update`, then try again."
            )
        subprocess.run(["dpkg-deb", "--extract", archive, Path(folder, "files")], check=True)
        try:
            Path(folder, "files").rename(target)
        except OSError:
            if not target.is_dir():  # Otherwise another process was first.
                raise
    return target
