"""The checker for one locale: all that a front end needs."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, Callable, Iterator, Mapping

from harafi.engine import messages
from harafi.engine.context.document import Document
from harafi.engine.context.paragraph import Paragraph
from harafi.engine.context.style import Style
from harafi.engine.context.verdicts import Verdicts
from harafi.engine.correction.rounds import changes_in
from harafi.engine.dictionary import Dictionary
from harafi.engine.lexicon.costs import UNITS_PER_NAT
from harafi.engine.proofreading.marker import Marker
from harafi.engine.proofreading.marks import Scene
from harafi.engine.proofreading.proofreader import Proofreader
from harafi.engine.speller import MAX_WORD_LENGTH, MISSPELLING
from harafi.engine.text.casing import Case, case_of
from harafi.engine.text.masking import is_piece_of_address, mask
from harafi.engine.text.tokens import Token, has_letter
from harafi.engine.unknown.judge import RULE
from harafi.findings import (
    CONTEXT,
    GREY,
    NO_MARK,
    RED,
    SPELLING,
    UNKNOWN_WORD,
    Correction,
    Failure,
    Finding,
    Replacement,
    Verdict,
    apply_replacements,
)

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

    @property
    def is_strict(self) -> bool:
        """Whether the language has no data on names and foreign words, so that all it lacks is red."""
        return self.dictionary.judge is None

    def is_misspelt(self, word: str) -> bool:
        """Whether one word is red in every sentence. `check` may find others red in theirs."""
        if self.is_valid(word) or is_piece_of_address(word.rstrip(".")):
            return False
        word, judge = word.rstrip("."), self.dictionary.judge
        if judge is None or not self._read(word).failure:
            return True
        return all(
            (settled := judge.anywhere(part)) and settled.mark == RED for part in self._refused_parts(word)
        )

    def verdict(
        self,
        word: str,
        *,
        before: str = "",
        after: str = "",
        document: Document | None = None,
        ui_language: str = "en",
    ) -> Verdict | None:
        """Red, grey or no mark, for a word that `is_valid` refuses. The arguments are those of `suggest`."""
        if self.is_valid(word):
            return None
        word, judge = word.rstrip("."), self.dictionary.judge
        if judge is None or not self._read(word).failure:
            mark, reason = RED, RULE if judge else "strict"
        elif (before or after) and (found := self._in_sentence(before, word, after)):
            paragraph, index = found
            mark, reason = judge.judge(paragraph, index, self.dictionary.neighbour_ids(paragraph), document)
        else:
            judged = map(judge.alone, self._refused_parts(word))
            mark, reason = max(judged, key=lambda each: (NO_MARK, GREY, RED).index(each.mark))
        return Verdict(mark, reason, messages.choose(messages.translations(f"verdict.{reason}"), ui_language))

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
        neighbours = None
        if (before or after) and (found := self._in_sentence(before, word, after)):
            neighbours = self.dictionary.ranker.neighbours(*found, self.dictionary.neighbour_ids(found[0]))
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
        strict: bool = False,
    ) -> list[Finding]:
        """The findings, in order and never overlapping.

        `suggestions=0` skips the search for spelling suggestions; a rule's own fixes are still given. `rules`
        switches rules on or off by id. `accepts` is a personal dictionary. A `document` remembers the text
        from call to call; without one, the text is the whole document. With `strict`, every word that the
        dictionary lacks is a spelling finding.
        """
        document = document or self.new_document()
        paragraphs = list(self.dictionary.reader.paragraphs(text))
        document.add_paragraphs(paragraphs, with_stems=suggestions > 0)
        style = self.style(document)
        proofreader = _proofreader_of(self.dictionary)
        marker = Marker(
            proofreader, self._verdicts, None if strict else self.dictionary.judge, rules or {}, accepts
        )
        findings = []
        for paragraph in paragraphs:
            scene = Scene(paragraph, self.dictionary.neighbour_ids(paragraph), style, document)
            for rule, mark, index in marker.marks(scene):
                typed = paragraph.text[mark.start : mark.end]
                if index is None:
                    kind, fixes = CONTEXT, document.choices.first(typed, mark.fixes)[: suggestions or None]
                    message = proofreader.message(rule, typed, fixes[0], ui_language)
                else:
                    kind = CONTEXT if rule == UNKNOWN_WORD else SPELLING
                    message = self._verdicts.message(rule, typed, ui_language)
                    neighbours = self.dictionary.ranker.neighbours(paragraph, index, scene.ids)
                    fixes = self._corrections(typed, suggestions, neighbours, document, style)
                start = paragraph.offset + mark.start
                findings.append(Finding(start, start + len(typed), typed, kind, rule, message, fixes))
        return findings

    def restorations(self, text: str, document: Document | None = None) -> list[Replacement]:
        """The words that `restore` would change, in order. A `document` stands for the text around it."""
        style, decoder = self.style(document or self._habits_of(text)), self.dictionary.decoder
        changes = changes_in(text, self.dictionary.reader, lambda each: decoder.restorations(each, style))
        return [Replacement(change.start, change.end, change.text) for change in changes]

    def restore(self, text: str) -> str:
        """`Kungiyar ta samu kudi` gives `Ƙungiyar ta samu kuɗi`. Nothing but special letters changes."""
        return apply_replacements(text, self.restorations(text))

    def corrections(
        self,
        text: str,
        *,
        unsure: bool = False,
        accepts: Callable[[str], bool] | None = None,
        document: Document | None = None,
    ) -> list[Correction]:
        """The changes that `correct` would make, in order. `unsure` adds those that it would not."""
        document = document or self._habits_of(text)
        style, decoder, choices = self.style(document), self.dictionary.decoder, document.choices
        changes = changes_in(
            text, self.dictionary.reader, lambda each: decoder.corrections(each, style, accepts, choices)
        )
        return [change for change in changes if unsure or change.is_sure]

    def correct(self, text: str, *, accepts: Callable[[str], bool] | None = None) -> str:
        """`Gobe zasuzo da kudi` gives `Gobe za su zo da kuɗi`. Only sure changes are made."""
        return apply_replacements(text, self.corrections(text, accepts=accepts))

    def _habits_of(self, text: str) -> Document:
        """A document that knows how the text writes its apostrophes and digraphs."""
        document = self.new_document()
        for paragraph in self.dictionary.reader.paragraphs(text):
            document.add_paragraph(paragraph, with_stems=False)
        return document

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
        masked = mask(word, self.dictionary.reader.is_likely_word)
        parts = (word.strip("*") if masked == word else masked.replace("*", ".")).split(".")
        return next(
            filter(
                None, (self._verdicts.fault(self._read(part)) for part in parts if has_letter(tidy(part)))
            ),
            None,
        )

    def _refused_parts(self, word: str) -> list[str]:
        """The word itself, or of `U.S.` the parts that `check` would judge."""
        return [token.text for token in self.words(word) if self._read(token.text).failure] or [word]

    def _in_sentence(self, before: str, word: str, after: str) -> tuple[Paragraph, int] | None:
        before = before[-_CONTEXT_LENGTH:]
        for paragraph in self.dictionary.reader.paragraphs(before + word + after[:_CONTEXT_LENGTH]):
            for index, token in enumerate(paragraph.tokens):
                if token.start <= len(before) - paragraph.offset < token.end:
                    return paragraph, index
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
        chosen = document.choices.for_word(typed) if document else None
        corrections = [chosen] if chosen else []
        for candidate in dictionary.ordering.order(candidates, neighbours, document):
            if len(corrections) == limit:
                break
            written = style.write(candidate.key, typed)
            if written not in (typed, *corrections) and all(map(self.is_valid, written.split(" "))):
                corrections.append(written)
        return corrections
