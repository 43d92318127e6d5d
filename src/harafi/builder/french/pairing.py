"""Finds the 1990 spelling of each form of the classical dictionary, and the rules that lead to it."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from difflib import SequenceMatcher
from typing import Any, Callable, Dict, Iterable, Iterator, Mapping, NamedTuple, Set

from harafi.builder.french.hunspell import Entry, Reading
from harafi.engine.french.lexicon import ALWAYS, FEMININE, PLURAL, SINGULAR, TAGGED_KINDS, Change

_FEMININE_NOUN = ("noun", "fem")
_S = ("s", "x")
_SURE_RULE = "circumflex"


class Respelt(NamedTuple):
    """A spelling on its way from the classical to the revised one."""

    text: str
    rules: tuple[str, ...]


Outcomes = Dict[Reading, Set[Respelt]]


class Respeller:
    """Searches from a classical spelling towards the revised dictionary, one named step at a time."""

    def __init__(self, settings: Mapping[str, Any]) -> None:
        self._most_steps: int = settings["most_steps"]
        self._steps = [
            (rule, re.compile(pattern), replacement)
            for rule, steps in settings["steps"].items()
            for pattern, replacement in steps
        ]
        self._pairs = {
            old: (new, rule)
            for rule, pairs in settings["pairs"].items()
            for old, new in (pair.split(">") for pair in pairs.split())
        }

    def search(self, word: str, is_goal: Callable[[str], bool]) -> list[Respelt]:
        """The goals that the fewest steps reach, in the order of the steps."""
        seen = {word}
        level = [Respelt(word, ())]
        for _ in range(self._most_steps):
            following = []
            for start in level:
                for result in self._neighbours(start):
                    if result.text not in seen:
                        seen.add(result.text)
                        following.append(result)
            if goals := [result for result in following if is_goal(result.text)]:
                return goals
            level = following
        return []

    def everywhere(self, word: str, wanted_rule: str) -> Respelt:
        text = word
        for rule, pattern, replacement in self._steps:
            text = pattern.sub(replacement, text) if rule == wanted_rule else text
        return Respelt(text, (wanted_rule,) if text != word else ())

    def _neighbours(self, start: Respelt) -> Iterator[Respelt]:
        word = start.text
        if word in self._pairs:
            new, rule = self._pairs[word]
            yield Respelt(new, _joined(start.rules, (rule,)))
        for rule, pattern, replacement in self._steps:
            for match in pattern.finditer(word):
                text = word[: match.start()] + match.expand(replacement) + word[match.end() :]
                yield Respelt(text, _joined(start.rules, (rule,)))


class Pairing:
    """Pairs the entries of the two dictionaries, then their forms by their tags."""

    def __init__(self, classical: list[Entry], revised: list[Entry], settings: Mapping[str, Any]) -> None:
        self._classical = classical
        self._respeller = Respeller(settings)
        self._kept = frozenset(settings["kept"].split())
        self._heads = _verbs_and_prepositions(classical)
        self._classical_forms = {form for entry in classical for form in entry.forms}
        self._revised_forms = {form for entry in revised for form in entry.forms}
        self._revised: dict[str, list[Entry]] = defaultdict(list)
        for entry in revised:
            for form in {entry.lemma} if entry.is_verb else entry.forms:
                self._revised[form].append(entry)
        self.unpaired: list[str] = []

    def changes(self) -> dict[str, list[Change]]:
        """For each classical form that can change, its changes, of which the first that applies is made."""
        outcomes: dict[str, Outcomes] = defaultdict(lambda: defaultdict(set))
        for entry in self._classical:
            partners, rules = self._partners(entry)
            for form, readings in entry.forms.items():
                for reading in readings:
                    outcomes[form][reading].add(self._outcome(entry, form, reading, partners, rules))
        changes = {form: list(self._conditions(form, outcomes[form])) for form in sorted(outcomes)}
        changes = {form: found for form, found in changes.items() if found}
        return dict(sorted({**dict(self._other_numbers(changes)), **changes}.items()))

    def _other_numbers(self, changes: Mapping[str, list[Change]]) -> Iterator[tuple[str, list[Change]]]:
        """People also write the number that the classical dictionary lacks: porte-clé, vetos."""
        for form, found in changes.items():
            for when, text, rules in found:
                other = form[:-1] if when == SINGULAR else form + "s"
                is_regular = when in (SINGULAR, PLURAL) and form.endswith("s") == (when == SINGULAR)
                is_unknown = other not in self._classical_forms and other not in self._revised_forms
                if is_regular and is_unknown and len(rules) > 1 and rules[-1].endswith("-plural"):
                    yield other, [Change(ALWAYS, text, rules[:-1])]

    def _entries_like(self, entry: Entry, spelling: str) -> list[Entry]:
        found = [
            other
            for other in self._revised.get(spelling, ())
            if other.parts_of_speech & entry.parts_of_speech
        ]
        return [other for other in found if other.lemma == spelling] or found

    def _partners(self, entry: Entry) -> tuple[list[Entry], tuple[str, ...]]:
        lemma = entry.lemma
        if lemma in self._kept or not lemma.islower():
            return [], ()
        if same := self._entries_like(entry, lemma):
            return same, ()
        # A spelling that only the revised dictionary has is surer than a variant that both have.
        found = self._respeller.search(lemma, lambda spelling: bool(self._entries_like(entry, spelling)))
        if not found:
            self.unpaired.append(lemma)
            return [], ()
        best = min(found, key=lambda result: result.text in self._classical_forms)
        return self._entries_like(entry, best.text), best.rules

    def _outcome(
        self, entry: Entry, form: str, reading: Reading, partners: list[Entry], rules: tuple[str, ...]
    ) -> Respelt:
        unchanged = Respelt(form, ())
        if form in self._kept or entry.lemma in self._kept or not entry.lemma.islower():
            return unchanged
        if not partners:
            # The revised dictionary forgot maitre-cylindre.
            return self._respeller.everywhere(form, _SURE_RULE)
        candidates = _forms_read_as(partners, reading)
        is_revised = any(reading in other.forms.get(form, ()) for other in self._revised.get(form, ()))
        if is_revised or form in candidates or (not candidates and form in self._revised_forms):
            return unchanged
        # An invariable adjective, as in "des murs antibruit", has no determiner to give its number.
        if reading.kind == "adjective" and any(form in partner.forms for partner in partners):
            return unchanged
        if not candidates:
            found = self._respeller.search(form, self._revised_forms.__contains__)
            return found[0] if found else unchanged
        new = max(candidates, key=lambda candidate: _likeness(form, candidate))
        return Respelt(new, self._rules_between(entry, form, new, reading, rules))

    def _rules_between(
        self, entry: Entry, old: str, new: str, reading: Reading, lemma_rules: tuple[str, ...]
    ) -> tuple[str, ...]:
        head, hyphen, _ = old.partition("-")
        is_compound = hyphen and (head in self._heads or head[:-1] in self._heads)
        plural = _joined(lemma_rules, ("compound-plural" if is_compound else "loan-plural",))
        if reading.kind in ("noun", "adjective"):
            if old[:-1] == new and not hyphen and not lemma_rules and reading.number_or_person == "sg":
                return ("anomaly",)
            has_two_plurals = sum(reading in readings for readings in entry.forms.values()) > 1
            if (has_two_plurals and old != entry.lemma + "s") or old.endswith(_S) != new.endswith(_S):
                return plural
        found = self._respeller.search(old, new.__eq__)
        return found[0].rules if found else lemma_rules or ("anomaly",)

    def _conditions(self, form: str, outcomes: Outcomes) -> Iterator[Change]:
        """A change for each case that the tagger or a determiner can tell, then one for all the others."""
        # Without a determiner, a leader is masculine, and veto is as singular as it looks.
        general = {reading: results for reading, results in outcomes.items() if reading[:2] != _FEMININE_NOUN}
        if not any(reading[:2] == ("noun", "mas") for reading in general) or form in self._revised_forms:
            general = outcomes
        fallback = _agreed(form, general.values())
        if fallback and form not in self._revised_forms:
            last = [Change(ALWAYS, *fallback)]
        else:
            last = []
            for kind in TAGGED_KINDS:
                if result := _agreed(form, (general[reading] for reading in general if reading.kind == kind)):
                    last.append(Change(kind, *result))
        default = next((change.text for change in last if change.when in (ALWAYS, "noun")), form)
        singular, plural = (_agreed(form, _nouns(general, "", number)) for number in ("sg", "pl"))
        feminine = _agreed(form, _nouns(outcomes, "fem", "sg"))
        if feminine and feminine != singular:
            yield Change(FEMININE, *feminine)
        for when, result in ((SINGULAR, singular), (PLURAL, plural)):
            if result and result.text != default:
                yield Change(when, *result)
        yield from last


def _nouns(outcomes: Outcomes, gender: str, number: str) -> Iterator[set[Respelt]]:
    for (kind, own_gender, own_number), results in outcomes.items():
        if kind == "noun" and own_number == number and gender in ("", own_gender):
            yield results


def _agreed(form: str, groups: Iterable[set[Respelt]]) -> Respelt | None:
    """If every reading changes the form, the change that alters it least."""
    results = sorted(result for group in groups for result in group)
    if not results or any(result.text == form for result in results):
        return None
    return max(
        results,
        key=lambda result: (result.text.endswith(_S) == form.endswith(_S), _likeness(form, result.text)),
    )


def _likeness(first: str, second: str) -> float:
    return SequenceMatcher(None, first, second).ratio()


def compound_heads(entries: list[Entry]) -> set[str]:
    """The verbs and prepositions that start compound nouns, such as porte and sans.

    Timbre is a verb too, but there it is a noun, as its plural shows: timbres-poste.
    """
    possible = _verbs_and_prepositions(entries)
    votes: Counter[str] = Counter()
    for entry in entries:
        head, *rest = entry.lemma.split("-")
        if len(rest) == 1 and "nom" in entry.parts_of_speech:
            if head in possible and len(entry.forms) > 1:
                votes[head] += 1
            elif head[:-1] in possible and head.endswith(_S):
                votes[head[:-1]] -= 1
    return {head for head, count in votes.items() if count > 0}


def _verbs_and_prepositions(entries: list[Entry]) -> set[str]:
    wanted = {Reading("finite", "ipre", "3sg"), Reading("preposition")}
    return {form for entry in entries for form, readings in entry.forms.items() if readings & wanted}


def _forms_read_as(entries: list[Entry], reading: Reading) -> list[str]:
    forms = [(form, readings) for entry in entries for form, readings in entry.forms.items()]
    found = [form for form, readings in forms if reading in readings]
    if not found and reading.kind == "noun" and len({other[1] for _, rs in forms for other in rs}) == 1:
        # The two dictionaries do not always give a noun the same gender.
        found = [form for form, readings in forms if any(other[::2] == reading[::2] for other in readings)]
    return found


def _joined(first: tuple[str, ...], second: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(first + second))
