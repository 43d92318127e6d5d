"""The arcs of each word by itself: as typed, with special letters, and corrected."""

from __future__ import annotations

from typing import Any, Iterator, Mapping, NamedTuple

from harafi.engine.context.choices import Choices
from harafi.engine.context.paragraph import Paragraph
from harafi.engine.context.ranking import Ranker
from harafi.engine.context.style import Style
from harafi.engine.correction.lattice import Arc, Errors
from harafi.engine.correction.restorer import Restorer
from harafi.engine.lexicon.costs import units
from harafi.engine.lexicon.lexicon import NO_ID
from harafi.engine.lexicon.pairs import PairModel
from harafi.engine.proposer.proposer import Candidate, Proposer
from harafi.engine.speller import Speller
from harafi.engine.text.rule_types import MISSING_APOSTROPHE
from harafi.engine.unknown.judge import Judge
from harafi.engine.unknown.surroundings import Surroundings, opens_sentence, surroundings_of
from harafi.findings import GREY, NO_MARK, RED

_MOST_CORRECTIONS = 5
#: How much likelier than the word as typed a correction is, once the writer has chosen it.
_CHOSEN_BEFORE = 50
#: Words. A line this short is mostly a greeting, a question or a message, which the sources are poor in.
_SHORT_LINE = 10


class Parts(NamedTuple):
    """What the decoder is made of."""

    speller: Speller
    proposer: Proposer
    pairs: PairModel
    ranker: Ranker
    restorer: Restorer
    judge: Judge | None
    #: costs.toml.
    costs: Mapping[str, Any]


