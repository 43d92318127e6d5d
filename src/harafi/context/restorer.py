"""Puts the special letters back into text typed on a plain keyboard."""

from __future__ import annotations

import re
from os.path import commonprefix
from typing import Any, Iterator, Mapping

from harafi.context.paragraph import Paragraph
from harafi.context.ranking import Ranker
from harafi.context.style import Style
from harafi.findings import Replacement
from harafi.lexicon.costs import units
from harafi.lexicon.lexicon import NO_ID
from harafi.proposer.proposer import Candidate, Proposer
from harafi.proposer.slips import Slips
from harafi.speller import MISSING_APOSTROPHE, MISSPELLING, Reading, Speller
from harafi.text.casing import Case, case_of
from harafi.text.tokens import letters_with_marks

#: The words on each side that tell whether a word stands in a foreign passage.
_WINDOW = 3
_MAX_PARTS = 4


class Restorer:
    def __init__(
        self, settings: Mapping[str, Any], speller: Speller, proposer: Proposer, ranker: Ranker
    ) -> None:
        self._speller = speller
        self._ranker = ranker
        self._shortest_variant: int = settings["shortest_variant"]
        self._margin = units(settings["margin"])
        self._unknown_word = units(settings["unknown_word"])
        self._unknown_name = units(settings["unknown_name"])
        self._foreign_share: float = settings["foreign_share"]
        self._guesses = [(re.compile(guess["pattern"]), guess["becomes"]) for guess in settings["guesses"]]
        # Where a keyboard lacks a letter, typing it plain is no slip and costs nothing.
        plain = set(speller.orthography.special.values())
        self._stand_ins = [
            slip._replace(cost=0) if slip.typed in plain else slip
            for slip in proposer.errors.slips.all
            if slip.stand_in
        ]
        self._twins = proposer.twin_finder(Slips(self._stand_ins))
        self._nearest = proposer.twin_finder(Slips(self._stand_ins), edits=1)

    def options(self, reading: Reading, typed: str) -> list[Candidate]:
        """The other words that a plain keyboard would type like this one, likeliest first."""
        # A lone letter is an initial or a label.
        twins = self._twins(reading.key) if len(reading.key) > 1 else ()
        if not twins and reading.id == NO_ID:
            return self._by_parts(reading.key)
        if case_of(typed) is not Case.LOWER:
            return list(twins)
        return [twin for twin in twins if self._speller.read(twin.key).is_word]

    def _by_parts(self, key: str) -> list[Candidate]:
        parts = key.split("-")
        if not 1 < len(parts) <= _MAX_PARTS:
            return []
        mended = []
        for part in parts:
            entry = self._speller.look_up(part)
            mended.append(
                min([*self._twins(part), Candidate(entry.cost if entry else self._unknown_word, part)])
            )
        compound = "-".join(part.key for part in mended)
        return [Candidate(max(part.cost for part in mended), compound)] if compound != key else []

    def replacements(self, paragraph: Paragraph, style: Style) -> Iterator[Replacement]:
        tokens, readings = paragraph.tokens, paragraph.readings
        options = [self.options(reading, token.text) for reading, token in zip(readings, tokens)]
        ids = [
            self._speller.word_id(twins[0].key) if twins and twins[0].cost < reading.cost else reading.id
            for twins, reading in zip(options, readings)
        ]
        # Names say nothing about the language around them.
        unknown = [
            bool(reading.failure) and not twins and case_of(token.text) is Case.LOWER
            for token, reading, twins in zip(tokens, readings, options)
        ]
        for index, (token, reading, twins) in enumerate(zip(tokens, readings, options)):
            around = unknown[max(0, index - _WINDOW) : index] + unknown[index + 1 : index + _WINDOW + 1]
            if not (twins or reading.failure) or sum(around) > self._foreign_share * len(around):
                continue
            if twins:
                key = self._choice(token.text, reading, twins, paragraph.neighbours(index, ids))
                ids[index] = self._speller.word_id(key)
            else:
                key = reading.key if any(around) else self._guess(reading, token.text)
            restored = self._put_letters(token.text, key, style) if key != reading.key else None
            if restored:
                yield Replacement(paragraph.offset + token.start, paragraph.offset + token.end, restored)

    def _choice(
        self, typed: str, reading: Reading, twins: list[Candidate], neighbours: tuple[int, int]
    ) -> str:
        best = self._ranker.rank(twins, neighbours)[0]
        margin = (
            self._ranker.margin(self._margin, reading.key, best.key, neighbours)
            if reading.is_word
            else self._margin
        )
        return (
            best.key if best.cost + margin < self._cost_as_typed(typed, reading, neighbours) else reading.key
        )

    def _guess(self, reading: Reading, typed: str) -> str:
        """For an unknown word that at least has the shape of one of the language's own."""
        key = reading.key
        if reading.failure != MISSPELLING:
            return key
        if len(key) >= self._shortest_variant and (variant := self._as_variant(key)) != key:
            return variant
        if case_of(typed) is Case.LOWER:
            for pattern, becomes in self._guesses:
                key = pattern.sub(becomes, key)
        return key

    def _as_variant(self, key: str) -> str:
        """A long word one letter away from a known one is a variant of it, and takes its special letters."""
        for _, known in self._nearest(key)[:1]:
            plain = self._speller.orthography.plain(known)
            head = len(commonprefix([key, plain]))
            tail = len(commonprefix([key[head:][::-1], plain[head:][::-1]]))
            if len(plain) == len(known) and " " not in known and head + tail >= max(len(key), len(known)) - 1:
                return known[:head] + key[head : len(key) - tail] + known[len(known) - tail :]
        return key

    def _cost_as_typed(self, typed: str, reading: Reading, neighbours: tuple[int, int]) -> int:
        if reading.is_word:
            return reading.cost + self._ranker.fit(reading.key, neighbours)
        if reading.deferred_to not in (None, MISSING_APOSTROPHE):
            return 0
        return self._unknown_word if case_of(typed) is Case.LOWER else self._unknown_name

    def _put_letters(self, typed: str, key: str, style: Style) -> str | None:
        """The typed word with only its stand-ins replaced: capitals, soft hyphens and the rest stay."""
        canonical = self._speller.orthography.canonical
        clusters = letters_with_marks(typed)
        restored = ""
        for letter in key:
            while clusters and not canonical(clusters[0]):
                restored += clusters.pop(0)
            stand_ins = [slip.typed for slip in self._stand_ins if slip.meant == letter]
            for size in (2, 1):
                piece = "".join(clusters[:size])
                if canonical(piece).lower() == letter:
                    restored += piece
                    break
                if canonical(piece).lower() in stand_ins and self._leaves_enough(
                    clusters[size:], restored, key
                ):
                    special = letter if piece.islower() else letter.upper()
                    restored += style.respell(special, typed) + "".join(
                        cluster for cluster in clusters[:size] if not canonical(cluster)
                    )
                    break
            else:
                return None
            del clusters[:size]
        return restored + "".join(clusters)

    def _leaves_enough(self, rest: list[str], restored: str, key: str) -> bool:
        """Whether the letters left can spell the rest of the word: `ng` may be `ŋ`, or `ŋ` and `g`."""
        canonical = self._speller.orthography.canonical
        return len(canonical(restored)) + 1 + len(canonical("".join(rest))) >= len(key)
