"""These tests hold what release 1.0.0 (commit d7a97e8) offers, and all of them pass on that commit.

They allow additions. When one fails, a user's script or file would break: change the code, not the test.
"""

import importlib
import io
import json
import shutil
import sys
from types import SimpleNamespace

import pytest

from released.support import FUNCTION, MODULE, STORED


def _stream(content=b""):
    return io.TextIOWrapper(io.BytesIO(content), encoding="utf-8", write_through=True)


@pytest.fixture
def run(monkeypatch, tmp_path):
    """Runs `harafi` in this process, in an empty folder. Gives its `status`, `out` and `err`."""
    monkeypatch.chdir(tmp_path)
    for name in ("NO_COLOR", "FORCE_COLOR"):
        monkeypatch.delenv(name, raising=False)
    main = getattr(importlib.import_module(MODULE), FUNCTION)

    def run(*arguments, input=""):
        out, err = _stream(), _stream()
        with monkeypatch.context() as patch:
            patch.setattr(sys, "argv", ["harafi", *map(str, arguments)])
            patch.setattr(sys, "stdin", _stream(input.encode("utf-8")))
            patch.setattr(sys, "stdout", out)
            patch.setattr(sys, "stderr", err)
            with pytest.raises(SystemExit) as ended:
                sys.exit(main())
        out, err = (stream.buffer.getvalue().decode("utf-8").replace("\r\n", "\n") for stream in (out, err))
        return SimpleNamespace(status=ended.value.code or 0, out=out, err=err)

    return run


@pytest.fixture
def findings(run):
    """Runs `harafi check --format json`, and gives its objects."""

    def check(*arguments, input=""):
        result = run("check", "--format", "json", *arguments, input=input)
        found = [json.loads(line) for line in result.out.splitlines()]
        assert result.status == (1 if found else 0), result.err
        return found

    return check


@pytest.fixture
def harafi_path(tmp_path, monkeypatch):
    """An empty folder on HARAFI_PATH, with a cache of this test's own."""
    folder = tmp_path / "languages"
    folder.mkdir()
    monkeypatch.setenv("HARAFI_PATH", str(folder))
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    return folder


@pytest.fixture
def stored_language(harafi_path):
    """A copy, on HARAFI_PATH, of the folder that the release's `new-language` wrote. Its tag is qaa-ML."""
    return shutil.copytree(STORED / "languages" / "qaa", harafi_path / "qaa")
