"""What the command does on a machine that is short of memory, or whose locale knows only ASCII."""

from __future__ import annotations

import codecs
import errno
import os
import sys
from contextlib import suppress

OUT_OF_MEMORY = "out of memory: close other programs, or split the file"
_LOADER_MESSAGES = ("failed to map segment", "cannot map zero-fill pages", "annot allocate memory")


def is_out_of_memory(error: BaseException) -> bool:
    """A file or a library that cannot be mapped gives another error than MemoryError."""
    if isinstance(error, ImportError):
        return any(message in str(error) for message in _LOADER_MESSAGES)
    return isinstance(error, MemoryError) or (isinstance(error, OSError) and error.errno == errno.ENOMEM)


def restart_in_utf8() -> None:
    """Start again in Python's UTF-8 mode, if the locale could not decode an argument.

    Decoding the arguments anew would not do: Python could then not open a file that one of them names.
    """
    if codecs.lookup(sys.getfilesystemencoding()).name != "ascii" or all(map(str.isascii, sys.argv[1:])):
        return
    program = (
        f"import sys; sys.path[:] = {sys.path!a}; sys.argv[0] = {sys.argv[0]!a}; "
        "from harafi.cli import main; main()"
    )
    with suppress(OSError, ValueError):
        os.execv(sys.executable, [sys.executable, "-X", "utf8", "-c", program, *sys.argv[1:]])
