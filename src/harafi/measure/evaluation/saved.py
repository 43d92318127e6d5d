"""A report as a JSON file."""

from __future__ import annotations

import json
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from harafi.errors import HarafiError
from harafi.measure.evaluation.result import Fault, Result

_FORMAT = 1


class Report(NamedTuple):
    """The results of one locale, by title."""

    tag: str
    results: dict[str, Result]


def save(report: Report, path: Path) -> None:
    results = {title: vars(result) for title, result in report.results.items()}
    content = {"format": _FORMAT, "tag": report.tag, "results": results}
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(content, ensure_ascii=False), encoding="utf-8")
    except OSError as error:
        raise HarafiError(f"Cannot write {path}: {error.strerror}.") from error


def load(path: Path) -> Report:
    try:
        content = json.loads(path.read_bytes())
        if content["format"] != _FORMAT:
            raise HarafiError(f"{path} was saved by another version of Harafi. Measure again.")
        results = {
            title: Result(
                {name: float(value) for name, value in result["figures"].items()},
                {heading: Counter(cases) for heading, cases in result["cases"].items()},
                {case: Fault(float(severity), text) for case, (severity, text) in result["faults"].items()},
            )
            for title, result in content["results"].items()
        }
        return Report(content["tag"], results)
    except OSError as error:
        raise HarafiError(f"Cannot read {path}: {error.strerror}.") from error
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise HarafiError(f"{path} is not a report from `harafi evaluate --save`.") from error
