"""A Debian system in a folder, for a LibreOffice that is newer than this machine's."""

from __future__ import annotations

import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Mapping, Sequence

from harafi.builder.debian import APT, has_apt, is_root
from harafi_build import ROOT, BuildError
from harafi_build.system import ensure_packages

_ENVIRONMENT = {"PATH": "/usr/sbin:/usr/bin:/sbin:/bin", "HOME": "/root", "LC_ALL": "C.UTF-8"}
_NETWORK_FILES = ("etc/hosts", "etc/resolv.conf")


def debian_mirror() -> str:
    """Where this machine's apt gets Debian from."""
    listing = _output(["apt-get", "indextargets", "--format", "$(LABEL)|$(REPO_URI)"])
    for line in listing.splitlines():
        label, _, address = line.partition("|")
        if label == "Debian":
            return address.rstrip("/")
    raise BuildError("apt knows no Debian mirror. Run `apt-get update`, or name one with --mirror.")


def _output(command: Sequence[str]) -> str:
    return subprocess.run(command, capture_output=True, text=True).stdout


class DebianRoot:
    """`suite` is a release, such as trixie, or its backports, such as trixie-backports."""

    def __init__(self, folder: Path, suite: str) -> None:
        self.folder = folder
        self.suite = suite

    def prepare(self, packages: Sequence[str], mirror: str | None = None) -> None:
        """Make the system and install the packages, unless that is done. It carries on after a failure."""
        if not has_apt():
            raise BuildError("A Debian system can be made only on Debian, or on a system like it.")
        if not is_root():
            raise BuildError("Only root can make and enter a Debian system. Run the command with sudo.")
        stamp, recipe = self.folder / "installed.txt", "\n".join(packages)
        if not stamp.is_file():
            self._bootstrap(mirror or debian_mirror())
            stamp.touch()
        if stamp.read_text(encoding="utf-8") != recipe:
            self._install(packages)
            stamp.write_text(recipe, encoding="utf-8")

    def _bootstrap(self, mirror: str) -> None:
        ensure_packages(["debootstrap", "debian-archive-keyring"])
        release = self.suite.partition("-")[0]
        print(f"Making a Debian {release} system in {self.folder}", flush=True)
        if self.folder.exists():
            shutil.rmtree(self.folder)  # debootstrap cannot take up an interrupted run.
        self.folder.mkdir(parents=True)
        # debootstrap mounts /proc, which must not outlast it if it is interrupted.
        command = ["unshare", "--mount", "debootstrap", "--variant=minbase", release, self.folder, mirror]
        if subprocess.run(list(map(str, command)), stdout=subprocess.DEVNULL).returncode:
            raise BuildError(f"debootstrap failed. See {self.folder / 'debootstrap' / 'debootstrap.log'}.")
        sources = "".join(f"deb {mirror} {suite} main\n" for suite in sorted({release, self.suite}))
        (self.folder / "etc/apt/sources.list").write_text(sources, encoding="utf-8")
        # The way to the mirror, such as a proxy, is the same inside.
        settings = _output(["apt-config", "dump", "Acquire::http", "Acquire::https", "Acquire::Check-Date"])
        settings += _output(["apt-config", "dump", "Acquire::Check-Valid-Until"])
        (self.folder / "etc/apt/apt.conf.d/90host").write_text(settings, encoding="utf-8")

    def _install(self, packages: Sequence[str]) -> None:
        print(f"Installing LibreOffice from {self.suite}", flush=True)
        install = [*APT, "install", "--no-install-recommends", "--target-release", self.suite, *packages]
        # Nothing here has to survive a power cut, and dpkg is much faster for knowing it.
        install += ["-o", "Dpkg::Options::=--force-unsafe-io"]
        self._require(["dpkg", "--configure", "-a"])
        self._require([*APT, "update"])
        if not self._succeeds(install):
            # Backports may have only half of a pair of packages. apt 3 can then take both from the release.
            print("Trying again, with the release's own packages where they are needed", flush=True)
            self._require([*install, "--solver", "3.0", "--no-strict-pinning"])
        self._require([*APT, "clean"])

    def _succeeds(self, command: Sequence[str]) -> bool:
        return not subprocess.run(self.command(command), stdout=subprocess.DEVNULL).returncode

    def _require(self, command: Sequence[str]) -> None:
        if not self._succeeds(command):
            raise BuildError(f"`{shlex.join(command)}` failed in {self.folder}.")

    def command(self, command: Sequence[str], environment: Mapping[str, str] | None = None) -> list[str]:
        """What runs `command` inside, in the checkout. It and the temporary folder keep their paths."""
        for name in _NETWORK_FILES:
            if Path("/", name).is_file():
                shutil.copyfile(Path("/", name), self.folder / name)
        temporary = tempfile.gettempdir()
        steps = []
        for shared in dict.fromkeys(("/proc", "/dev", temporary, str(ROOT))):
            place = f"{self.folder}{shared}"
            steps += [["mkdir", "-p", place], ["mount", "--rbind", shared, place]]
        variables = {**_ENVIRONMENT, "TMPDIR": temporary, **(environment or {})}
        enter = ["exec", "chroot", str(self.folder), "env", "-i", f"--chdir={ROOT}"]
        steps.append([*enter, *(f"{name}={value}" for name, value in variables.items()), *command])
        # The mounts exist for this command alone, so deleting the folder can never reach the checkout.
        return ["unshare", "--mount", "--propagation=private", "sh", "-ec", "\n".join(map(shlex.join, steps))]
