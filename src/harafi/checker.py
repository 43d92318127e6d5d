"""The checker for one locale: all that a front end needs."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, Callable, Iterator, Mapping

from harafi.engine.context.document import Document
from harafi.engine.context.paragraph import Paragraph
from harafi.engine.context.style import Style
from harafi.engine.context.verdicts import Verdicts
from harafi.engine.dictionary import Dictionary
from harafi.engine.lexicon.costs import UNITS_PER_NAT
from harafi.engine.proofreading.marks import Mark, Scene
from harafi.engine.proofreading.proofreader import Proofreader
from harafi.engine.speller import MAX_WORD_LENGTH, MISSPELLING
from harafi.engine.text.casing import Case, capitalise, case_of
from harafi.engine.text.tokens import Token, has_letter, mask_addresses
from harafi.findings import CONTEXT, SPELLING, Failure, Finding, Replacement, apply_replacements

#: Code points on each side of a word that `suggest` reads.
_CONTEXT_LENGTH = 2 * MAX_WORD_LENGTH

_proofreader_of = lru_cache(16)(Proofreader)


class Checker:
    """Checks, corrects and restores text in one locale. Get one from `harafi.load`.

    It may be used from several threads.
    """

    def __init__(self, dictionary: Dictionary, locale: Mapping[str, Any]) -> None:
        self.tag: str = locale["tag"]
        self.info = dictionary.info
        self.dictionary = dictionary
        self._locale = locale
        self._verdicts = Verdicts(dictionary.speller, self.info.data["rules"]["rule"], self.style())
        self._read = dictionary.speller.read

    def is_valid(self, word: str) -> bool:
        """Whether one word is right by itself. Numbers and addresses are; a period may follow."""
        reading = self._read(word)
        if reading.failure is None and not reading.has_digraph:
            return True
        return self._failed_rule(word) is None

    def failure(self, word: str, ui_language: str = "en") -> Failure | None:
        """Why `is_valid` says no."""
        rule = self._failed_rule(word)
        return None if rule is None else Failure(rule, self._verdicts.message(rule, word, ui_language))

    def cost(self, word: str) -> float | None:
        """-ln of the probability of an accepted word."""
        reading = self._read(word)
        return None if reading.failure else reading.cost / UNITS_PER_NAT

    def words(self, text: str) -> Iterator[Token]:
        return self.dictionary.reader.words(text)

    def covers(self, word: str) -> bool:
        """Whether the word is in the language's script. `check` passes over those that are not."""
        return self.dictionary.reader.covers(word)

    def segment(self, word: str) -> list[str]:
        """The prefixes, stem and suffixes of a word: Wolof `dawalkat` gives daw, al, kat."""
        return self.dictionary.analyser.segment(self._read(word).key or word)

    def splits(self, word: str) -> list[list[str]]:
        """Every way to segment an accepted word, likeliest first."""
        reading = self._read(word)
        return [] if reading.failure else self.dictionary.analyser.splits(reading.key) or [[reading.key]]

    def stem(self, word: str, light: bool = False) -> str:
        """What the forms of a word have in common. `light` only strips the longest prefix and suffix."""
        return self.dictionary.stemmer.stem(word, light)

    def add(self, word: str) -> None:
        """Accept and suggest a word, in every locale of the language, until the program ends."""
        self.dictionary.lexicon.add(self.dictionary.speller.orthography.canonical(word))
        self.dictionary.forget()

    def remove(self, word: str) -> None:
        """Refuse a word, in every locale of the language, until the program ends."""
        self.dictionary.lexicon.remove(self.dictionary.speller.orthography.canonical(word))
        self.dictionary.forget()

    def match(self, pattern: str) -> list[str]:
        """The listed words that fit a pattern in which a dot is any one letter."""
        style = self.style()
        found = self.dictionary.lexicon.match(self.dictionary.speller.orthography.canonical(pattern))
        return [style.respell(word, pattern) for word in found]

    def new_document(self) -> Document:
        return self.dictionary.new_document()

    def suggest(
        self,
        word: str,
        limit: int = 5,
        *,
        before: str = "",
        after: str = "",
        document: Document | None = None,
    ) -> list[str]:
        """Corrections, best first. `before` and `after` are the text on each side of the word."""
        word = word.rstrip(".")
        neighbours = self._neighbours(before, word, after) if before or after else None
        return self._corrections(word, limit, neighbours, document, self.style(document))

    def check(
        self,
        text: str,
        *,
        suggestions: int = 5,
        rules: Mapping[str, bool] | None = None,
        accepts: Callable[[str], bool] | None = None,
        document: Document | None = None,
        ui_language: str = "en",
    ) -> list[Finding]:
        """The findings, in order and never overlapping.

        `suggestions=0` skips the search for spelling suggestions; a rule's own fixes are still given. `rules`
        switches rules on or off by id. `accepts` is a personal dictionary. A `document` remembers the text
        from call to call; without one, the text is the whole document.
        """
        document = document or self.new_document()
        paragraphs = list(self.dictionary.reader.paragraphs(text))
        for paragraph in paragraphs:
            document.add_paragraph(paragraph, with_stems=suggestions > 0)
        style = self.style(document)
        proofreader = _proofreader_of(self.dictionary)
        findings = []
        for paragraph in paragraphs:
            scene = Scene(paragraph, self.dictionary.neighbour_ids(paragraph), style)
            for rule, mark, index in self._marks(scene, proofreader, rules or {}, accepts):
                typed = paragraph.text[mark.start : mark.end]
                if index is None:
                    kind, fixes = CONTEXT, mark.fixes[: suggestions or None]
                    message = proofreader.message(rule, typed, fixes[0], ui_language)
                else:
                    kind, message = SPELLING, self._verdicts.message(rule, typed, ui_language)
                    neighbours = self.dictionary.ranker.neighbours(paragraph, index, scene.ids)
                    fixes = self._corrections(typed, suggestions, neighbours, document, style)
                start = paragraph.offset + mark.start
                findings.append(Finding(start, start + len(typed), typed, kind, rule, message, fixes))
        return findings

    def restorations(self, text: str) -> list[Replacement]:
        """The words that `restore` would change, in order."""
        paragraphs = list(self.dictionary.reader.paragraphs(text))
        document = self.new_document()
        for paragraph in paragraphs:
            document.add_paragraph(paragraph, with_stems=False)
        style, restorer = self.style(document), self.dictionary.restorer
        return [change for paragraph in paragraphs for change in restorer.replacements(paragraph, style)]

    def restore(self, text: str) -> str:
        """`Kungiyar ta samu kudi` gives `Ƙungiyar ta samu kuɗi`. Nothing but special letters changes."""
        return apply_replacements(text, self.restorations(text))

    def style(self, document: Document | None = None) -> Style:
        """How this locale, or this document, writes a word out."""
        return Style(self.dictionary.speller, self.info.data["language"], self._locale, document)

    def _failed_rule(self, word: str) -> str | None:
        """What is not a plain word, such as `U.S.` or an address, is judged by its parts that are words."""
        rule = self._verdicts.fault(self._read(word))
        tidy = self.dictionary.speller.orthography.tidy
        if rule is None or (word.isalpha() and tidy(word)):
            return rule
        if any(map(str.isspace, word)):
            return MISSPELLING
        parts = mask_addresses(word).strip("*").split(".")
        return next(
            filter(
                None, (self._verdicts.fault(self._read(part)) for part in parts if has_letter(tidy(part)))
            ),
            None,
        )

    def _marks(
        self,
        scene: Scene,
        proofreader: Proofreader,
        switches: Mapping[str, bool],
        accepts: Callable[[str], bool] | None,
    ) -> list[tuple[str, Mark, int | None]]:
        """(rule, mark, index of the misspelt word or None), with one mark for one error."""
        paragraph, outranking = scene.paragraph, proofreader.outranks_spelling
        context = [(rule, mark, None) for rule, mark in proofreader.marks(scene, switches)]
        by_priority: list[tuple[str, Mark, int | None]] = [m for m in context if m[0] in outranking]
        by_priority += self._spelling_marks(paragraph)
        by_priority += [m for m in context if m[0] not in outranking]
        taken = bytearray(len(paragraph.text))
        kept = []
        for rule, mark, index in by_priority:
            if any(taken[mark.start : mark.end]):
                continue
            typed = paragraph.text[mark.start : mark.end]
            words = typed.split() if rule in outranking else [typed]
            # A personal word is never marked, except that it needs a capital at the start of a sentence.
            if accepts and mark.fixes != [capitalise(typed)] and any(map(accepts, words)):
                continue
            taken[mark.start : mark.end] = b"\1" * len(typed)
            kept.append((rule, mark, index))
        return sorted(kept, key=lambda item: item[1].start)

    def _spelling_marks(self, paragraph: Paragraph) -> Iterator[tuple[str, Mark, int]]:
        for index, reading in enumerate(paragraph.readings):
            if reading.failure or reading.has_digraph:
                start, end, typed = paragraph.tokens[index]
                if rule := self._verdicts.fault_in_text(typed, reading):
                    yield rule, Mark(start, end, []), index

    def _neighbours(self, before: str, word: str, after: str) -> tuple[int, int] | None:
        before = before[-_CONTEXT_LENGTH:]
        for paragraph in self.dictionary.reader.paragraphs(before + word + after[:_CONTEXT_LENGTH]):
            for index, token in enumerate(paragraph.tokens):
                if token.start <= len(before) - paragraph.offset < token.end:
                    return self.dictionary.ranker.neighbours(
                        paragraph, index, self.dictionary.neighbour_ids(paragraph)
                    )
        return None

    def _corrections(
        self,
        typed: str,
        limit: int,
        neighbours: tuple[int, int] | None,
        document: Document | None,
        style: Style,
    ) -> list[str]:
        if limit <= 0:
            return []
        dictionary = self.dictionary
        candidates = dictionary.proposer.candidates(self._read(typed).key, case_of(typed) is not Case.LOWER)
        corrections: list[str] = []
        for candidate in dictionary.ranker.rank(candidates, neighbours, document):
            written = style.write(candidate.key, typed)
            if (
                written != typed
                and written not in corrections
                and all(map(self.is_valid, written.split(" ")))
            ):
                corrections.append(written)
                if len(corrections) == limit:
                    break
        return corrections
