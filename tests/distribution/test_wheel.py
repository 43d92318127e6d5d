"""The library and the command as pip installs them, run away from the checkout."""

import json
import os
import subprocess
import sys
import tarfile

import pytest

from harafi_build import ROOT


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def installed(fresh_copy, tmp_path_factory):
    """Installed from a git URL, for which pip clones, builds a wheel and installs that."""
    for step in (
        ["init"],
        ["add", "."],
        ["-c", "user.name=a", "-c", "user.email=a@example.org", "commit", "-m", "a"],
    ):
        run("git", *step, cwd=fresh_copy)
    target = tmp_path_factory.mktemp("site-packages")
    pip = [sys.executable, "-m", "pip", "install", "--no-deps", "--no-build-isolation", "--target", target]
    run(*pip, f"git+{fresh_copy.as_uri()}")
    return target


def test_the_library_has_every_dictionary(installed, tmp_path):
    script = (
        "import harafi, harafi.french, json;"
        "print(json.dumps([harafi.__file__, [language.code for language in harafi.languages()],"
        " harafi.load('ha-NE').suggest('kungiya')[0], harafi.french.rectify('Le goût')]))"
    )
    output = run(sys.executable, "-S", "-c", script, cwd=tmp_path, env={"PYTHONPATH": str(installed)})
    codes = sorted(path.parent.name for path in ROOT.glob("dictionaries/*/language.toml"))
    assert json.loads(output) == [str(installed / "harafi" / "__init__.py"), codes, "ƙungiya", "Le gout"]


def test_the_command_checks_a_file(installed, tmp_path):
    (tmp_path / "a.txt").write_text("Am naa khaliss.\n", "utf-8")
    command = [installed / "bin" / "harafi", "check", "--lang", "wo", "--format", "json", "a.txt"]
    environment = {**os.environ, "PYTHONPATH": str(installed)}
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 1, done.stderr
    assert json.loads(done.stdout)["suggestions"][0] == "xaalis"


def test_the_licences_and_credits_are_installed(installed):
    names = {path.name for path in installed.rglob("*")}
    assert {"LICENSE", "LICENSE-DICTIONARIES", "CREDITS.txt", "OFL.txt", "index.html", "py.typed"} <= names


def test_what_builds_the_extension_is_not_installed(installed):
    assert {path.name for path in installed.iterdir() if path.suffix != ".dist-info"} == {"bin", "harafi"}
    assert not [path for path in installed.rglob("*.py") if "harafi_build" in path.read_text("utf-8")]


def test_the_source_archive_holds_all_that_the_wheel_and_the_extension_are_built_from(tmp_path):
    run(sys.executable, "-m", "hatchling", "build", "--target", "sdist", "--directory", tmp_path, cwd=ROOT)
    with tarfile.open(next(tmp_path.glob("*.tar.gz"))) as archive:
        names = {name.partition("/")[2] for name in archive.getnames()}
    needed = [
        path
        for pattern in ("dictionaries/*/*", "src/**/*.py", "extension/**/*.py", "*.py", "*.xml")
        for path in ROOT.glob(pattern)
    ]
    assert {path.relative_to(ROOT).as_posix() for path in needed if path.is_file()} <= names
    assert not [name for name in names if name.endswith(".harafi")]
