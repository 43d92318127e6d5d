"""Applies the rectifications to one sentence."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Iterator, Mapping, NamedTuple, Pattern

from harafi.engine.french.context import Context
from harafi.engine.french.data import FrenchData
from harafi.engine.french.letters import respell
from harafi.engine.french.lexicon import ALWAYS, CACHED_WORDS, PLURAL, SINGULAR, Change
from harafi.engine.french.numerals import SPACES, Numerals
from harafi.engine.french.sentences import Sentence


class Respelling(NamedTuple):
    """`old`, from `start` to `end` in the sentence, becomes `text`. For an exception the two are equal."""

    start: int
    end: int
    text: str
    old: str
    rules: tuple[str, ...]
    exception: bool = False


class Rules:
    """Finds the words of a sentence that the 1990 spelling changes, and those that it expressly spares."""

    def __init__(self, french: FrenchData) -> None:
        self._french = french
        self._categories = french.lexicon.categories
        self._numerals = Numerals(french.definition["numerals"])
        self._context = Context(french, self._numerals)
        self._plurals = french.definition["compounds"]["plurals"]
        self._prefixes = french.words("prefixes", "list")
        self._shortest_base: int = french.definition["prefixes"]["shortest_base"]
        self._patterns: dict[bool, list[tuple[Pattern[str], Mapping[str, str]]]] = {True: [], False: []}
        for item in french.definition["pattern"]:
            self._patterns[item.get("known", False)].append((re.compile(item["old"]), item))
        self._phrases: dict[str, list[list[str]]] = {}
        for phrase in french.phrases:
            self._phrases.setdefault(phrase.split()[0], []).append(phrase.split())
        self._changes_to_try = lru_cache(maxsize=CACHED_WORDS)(self._find_changes_to_try)
        self._exception = lru_cache(maxsize=CACHED_WORDS)(french.exception)

    def rectify(self, sentence: Sentence) -> Iterator[Respelling]:
        done = -1
        for index, unit in enumerate(sentence.units):
            changes = self._changes_to_try(unit.text)
            if changes is None or index <= done:
                continue
            last, change = self._longer_change(sentence, index) or (
                index,
                self._choose(changes, sentence, index),
            )
            if not change or self._context.is_foreign(sentence, index, change):
                continue
            if not self._context.is_name(sentence, index, change):
                done = last
                old = sentence.text[unit.start : sentence.units[last].end]
                if (new := respell(old, change.text)) != old:
                    yield Respelling(unit.start, unit.start + len(old), new, old, change.rules)

    def exceptions(self, sentence: Sentence) -> Iterator[Respelling]:
        for index, (start, end, word, _) in enumerate(sentence.units):
            found = self._exception(word.lower())
            if found and (found[0].rule == "compound-plural" or not self._context.is_name(sentence, index)):
                old = sentence.text[start:end]
                yield Respelling(start, end, old, old, (found[0].rule,), exception=True)

    def _choose(
        self, changes: tuple[Change, ...], sentence: Sentence, index: int, is_phrase: bool = False
    ) -> Change | None:
        holds = self._context.holds
        return next((change for change in changes if holds(change.when, sentence, index, is_phrase)), None)

    def _longer_change(self, sentence: Sentence, first: int) -> tuple[int, Change] | None:
        """A change of several words, and the last of them: a number, or a phrase such as statu quo."""
        word = sentence.word(first)
        if self._numerals.is_cardinal(word) and (last := self._numerals.last_unit(sentence, first)) > first:
            return last, Change(ALWAYS, "-".join(map(sentence.word, range(first, last + 1))), ("numerals",))
        for phrase in self._phrases.get(word, ()):
            last = first + len(phrase) - 1
            is_here = all(
                sentence.word(at) == part
                and sentence.gap_after(at - 1) in SPACES
                and sentence.units[at].text != part.capitalize()
                for at, part in enumerate(phrase[1:], first + 1)
            )
            changes = self._french.changes.get(" ".join(phrase)) if is_here else ()
            if change := self._choose(changes, sentence, first, is_phrase=True):
                return last, change
        return None

    def _find_changes_to_try(self, typed: str) -> tuple[Change, ...] | None:
        """The changes to try on a word; None, for most words, says that no rule can start here."""
        word = typed.lower()
        if not word[:1].isalpha() or any(map(str.isdigit, word)):
            return None
        changes = self._french.changes.get(word) or self._unlisted_changes(word, guess=word == typed)
        changes = (*self._compound_numbers(word), *changes, *self._by_pattern(word, known=True))
        return changes if changes or word in self._phrases or self._numerals.is_cardinal(word) else None

    def _unlisted_changes(self, word: str, guess: bool) -> tuple[Change, ...]:
        """Changes for a word that the lexicon lacks, from its parts, its prefix or a pattern.

        `guess` is false for a word with a capital, which may be a name: then only listed parts change.
        """
        if not (guess or "-" in word) or self._categories(word):
            return ()
        if "-" not in word:
            return self._prefixed(word) or tuple(self._by_pattern(word, known=False))
        parts = [self._part(part, guess) for part in word.split("-")]
        rules = tuple(dict.fromkeys(rule for part in parts for rule in part.rules))
        return (Change(ALWAYS, "-".join(part.text for part in parts), rules),) if rules else ()

    def _prefixed(self, word: str) -> tuple[Change, ...]:
        """A new word made with a prefix follows the word it is made from, as in surréglementation."""
        for end in range(2, len(word) - self._shortest_base + 1):
            prefix, base = word[:end], word[end:]
            if prefix in self._prefixes and self._categories(base):
                changes = self._french.changes.get(base)
                # If the base keeps its spelling, return a change that does nothing, so that no pattern is
                # tried: "réinterpelle" stays because "interpelle" does.
                return tuple(c._replace(text=prefix + c.text) for c in changes) or (Change(ALWAYS, word, ()),)
        return ()

    def _part(self, part: str, guess: bool) -> Change:
        changes = self._french.changes.get(part) or self._unlisted_changes(part, guess)
        return next((change for change in changes if change.when == ALWAYS), Change(ALWAYS, part, ()))

    def _by_pattern(self, word: str, known: bool) -> Iterator[Change]:
        for pattern, item in self._patterns[known]:
            if not pattern.search(word):
                continue
            if "family" not in item or self._categories(pattern.sub(item["family"], word)):
                yield Change(item["when"], pattern.sub(item["new"], word), (item["rule"],))

    def _compound_numbers(self, word: str) -> Iterator[Change]:
        """The singular or plural of a compound such as "abat-jour", whose noun now follows the determiner.

        Any verb or preposition makes such a compound with any noun, so they cannot all be listed.
        """
        head, _, noun = word.partition("-")
        if head not in self._french.compound_heads or not noun:
            return
        known = self._categories(word)
        # `side` picks, from a (singular, plural) pair of endings, the one that the noun has now.
        for when, wanted, given, side in (
            (PLURAL, "noun.pl", "noun.sg", 0),
            (SINGULAR, "noun.sg", "noun.pl", 1),
        ):
            tail = self._categories(noun)
            if wanted in known or wanted in tail or given not in tail or (known and given not in known):
                continue
            for endings in self._plurals:
                old, new = endings[side], endings[1 - side]
                other = noun[: len(noun) - len(old)] + new
                if noun.endswith(old) and wanted in self._categories(other):
                    yield Change(when, f"{head}-{other}", ("compound-plural",))
                    break
