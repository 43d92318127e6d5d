"""The notation that the schema is written in, and the one walk that holds a file against it.

A shape is one of these:

    a check       a function that returns what is wrong with a value, or None
    a list        of the one shape that all its items have
    a dict        a table; a key that ends in `!` is required, and `*` stands for any other key
    AllOf(...)    several shapes at once
    Depends(...)  a shape that other values of the folder decide
    Graded(...)   a shape whose mistakes do not all stop a folder of format 1
"""

from __future__ import annotations

import difflib
from enum import Enum
from typing import Any, Callable, Iterator, Mapping, NamedTuple

from harafi.compiler.toml_lines import Keys


class Gravity(Enum):
    """What a mistake does to a folder of format 1. From format 2 on, every mistake is refused."""

    REFUSED = "an error"
    REFUSED_BY_BUILDER = "an error when the dictionary is rebuilt, and otherwise a warning"
    TOLERATED = "a warning"


class Mistake(NamedTuple):
    """One thing that is wrong in a folder."""

    #: They start with the file's name, without `.toml`.
    keys: Keys
    problem: str
    gravity: Gravity = Gravity.REFUSED


class Place(NamedTuple):
    """Where a value stands among the folder's files."""

    files: Mapping[str, Any]
    keys: Keys

    def find(self, *keys: str | int) -> Any:
        """Any value of the folder, or None. The way to it may not have been checked yet."""
        value: Any = self.files
        try:
            for key in keys:
                value = value[key]
        except (LookupError, TypeError):
            return None
        return value

    def beside(self, key: str) -> Any:
        """Another value of the same table."""
        return self.find(*self.keys[:-1], key)


class AllOf(NamedTuple):
    """Shapes that are tried in turn, until one finds mistakes."""

    shapes: tuple[Any, ...]


class Depends(NamedTuple):
    """A shape that is chosen for each place, as the inducer decides what `induce` may hold."""

    choose: Callable[[Place], Any]


class Graded(NamedTuple):
    """A shape, with the gravity of the mistakes in it."""

    shape: Any
    gravity: Gravity


def refused(shape: Any) -> Graded:
    return Graded(shape, Gravity.REFUSED)


def for_builder(shape: Any) -> Graded:
    return Graded(shape, Gravity.REFUSED_BY_BUILDER)


def tolerated(shape: Any) -> Graded:
    return Graded(shape, Gravity.TOLERATED)


def gravity_of(shape: Any, otherwise: Gravity = Gravity.REFUSED) -> Gravity:
    return shape.gravity if isinstance(shape, Graded) else otherwise


def each(names: str, shape: Any) -> dict[str, Any]:
    """Several keys of one shape."""
    return dict.fromkeys(names.split(), shape)


#: Under `*`, it grades the keys that a table does not have apart from those that it has.
NO_SUCH_KEY = object()


def mistakes(files: Mapping[str, Any], name: str, shape: Any) -> Iterator[Mistake]:
    """Each way in which one of the files departs from its shape."""
    return value_mistakes(files[name], shape, Place(files, (name,)))


def value_mistakes(
    value: Any, shape: Any, place: Place, gravity: Gravity = Gravity.REFUSED
) -> Iterator[Mistake]:
    if isinstance(shape, Graded):
        yield from value_mistakes(value, shape.shape, place, shape.gravity)
    elif isinstance(shape, Depends):
        yield from value_mistakes(value, shape.choose(place), place, gravity)
    elif isinstance(shape, AllOf):
        found = (list(value_mistakes(value, inner, place, gravity)) for inner in shape.shapes)
        yield from next(filter(None, found), [])
    elif callable(shape):
        if problem := shape(value):
            yield Mistake(place.keys, f"{_name(place)} {problem}", gravity)
    elif not isinstance(value, type(shape)):
        kind = "list" if isinstance(shape, list) else "table"
        yield Mistake(place.keys, f"{_name(place)} must be a {kind}", gravity)
    elif isinstance(shape, list):
        for index, item in enumerate(value):
            yield from value_mistakes(item, shape[0], Place(place.files, (*place.keys, index)), gravity)
    else:
        yield from _table_mistakes(value, shape, place, gravity)


def _table_mistakes(
    table: Mapping[str, Any], shape: Mapping[str, Any], place: Place, gravity: Gravity
) -> Iterator[Mistake]:
    known = {key.rstrip("!"): inner for key, inner in shape.items() if key != "*"}
    for key, value in table.items():
        inner, keys = known.get(key, shape.get("*", NO_SUCH_KEY)), (*place.keys, key)
        if (inner.shape if isinstance(inner, Graded) else inner) is NO_SUCH_KEY:
            yield Mistake(keys, _unknown(key, list(known)), gravity_of(inner, gravity))
        else:
            yield from value_mistakes(value, inner, Place(place.files, keys), gravity)
    for key, inner in shape.items():
        if key.endswith("!") and key[:-1] not in table:
            yield Mistake(place.keys, f"{_name(place)} lacks `{key[:-1]}`", gravity_of(inner, gravity))


def _name(place: Place) -> str:
    return next((f"`{key}`" for key in reversed(place.keys[1:]) if isinstance(key, str)), "the file")


def _unknown(key: str, known: list[str]) -> str:
    meant = difflib.get_close_matches(key, known, 1, 0.75)
    hint = f"did you mean `{meant[0]}`?" if meant else f"the settings are {', '.join(known) or 'none'}"
    return f"`{key}` is not a setting here; {hint}"
