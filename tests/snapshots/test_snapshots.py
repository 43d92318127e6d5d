"""What Harafi says about a page in each language, so that a change to a dictionary or a weight is a diff.

The pages and their errors are model-written, and no speaker has reviewed them. A snapshot records what Harafi
does, right or wrong. To accept a change, run these tests with HARAFI_UPDATE_SNAPSHOTS=1 and read the diff.
"""

import difflib
import os
from pathlib import Path

import pytest

import harafi
from harafi.french import rectifications, rectify

PAGES = Path(__file__).parent / "pages"
UPDATE = "HARAFI_UPDATE_SNAPSHOTS"
SUGGESTIONS = 3

PAGE_OF_LOCALE = {"ha-NG": "ha", "ha-NE": "ha", "wo": "wo", "zgh": "zgh", "ar": "ar"}


def read(name):
    return (PAGES / name).read_text(encoding="utf-8")


def place(text, offset):
    """Line and column, both from 1."""
    lines = text[:offset].split("\n")
    return f"{len(lines)}:{len(lines[-1]) + 1}"


def row(where, kind, rule, old, new):
    """One line of a snapshot. Brackets show the spaces at the ends of a text."""
    offered = " ".join(f"[{text}]" for text in new) or "nothing"
    return f"{where:<7}{kind:<10}{rule:<24} [{old}] -> {offered}\n"


def compare(name, actual):
    path = PAGES / name
    if os.environ.get(UPDATE) == "1":
        path.write_bytes(actual.encode("utf-8"))
    expected = read(name) if path.exists() else ""
    if actual != expected:
        diff = difflib.unified_diff(expected.splitlines(True), actual.splitlines(True), name, "now", n=0)
        pytest.fail(f"{''.join(diff)}\nIf the change is meant, run again with {UPDATE}=1.", pytrace=False)


@pytest.mark.parametrize("locale", PAGE_OF_LOCALE)
def test_findings(locale):
    text = read(f"{PAGE_OF_LOCALE[locale]}.txt")
    checker = harafi.load(locale)
    findings = checker.check(text, document=checker.new_document())
    rows = [row(place(text, f.start), f.kind, f.rule, f.text, f.suggestions[:SUGGESTIONS]) for f in findings]
    compare(f"{locale}.findings.txt", "".join(rows))


@pytest.mark.parametrize("locale", PAGE_OF_LOCALE)
def test_restored_text(locale):
    compare(f"{locale}.restored.txt", harafi.load(locale).restore(read(f"{PAGE_OF_LOCALE[locale]}.txt")))


def test_french_changes():
    text = read("fr.txt")
    rows = [
        row(place(text, c.start), "spared" if c.exception else "changed", ",".join(c.rules), c.old, [c.text])
        for c in rectifications(text, exceptions=True)
    ]
    compare("fr.changes.txt", "".join(rows))


def test_french_rectified_text():
    compare("fr.rectified.txt", rectify(read("fr.txt")))
