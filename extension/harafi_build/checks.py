"""`build.py test`: sets up what the checks need, then runs them."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterator, Sequence

from harafi_build import ROOT, BuildError
from harafi_build.libreoffice import find_office_python
from harafi_build.system import TEST_PACKAGES, ensure_packages

# The oldest Python that a supported LibreOffice bundles, and the tests of what runs inside it.
OLDEST_PYTHON = "3.8"
OLDEST_PYTHON_TESTS = ("tests/engine", "tests/interface", "tests/french", "tests/extension")
OFFICE_TESTS = "tests/office"


def run_checks(pytest_arguments: Sequence[str] = ()) -> bool:
    """Run every check, even after one fails. With arguments, run only pytest, with them."""
    ensure_packages(TEST_PACKAGES)
    python = _environment(".venv", _main_python(), ".[test]")
    if pytest_arguments:
        return _passes("pytest", [python, "-m", "pytest", *pytest_arguments])
    # The office tests mostly wait for windows, so they run beside the rest, and report afterwards.
    with tempfile.TemporaryFile() as report:
        command = [python, "-m", "pytest", "-p", "no:cacheprovider", OFFICE_TESTS]
        with subprocess.Popen(command, cwd=ROOT, stdout=report, stderr=subprocess.STDOUT) as office:
            results = _other_checks(python)
            print(f"\n== pytest {OFFICE_TESTS}", flush=True)
        report.seek(0)
        shutil.copyfileobj(report, sys.stdout.buffer)
        sys.stdout.flush()
    results[f"pytest {OFFICE_TESTS}"] = office.returncode == 0
    failed = [name for name, passed in results.items() if not passed]
    if failed:
        print(f"Failed: {', '.join(failed)}", file=sys.stderr)
    return not failed


def _other_checks(python: str) -> dict[str, bool]:
    return {
        "ruff check": _passes("ruff check", [python, "-m", "ruff", "check", "."]),
        "ruff format": _passes("ruff format", [python, "-m", "ruff", "format", "--check", "."]),
        "import linter": _passes(
            "import linter", [str(Path(python).with_name("lint-imports")), "--no-cache", "--no-logo"]
        ),
        "mypy": _passes("mypy", [python, "-m", "mypy"]),
        f"pytest on Python {OLDEST_PYTHON}": passes_on_oldest_python(),
        "pytest": _passes("pytest", [python, "-m", "pytest", f"--ignore={OFFICE_TESTS}"]),
    }


def _passes(title: str, command: Sequence[str]) -> bool:
    print(f"\n== {title}", flush=True)
    return subprocess.run(command, cwd=ROOT).returncode == 0


def passes_on_oldest_python() -> bool:
    interpreter = next(filter(_is_oldest_python, _oldest_python_candidates()), None)
    if interpreter is None:
        print(
            f"\nPython {OLDEST_PYTHON} was not found. Get it with `pyenv install {OLDEST_PYTHON}`.",
            flush=True,
        )
        return not os.environ.get("CI")
    python = _environment(f".venv-{OLDEST_PYTHON}", interpreter, ".[test-engine]")
    folders = [folder for folder in OLDEST_PYTHON_TESTS if (ROOT / folder).is_dir()]
    return _passes(f"pytest on Python {OLDEST_PYTHON}", [python, "-m", "pytest", "-q", *folders])


def _oldest_python_candidates() -> Iterator[str]:
    name = f"python{OLDEST_PYTHON}"
    yield name
    for pyenv in filter(None, (os.environ.get("PYENV_ROOT"), Path.home() / ".pyenv")):
        yield from map(str, sorted(Path(str(pyenv)).glob(f"versions/{OLDEST_PYTHON}*/bin/{name}")))


def _is_oldest_python(command: str) -> bool:
    # A pyenv shim is on PATH even when its version is not selected.
    return bool(shutil.which(command)) and not subprocess.run([command, "-V"], capture_output=True).returncode


def _main_python() -> str:
    """The office tests import `uno`, which is built for the system's Python."""
    office_python = find_office_python()
    return str(office_python) if office_python and office_python.name == "python3" else sys.executable


def _environment(name: str, interpreter: str, requirement: str) -> str:
    """The Python of a virtual environment with the project in it; made again when pyproject.toml changes."""
    folder = ROOT / name
    python = str(folder / ("Scripts" if sys.platform == "win32" else "bin") / "python")
    stamp = folder / "made-from.txt"
    recipe = f"{interpreter}\n{ROOT}\n{(ROOT / 'pyproject.toml').read_text(encoding='utf-8')}"
    if stamp.is_file() and stamp.read_text(encoding="utf-8") == recipe:
        return python
    print(f"Setting up {name}", flush=True)
    install = [
        python,
        "-m",
        "pip",
        "install",
        "--quiet",
        "--disable-pip-version-check",
        "--editable",
        requirement,
    ]
    for command in ([interpreter, "-m", "venv", str(folder)], install):
        if subprocess.run(command, cwd=ROOT).returncode:
            raise BuildError(f"Could not set up {folder}: `{' '.join(command)}` failed.")
    stamp.write_text(recipe, encoding="utf-8")
    return python
