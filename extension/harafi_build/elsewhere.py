"""`build.py test-office` and `test-windows`: the tests, on a newer LibreOffice and on Windows Python."""

from __future__ import annotations

import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Sequence

from harafi_build import ROOT, BuildError
from harafi_build.debian_root import DebianRoot
from harafi_build.system import OFFICE_TEST_PACKAGES, ensure_packages

DEFAULT_SUITE = "trixie-backports"
OFFICE_TESTS = "tests/office"
WINDOWS_PYTHON = "3.11"
WINDOWS_TESTS = (
    "tests/engine tests/interface tests/french tests/extension tests/formats tests/cli tests/server"
)
# A desktop has these already; a minimal system has no font for LibreOffice's interface or its default style.
_DESKTOP_FONTS = ("fonts-dejavu-core", "fonts-liberation")


def cache_folder() -> Path:
    """Outside the checkout, because it takes gigabytes and serves every clone."""
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache").resolve() / "harafi"


def passes_on_debian(suite: str, mirror: str | None, pytest_arguments: Sequence[str]) -> bool:
    root = DebianRoot(cache_folder() / suite, suite)
    root.prepare([*OFFICE_TEST_PACKAGES, *_DESKTOP_FONTS], mirror)
    query = root.command(["python3", "-c", "import sys; print(*sys.version_info[:2], sep='.')"])
    python = subprocess.run(query, stdout=subprocess.PIPE, text=True).stdout.strip()
    if not python:
        raise BuildError(f"Python does not run in {root.folder}. Delete that folder to have it made again.")
    libraries = "/opt/test-libraries"
    _install_libraries(Path(f"{root.folder}{libraries}"), python, [".[test-engine]", "pillow", "psutil"])
    subprocess.run(root.command(["soffice", "--version"]))
    # With CI set, tests that cannot run fail; otherwise they would be left out in silence.
    environment = {"PYTHONPATH": f"{ROOT / 'src'}:{libraries}", "CI": "true"}
    pytest = ["python3", *_pytest(OFFICE_TESTS, pytest_arguments)]
    return subprocess.run(root.command(pytest, environment)).returncode == 0


def passes_on_windows_python(pytest_arguments: Sequence[str]) -> bool:
    if (sys.platform, platform.machine()) != ("linux", "x86_64"):
        raise BuildError("Wine needs Linux on x86-64. On Windows itself, use `build.py test`.")
    ensure_packages(["wine", "wine64"])
    if not shutil.which("wine"):
        raise BuildError("Wine was not found. Install it with your system's package manager.")
    home = cache_folder() / "windows-python"
    python, libraries = _windows_python(home / f"python-{WINDOWS_PYTHON}"), home / "test-libraries"
    # pip picks dependencies for the system that it runs on, so those for Windows alone are named here.
    requirements = [".[serve,test-engine]", "language-tool-python", "colorama"]
    _install_libraries(libraries, WINDOWS_PYTHON, requirements, ["--platform", "win_amd64"])
    environment = {
        **{name: value for name, value in os.environ.items() if not name.startswith("PYTHON")},
        "WINEPREFIX": str(home / "wine"),
        "WINEDEBUG": "-all",
        "WINEDLLOVERRIDES": "mscoree,mshtml=",  # Or Wine offers to download .NET and a browser engine.
        "WINEPATH": _in_wine(python.parent / "Library" / "bin"),
        "PYTHONPATH": f"{_in_wine(ROOT / 'src')};{_in_wine(libraries)}",
        # The checkout's own byte code holds Linux paths.
        "PYTHONPYCACHEPREFIX": _in_wine(home / "bytecode"),
        "LC_ALL": "C.UTF-8",
    }
    command = ["wine", str(python), *_pytest(WINDOWS_TESTS, pytest_arguments)]
    # Under Wine, Python cannot start if a standard stream is a file, so all three are pipes.
    pipe = subprocess.PIPE
    with subprocess.Popen(
        command, cwd=ROOT, env=environment, stdin=pipe, stdout=pipe, stderr=subprocess.STDOUT
    ) as process:
        while process.stdout and (output := os.read(process.stdout.fileno(), 4096)):
            sys.stdout.buffer.write(output)
            sys.stdout.flush()
    return process.returncode == 0


def _pytest(default_paths: str, arguments: Sequence[str]) -> list[str]:
    return ["-m", "pytest", "-p", "no:cacheprovider", "-o", f"testpaths={default_paths}", *arguments]


def _in_wine(path: Path) -> str:
    return "Z:" + str(path).replace("/", "\\")


def _windows_python(folder: Path) -> Path:
    stamp = folder / "ready.txt"
    if not stamp.is_file():
        if not shutil.which("micromamba"):
            raise BuildError("micromamba was not found. Install it: it fetches Python for Windows.")
        print(f"Fetching Python {WINDOWS_PYTHON} for Windows into {folder}", flush=True)
        shutil.rmtree(folder, ignore_errors=True)
        create = ["micromamba", "create", "--yes", "--quiet", "--prefix", str(folder), "--platform", "win-64"]
        channel = ["--override-channels", "--channel", "conda-forge"]
        if subprocess.run([*create, *channel, f"python={WINDOWS_PYTHON}"]).returncode:
            raise BuildError("micromamba could not fetch Python for Windows.")
        # Wine would take it for Lib, the standard library.
        shutil.rmtree(folder / "lib", ignore_errors=True)
        stamp.touch()
    return folder / "python.exe"


def _install_libraries(
    folder: Path, python: str, requirements: Sequence[str], options: Sequence[str] = ()
) -> None:
    """This machine's pip fetches for the other Python, so that its settings for the index apply."""
    stamp = folder / "made-from.txt"
    recipe = f"{python}\n{requirements}\n{(ROOT / 'pyproject.toml').read_text(encoding='utf-8')}"
    if stamp.is_file() and stamp.read_text(encoding="utf-8") == recipe:
        return
    print(f"Installing the tests' libraries into {folder}", flush=True)
    shutil.rmtree(folder, ignore_errors=True)
    command = [sys.executable, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    command += ["--no-compile", "--no-warn-conflicts", "--only-binary=:all:", "--python-version", python]
    command += ["--target", str(folder), *options, *requirements]
    if subprocess.run(command, cwd=ROOT).returncode:
        raise BuildError(f"Could not set up {folder}: `{' '.join(command)}` failed.")
    # Only its metadata is wanted: the tests run the checkout's code.
    shutil.rmtree(folder / "harafi")
    stamp.write_text(recipe, encoding="utf-8")
