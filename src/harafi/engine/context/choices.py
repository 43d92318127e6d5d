"""The corrections that the writer has chosen in one document. Bounded, and kept in memory only."""

from __future__ import annotations

import threading
from collections import OrderedDict

from harafi.engine.speller import MAX_WORD_LENGTH
from harafi.engine.text.casing import Case, case_of, follow_case

MAX_CHOICES = 1_000


class Choices:
    """What was typed -> what the writer put in its place."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._chosen: OrderedDict[str, tuple[str, str]] = OrderedDict()

    def learn(self, typed: str, chosen: str) -> None:
        if chosen and chosen != typed and max(len(typed), len(chosen)) <= MAX_WORD_LENGTH:
            with self._lock:
                self._chosen.pop(typed.lower(), None)
                self._chosen[typed.lower()] = typed, chosen
                if len(self._chosen) > MAX_CHOICES:
                    self._chosen.popitem(last=False)

    def for_word(self, typed: str) -> str | None:
        """The last choice for these letters, with the capitals that they have now."""
        first_typed, chosen = self._chosen.get(typed.lower(), ("", ""))
        if typed != first_typed:
            # The choice had its capitals from the word, unless the word had none.
            chosen = chosen if case_of(first_typed) is Case.LOWER else chosen.lower()
            chosen = follow_case(chosen, case_of(typed))
        return chosen if chosen and chosen != typed else None

    def first(self, typed: str, fixes: list[str]) -> list[str]:
        """The fixes, with the writer's choice first if it is one of them."""
        chosen = self.for_word(typed)
        return sorted(fixes, key=lambda fix: fix != chosen)
