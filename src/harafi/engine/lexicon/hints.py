"""What is known of words that are not the language's own: names, and words of its contact languages.

Nothing here is accepted or suggested. It only tells how likely it is that an unknown word was meant as typed.
"""

from __future__ import annotations

from functools import cached_property
from typing import Iterable, Mapping

from harafi.engine.lexicon.container import Container, in_group
from harafi.engine.lexicon.letters import LetterModel, build_letters_from_grams
from harafi.engine.lexicon.trie import Trie, build_trie


def build_hints(
    name_grams: Mapping[str, int],
    names: Mapping[str, int],
    foreign: Mapping[str, int],
    removed: Iterable[str],
) -> dict[str, bytes]:
    """The sections of `Hints`, from the letter n-grams of names and two maps of key -> cost."""
    return {
        **in_group("name_letters", build_letters_from_grams(name_grams)),
        **in_group("names", build_trie(names)),
        **in_group("foreign", build_trie(foreign)),
        "removed": "\n".join(sorted(removed)).encode("utf-8", "surrogatepass"),
    }


class Hints:
    """Each cost is among its own kind: that of a name given that some name stands here."""

    def __init__(self, container: Container) -> None:
        self._container = container
        self.name_letters = LetterModel(container.group("name_letters"))
        #: The keys that a speaker has refused, which no likeness to a name excuses.
        self.removed = frozenset(str(container.sections["removed"], "utf-8", "surrogatepass").split())

    @classmethod
    def of(cls, container: Container) -> Hints | None:
        return cls(container) if container.group("name_letters") else None

    @cached_property
    def names(self) -> Trie:
        """Key -> cost, for the names that their letters alone would not tell from a typo."""
        return Trie(self._container.group("names"))

    @cached_property
    def foreign(self) -> Trie:
        """Key -> cost."""
        return Trie(self._container.group("foreign"))
