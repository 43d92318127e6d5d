"""Starts `harafi serve` on a free loopback port."""

import re
import subprocess
import sys
from contextlib import contextmanager
from types import SimpleNamespace

COMMAND = [sys.executable, "-m", "harafi.cli"]


@contextmanager
def serving(*options):
    """Gives the server's `url` and `plug_in_url`. Once it stops, `output` is all else that it printed."""
    with subprocess.Popen(
        [*COMMAND, "serve", "--port", "0", *options],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    ) as process:
        server = SimpleNamespace()
        try:
            first_line = process.stdout.readline()
            address = re.search(r"http://127\.0\.0\.1:\d+/", first_line)
            assert address, first_line
            server.url = address[0]
            server.plug_in_url = process.stdout.readline().split()[-1]
            yield server
        finally:
            process.terminate()
            server.output = process.stdout.read()
