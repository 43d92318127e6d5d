"""Decodes one paragraph, and says what would change and how surely."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections import Counter, defaultdict
from typing import Callable, Iterator, Sequence

from harafi.engine.context.choices import Choices
from harafi.engine.context.paragraph import Paragraph
from harafi.engine.context.style import Style
from harafi.engine.correction.lattice import Arc, Errors, Island, Lattice
from harafi.engine.correction.readings import Parts, Readings
from harafi.engine.correction.respacing import Respacer
from harafi.engine.correction.writing import Writer
from harafi.engine.lexicon.costs import units
from harafi.findings import Correction

#: A less probable change is not worth a reader's look.
_LEAST_CONFIDENCE = 0.15
_MOST_ALTERNATIVES = 4
#: The most times that a line is decoded, each time at the costs that the last one suggests.
_PASSES = 3

#: A typed word -> whether it must stay, as a personal word must.
Accepts = Callable[[str], bool]


def _stretches(island: Island, lattice: Lattice) -> Iterator[tuple[int, int]]:
    """The cheapest path, cut wherever it agrees with the typed text that a word ends."""
    start = island.arcs[0].start
    for arc in lattice.path:
        if arc.end in island.onward:
            yield start, arc.end
            start = island.onward[arc.end]


def _agreement(words: Sequence[str], others: Sequence[str]) -> float:
    """The share of their words that two readings have in common."""
    return sum((Counter(words) & Counter(others)).values()) / max(len(words), len(others))


class Decoder:
    """Finds the changes of one round. Their offsets count from the start of the paragraph."""

    def __init__(self, parts: Parts) -> None:
        self._parts = parts
        self._settings = parts.costs["correct"]

    def restorations(self, paragraph: Paragraph, style: Style) -> Iterator[Correction]:
        """The special letters of the likeliest sentence."""
        readings = Readings(self._parts, paragraph, style, only_letters=True)
        arcs = [arc for index in range(len(paragraph.tokens)) for arc in readings.others(index)]
        writer = Writer(self._parts, paragraph, style)
        for island in self._islands(readings, arcs):
            lattice = Lattice(island, self._parts.pairs.cost, Errors())
            for arc in lattice.path:
                if not arc.is_kept and (text := writer.write([arc])):
                    confidence = sum(p for p, (read,) in lattice.readings(arc.start, arc.end) if read == arc)
                    yield Correction(arc.start, arc.end, text, confidence, [], True)

    def corrections(
        self, paragraph: Paragraph, style: Style, accepts: Accepts | None, choices: Choices
    ) -> Iterator[Correction]:
        """Every change that is likely enough to show, sure or not."""
        readings = Readings(self._parts, paragraph, style, only_letters=False)
        islands = list(self._islands(readings, self._arcs(readings, accepts, choices)))
        pair_cost = self._parts.pairs.cost
        # At the usual costs, a line that is all errors would show few of them. So the count starts high.
        guess = units(self._settings["careless_discount"]) * readings.is_careless
        discounts = Errors(guess, guess, 0)
        for _ in range(_PASSES):
            lattices = [Lattice(island, pair_cost, discounts) for island in islands]
            used, discounts = discounts, self._discounts(lattices, len(paragraph.tokens))
            if discounts == used:
                break
        writer = Writer(self._parts, paragraph, style)
        words = {token[:2]: index for index, token in enumerate(paragraph.tokens)}
        for island, lattice in zip(islands, lattices):
            for start, end in _stretches(island, lattice):
                if change := self._change(lattice, writer, choices, start, end):
                    typed, word = writer.typed(start, end), words.get((start, end))
                    # A grey word may be right, so its letters change only if more speaks against it.
                    is_doubted = (
                        any(discounts) or choices.for_word(typed) or self._is_split(typed, change.text)
                    )
                    is_safe = is_doubted or word is None or not readings.is_grey(word)
                    yield change if is_safe else change._replace(is_sure=False)

    def _is_split(self, typed: str, text: str) -> bool:
        return (
            self._parts.speller.orthography.plain(text.replace(" ", "").lower()) == typed.lower()
            and " " in text
        )

    def _arcs(self, readings: Readings, accepts: Accepts | None, choices: Choices) -> list[Arc]:
        tokens = readings.paragraph.tokens
        arcs = [arc for index in range(len(tokens)) for arc in readings.others(index)]
        arcs += [arc for index in range(len(tokens)) for arc in readings.chosen(index, choices)]
        arcs += Respacer(self._parts, readings).arcs()
        starts = [token.start for token in tokens]
        personal = {n for n, token in enumerate(tokens) if accepts and accepts(token.text)}
        return [
            arc
            for arc in arcs
            if personal.isdisjoint(
                range(bisect_right(starts, arc.start) - 1, bisect_right(starts, arc.end - 1))
            )
        ]

    def _islands(self, readings: Readings, arcs: Sequence[Arc]) -> Iterator[Island]:
        """The runs of words that the arcs touch. A word that none touches is certain, and cuts the work."""
        paragraph = readings.paragraph
        tokens, starts = paragraph.tokens, [token.start for token in paragraph.tokens]
        by_word: dict[int, list[Arc]] = defaultdict(list)
        for arc in arcs:
            first = bisect_right(starts, arc.start) - 1
            by_word[first].append(arc)
            for word in range(first + 1, bisect_right(starts, arc.end - 1)):
                by_word.setdefault(word, [])
        run: list[int] = []
        for word in sorted(by_word):
            run.append(word)
            after = paragraph.gaps[word + 1]
            if after is None and word + 1 in by_word:
                continue
            before = paragraph.gaps[run[0]]
            own = [arc for n in run for arc in (readings.kept(n), *by_word[n])]
            yield Island(
                sorted(own, key=lambda arc: arc.start),
                {tokens[n].end: tokens[n + 1].start if n < word else tokens[n].end for n in run},
                left=before[1] if before else readings.id_at(run[0] - 1),
                right=after[0] if after else readings.id_at(word + 1),
            )
            run = []

    def _discounts(self, lattices: Sequence[Lattice], words: int) -> Errors:
        """How much cheaper each kind of error is, in a line that has these."""
        settings = self._settings
        found = [sum(kind) for kind in zip(Errors(), *(arc.errors for each in lattices for arc in each.path))]

        def discount(own: int) -> int:
            # A careless writer makes every kind. One error is left out, or it would vouch for itself.
            others = max(0.0, own + settings["other_errors"] * (sum(found) - own) - 1)
            return units(math.log1p(others / (words + settings["prior_words"]) / settings["usual_errors"]))

        return Errors(*map(discount, found))

    def _change(
        self, lattice: Lattice, writer: Writer, choices: Choices, start: int, end: int
    ) -> Correction | None:
        """The likeliest other way to write a stretch of whole words."""
        typed, plain = writer.typed(start, end), self._parts.speller.orthography.plain
        shares: dict[str, float] = defaultdict(float)
        for probability, arcs in lattice.readings(start, end):
            if (text := writer.write(arcs)) and text != typed:
                shares[text] += probability
        if not shares:
            return None

        def confidence(text: str) -> float:
            # Doubt about a hook is no doubt that the spaces or the other letters are wrong, and doubt about
            # one word of several is no doubt about the rest.
            words = plain(text.lower()).split(" ")
            if words == plain(typed.lower()).split(" "):
                return shares[text]
            return sum(
                share * _agreement(words, plain(other.lower()).split(" ")) for other, share in shares.items()
            )

        likeliest = sorted(shares, key=lambda text: (-shares[text], text))[: _MOST_ALTERNATIVES + 1]
        best, *others = sorted(likeliest, key=lambda text: -confidence(text))
        chosen = choices.for_word(typed)
        if chosen and chosen != best and writer.is_accepted(chosen):
            # The word needs a change as surely as before, and the writer has said which.
            shares[chosen] = sum(shares.values())
            best, others = chosen, [text for text in (best, *others) if text != chosen]
        if confidence(best) < _LEAST_CONFIDENCE:
            return None
        is_sure = confidence(best) >= self._settings["sure"]
        return Correction(start, end, best, min(1.0, confidence(best)), others[:_MOST_ALTERNATIVES], is_sure)
