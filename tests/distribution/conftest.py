import shutil

import pytest

from harafi.tools.packaging import ROOT


@pytest.fixture(scope="session")
def fresh_copy(tmp_path_factory):
    """The sources as a clone has them, with nothing compiled."""
    made = shutil.ignore_patterns(".git", ".venv*", ".*_cache", ".hypothesis", "__pycache__", "build", "dist")
    return shutil.copytree(ROOT, tmp_path_factory.mktemp("clone") / "harafi é", ignore=made)
