import os

import pytest


@pytest.fixture(scope="session")
def unavailable():
    """Call with a reason when something that a test needs is missing: it skips, but fails in CI."""

    def give_up(reason):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)

    return give_up
