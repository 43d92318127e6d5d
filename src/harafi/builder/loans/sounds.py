"""Respells a word of another language by a folder's sound rules."""

from __future__ import annotations

import re
from collections import defaultdict
from typing import Any, Callable, Iterable, Mapping, NamedTuple, Sequence

#: A spelling with less than this share is given up at once, so that choices cannot multiply without end.
_LEAST_SHARE = 0.002
#: Until loans are counted, each outcome of a rule is taken to be this much as likely as the one before it.
_NEXT_OUTCOME = 0.4
#: That first guess is worth this many attested loans.
_PRIOR_STRENGTH = 3.0


class Spelling(NamedTuple):
    """One way to write a loan."""

    text: str
    #: The probability that a writer chooses it.
    share: float
    #: (rule, outcome), both by position, for each rule that offered a choice.
    choices: tuple[tuple[int, int], ...] = ()


class SoundRules:
    """Rewrites a word by each rule in turn. A rule with several outcomes forks it."""

    def __init__(
        self, rules: Sequence[Mapping[str, Any]], letters: Mapping[str, str] | None = None, beam: int = 0
    ) -> None:
        """`letters` and `beam` are as in `LenderSettings`."""
        self._letters = {ord(old): new for olds, new in (letters or {}).items() for old in olds}
        self._beam = beam
        self._patterns = [re.compile(rule["pattern"]) for rule in rules]
        self._tags = [rule.get("tags") for rule in rules]
        self._outcomes: list[list[str]] = [
            [rule["becomes"]] if isinstance(rule["becomes"], str) else rule["becomes"] for rule in rules
        ]
        self._priors = [
            _normalised([_NEXT_OUTCOME**n for n in range(len(outcomes))]) for outcomes in self._outcomes
        ]
        #: For each rule, the probability of each outcome.
        self.weights = list(self._priors)

    def spellings(self, word: str, tag: str) -> list[Spelling]:
        """Likeliest first. Two ways to one spelling add up, and keep the choices of the likelier."""
        spellings = [Spelling(word, 1.0)]
        for rule, (pattern, tags) in enumerate(zip(self._patterns, self._tags)):
            if (tags is None or tag in tags) and any(pattern.search(s.text) for s in spellings):
                spellings = [new for old in spellings for new in self._applied(rule, old)]
                if 0 < self._beam < len(spellings):
                    spellings = sorted(spellings, key=lambda spelling: -spelling.share)[: self._beam]
        merged: dict[str, Spelling] = {}
        for spelling in sorted(spellings, key=lambda spelling: -spelling.share):
            text = spelling.text.translate(self._letters)
            first = merged.get(text, Spelling(text, 0.0, spelling.choices))
            merged[text] = Spelling(text, first.share + spelling.share, first.choices)
        return sorted(merged.values(), key=lambda spelling: (-spelling.share, spelling.text))

    def _applied(self, rule: int, old: Spelling) -> list[Spelling]:
        if not self._patterns[rule].search(old.text):
            return [old]
        texts = [self._patterns[rule].sub(outcome, old.text) for outcome in self._outcomes[rule]]
        if len(set(texts)) == 1:
            return [Spelling(texts[0], old.share, old.choices)]
        return [
            Spelling(text, old.share * weight, (*old.choices, (rule, outcome)))
            for outcome, (text, weight) in enumerate(zip(texts, self.weights[rule]))
            if old.share * weight >= _LEAST_SHARE
        ]

    def learn(self, words: Iterable[tuple[str, str]], support: Callable[[str], float]) -> None:
        """Weigh the outcomes by the spellings that have `support`. Each (word, tag) has one vote."""
        votes: dict[tuple[int, int], float] = defaultdict(float)
        for word, tag in words:
            # The prior counts too, since an unlikely spelling is more often some other word by chance.
            seen = [(support(s.text) * s.share**0.5, s.choices) for s in self.spellings(word, tag)]
            total = sum(weight for weight, _ in seen)
            for weight, choices in seen if total else ():
                for choice in choices:
                    votes[choice] += weight / total
        self.weights = [
            _normalised([_PRIOR_STRENGTH * p + votes[rule, outcome] for outcome, p in enumerate(prior)])
            for rule, prior in enumerate(self._priors)
        ]


def _normalised(weights: Sequence[float]) -> list[float]:
    return [weight / sum(weights) for weight in weights]
