"""Checking text: word by word, by the paragraph, by the book, and from several threads."""

from __future__ import annotations

import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from typing import Callable, Iterator

from harafi.findings import Finding
from harafi.measure.benchmark.libraries import Hunspell, Nuspell
from harafi.measure.benchmark.subject import PARAGRAPH_WORDS, Subject
from harafi.measure.benchmark.timing import (
    MILLISECONDS_A_SECOND,
    figure,
    median,
    microseconds_each,
    own_garbage_only,
    spread,
    timed,
)
from harafi.measure.evaluation.corrections import SHORT_LIST

_RUNS = 3
_PARAGRAPHS = 100
_PAGE_WORDS = 500
_PAGES = (6, 60, 600)
_CHARACTERS = (10_000, 100_000, 1_000_000)
_BOOK_BYTES = 2_000_000
_THREADS = 4
_LINES_FROM_A_SET = 25
#: Switching this often makes threads meet inside one search.
_SWITCH_SECONDS = 1e-5


def checking(subject: Subject) -> Iterator[list[str]]:
    checker, words = subject.checker, subject.words
    canonical = list(map(subject.canonical, words))
    hunspell, nuspell = Hunspell(subject.vocabulary.word_list), Nuspell(subject.vocabulary.word_list)
    jobs: list[Callable[[], object]] = [
        lambda: sum(map(checker.is_valid, words)),
        lambda: sum(map(hunspell.is_valid, canonical)),
        lambda: sum(map(nuspell.is_valid, canonical)),
        lambda: checker.check(subject.text, suggestions=0),
    ]

    def from_cold(job: Callable[[], object]) -> float:
        checker.dictionary.forget()
        return microseconds_each(timed(job)[0], len(words))

    with own_garbage_only():
        runs = [[from_cold(job) for job in jobs] for _ in range(_RUNS)]
    ours, theirs, *others = map(min, zip(*runs))
    yield [f"{len(words):,}", *map(figure, (ours, theirs, ours / theirs, *others))]


def proofreading(subject: Subject) -> Iterator[list[str]]:
    checker = subject.checker
    paragraphs = list(islice(subject.paragraphs(), _PARAGRAPHS))
    checker.check(paragraphs[0])
    for title, suggestions, cold in (
        ("marks, one paragraph after another", 0, False),
        ("marks, caches emptied before each", 0, True),
        ("marks and all suggestions, one after another", SHORT_LIST, False),
    ):
        checker.dictionary.forget()
        document, times = checker.new_document(), []
        with own_garbage_only():
            for paragraph in paragraphs:
                if cold:
                    checker.dictionary.forget()
                times.append(timed(checker.check, paragraph, suggestions=suggestions, document=document)[0])
        yield [title, *spread(times)]


def linearity(subject: Subject) -> Iterator[list[str]]:
    checker = subject.checker
    per_page = _PAGE_WORDS // PARAGRAPH_WORDS
    book = list(islice(subject.paragraphs(), _PAGES[-1] * per_page))
    endless = " ".join(book)
    # With cold caches the small sizes would be the slow ones, which would hide any growth.
    checker.check(subject.text, suggestions=0)
    for title, texts in (
        (f"{', '.join(map(str, _PAGES))} pages", ["\n".join(book[: pages * per_page]) for pages in _PAGES]),
        ("one paragraph of 10⁴, 10⁵, 10⁶ characters", [endless[:length] for length in _CHARACTERS]),
    ):
        with own_garbage_only():
            times = [
                median([timed(checker.check, text, suggestions=0)[0] for _ in range(runs)])
                for text, runs in zip(texts, (_RUNS, 1, 1))
            ]
        rates = [microseconds_each(time, len(text)) for time, text in zip(times, texts)]
        yield [title, *map(figure, rates), figure(times[-1] / MILLISECONDS_A_SECOND)]


def book(subject: Subject) -> Iterator[list[str]]:
    """One `check` of a whole book, from empty caches."""
    checker, paragraphs, size = subject.checker, [], 0
    for paragraph in subject.paragraphs():
        paragraphs.append(paragraph)
        size += len(paragraph.encode()) + 1
        if size >= _BOOK_BYTES:
            break
    text, seconds = "\n".join(paragraphs), []
    for suggestions in (0, SHORT_LIST):
        checker.dictionary.forget()
        with own_garbage_only():
            time, findings = timed(checker.check, text, suggestions=suggestions)
        seconds.append(figure(time / MILLISECONDS_A_SECOND))
    yield [f"{len(paragraphs) * PARAGRAPH_WORDS:,}", f"{len(findings):,}", *seconds]


def threads(subject: Subject) -> Iterator[list[str]]:
    checker = subject.checker
    texts = [error.text for errors in subject.samples.values() for error in errors[:_LINES_FROM_A_SET]]

    def answers(start: int) -> dict[str, tuple[list[Finding], str]]:
        return {text: (checker.check(text), checker.restore(text)) for text in texts[start:] + texts[:start]}

    checker.dictionary.forget()
    alone = answers(0)
    checker.dictionary.forget()
    interval = sys.getswitchinterval()
    sys.setswitchinterval(_SWITCH_SECONDS)
    try:
        with ThreadPoolExecutor(_THREADS) as pool:
            together = list(pool.map(answers, range(_THREADS)))
    finally:
        sys.setswitchinterval(interval)
    different = sum(found[text] != alone[text] for found in together for text in alone)
    yield [str(_THREADS), str(_THREADS * len(alone)), str(different)]
