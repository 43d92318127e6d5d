import os

import pytest
from click.testing import CliRunner

from harafi.cli import cli
from harafi.measure.benchmark.libraries import Hunspell, MissingPeerError, Nuspell, load_libraries


@pytest.fixture(scope="session")
def unavailable():
    """Call with a reason when something that a test needs is missing: it skips, but fails in CI."""

    def give_up(reason):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)

    return give_up


@pytest.fixture
def harafi_command():
    def run(*arguments, input=None):
        return CliRunner().invoke(cli, list(map(str, arguments)), input=input, catch_exceptions=False)

    return run


@pytest.fixture
def languages(tmp_path, monkeypatch):
    """An empty folder on HARAFI_PATH, which is compiled into a cache of this test's own."""
    folder = tmp_path / "languages"
    folder.mkdir()
    monkeypatch.setenv("HARAFI_PATH", str(folder))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    return folder


@pytest.fixture(scope="session")
def programs(unavailable):
    try:
        load_libraries()
    except MissingPeerError as error:
        unavailable(str(error))
    return Hunspell, Nuspell
