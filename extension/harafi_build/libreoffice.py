"""Finds LibreOffice, starts it on a profile and installs the extension there."""

from __future__ import annotations

import contextlib
import os
import shutil
import signal
import subprocess
import sys
import uuid
from pathlib import Path
from typing import Any, Iterator, Mapping, Sequence

from harafi.builder.debian import is_root
from harafi_build import ROOT, BuildError
from harafi_build.registry import prop
from harafi_build.system import OFFICE_PACKAGES

EXTENSION_ID = "org.harafi.spellchecker"
TIME_LIMIT = 300
_REMOTE_CONTROL = ROOT / "extension" / "remote" / "control.py"
_USUAL_PLACES = ("/Applications/LibreOffice.app/Contents/MacOS", r"C:\Program Files\LibreOffice\program")

# Spares a throwaway profile the pop-ups of a first start.
_QUIET_SETTINGS = {
    "/org.openoffice.Office.Common/Misc": {"ShowTipOfTheDay": "false", "FirstRun": "false"},
    "/org.openoffice.Setup/Product": {"ooSetupLastVersion": "99.0"},
    "/org.openoffice.Office.UI.Infobar/Enabled": {"WarnGenericVCL": "false"},
}


def find_soffice() -> Path | None:
    found = shutil.which("soffice") or shutil.which("soffice", path=os.pathsep.join(_USUAL_PLACES))
    return Path(found).resolve() if found else None


def find_office_python() -> Path | None:
    """The interpreter that can import `uno`: LibreOffice's own, or else the system's."""
    soffice = find_soffice()
    if soffice is None:
        return None
    bundled = [soffice.with_name("python"), soffice.with_name("python.exe")]
    bundled.append(soffice.parents[1] / "Resources" / "python")
    for python in (*bundled, Path("/usr/bin/python3"), Path(sys.executable)):
        if (
            python.is_file()
            and not subprocess.run([python, "-c", "import uno"], capture_output=True).returncode
        ):
            return python
    return None


def _required(path: Path | None) -> Path:
    if path is None:
        raise BuildError(
            "LibreOffice Writer with Python support was not found. Install it from libreoffice.org, "
            f"or on Debian and Ubuntu with:\n    sudo apt-get install {' '.join(OFFICE_PACKAGES)}\n"
            "If you have it somewhere else, add the .oxt file there with Tools > Extensions > Add."
        )
    return path


def program_environment() -> dict[str, str]:
    """Ours, less what would lead LibreOffice's Python to another Python's modules."""
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
    environment.pop("HARAFI_PATH", None)
    # An embedded Python finds its library through the first python3 on PATH, which may be pyenv's.
    environment["PATH"] = os.pathsep.join([os.defpath, environment.get("PATH", "")])
    return environment


class Profile:
    """A LibreOffice user profile: the current user's own, or a throwaway one in `folder`."""

    def __init__(self, folder: Path | None = None) -> None:
        self.folder = folder
        self.arguments = [f"-env:UserInstallation={folder.resolve().as_uri()}"] if folder else []

    @classmethod
    def throwaway(cls, folder: Path) -> Profile:
        items = "".join(
            f'<item oor:path="{path}">{prop(name, value)}</item>'
            for path, settings in _QUIET_SETTINGS.items()
            for name, value in settings.items()
        )
        (folder / "user").mkdir(parents=True)
        (folder / "user" / "registrymodifications.xcu").write_text(
            f'<oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>',
            encoding="utf-8",
        )
        return cls(folder)

    def command(self, *arguments: str) -> list[str]:
        return [str(_required(find_soffice())), *self.arguments, "--norestore", "--nologo", *arguments]

    def install(self, oxt: Path) -> None:
        """Add the extension, in the place of any version that is there."""
        _required(find_office_python())
        if is_root():
            # For root, unopkg only installs for all users. The Extension Manager installs for one.
            self.control("install", oxt.resolve().as_uri())
        else:
            unopkg = _required(find_soffice()).with_name("unopkg")
            _run(
                [str(unopkg), "add", "--force", *self.arguments, str(oxt)],
                "unopkg could not add the extension",
            )

    def control(self, *arguments: str) -> str:
        """Run a command of extension/remote/control.py in a hidden LibreOffice, and give its output."""
        lock = None if self.folder else _own_profiles_lock()
        if lock:
            raise BuildError(f"LibreOffice is running. Close it, or if it has crashed, delete {lock}.")
        python = _required(find_office_python())
        with self.running(["--headless"]) as (process, pipe):
            output = _run([str(python), str(_REMOTE_CONTROL), pipe, *arguments], "LibreOffice failed")
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(TIME_LIMIT)
        return output

    @contextlib.contextmanager
    def running(
        self, arguments: Sequence[str], environment: Mapping[str, str] | None = None, output: Any = None
    ) -> Iterator[tuple[subprocess.Popen[bytes], str]]:
        """LibreOffice and the name of the pipe that it listens on. It does not outlive the block."""
        pipe = f"harafi-{uuid.uuid4().hex}"
        process = subprocess.Popen(
            self.command(f"--accept=pipe,name={pipe};urp;", *arguments),
            env={**program_environment(), **(environment or {})},
            stdin=subprocess.DEVNULL,
            stdout=output or subprocess.DEVNULL,
            stderr=subprocess.STDOUT,
            start_new_session=True,
        )
        try:
            yield process, pipe
        finally:
            end_process_group(process)


def end_process_group(process: subprocess.Popen[bytes]) -> None:
    """soffice is a launcher, so ending it alone would leave LibreOffice running."""
    if process.poll() is None:
        if sys.platform == "win32":
            process.kill()
        else:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def _own_profiles_lock() -> Path | None:
    configuration = Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config")
    return next(configuration.glob("libreoffice/*/.lock"), None)


def _run(command: Sequence[str], failure: str) -> str:
    try:
        done = subprocess.run(
            command,
            env={**program_environment(), "PYTHONIOENCODING": "utf-8"},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=TIME_LIMIT,
        )
    except subprocess.TimeoutExpired:
        raise BuildError(f"{failure}: no answer within {TIME_LIMIT} seconds.") from None
    if done.returncode:
        raise BuildError(f"{failure}:\n{(done.stderr + done.stdout).strip()}")
    return done.stdout
