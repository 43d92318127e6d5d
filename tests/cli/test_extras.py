"""The command after a plain install, which lacks the optional libraries."""

import subprocess
import sys

import pytest

PLAIN_INSTALL = """
import sys
sys.modules.update(dict.fromkeys("flask numpy psutil symspellpy waitress".split()))
from harafi.cli import main
main()
"""


def run(*arguments):
    return subprocess.run([sys.executable, "-c", PLAIN_INSTALL, *arguments], capture_output=True, text=True)


def test_every_command_is_listed():
    done = run("--help")
    assert done.returncode == 0, done.stderr
    assert "build-dictionary" in done.stdout


@pytest.mark.parametrize(
    ("arguments", "extra"),
    [
        (["build-dictionary", ".", "--corpus", "."], "dictionaries"),
        (["benchmark", "."], "benchmark"),
        (["serve"], "serve"),
    ],
)
def test_a_command_names_the_extra_that_it_needs(arguments, extra):
    done = run(*arguments)
    assert done.returncode == 2 and f"pip install 'harafi[{extra}]'" in done.stderr
