"""The arcs that ignore the typed spaces: words run together, cut in two, or with a space out of place."""

from __future__ import annotations

from typing import Iterator

from harafi.engine.correction.lattice import Arc, Errors
from harafi.engine.correction.pieces import Piece, Pieces, Place
from harafi.engine.correction.readings import Parts, Readings
from harafi.engine.lexicon.costs import units
from harafi.engine.proposer.proposer import Candidate
from harafi.engine.text.casing import inner_capitals

#: A shorter piece is near too many words for a correction of it to mean anything.
_SHORTEST_MISSPELT = 4
#: A misspelt word is sought before a word that costs at most this much, and this much more for each letter.
_COMMON_WORD, _PER_LETTER = 55, 12


class Respacer:
    """Finds those arcs in one paragraph."""

    def __init__(self, parts: Parts, readings: Readings) -> None:
        self._parts = parts
        self._readings = readings
        self._pieces = Pieces(parts, readings)
        settings = parts.costs["correct"]
        self._missing_space = units(settings["missing_space"])
        self._extra_space = units(settings["extra_space"])
        self._before_capital = units(settings["before_capital"])
        self._wrong = [not reading.is_word for reading in readings.paragraph.readings]

    def arcs(self) -> Iterator[Arc]:
        wrong, pieces = self._wrong, self._pieces
        is_careless = self._readings.is_careless
        may_be_cut = [is_careless or any(wrong[max(0, n - 1) : n + 2]) for n in range(len(wrong))]
        # Only a place at which some piece ends is worth starting from.
        starts: list[set[int]] = [{0} for _ in wrong]
        for word, letters in enumerate(pieces.letters):
            for letter in range(len(letters)):
                if letter not in starts[word]:
                    continue
                start = Place(word, letter)
                for piece in self._from(start):
                    end = piece.end
                    is_cut = end != pieces.end_of(end.word)
                    if may_be_cut[end.word] if is_cut else (end.word, 0) != start:
                        starts[end.word].add(end.letter)
                        yield self._arc(start, piece)

    def _from(self, start: Place) -> list[Piece]:
        """The cheapest piece for each end and key."""
        found = list(self._pieces.listed(start))
        if any(self._wrong[start.word : start.word + 2]):
            found += self._unlisted(start, {piece.end for piece in found})
            found += self._pieces.outsiders(start)
        return list({(piece.end, piece.key): piece for piece in sorted(found, reverse=True)}.values())

    def _arc(self, start: Place, piece: Piece) -> Arc:
        first, last = self._pieces.offset(start), self._pieces.offset(piece.end)
        cuts, runs_on = piece.end.word - start.word, piece.end != self._pieces.end_of(piece.end.word)
        cost = piece.cost + self._extra_space * cuts
        if runs_on:
            shows_start = inner_capitals(self._readings.paragraph.text[last - 1 : last + 1])
            cost += self._before_capital if shows_start else self._missing_space
        errors = Errors(int(runs_on), cuts, int(piece.is_misspelt))
        return self._readings.arc(first, last, Candidate(cost, piece.key), errors)

    def _unlisted(self, start: Place, reached: set[Place]) -> Iterator[Piece]:
        """What no walk finds: built forms and misspelt words."""
        pieces, readings = self._pieces, self._readings
        for end in self._open_ends(start):
            typed = pieces.typed(start, end)
            if end in reached or inner_capitals(typed):
                continue
            reading, offset = self._parts.speller.read(typed), pieces.offset(start)
            if reading.is_word:
                yield Piece(
                    reading.cost + readings.capital_cost(start.word, offset, reading.key), end, reading.key
                )
            elif len(typed) >= _SHORTEST_MISSPELT and self._may_be_misspelt(start, end):
                for cost, key in readings.corrections(start.word, offset, typed):
                    if " " not in key:
                        yield Piece(cost, end, key, is_misspelt=True)

    def _open_ends(self, start: Place) -> Iterator[Place]:
        """The end of this word and of the next, and the place before a common word that ends this one."""
        word, pieces = start.word, self._pieces
        if pieces.joins[word]:
            yield pieces.end_of(word + 1)
        if start.letter:
            yield pieces.end_of(word)
        if self._wrong[word]:
            letters = pieces.letters[word]
            for cut in range(start.letter + _SHORTEST_MISSPELT, len(letters)):
                if self._is_common(letters[cut:]) or inner_capitals(
                    pieces.typed(Place(word, cut - 1), Place(word, cut + 1))
                ):
                    yield Place(word, cut)

    def _is_common(self, letters: str) -> bool:
        reading = self._parts.speller.read(letters)
        return reading.is_word and reading.cost <= _COMMON_WORD + _PER_LETTER * len(letters)

    def _may_be_misspelt(self, start: Place, end: Place) -> bool:
        """Only the letters of a wrong word are corrected, and never those of a name."""
        words = [word for word in {start.word, end.word} if self._wrong[word]]
        return bool(words) and not any(map(self._readings.is_protected, words))
