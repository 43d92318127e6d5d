"""Run as a script in a fresh process. After each stage it prints its CPU time and waits to be weighed."""

from __future__ import annotations

import sys
import time


def _pause() -> None:
    print(time.process_time(), flush=True)
    sys.stdin.readline()


def _lines(path: str) -> list[str]:
    with open(path, encoding="utf-8") as file:
        return file.read().split("\n")


def main(engine: str, tag: str, *paths: str) -> None:
    wrong_words, words, paragraphs = map(_lines, paths)
    sys.path.insert(0, engine)
    _pause()

    import harafi

    checker = harafi.load(tag)
    checker.is_valid(wrong_words[0])
    checker.suggest(wrong_words[0])
    _pause()

    for word in words:
        checker.is_valid(word)
    for word in wrong_words:
        checker.suggest(word)
    _pause()

    document = checker.new_document()
    for paragraph in paragraphs:
        checker.check(paragraph, suggestions=0, document=document)
        checker.restore(paragraph)
    for word, paragraph in zip(wrong_words, paragraphs):
        checker.suggest(word, before=f"{paragraph} ", document=document)
    _pause()


if __name__ == "__main__":
    main(*sys.argv[1:])
