import shutil

import pytest

from harafi_build import ROOT


@pytest.fixture(scope="session")
def fresh_copy(tmp_path_factory):
    """The sources as a clone has them, with nothing compiled."""
    made = shutil.ignore_patterns(".git", ".venv*", ".*_cache", ".hypothesis", "__pycache__", "build", "dist")
    return shutil.copytree(ROOT, tmp_path_factory.mktemp("clone") / "harafi é", ignore=made)


@pytest.fixture
def add_program(tmp_path, monkeypatch):
    """Empties PATH. Call it to put a shell script there."""

    def add(name, script):
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / name).chmod(0o755)

    (tmp_path / "env").symlink_to(shutil.which("env"))
    monkeypatch.setenv("PATH", str(tmp_path))
    return add
