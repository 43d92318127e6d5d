"""Drives a real LibreOffice: through UNO, and with keys and clicks on a virtual screen."""

from harafi_office.locales import locale_of
from office.harness.application import Office
from office.harness.screen import Screen
from remote.control import properties
from waiting import wait_for

__all__ = ["Office", "Screen", "locale_of", "properties", "wait_for"]
