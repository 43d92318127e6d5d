import errno
import json
import os
import subprocess
import sys

import pytest

ASCII_LOCALE = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


@pytest.mark.parametrize("error", [MemoryError(), OSError(errno.ENOMEM, "Cannot allocate memory")])
@pytest.mark.parametrize("place", ["harafi.cli.mending.language_of", "os.fsync"])
def test_running_out_of_memory_takes_a_line_and_leaves_the_file(
    harafi_command, monkeypatch, tmp_path, place, error
):
    def fail(*_):
        raise error

    path = tmp_path / "a.txt"
    path.write_text("Mutanen gari sun samu kudi da yawa.")
    monkeypatch.setattr(place, fail)
    result = harafi_command("restore", "--in-place", path)
    assert result.exit_code == 2
    [line] = result.output.splitlines()
    assert "memory" in line
    assert [each.read_text() for each in tmp_path.iterdir()] == ["Mutanen gari sun samu kudi da yawa."]


@pytest.mark.skipif(os.name == "nt", reason="Windows passes arguments as Unicode")
def test_hooked_letters_in_arguments_survive_an_ascii_locale(tmp_path):
    def run(*arguments):
        command = [sys.executable, "-m", "harafi.cli", *arguments, "--lang", "ha"]
        return subprocess.run(
            command, env={**os.environ, **ASCII_LOCALE}, capture_output=True
        ).stdout.decode()

    path = tmp_path / "ƙasa.txt"
    path.write_text("Ya samu kudi.")
    assert run("explain", "ƙasa").startswith("ƙasa: accepted")
    assert json.loads(run("check", "--format", "json", path))["path"] == str(path)
