"""Puts the special letters back into text typed on a plain keyboard.

Reading guide: Hausa `kasa`, twice in `Shugaban kasa ya kasa zuwa` (the president failed to come). The first
should be `ƙasa` (country), and the second is right as typed (fail). `replacements` takes these steps.

1. `options` finds each word's twins: the words that a plain keyboard would type the same way. It runs the
   proposer's search with no edits, and only the slips that stand in for a special letter. Both `kasa` get
   the twin `ƙasa`. `zuwa` is a word and has no twin, so it is left alone.

2. Short acronyms are skipped, and so are words among many unknown ones, which are taken for another
   language (`_foreignness`, `_is_foreign`). Here every word is known.

3. `_choice` compares the best twin with the word as typed. Each costs its rarity plus its fit with the two
   neighbours, and the twin must win by a margin. After `Shugaban`, `ƙasa` is both commoner and the better
   fit, so it wins. Between `ya` and `zuwa` the neighbours clearly favour `kasa`, which also raises the
   margin, so that one stays. Words are settled from left to right, and each choice is the next one's
   left neighbour.

4. `put_letters` writes the choice into the word as it was typed, changing only `k` to `ƙ`. The result is
   `Shugaban ƙasa ya kasa zuwa`.

An unknown word with no twin goes to `_guess` in step 3. It takes the special letters of a known word that is
one edit away, or those that the letter n-grams prefer. The weights are the `[restore]` table of costs.toml.
"""

from __future__ import annotations

from os.path import commonprefix
from typing import Any, Iterator, Mapping

from harafi.engine.context.paragraph import Paragraph
from harafi.engine.context.ranking import Ranker
from harafi.engine.context.style import Style
from harafi.engine.lexicon.costs import units
from harafi.engine.lexicon.letters import LetterModel
from harafi.engine.lexicon.lexicon import NO_ID
from harafi.engine.proposer.proposer import Candidate, Proposer
from harafi.engine.proposer.slips import Slips
from harafi.engine.speller import FOREIGN_CHARACTER, MISSPELLING, Reading, Speller
from harafi.engine.text.casing import Case, case_of
from harafi.engine.text.rule_types import MISSING_APOSTROPHE
from harafi.engine.text.tokens import letters_with_marks
from harafi.findings import Replacement

