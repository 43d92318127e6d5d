"""The first answer and the memory of a language in a fresh process, and how they grow with the dictionary."""

from __future__ import annotations

import compileall
import random
import shutil
import subprocess
import sys
from contextlib import closing
from itertools import islice
from pathlib import Path
from typing import Generator, Iterator, NamedTuple

import psutil

import harafi
from harafi import catalog
from harafi.checker import Checker
from harafi.compiler import compile_folder, tables
from harafi.compiler.files import read_lines
from harafi.engine.dictionary import Dictionary
from harafi.errors import HarafiError
from harafi.measure.benchmark.subject import Subject
from harafi.measure.benchmark.suggestions import correct
from harafi.measure.benchmark.timing import (
    MEGABYTE,
    MILLISECONDS_A_SECOND,
    figure,
    median,
    microseconds_each,
    spread,
    timed,
)

_STARTS = 5
_GROWTH = 10
#: Compiling more takes minutes, so a sampled run compares a larger dictionary with a tenth of itself.
_MOST_ROWS = 600_000
#: A tiny dictionary has few splices, so inventing words has to give up at some point.
_TRIES_FOR_A_WORD = 20
#: The stages of probe.py, by how many have run.
_FIRST_ANSWER, _SINGLE_WORDS, _CONTEXT = 1, 2, 3


class Stage(NamedTuple):
    """What the process has spent since before `import harafi`."""

    milliseconds: float
    megabytes: float


class Installation:
    """The engine as the extension ships it: no compiler, one compiled dictionary."""

    def __init__(self, subject: Subject, compiled: Path, name: str) -> None:
        engine = subject.scratch / name
        package = engine / "harafi"
        source = Path(harafi.__file__).parent
        package.mkdir(parents=True)
        for file in filter(Path.is_file, source.iterdir()):
            shutil.copy(file, package)
        for folder in catalog.OFFICE_SUBPACKAGES:
            shutil.copytree(source / folder, package / folder, ignore=shutil.ignore_patterns("__pycache__"))
        compileall.compile_dir(package, quiet=2)
        (package / "data").mkdir()
        shutil.copy(compiled, package / "data" / f"{subject.code}{catalog.SUFFIX}")
        self._command = [sys.executable, "-I", "-S", str(Path(__file__).with_name("probe.py"))]
        self._command += [str(engine), subject.tag]
        for number, lines in enumerate((subject.wrong_words, subject.words, subject.text.split("\n"))):
            path = engine / f"input-{number}.txt"
            path.write_text("\n".join(lines), encoding="utf-8")
            self._command.append(str(path))

    def _run(self) -> Generator[Stage, None, None]:
        with subprocess.Popen(
            self._command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0
        ) as probe:
            assert probe.stdin and probe.stdout
            try:
                start = None
                for line in probe.stdout:
                    resident = psutil.Process(probe.pid).memory_info().rss
                    now = Stage(MILLISECONDS_A_SECOND * float(line), resident / MEGABYTE)
                    if start:
                        yield Stage(now.milliseconds - start.milliseconds, now.megabytes - start.megabytes)
                    start = start or now
                    probe.stdin.write(b"\n")
                raise HarafiError("The measured process ended early; its error is above.")
            finally:
                probe.kill()

    def stages(self, count: int) -> list[Stage]:
        """Runs a fresh process through its first `count` stages."""
        with closing(self._run()) as run:
            return list(islice(run, count))

    def first_answer(self) -> float:
        return median([self.stages(_FIRST_ANSWER)[-1].milliseconds for _ in range(_STARTS)])


def startup(subject: Subject) -> Iterator[list[str]]:
    compiled = catalog.compiled_file(subject.code)
    installation = Installation(subject, compiled, "installed")
    memory = [stage.megabytes for stage in installation.stages(_CONTEXT)]
    yield list(map(figure, (compiled.stat().st_size / MEGABYTE, installation.first_answer(), *memory)))


def _invented(rows: list[list[str]], count: int) -> list[list[str]]:
    """Rare words made of one word's start and another's end, with the affix classes of that end."""
    chance = random.Random(0)
    taken = {row[0].lower() for row in rows}
    plain = [row for row in rows if row[0].isalpha()] or rows
    invented: list[list[str]] = []
    for _ in range(count * _TRIES_FOR_A_WORD):
        (start, *_), (end, _, classes, *_) = chance.choice(plain), [*chance.choice(plain), "", ""]
        word = (start[: chance.randint(1, len(start))] + end[chance.randrange(len(end)) :]).lower()
        if word not in taken:
            taken.add(word)
            invented.append([word, "1", classes])
            if len(invented) == count:
                break
    return invented


def _resized(subject: Subject, rows: list[list[str]]) -> Path:
    folder = subject.scratch / "resized" / subject.code
    shutil.copytree(catalog.places()[subject.code], folder)
    (folder / tables.WORDS).write_text("\n".join(map("\t".join, rows)), encoding="utf-8")
    compile_folder(folder, folder / "compiled")
    return folder / "compiled"


def growth(subject: Subject) -> Iterator[list[str]]:
    rows = [line.split("\t") for _, line in read_lines(catalog.places()[subject.code] / tables.WORDS)]
    if not rows:
        raise HarafiError(f"Measuring growth needs the language folder of {subject.code}, as in a checkout.")
    sizes = {"as shipped": catalog.compiled_file(subject.code)}
    if subject.sample_size and len(rows) * _GROWTH > _MOST_ROWS:
        rows.sort(key=lambda row: -float([*row, "1"][1] or 1))
        sizes = {"a tenth": _resized(subject, rows[: len(rows) // _GROWTH]), **sizes}
    else:
        sizes["ten times"] = _resized(subject, rows + _invented(rows, len(rows) * (_GROWTH - 1)))
    errors = [error for errors in subject.samples.values() for error in errors]
    for name, compiled in sizes.items():
        dictionary = Dictionary(compiled)
        locales = dictionary.info.data["language"]["locales"]
        checker = Checker(dictionary, next(locale for locale in locales if locale["tag"] == subject.tag))
        per_word = microseconds_each(timed(sum, map(checker.is_valid, subject.words))[0], len(subject.words))
        installation = Installation(subject, compiled, name)
        figures = (
            compiled.stat().st_size / MEGABYTE,
            installation.first_answer(),
            installation.stages(_SINGLE_WORDS)[-1].megabytes,
        )
        yield [
            name,
            f"{dictionary.info.word_count:,}",
            *map(figure, (*figures, per_word)),
            *spread(correct(subject, checker, errors).times),
        ]
