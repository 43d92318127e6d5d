"""The words that may begin at one letter of a paragraph, whatever spaces were typed."""

from __future__ import annotations

from typing import Iterator, NamedTuple

from harafi.engine.correction.readings import Parts, Readings
from harafi.engine.lexicon.costs import units
from harafi.engine.lexicon.trie import NO_VALUE, ROOT, Trie
from harafi.engine.speller import Reading
from harafi.engine.text.casing import Case, inner_capitals

#: The most typed spaces that one word may cross.
_MOST_CUTS = 3
#: A shorter piece is a name or a foreign word too often by chance.
_SHORTEST_OUTSIDER = 4
#: Unless it costs no more than this, as `of` and `the` do.
_COMMON_FOREIGN_WORD = 55
#: A longer run of letters is no text.
_LONGEST_RUN = 60
_LONGEST_ACRONYM = 8


class Place(NamedTuple):
    """Before letter `letter` of word `word`."""

    word: int
    letter: int


class Piece(NamedTuple):
    """A reading of the letters from some place up to `end`. Its cost leaves the spaces out."""

    cost: int
    end: Place
    key: str
    is_misspelt: bool = False


class Pieces:
    """One paragraph as rows of letters, and the walks along them."""

    def __init__(self, parts: Parts, readings: Readings) -> None:
        self._parts = parts
        self._readings = readings
        self._text, self._tokens = readings.paragraph.text, readings.paragraph.tokens
        orthography = parts.speller.orthography
        self._typed_twice = parts.proposer.errors.slips.typed_twice
        #: A typed letter -> (the letter meant, what is typed for it, the cost).
        self._meanings: dict[str, list[tuple[str, str, int]]] = {}
        plain_cost = units(parts.costs["letters"]["typed_plain"])
        for table, cost in ((orthography.special, plain_cost), (orthography.digraphs, 0)):
            for meant, typed in table.items():
                self._meanings.setdefault(typed[:1], [(typed[:1], typed[:1], 0)]).append((meant, typed, cost))
        #: Each word in lower case. Offsets must count the same here and in the text, so a word with a soft
        #: hyphen or a loose accent has no letters here, and stays whole.
        self.letters = []
        for token in self._tokens:
            letters = orthography.tidy(token.text).lower()
            self.letters.append(letters if len(letters) == len(token.text) <= _LONGEST_RUN else "")
        #: For each word, whether the next may be more of it.
        self.joins = [self._may_join(word) for word in range(len(self._tokens) - 1)] + [False]

    def _may_join(self, word: int) -> bool:
        left, right = self._tokens[word : word + 2]
        if self._text[left.end : right.start] != " " or not (self.letters[word] and self.letters[word + 1]):
            return False
        return not right.text[0].isupper() or (left.text + right.text).isupper()

    def offset(self, place: Place) -> int:
        return self._tokens[place.word].start + place.letter

    def end_of(self, word: int) -> Place:
        return Place(word, len(self.letters[word]))

    def typed(self, start: Place, end: Place) -> str:
        return self._text[self.offset(start) : self.offset(end)].replace(" ", "")

    def listed(self, start: Place) -> Iterator[Piece]:
        """Listed words, with special letters typed plain, and perhaps a letter typed twice."""
        layer = self._parts.speller.lexicon.compiled
        for number, piece in self._walk(layer.trie, start, with_slips=True):
            if (capitals := self._cost_of_capitals(start, piece)) is not None:
                yield piece._replace(cost=piece.cost + capitals + layer.costs[number])

    def outsiders(self, start: Place) -> Iterator[Piece]:
        """Names and foreign words, letter for letter as typed."""
        judge = self._parts.judge
        if judge is None:
            return
        if self._text[self.offset(start)].isupper():
            ends = [
                end for end in self._name_ends(start) if len(self.typed(start, end)) >= _SHORTEST_OUTSIDER
            ]
        else:
            ends = [
                piece.end
                for cost, piece in self._walk(judge.hints.foreign, start, with_slips=False)
                if len(piece.key) >= _SHORTEST_OUTSIDER
                or (len(piece.key) > 1 and cost <= _COMMON_FOREIGN_WORD)
            ]
        for end in ends:
            typed = self.typed(start, end)
            reading = self._parts.speller.read(typed)
            if reading.failure and typed[-1].isalpha() and not self._is_invented(reading, end):
                yield Piece(self._readings.outsider_cost(typed), end, reading.key)

    def _is_invented(self, reading: Reading, end: Place) -> bool:
        """Whether only the cut makes this a name: `Namouna` is no name, but the start of a misspelt word."""
        judge = self._parts.judge
        assert judge is not None
        if not self._tokens[end.word].text[end.letter : end.letter + 1].islower():
            return False
        is_listed = reading.key in judge.hints.names or reading.key in judge.hints.foreign
        return not is_listed and self._parts.speller.breaks_a_rule(reading)

    def _name_ends(self, start: Place) -> Iterator[Place]:
        """Every place before the next capital."""
        word, letter = start.word, start.letter + 1
        while word - start.word < _MOST_CUTS:
            yield Place(word, letter)
            if letter == len(self.letters[word]):
                if not self.joins[word]:
                    return
                word, letter = word + 1, 0
            if self._tokens[word].text[letter].isupper():
                return
            letter += 1

    def _walk(self, trie: Trie, start: Place, with_slips: bool) -> Iterator[tuple[int, Piece]]:
        """(value, piece) for each word of the trie that the letters spell."""
        labels, first, values = trie.labels, trie.first, trie.values
        meanings, typed_twice = (self._meanings, self._typed_twice) if with_slips else ({}, {})
        pending = [(ROOT, start.word, start.letter, "", 0, False)]
        while pending:
            node, word, position, key, cost, is_misspelt = pending.pop()
            letters = self.letters[word]
            if key and position and values[node] != NO_VALUE:
                yield values[node], Piece(cost, Place(word, position), key, is_misspelt)
            if position == len(letters):
                if self.joins[word] and word - start.word < _MOST_CUTS:
                    pending.append((node, word + 1, 0, key, cost, is_misspelt))
                continue
            letter = letters[position]
            if key[-1:] == letter and letter in typed_twice and not is_misspelt:
                pending.append((node, word, position + 1, key, cost + typed_twice[letter], True))
            for meant, typed, slip in meanings.get(letter) or ((letter, letter, 0),):
                child = labels.find(meant, first[node], first[node + 1])
                if child >= 0 and letters.startswith(typed, position):
                    pending.append(
                        (child, word, position + len(typed), key + meant, cost + slip, is_misspelt)
                    )

    def _cost_of_capitals(self, start: Place, piece: Piece) -> int | None:
        """None if the word cannot have been typed with these capitals."""
        typed, entry = self.typed(start, piece.end), self._parts.speller.look_up(piece.key)
        if entry is None:
            return None
        if typed == typed.lower():
            return 0 if entry.case == Case.LOWER else self._parts.proposer.errors.edits.name_in_lower_case
        if typed.isupper() and entry.case == Case.LOWER:
            # An acronym is not cut into words.
            if self._parts.restorer.is_acronym(self._readings.paragraph, start.word, _LONGEST_ACRONYM):
                return None
        elif not typed.isupper() and entry.case != Case.MIXED and inner_capitals(typed):
            return None
        return self._readings.capital_cost(start.word, self.offset(start), piece.key)
