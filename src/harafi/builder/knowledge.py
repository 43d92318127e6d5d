"""What lemmas.tsv and model-labelled.txt tell the builder before it weighs the corpus.

additions.txt and removals.txt are applied only when compiling, so that taking a line out undoes it.
"""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache
from typing import Any, Mapping, Sequence

from harafi.builder.corpus import Passage
from harafi.builder.evidence import Evidence
from harafi.builder.settings import BuilderSettings
from harafi.builder.twins import Twins
from harafi.compiler.forms import RegularForms
from harafi.compiler.lemmas import Form
from harafi.compiler.tables import MODEL_LABELLED, Decision, Tables
from harafi.engine.lexicon.pairs import BOUNDARY
from harafi.engine.text.casing import Case, case_of, follow_case


class Knowledge:
    """The builder's own rows of lemmas.tsv are left out, so that one build does not steer the next."""

    def __init__(self, tables: Tables, data: Mapping[str, Any]) -> None:
        self.lemmas = [lemma for lemma in tables.lemmas() if not lemma.is_computed]
        #: Key -> spelling, for what is surely a word. The corpus still says how common it is.
        self.words: dict[str, str] = {}
        #: Key -> whether it is a word, whatever the corpus says. Format 1 has the accepted words here.
        self.decided: dict[str, bool] = {}
        #: A refused key -> the word that it stands for, or "".
        self.mends: dict[str, str] = {}
        #: The forms that the lemmas' classes build.
        self.forms = RegularForms(data["affixes"])
        #: Key -> its parts of speech, for the lemmas themselves.
        self.parts_of_speech: dict[str, set[str]] = {}
        self._doubted: set[str] = set()
        #: The keys that the model was shown beside another spelling, and that it chose or kept.
        self._compared: set[str] = set()
        for lemma in self.lemmas:
            self.parts_of_speech.setdefault(lemma.spelling.lower(), set()).add(lemma.part_of_speech)
            for spelling, classes in tables.parts_of_speech.entries(lemma):
                self._know(spelling)
                self.forms.add(spelling.lower(), classes)
        #: The lemmas and their irregular forms; and those among them that a speaker wrote.
        self.of_lemmas = set(self.words)
        self.speakers_words = {
            entry.spelling.lower()
            for lemma in self.lemmas
            if lemma.is_a_speakers
            for entry in (Form(lemma.spelling), *lemma.forms)
        }
        for decision in tables.decisions():
            if decision.file != MODEL_LABELLED:
                continue
            if data["language"]["format"] == 1:
                self.decided[decision.spelling.lower()] = decision.accepted
            else:
                self._note(decision)
        for key in self.mends.keys() & self.words.keys():
            del self.words[key]
        #: The compiler refuses these from the model's list itself, so rejected.tsv need not repeat them.
        self.refused_in_list = set(self.mends)

    def _know(self, spelling: str) -> None:
        """Where a name and a common word are spelled alike, the common word is the entry."""
        key = spelling.lower()
        if self.words.get(key) != key:
            self.words[key] = spelling

    def _note(self, decision: Decision) -> None:
        key = decision.spelling.lower()
        if decision.instead:
            self._know(decision.instead)
            self._compared.update([decision.instead.lower(), key])
        if decision.accepted:
            self._know(decision.spelling)
        elif self.has_lemma_for(key) or key == decision.instead.lower():
            return
        elif decision.is_doubt:
            self._doubted.add(key)
        else:
            self.decided[key], self.mends[key] = False, decision.instead.lower()

    def has_lemma_for(self, key: str) -> bool:
        """Whether it is a lemma, or a regular or irregular form of one."""
        return key in self.of_lemmas or key in self.forms

    def allows(self, stem: str, rule: Mapping[str, Any]) -> bool:
        """Whether attested forms may give a stem the class that has this `induce` table.

        A lemma's grammar outweighs them: people do put the masculine linker on a feminine noun. A
        lemma's regular form already has all the endings that it may take.
        """
        if "lemmas" not in rule:
            return True
        if stem in self.parts_of_speech:
            return not self.parts_of_speech[stem].isdisjoint(rule["lemmas"])
        return stem in self.of_lemmas or stem not in self.forms

    def settle_doubts(self, evidence: Mapping[str, Evidence], settings: BuilderSettings) -> None:
        """Refuse what the model did not recognise, unless a dictionary or several sources have it."""
        for key in sorted(self._doubted.difference(self.words, self.decided)):
            found = evidence.get(key, Evidence())
            is_widespread = len(found.edited) > 1 and found.edited_support >= settings.min_doubted_support
            if not (found.in_dictionary or is_widespread):
                self.decided[key], self.mends[key] = False, ""

    def overrule(self, evidence: Mapping[str, Evidence], twins: Twins, ratio: float) -> dict[str, str]:
        """Leave to the corpus each of the model's words that looks like a common word without its marks.

        A model drops marks as writers do, and one such lemma would hide the commonest error of all. Returns
        key -> that common word.
        """
        kept = self._compared.union(lemma.spelling.lower() for lemma in self.lemmas if lemma.is_a_speakers)
        doubtful = {}
        for marked in sorted(key for key, found in evidence.items() if found.reference >= ratio):
            for key in twins.careless_spellings(marked) & self.words.keys():
                plain = evidence.get(key, Evidence())
                is_outweighed = evidence[marked].careful >= ratio * (plain.careful + 1)
                if len(key) == len(marked) and is_outweighed and not (plain.in_dictionary or key in kept):
                    doubtful[key] = marked
        for key in doubtful:
            del self.words[key]
        self.lemmas = [lemma for lemma in self.lemmas if lemma.spelling.lower() not in doubtful]
        return doubtful

    def mend(self, passages: Sequence[Passage], twins: Twins) -> list[Passage]:
        """The text with each refused word put right, or cut out.

        A slip for a twin is left, since the weighing of twins needs to see it.
        """

        @lru_cache(None)
        def mended(word: str) -> str:
            key = word.lower()
            right = self.mends.get(key)
            if right is None or (right and twins.fold(right) == twins.fold(key)):
                return word
            case = Case.TITLE if case_of(word) is Case.MIXED else case_of(word)
            return follow_case(right, case) if right else BOUNDARY

        return [replace(passage, words=list(map(mended, passage.words))) for passage in passages]