#: How many words on each side are read to tell a foreign phrase, and a foreign sentence.
_NEAR, _FAR = 3, 10
#: The foreignness of a word with a letter that the alphabet lacks. A merely unknown word has 1.
_WITH_FOREIGN_LETTER = 1.5
#: The foreignness that one word can reach by itself. It takes more to say anything about a passage.
_ONE_FOREIGN_WORD = _WITH_FOREIGN_LETTER
#: The letter n-grams do not guess at a shorter word.
_SHORTEST_GUESS = 5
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
    """Decides which words of a paragraph get special letters, and writes them in."""

    def __init__(
        self,
        settings: Mapping[str, Any],
        speller: Speller,
        proposer: Proposer,
        ranker: Ranker,
        letters: LetterModel,
    ) -> None:
        self._speller = speller
        self._ranker = ranker
        self._shortest_variant: int = settings["shortest_variant"]
        self._margin = units(settings["margin"])
        self._unknown_word = units(settings["unknown_word"])
        self._unknown_name = units(settings["unknown_name"])
        self._foreign_share: float = settings["foreign_share"]
        self._margin_if_typable = units(settings["margin_if_typable"])
        self._letters = letters
        self._foreign_letter = units(settings["foreign_letter"])
        self._guessed_in_name = units(settings["guessed_in_name"])
        self._guessed = {letter: units(cost) for letter, cost in settings["guessed"].items()}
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
        self._one_edit_away = proposer.twin_finder(Slips(self._stand_ins), edits=1)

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

    def replacements(self, paragraph: Paragraph, style: Style) -> Iterator[Replacement]:
        """The words to change, in order, at their offsets in the whole text."""
        tokens, readings = paragraph.tokens, paragraph.readings
        options = [self.options(reading, token.text) for reading, token in zip(readings, tokens)]
        # Until a word is settled, it serves as a neighbour in its likeliest spelling.
        ids = [
            self._speller.word_id(twins[0].key) if twins and twins[0].cost < reading.cost else reading.id
            for twins, reading in zip(options, readings)
        ]
        foreignness = list(map(_foreignness, (token.text for token in tokens), readings, options))
        # The special letters that the paragraph already has, and that this writer can therefore type.
        typable = self._speller.orthography.special.keys() & set("".join(reading.key for reading in readings))
        for index, (token, reading, twins) in enumerate(zip(tokens, readings, options)):
            if not (twins or reading.failure) or self.is_acronym(paragraph, index):
                continue
            near, far = (_around(foreignness, index, reach) for reach in (_NEAR, _FAR))
            if self._is_foreign(near) or self._is_foreign(far):
                continue
            if twins:
                neighbours = self._ranker.neighbours(paragraph, index, ids)
                key = self._choice(token.text, reading, twins, neighbours, typable)
                ids[index] = self._speller.word_id(key)
            else:
                key = reading.key if sum(near) > _ONE_FOREIGN_WORD else self._guess(reading, token.text)
            restored = self.put_letters(token.text, key, style) if key != reading.key else None
            if restored:
                yield Replacement(paragraph.offset + token.start, paragraph.offset + token.end, restored)

    def ends_in_foreign_passage(self, paragraph: Paragraph) -> bool:
        """Whether the words before the last one look like another language."""
        words = zip(paragraph.tokens[-_FAR - 1 : -1], paragraph.readings[-_FAR - 1 : -1])
        foreignness = [
            _foreignness(token.text, reading, self.options(reading, token.text) if reading.failure else [])
            for token, reading in words
        ]
        return any(self._is_foreign(_around(foreignness, len(foreignness), n)) for n in (_NEAR, _FAR))

    def _is_foreign(self, foreignness: list[float]) -> bool:
        """Whether these words look like another language. One unknown word is never enough."""
        return sum(foreignness) > max(_ONE_FOREIGN_WORD, self._foreign_share * len(foreignness))

    def is_acronym(self, paragraph: Paragraph, index: int) -> bool:
        """A short word in capitals, among words that are not."""
        tokens = paragraph.tokens
        if len(tokens[index].text) > _LONGEST_ACRONYM or case_of(tokens[index].text) is not Case.UPPER:
            return False
        beside = tokens[max(0, index - 1) : index] + tokens[index + 1 : index + 2]
        return bool(beside) and not any(token.text.isupper() for token in beside)

    def _choice(
        self,
        typed: str,
        reading: Reading,
        twins: list[Candidate],
        neighbours: tuple[int, int],
        typable: set[str],
    ) -> str:
        """The key of the best twin if it beats the typed word by the margin, else that of the typed word."""
        best = self._ranker.rank(twins, neighbours)[0]
        margin = self._margin
        if reading.is_word:
            # A writer who has typed these letters elsewhere may well have meant the plain word.
            if typable and set(best.key) - set(reading.key) <= typable:
                margin = self._margin_if_typable
            margin = self._ranker.margin(margin, reading.key, best.key, neighbours)
        is_likelier = best.cost + margin < self._cost_as_typed(typed, reading, neighbours)
        return best.key if is_likelier else reading.key

    def _guess(self, reading: Reading, typed: str) -> str:
        """A spelling for an unknown word with no twin, unless it breaks the alphabet or a writing rule."""
        key, case = reading.key, case_of(typed)
        if reading.failure != MISSPELLING:
            return key
        if len(key) >= self._shortest_variant:
            key = self._as_variant(key)
        return self._by_letters(key, 0 if case is Case.LOWER else self._guessed_in_name)

    def _by_letters(self, key: str, extra: int) -> str:
        """The spelling that the letter n-grams like best, unless even that one looks foreign."""
        if not self._guessed or len(key) < _SHORTEST_GUESS:
            return key
        choices = {plain: {plain: 0} for plain in key}
        for special, cost in self._guessed.items():
            choices.get(self._speller.orthography.special[special], {})[special] = cost + extra
        cost, guess = self._letters.likeliest([choices[plain] for plain in key])
        return guess if cost < self._foreign_letter * (len(key) + 1) else key

    def _as_variant(self, key: str) -> str:
        """A long word one letter away from a known one is a variant of it, and takes its special letters."""
        for _, known in self._one_edit_away(key)[:1]:
            plain = self._speller.orthography.plain(known)
            head = len(commonprefix([key, plain]))
            tail = len(commonprefix([key[head:][::-1], plain[head:][::-1]]))
            if len(plain) == len(known) and " " not in known and head + tail >= max(len(key), len(known)) - 1:
                return known[:head] + key[head : len(key) - tail] + known[len(known) - tail :]
        return key

    def _cost_as_typed(self, typed: str, reading: Reading, neighbours: tuple[int, int]) -> int:
        """The cost of leaving the word alone, which a twin has to beat."""
        if reading.is_word:
            return reading.cost + self._ranker.fit(reading.key, neighbours)
        if reading.deferred_to not in (None, MISSING_APOSTROPHE):
            # Words run together, such as `zasu`, are the proofreader's to divide.
            return 0
        return self._unknown_word if case_of(typed) is Case.LOWER else self._unknown_name

    def put_letters(self, typed: str, key: str, style: Style) -> str | None:
        """The typed word with its stand-ins replaced by the key's special letters.

        Capitals, soft hyphens and the rest stay. None if the word and the key differ in any other way.
        """
        canonical = self._speller.orthography.canonical
        graphemes = letters_with_marks(typed)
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
