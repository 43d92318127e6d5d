"""`python3 build.py try` and `install`, as root if the tests run as root, and unopkg as an ordinary user."""

import os
import pwd
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

import harafi
from harafi_build import ROOT, libreoffice
from harafi_build.libreoffice import Profile, end_process_group
from office.harness import Screen, wait_for
from office.harness.writer import red_box

PAGE = (250, 160, 1000, 700)


@pytest.fixture
def home(tmp_path):
    """The environment of a user who has never run LibreOffice, and has no display."""
    ours = {name: value for name, value in os.environ.items() if "DISPLAY" not in name and "XDG" not in name}
    (tmp_path / "home").mkdir()
    (tmp_path / "temporary").mkdir()
    return {**ours, "HOME": str(tmp_path / "home"), "TMPDIR": str(tmp_path / "temporary")}


def command(name, tmp_path):
    return [sys.executable, ROOT / "build.py", name, "--output", tmp_path / "harafi.oxt"]


def test_try_without_a_display_prints_what_libreoffice_flags(home, tmp_path):
    done = subprocess.run(command("try", tmp_path), env=home, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    for language in harafi.languages():
        if not language.opt_in:
            findings = harafi.load(language.locales[0].tag).check(language.sample)
            assert findings
            for finding in findings:
                colour = "red " if finding.kind == "spelling" else "blue"
                assert f"{colour}  {finding.text}" in done.stdout
    assert "ƙ" in done.stdout.lower()
    assert not list(tmp_path.glob("home/.config/libreoffice")) + list(tmp_path.glob("temporary/harafi-*"))


def test_try_with_a_display_opens_the_sample_and_cleans_up(home, tmp_path):
    screen = Screen()
    environment = {**home, "DISPLAY": screen.display, "SAL_USE_VCLPLUGIN": "gen"}
    process = subprocess.Popen(command("try", tmp_path), env=environment, start_new_session=True)
    try:
        wait_for(lambda: screen.active_title().startswith("Harafi.fodt"), "the sample document", 180)
        wait_for(lambda: red_box(screen, PAGE), "a red underline")
        screen.key("ctrl+q")
        assert process.wait(60) == 0
    finally:
        end_process_group(process)
        screen.close()
    assert not list(tmp_path.glob("temporary/harafi-*"))


def test_install_reaches_the_users_own_profile(home, tmp_path, start_office):
    done = subprocess.run(command("install", tmp_path), env=home, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    [folder] = tmp_path.glob("home/.config/libreoffice/[0-9]")
    office = start_office(window=False, profile=Profile(folder))
    assert office.suggestions("kungiya", "ha-NE")[0] == "ƙungiya"


@pytest.fixture
def open_folder():
    """pytest's own temporary folders are closed to other users."""
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder)


def test_unopkg_adds_and_replaces_it_for_an_ordinary_user(oxt, open_folder, start_office, monkeypatch):
    profile, readable = Profile(open_folder / "profile"), Path(shutil.copy(oxt, open_folder))
    with monkeypatch.context() as patch:
        if libreoffice.is_root():
            nobody, run = pwd.getpwnam("nobody"), libreoffice._run
            os.chown(open_folder, nobody.pw_uid, nobody.pw_gid)
            as_nobody = ["setpriv", f"--reuid={nobody.pw_uid}", f"--regid={nobody.pw_gid}", "--clear-groups"]
            patch.setattr(libreoffice, "is_root", lambda: False)
            patch.setattr(libreoffice, "_run", lambda words, failure: run([*as_nobody, *words], failure))
            patch.setenv("HOME", str(open_folder))
            patch.chdir(open_folder)
        profile.install(readable)
        profile.install(readable)
    office = start_office(window=False, profile=profile)
    assert office.suggestions("kungiya", "ha-NE")[0] == "ƙungiya"
