"""Drives a real LibreOffice: through UNO, and with keys and clicks on a virtual screen."""

from harafi_office.locales import locale_of
from office.harness.application import Office
from office.harness.screen import Screen
from office.harness.waiting import wait_for
from remote.control import properties

__all__ = ["Office", "Screen", "locale_of", "properties", "wait_for"]
