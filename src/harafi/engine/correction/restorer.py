"""The special letters that a word typed on a plain keyboard may stand for, and how to write them in."""

from __future__ import annotations

from typing import Any, Mapping, Sequence

from harafi.engine.context.paragraph import Paragraph
from harafi.engine.context.style import Style
from harafi.engine.lexicon.costs import units
from harafi.engine.lexicon.lexicon import NO_ID
from harafi.engine.proposer.proposer import Candidate, Proposer
from harafi.engine.proposer.slips import Slips
from harafi.engine.speller import FOREIGN_CHARACTER, Reading, Speller
from harafi.engine.text.casing import Case, case_of
from harafi.engine.text.shapes import unshaped
from harafi.engine.text.tokens import letters_with_marks

#: How many words on each side are read to tell a foreign phrase, and a foreign sentence.
_NEAR, _FAR = 3, 10
#: The foreignness of a word with a letter that the alphabet lacks. A merely unknown word has 1.
_WITH_FOREIGN_LETTER = 1.5
#: The foreignness that one word can reach by itself. It takes more to say anything about a passage.
_ONE_FOREIGN_WORD = _WITH_FOREIGN_LETTER
#: A compound with more hyphenated parts is not restored part by part.
_MAX_PARTS = 4
_LONGEST_ACRONYM = 3
#: How many typed letters may stand for one special letter, longest first: `ng` for `ŋ`, or `k` for `ƙ`.
_STAND_IN_LENGTHS = (2, 1)


def _foreignness(typed: str, reading: Reading, twins: list[Candidate]) -> float | None:
    """How strongly a word suggests that its passage is in another language.

    None for a word with a capital, which may be a name in any language and so is not counted at all.
    """
    if case_of(typed) is not Case.LOWER:
        return None
    if twins or not reading.failure:
        return 0
    return _WITH_FOREIGN_LETTER if reading.failure == FOREIGN_CHARACTER else 1


def _around(foreignness: list[float | None], index: int, reach: int) -> list[float]:
    """The foreignness of the counted words within `reach` of a word, without its own."""
    beside = foreignness[max(0, index - reach) : index] + foreignness[index + 1 : index + reach + 1]
    return [amount for amount in beside if amount is not None]


class Restorer:
    """Finds a word's twins, and tells the words that should get none. The decoder chooses among them."""

    def __init__(self, settings: Mapping[str, Any], speller: Speller, proposer: Proposer) -> None:
        self._speller = speller
        self._unknown_word = units(settings["unknown_word"])
        self._foreign_share: float = settings["foreign_share"]
        # Here the keyboard has no special letters, so typing `k` for `ƙ` is no error and costs nothing,
        # unless `letter_costs` says otherwise. Other stand-ins, such as `q` for `ƙ`, keep their cost.
        plain = set(speller.orthography.special.values())
        self._stand_ins = [
            slip._replace(cost=units(settings["letter_costs"].get(slip.meant, 0)))
            if slip.typed in plain
            else slip
            for slip in proposer.errors.slips.all
            if slip.stand_in
        ]
        self._twins = proposer.twin_finder(Slips(self._stand_ins))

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
        """Restore a hyphenated compound that is not listed, one part at a time."""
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

    def foreignness(self, paragraph: Paragraph, options: Sequence[list[Candidate]]) -> list[float | None]:
        """For `is_among_foreign`, from each word's `options`."""
        return list(
            map(_foreignness, (token.text for token in paragraph.tokens), paragraph.readings, options)
        )

    def is_among_foreign(self, foreignness: list[float | None], index: int) -> bool:
        """Whether so many words around this one are unknown that the passage is in another language."""
        return any(self._is_foreign(_around(foreignness, index, reach)) for reach in (_NEAR, _FAR))

    def ends_in_foreign_passage(self, paragraph: Paragraph) -> bool:
        """Whether the words before the last one look like another language."""
        words = zip(paragraph.tokens[-_FAR - 1 : -1], paragraph.readings[-_FAR - 1 : -1])
        foreignness = [
            _foreignness(token.text, reading, self.options(reading, token.text) if reading.failure else [])
            for token, reading in words
        ]
        return self.is_among_foreign(foreignness, len(foreignness))

    def _is_foreign(self, foreignness: list[float]) -> bool:
        """Whether these words look like another language. One unknown word is never enough."""
        return sum(foreignness) > max(_ONE_FOREIGN_WORD, self._foreign_share * len(foreignness))

    def is_acronym(self, paragraph: Paragraph, index: int, longest: int = _LONGEST_ACRONYM) -> bool:
        """A short word in capitals, among words that are not."""
        tokens = paragraph.tokens
        if len(tokens[index].text) > longest or case_of(tokens[index].text) is not Case.UPPER:
            return False
        beside = tokens[max(0, index - 1) : index] + tokens[index + 1 : index + 2]
        return bool(beside) and not any(token.text.isupper() for token in beside)

    def put_letters(self, typed: str, key: str, style: Style) -> str | None:
        """The typed word with its stand-ins replaced by the key's special letters.

        Capitals, soft hyphens and the rest stay. None if the word and the key differ in any other way.
        """
        orthography = self._speller.orthography
        # The usual case, quickly: plain letters for special ones, and no capital.
        if (
            orthography.plain(key) == typed
            and len(key) == len(typed)
            and orthography.digraphs.keys().isdisjoint(key)
            and "'" not in key
        ):
            return key
        canonical = orthography.canonical
        graphemes = letters_with_marks(unshaped(typed))
        restored = ""
        for letter in key:
            # Invisible characters have no place in a key, and are copied as they are.
            while graphemes and not canonical(graphemes[0]):
                restored += graphemes.pop(0)
            stand_ins = [slip.typed for slip in self._stand_ins if slip.meant == letter]
            for size in _STAND_IN_LENGTHS:
                piece = "".join(graphemes[:size])
                if canonical(piece).lower() == letter:
                    restored += piece
                    break
                if canonical(piece).lower() in stand_ins and self._leaves_enough(
                    graphemes[size:], restored, key
                ):
                    special = letter if piece.islower() else letter.upper()
                    restored += style.respell(special, typed) + "".join(
                        grapheme for grapheme in graphemes[:size] if not canonical(grapheme)
                    )
                    break
            else:
                return None
            del graphemes[:size]
        return restored + "".join(graphemes)

    def _leaves_enough(self, rest: list[str], restored: str, key: str) -> bool:
        """Whether the letters left can spell the rest of the word: `ng` may be `ŋ`, or `ŋ` and `g`."""
        canonical = self._speller.orthography.canonical
        return len(canonical(restored)) + 1 + len(canonical("".join(rest))) >= len(key)
