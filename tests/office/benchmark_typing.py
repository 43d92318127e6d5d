"""Prints how long a key takes in a long document, with no language and in Hausa with letters as you type.

    .venv/bin/python -m pytest -s tests/office/benchmark_typing.py

Two offices take turns, so that both meet the same load.
"""

import random
import statistics
import subprocess
import threading
import time
from itertools import product

import psutil
import unohelper
from com.sun.star.util import XModifyListener

from harafi.catalog import places
from office.harness import Office, Screen, locale_of, wait_for
from office.menu_support import run

PARAGRAPHS, WORDS_IN_A_PARAGRAPH, ROUNDS = 6800, 70, 2
SECONDS_BETWEEN_KEYS = 0.15
# Model-labelled.
TYPED = "Dalibai hudu sun ga kofa, jama'a kuma sun samu kudi. "


def write_book(path):
    """Of the dictionary's own words, as frequent as they are there."""
    words, counts = [], []
    for line in (places()["ha"] / "words.tsv").read_text("utf-8").splitlines():
        if not line.startswith("#"):
            word, count = line.split("\t")[:2]
            words.append(word)
            counts.append(float(count))
    drawn = random.Random(1).choices(words, counts, k=PARAGRAPHS * WORDS_IN_A_PARAGRAPH)
    starts = range(0, len(drawn), WORDS_IN_A_PARAGRAPH)
    path.write_text(
        "".join(" ".join(drawn[at : at + WORDS_IN_A_PARAGRAPH]) + ".\n" for at in starts), "utf-8"
    )


class Changes(unohelper.Base, XModifyListener):
    def __init__(self):
        self.happened = threading.Event()

    def modified(self, event):
        self.happened.set()

    def disposing(self, event):
        pass


def key_times(office, document):
    """For each key, the seconds until the letter is in, and until Writer is idle."""
    changes, toolkit = Changes(), office.create("com.sun.star.awt.Toolkit")
    document.addModifyListener(changes)
    # One process for all the keys, since starting one takes longer than a key does.
    with subprocess.Popen(["xdotool", "-"], stdin=subprocess.PIPE, env=office.screen.environment) as keys:
        for character in TYPED:
            time.sleep(SECONDS_BETWEEN_KEYS)
            changes.happened.clear()
            started = time.perf_counter()
            keys.stdin.write(f"key --delay 0 {ord(character):#x}\n".encode())
            keys.stdin.flush()
            assert changes.happened.wait(30)
            inserted = time.perf_counter()
            office.on_main_thread(toolkit.processEventsToIdle)
            yield inserted - started, time.perf_counter() - started
    document.removeModifyListener(changes)


def open_book(office, path, tag):
    write_book(path)
    document = office.open(path, FilterName="Text (encoded)", FilterOptions="UTF8,LF,,,")
    defaults = document.createInstance("com.sun.star.text.Defaults")
    office.on_main_thread(defaults.setPropertyValue, "CharLocale", locale_of(tag))
    run(office, document, f"as-you-type?on={str(tag != 'zxx').lower()}")
    return document


def wait_until_checked(office):
    """Writer checks the whole document in the background, and that takes a while."""
    processes = psutil.Process(office.process.pid).children(recursive=True)
    wait_for(lambda: sum(process.cpu_percent(1) for process in processes) < 3, "LibreOffice to rest", 900)


def test_typing(new_profile, tmp_path):
    offices = {tag: Office(new_profile(), Screen()) for tag in ("zxx", "ha-NG")}
    try:
        documents = {tag: open_book(office, tmp_path / f"{tag}.txt", tag) for tag, office in offices.items()}
        for office in offices.values():
            wait_until_checked(office)
        print(f"\n{documents['zxx'].CurrentController.PageCount} pages; ms a key, no language / Hausa")
        for place, key in ("start", "ctrl+Home"), ("end", "ctrl+End"):
            times = {tag: [] for tag in offices}
            for _, (tag, office) in product(range(ROUNDS), offices.items()):
                office.screen.key(key)
                wait_until_checked(office)
                times[tag] += key_times(office, documents[tag])
            for column, until in enumerate(("inserted", "idle")):
                for average in statistics.median, statistics.mean:
                    none, ours = (1000 * average(row[column] for row in times[tag]) for tag in offices)
                    print(
                        f"{place}, {until}, {average.__name__}: {none:.1f} / {ours:.1f} = {ours / none:.2f}"
                    )
        assert "Ɗalibai huɗu sun ga ƙofa" in documents["ha-NG"].Text.String
    finally:
        for office in offices.values():
            office.kill()
            office.screen.close()
