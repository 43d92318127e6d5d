"""Writes a key out as this writer would: the locale's letters, the word's capitals, their own apostrophe."""

from __future__ import annotations

import unicodedata
from typing import Any, Mapping

from harafi.engine.context.document import Document, typed_apostrophe
from harafi.engine.speller import Speller
from harafi.engine.text.casing import Case, capitalise, case_of, follow_case, has_small_letters_among_capitals


class Style:
    """Turns keys back into text, by a locale's conventions and, if given, a document's habits."""

    def __init__(
        self,
        speller: Speller,
        language: Mapping[str, Any],
        locale: Mapping[str, Any],
        document: Document | None = None,
    ) -> None:
        self._speller = speller
        self.accepts_digraphs: bool = locale.get("digraphs", True)
        #: True if the document mostly writes digraphs (`'y`), False if letters (`ƴ`), None if unknown.
        self.habit = document.writes_digraphs() if document and speller.orthography.digraphs else None
        self.apostrophe: str = (document and document.apostrophe) or language["alphabet"]["apostrophe"]

    def write(self, key: str, typed: str, digraphs: bool | None = None) -> str:
        """`ƴan` for the typed `Yan` gives `’Yan` in Nigeria and `Ƴan` in Niger."""
        orthography = self._speller.orthography
        tidy = orthography.tidy(typed)
        if key == tidy[:-1] and (marked := self._without_last_letter(typed, key)):
            return marked
        case = case_of(tidy)
        if has_small_letters_among_capitals(tidy, orthography.special):
            case = Case.UPPER
        elif case is Case.MIXED and tidy == capitalise(tidy):
            case = Case.TITLE
        return self.respell(follow_case(self._speller.spelling(key), case), typed, digraphs)

    def respell(self, canonical: str, typed: str, digraphs: bool | None = None) -> str:
        """Give a word the writer's apostrophe, and digraphs if wanted. Its capitals stay as they are."""
        if digraphs is None:
            digraphs = self._wants_digraphs(typed)
        if digraphs:
            canonical = self._speller.orthography.split_digraphs(canonical)
        return canonical.replace("'", typed_apostrophe(typed) or self.apostrophe)

    def _without_last_letter(self, typed: str, key: str) -> str | None:
        """Keeps the ignored marks of a word that has one letter too many: `مساءاً` gives `مساءً`."""
        tidy = self._speller.orthography.tidy
        marks = [each for each in typed if unicodedata.combining(each) and not tidy(each)]
        if not marks:
            return None
        last = max(place for place, each in enumerate(typed) if tidy(each))
        shorter = typed[:last] + "".join(mark for mark in typed[last + 1 :] if mark != typed[last - 1])
        return shorter if tidy(shorter) == key else None

    def _wants_digraphs(self, typed: str) -> bool:
        orthography = self._speller.orthography
        if not self.accepts_digraphs or not orthography.digraphs:
            return False
        if self._speller.read(typed).has_digraph:
            return True
        return orthography.digraphs.keys().isdisjoint(typed.lower()) and self.habit is not False
