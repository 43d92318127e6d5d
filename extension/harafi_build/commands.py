"""The command line of `build.py`."""

from __future__ import annotations

import argparse
import importlib
import importlib.util
import io
import re
import sys
from pathlib import Path
from typing import Sequence

from harafi.errors import HarafiError
from harafi_build import ROOT, BuildError
from harafi_build.bundle import select_bundle
from harafi_build.checks import run_checks
from harafi_build.elsewhere import DEFAULT_SUITE, passes_on_debian, passes_on_windows_python
from harafi_build.libreoffice import Profile, find_office_python
from harafi_build.oxt import write_oxt
from harafi_build.sandboxed import find_sandboxes
from harafi_build.trial import ensure_office, try_extension

_COMMANDS = """commands:
  build         write the extension (the default)
  try           build, then open a sample document in a throwaway LibreOffice profile
  install       build, then install for the current user
  test          run ruff, the import linter, mypy and pytest; with further arguments, only pytest, with those
  test-office   run the office tests on a current LibreOffice from Debian; further arguments go to pytest
  test-windows  run the engine and file tests with Windows Python under Wine; likewise"""
_TEST_COMMANDS = ("test", "test-office", "test-windows")


def _suite(name: str) -> str:
    # It also names a folder that gets emptied.
    if not re.fullmatch(r"[a-z]+(-backports)?", name):
        raise argparse.ArgumentTypeError(
            f"{name!r} is not a Debian suite, such as trixie or trixie-backports"
        )
    return name


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="build.py",
        description="Build, try, install and test Harafi.",
        epilog=_COMMANDS,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument(
        "command", nargs="?", default="build", choices=("build", "try", "install", *_TEST_COMMANDS)
    )
    parser.add_argument(
        "--languages",
        metavar="CODES",
        help="the languages to pack, such as ha,wo,zgh,ar (default: all that are not opt-in)",
    )
    parser.add_argument(
        "--output",
        metavar="FILE",
        type=Path,
        default=ROOT / "dist" / "harafi.oxt",
        help="where to write the extension (default: dist/harafi.oxt)",
    )
    parser.add_argument(
        "--debian",
        metavar="SUITE",
        type=_suite,
        default=DEFAULT_SUITE,
        help=f"test-office: the suite to take LibreOffice from (default: {DEFAULT_SUITE})",
    )
    parser.add_argument(
        "--mirror", metavar="URL", help="test-office: the Debian mirror (default: the one that apt uses)"
    )
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    parser = _parser()
    options, rest = parser.parse_known_args(arguments)
    if rest and options.command not in _TEST_COMMANDS:
        parser.error(f"unrecognised arguments: {' '.join(rest)}")
    try:
        if options.command == "test":
            return 0 if run_checks(rest) else 1
        if options.command == "test-office":
            return 0 if passes_on_debian(options.debian, options.mirror, rest) else 1
        if options.command == "test-windows":
            return 0 if passes_on_windows_python(rest) else 1
        _build_and_use(options.command, options.languages, options.output)
    except (HarafiError, OSError) as error:
        print(f"build.py: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return 0


def _build_and_use(command: str, languages: str | None, oxt: Path) -> None:
    _ensure_toml_reader()
    bundle = select_bundle(None if languages is None else languages.replace(",", " ").split())
    write_oxt(bundle, oxt)
    print(f"Wrote {oxt} ({oxt.stat().st_size / 1e6:.1f} MB): {', '.join(bundle.folders)}", flush=True)
    if command == "try":
        ensure_office()
        try_extension(oxt, bundle.languages)
    elif command == "install":
        install(oxt)


def install(oxt: Path) -> None:
    advice = "\n".join(sandbox.advice(oxt) for sandbox in find_sandboxes())
    if advice and find_office_python() is None:
        raise BuildError(f"Harafi is not installed yet: this LibreOffice runs in a sandbox.\n{advice}")
    Profile().install(oxt)
    print("Installed for the current user. Start LibreOffice, or restart it, to use Harafi.")
    if advice:
        print(f"A LibreOffice in a sandbox has a profile of its own.\n{advice}")


def _ensure_toml_reader() -> None:
    """Before 3.11, Python reads TOML only with tomli, and pip carries a copy of it."""
    if importlib.util.find_spec("tomllib") or importlib.util.find_spec("tomli"):
        return
    try:
        sys.modules["tomli"] = importlib.import_module("pip._vendor.tomli")
    except ImportError:
        raise BuildError(
            "This Python cannot read TOML. Use Python 3.11 or later, or install tomli."
        ) from None
