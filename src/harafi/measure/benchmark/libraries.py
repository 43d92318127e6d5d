"""Hunspell's and Nuspell's own libraries, called in this process."""

from __future__ import annotations

import ctypes
import ctypes.util
import os
import subprocess
import tempfile
import weakref
from ctypes import POINTER, c_char_p, c_int, c_void_p
from functools import lru_cache
from pathlib import Path
from typing import Any

from harafi.errors import HarafiError

_WordList = POINTER(c_char_p)


class MissingPeerError(HarafiError):
    """A program that the benchmark compares with is not installed."""


def _declare(function: Any, result: Any, *arguments: Any) -> None:
    function.restype, function.argtypes = result, arguments


@lru_cache(None)
def _hunspell() -> ctypes.CDLL:
    name = ctypes.util.find_library("hunspell-1.7") or ctypes.util.find_library("hunspell")
    if name is None:
        raise MissingPeerError("Hunspell's library is missing. On Debian: apt-get install libhunspell-dev")
    library = ctypes.CDLL(name)
    _declare(library.Hunspell_create, c_void_p, c_char_p, c_char_p)
    _declare(library.Hunspell_destroy, None, c_void_p)
    _declare(library.Hunspell_spell, c_int, c_void_p, c_char_p)
    _declare(library.Hunspell_suggest, c_int, c_void_p, POINTER(_WordList), c_char_p)
    _declare(library.Hunspell_free_list, None, c_void_p, POINTER(_WordList), c_int)
    return library


@lru_cache(None)
def _nuspell() -> ctypes.CDLL:
    advice = "On Debian: apt-get install g++ libnuspell-dev"
    source = Path(__file__).with_name("nuspell_shim.cpp")
    with tempfile.TemporaryDirectory() as folder:
        shim = Path(folder, "shim.so")
        command = ["c++", "-std=c++17", "-O2", "-shared", "-fPIC", str(source), "-o", str(shim), "-lnuspell"]
        try:
            subprocess.run(command, check=True, capture_output=True, text=True)
        except FileNotFoundError:
            raise MissingPeerError(f"Calling Nuspell needs a C++ compiler. {advice}") from None
        except subprocess.CalledProcessError as error:
            raise MissingPeerError(f"Cannot compile against Nuspell. {advice}\n{error.stderr}") from None
        library = ctypes.CDLL(str(shim))
    _declare(library.shim_open, c_void_p, c_char_p)
    _declare(library.shim_close, None, c_void_p)
    _declare(library.shim_spell, c_int, c_void_p, c_char_p)
    _declare(library.shim_suggest, c_char_p, c_void_p, c_char_p)
    return library


def load_libraries() -> None:
    """Fail early if one is missing, and keep the compiler's time out of the figures."""
    _hunspell()
    _nuspell()


class Hunspell:
    """Opens a UTF-8 dictionary by its .dic file."""

    def __init__(self, dic: Path) -> None:
        self._library = _hunspell()
        self._spell = self._library.Hunspell_spell
        self._handle = self._library.Hunspell_create(os.fsencode(dic.with_suffix(".aff")), os.fsencode(dic))
        weakref.finalize(self, self._library.Hunspell_destroy, self._handle)

    def is_valid(self, word: str) -> bool:
        return bool(self._spell(self._handle, word.encode()))

    def suggest(self, word: str) -> list[str]:
        found = _WordList()
        count = self._library.Hunspell_suggest(self._handle, ctypes.byref(found), word.encode())
        suggestions = [found[index].decode() for index in range(count)]
        self._library.Hunspell_free_list(self._handle, ctypes.byref(found), count)
        return suggestions


class Nuspell:
    """Opens a dictionary by its .dic file."""

    def __init__(self, dic: Path) -> None:
        self._library = _nuspell()
        self._spell = self._library.shim_spell
        self._handle = self._library.shim_open(os.fsencode(dic.with_suffix(".aff")))
        if not self._handle:
            raise HarafiError(f"Nuspell cannot load {dic}.")
        weakref.finalize(self, self._library.shim_close, self._handle)

    def is_valid(self, word: str) -> bool:
        return bool(self._spell(self._handle, word.encode()))

    def suggest(self, word: str) -> list[str]:
        lines: bytes = self._library.shim_suggest(self._handle, word.encode())
        return lines.decode().splitlines()