class Readings:
    """The arcs of one paragraph's words. With `only_letters`, nothing but special letters may change."""

    def __init__(self, parts: Parts, paragraph: Paragraph, style: Style, only_letters: bool) -> None:
        self.paragraph = paragraph
        self._parts = parts
        self._style = style
        self._only_letters = only_letters
        self._settings, self._correct = parts.costs["restore"], parts.costs["correct"]
        self._unknown = units((self._settings if only_letters else self._correct)["unknown"])
        self._protected: dict[int, bool] = {}
        self._twins = list(
            map(parts.restorer.options, paragraph.readings, (t.text for t in paragraph.tokens))
        )
        red = sum(not r.is_word and not twins for r, twins in zip(paragraph.readings, self._twins))
        #: So many words are wrong that even a right one may be two run together.
        self.is_careless = red > max(1, self._correct["careless_share"] * len(paragraph.tokens))
        self._drops_letters = any(t and not r.is_word for r, t in zip(paragraph.readings, self._twins))
        self._foreignness = parts.restorer.foreignness(paragraph, self._twins)
        self._ids = [reading.id for reading in paragraph.readings]
        # The special letters that the paragraph already has, and that this writer can therefore type.
        self._typable = parts.speller.orthography.special.keys() & set(
            "".join(r.key for r in paragraph.readings)
        )
        self._stray_capital = parts.judge.weights.stray_capital if parts.judge else 0

    def arc(self, start: int, end: int, candidate: Candidate, errors: Errors) -> Arc:
        words = candidate.key.split(" ")
        return Arc(start, end, candidate.key, candidate.cost, self._id(words[0]), self._id(words[-1]), errors)

    def _id(self, key: str) -> int:
        return self._parts.pairs.id_or_outline(self._parts.speller.word_id(key), key)

    def id_at(self, index: int) -> int:
        return self._id(self.paragraph.readings[index].key)

    def kept(self, index: int) -> Arc:
        (start, end, _), reading = self.paragraph.tokens[index], self.paragraph.readings[index]
        number = self.id_at(index)
        if reading.is_word:
            cost = reading.cost + self.capital_cost(index, start, reading.key)
        else:
            cost, is_own_word = self._cost_of_leaving(index)
            # A name or a foreign word says nothing of its neighbours by its first and last letters.
            number = number if is_own_word else NO_ID
        return Arc(start, end, reading.key, cost, number, number, is_kept=True)

    def _cost_of_leaving(self, index: int) -> tuple[int, bool]:
        """The cost of a word that is not accepted, and whether it is likeliest a word of this language."""
        typed, reading = self.paragraph.tokens[index].text, self.paragraph.readings[index]
        judge, settings = self._parts.judge, self._settings
        if reading.deferred_to not in (None, MISSING_APOSTROPHE) and self._only_letters:
            # Words run together, such as `zasu`, are not for restoring to mend.
            return 0, True
        if judge is None or reading.failure is None:
            return units(settings["unknown_word" if typed == typed.lower() else "unknown_name"]), True
        meant = judge.meant_as_typed(typed, surroundings_of(self.paragraph, index, judge.hints))
        return min(*meant, judge.random_cost(typed)) + self._unknown, min(meant) == meant.word

    def outsider_cost(self, typed: str) -> int:
        """The cost of a piece of the text as a name or a foreign word."""
        assert self._parts.judge is not None
        meant = self._parts.judge.meant_as_typed(typed, Surroundings())
        return min(meant.name, meant.foreign) + self._unknown + units(self._correct["new_outsider"])

    def capital_cost(self, index: int, start: int, key: str) -> int:
        """What an ordinary word pays for a capital at `start`, in word `index`, where none is needed."""
        token = self.paragraph.tokens[index]
        if not self.paragraph.text[start].isupper() or (token.text.isupper() and len(token.text) > 1):
            return 0
        if start == token.start and opens_sentence(self.paragraph, index):
            return 0
        return self._stray_capital if self._parts.speller.spelling(key) == key else 0

    def is_protected(self, index: int) -> bool:
        """Whether the word's letters must stay: a name, an acronym, or a word of another language."""
        if index not in self._protected:
            self._protected[index] = self._needs_protection(index)
        return self._protected[index]

    def _needs_protection(self, index: int) -> bool:
        parts, paragraph = self._parts, self.paragraph
        if parts.restorer.is_acronym(paragraph, index):
            return True
        if (self._only_letters or not parts.judge) and parts.restorer.is_among_foreign(
            self._foreignness, index
        ):
            return True
        if parts.judge is None:
            return False
        if paragraph.readings[index].failure:
            return self._mark(index) == NO_MARK
        return parts.judge.is_in_foreign_phrase(paragraph, index)

    def _mark(self, index: int) -> str:
        judge = self._parts.judge
        return judge.judge(self.paragraph, index, self._ids).mark if judge else RED

    def is_grey(self, index: int) -> bool:
        return bool(self.paragraph.readings[index].failure) and self._mark(index) == GREY

    def chosen(self, index: int, choices: Choices) -> Iterator[Arc]:
        """What the writer has put in the place of this wrong word before."""
        start, end, typed = self.paragraph.tokens[index]
        if self.paragraph.readings[index].failure and (text := choices.for_word(typed)):
            key = self._parts.speller.orthography.canonical(text).lower()
            yield self.arc(start, end, Candidate(self.kept(index).cost - _CHOSEN_BEFORE, key), Errors())

    def others(self, index: int) -> list[Arc]:
        """The word's readings but for the one as typed."""
        reading = self.paragraph.readings[index]
        may_be_corrected = not reading.is_word and not self._only_letters
        if not (self._twins[index] or may_be_corrected) or self.is_protected(index):
            return []
        arcs = {arc.key: arc for arc in self._corrected(index)} if may_be_corrected else {}
        arcs.update({arc.key: arc for arc in self._with_letters(index)})
        return list(arcs.values())

    def _with_letters(self, index: int) -> Iterator[Arc]:
        (start, end, typed), reading = self.paragraph.tokens[index], self.paragraph.readings[index]
        for cost, key in self._twins[index]:
            written = self._parts.restorer.put_letters(typed, key, self._style)
            if written and self._parts.speller.read(written).is_word:
                cost += self.capital_cost(index, start, key)
                cost += self._twin_margin(index, key) if reading.is_word else 0
                yield self.arc(start, end, Candidate(cost, key), Errors())

    def _twin_margin(self, index: int, twin: str) -> int:
        """What a twin must win by, over a word that is right as it is typed."""
        key, settings = self.paragraph.readings[index].key, self._settings
        added = set(twin) - set(key)
        # A writer who has typed these letters elsewhere may well have meant the plain word.
        margin = settings["margin_if_typable" if self._typable and added <= self._typable else "margin"]
        if not self._drops_letters and len(self.paragraph.tokens) <= _SHORT_LINE:
            margin = max(margin, settings["margin_in_short_line"])
        if not self._only_letters:
            margin = max(margin, 0) + self._correct["real_word"]
        margin += sum(settings["in_real_word"].get(letter, 0) for letter in added)
        neighbours = self._parts.ranker.neighbours(self.paragraph, index, self._ids)
        return self._parts.ranker.margin(units(margin), key, twin, neighbours)

    def _corrected(self, index: int) -> Iterator[Arc]:
        (start, end, typed), reading = self.paragraph.tokens[index], self.paragraph.readings[index]
        for candidate in self.corrections(index, start, typed):
            spaces = candidate.key.count(" ")
            # Mere missing spaces are for `respacing`, but for those that a rule names.
            if not spaces or candidate.key.replace(" ", "") != reading.key or reading.deferred_to:
                yield self.arc(start, end, candidate, Errors(missing_space=spaces, wrong_letters=1))

    def corrections(self, index: int, start: int, typed: str) -> Iterator[Candidate]:
        """The proposer's candidates for letters that begin at `start`, in word `index`."""
        parts, has_capital = self._parts, typed != typed.lower()
        margin = units(self._correct["wrong_letters"] + self._correct["in_name"] * has_capital)
        key = parts.speller.read(typed).key
        found = parts.judge.slips(typed) if parts.judge else parts.proposer.candidates(key, has_capital)
        for cost, meant in found[:_MOST_CORRECTIONS]:
            yield Candidate(cost + margin + self.capital_cost(index, start, meant), meant)
