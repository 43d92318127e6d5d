"""Fixtures that run the built extension in a real LibreOffice."""

import itertools
import os
import shutil
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path
from types import SimpleNamespace

import pytest

from harafi_build.bundle import select_bundle
from harafi_build.libreoffice import Profile, find_office_python
from harafi_build.oxt import write_oxt

FROZEN_AFTER_SECONDS = 150


def import_uno():
    """Borrow `uno` from LibreOffice's Python. Gives the reason if that cannot be done."""
    python = find_office_python()
    if python is None:
        return "LibreOffice with Python support is not installed"
    query = "import sys, uno; print(sys.version_info[:2]); print(uno.__file__)"
    version, module = subprocess.check_output([python, "-c", query], text=True).splitlines()
    if version != str(sys.version_info[:2]):
        return f"the office tests need LibreOffice's version of Python, as in {python}"
    # `uno` replaces the import statement, and changes the errors that tqdm expects of its optional imports.
    with suppress(ImportError):
        import tqdm  # noqa: F401
    folder = str(Path(module).parent)
    sys.path.append(folder)
    import uno  # noqa: F401
    import unohelper  # noqa: F401

    sys.path.remove(folder)
    missing = [name for name in ("Xvfb", "xdotool", "openbox") if not shutil.which(name)]
    return f"{', '.join(missing)} not installed" if missing else None


if problem := import_uno():
    if os.environ.get("CI"):
        raise RuntimeError(f"The office tests cannot run: {problem}")
    print(f"Leaving out the office tests: {problem}. `python3 build.py test` sets them up.", file=sys.stderr)
    collect_ignore_glob = ["*"]
else:
    from com.sun.star.linguistic2.DictionaryType import POSITIVE

    from office.harness import Office, Screen, locale_of


@pytest.fixture(scope="session")
def oxt(tmp_path_factory):
    target = tmp_path_factory.mktemp("oxt") / "harafi.oxt"
    write_oxt(select_bundle(), target)
    return target


@pytest.fixture(scope="session")
def new_profile(tmp_path_factory, oxt):
    """Makes a profile with the default extension installed, or with another."""
    # Real profiles have spaces and accents in their paths.
    home = tmp_path_factory.mktemp("profiles") / "Aïssa Ɗan Bàlla"
    numbers = itertools.count()

    def installed(extension):
        profile = Profile.throwaway(home / f"profile {next(numbers)}")
        profile.install(extension)
        return profile

    template = installed(oxt)

    def make(extension=None):
        if extension:
            return installed(extension)
        return Profile(shutil.copytree(template.folder, home / f"profile {next(numbers)}", symlinks=True))

    return make


def finish(office):
    try:
        office.stop()
    finally:
        if office.screen:
            office.screen.close()


def assert_no_exception(log):
    assert "Traceback" not in log, f"The extension raised an exception:\n{log}"


@pytest.fixture
def watch():
    """Ends a LibreOffice whose test takes too long: nothing else interrupts a call into a frozen one."""
    watchdogs = []

    def start(office):
        watchdogs.append(threading.Timer(FROZEN_AFTER_SECONDS, office.kill))
        watchdogs[-1].daemon = True
        watchdogs[-1].start()
        return office

    yield start
    for watchdog in watchdogs:
        watchdog.cancel()


@pytest.fixture(scope="session")
def shared_office(new_profile):
    office = Office(new_profile(), Screen())
    yield office
    finish(office)


@pytest.fixture
def office(shared_office, watch, request, tmp_path):
    """The LibreOffice that most tests share. It has a window, and no document when a test starts."""
    logged = len(shared_office.log())
    failures = request.session.testsfailed
    watch(shared_office)
    yield shared_office
    log = shared_office.log()[logged:]
    if request.session.testsfailed > failures:
        # A menu or a dialog may be open, and would fail the tests that follow.
        shared_office.screen.shot(tmp_path / "screen.png")
        print(f"The screen at the failure: {tmp_path / 'screen.png'}")
        shared_office.kill()
        shared_office.start()
    else:
        shared_office.close_documents()
    assert_no_exception(log)


@pytest.fixture
def start_office(new_profile, watch):
    """Starts another LibreOffice, on a profile and a screen of its own."""
    started = []

    def start(oxt=None, ui_language="en-US", window=True, profile=None, environment=None):
        profile = profile or new_profile(oxt)
        started.append(Office(profile, Screen() if window else None, ui_language, environment))
        return watch(started[-1])

    yield start
    for office in started:
        finish(office)
    for office in started:
        assert_no_exception(office.log())


@pytest.fixture
def personal_dictionary(office):
    """An empty, active dictionary for all languages, to which the test may `add` words."""
    dictionaries = office.create("com.sun.star.linguistic2.DictionaryList")
    dictionary = dictionaries.createDictionary("test", locale_of("zxx"), POSITIVE, "")
    dictionary.setActive(True)
    office.on_main_thread(dictionaries.addDictionary, dictionary)
    yield SimpleNamespace(
        add=lambda word: office.on_main_thread(dictionary.add, word, False, ""),
        remove=lambda word: office.on_main_thread(dictionary.remove, word),
    )
    office.on_main_thread(dictionary.clear)
    office.on_main_thread(dictionaries.removeDictionary, dictionary)
