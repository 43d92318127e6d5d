"""What the rest of the sentence says of a word: whether it is a name, its number, its part of speech."""

from __future__ import annotations

from harafi.engine.french.data import FrenchData
from harafi.engine.french.lexicon import (
    ALWAYS,
    BEFORE_INFINITIVE,
    BEFORE_WORD,
    FEMININE,
    PLURAL,
    SINGULAR,
    Change,
)
from harafi.engine.french.numerals import Numerals
from harafi.engine.french.sentences import Sentence
from harafi.engine.french.tagger import NAME, is_capitalised

# How many words may stand between a determiner and its noun, or between laissé and its infinitive.
_REACH = 5
_MODIFIERS = ("ADJ", "ADV", "VERB:participle")
_NOUN_LIKE = ("NOUN", "ADJ", NAME)
# A capitalised word that the lexicon knows only as one of these is not a name.
_NEVER_NAMES = ({"infinitive"}, {"adverb"})
_YEAR_DIGITS = 4
# How many words on each side may show that a loan stands in English text.
_FOREIGN_REACH = 2


class Context:
    """Tests a change's conditions on a sentence, and tells names and foreign words, which never change."""

    def __init__(self, french: FrenchData, numerals: Numerals) -> None:
        self._categories = french.lexicon.categories
        self._numerals = numerals
        self._tags = french.definition["tagger"]["tags"]
        self._feminine = french.words("determiners", FEMININE)
        self._numbers = {
            **dict.fromkeys(french.words("determiners", SINGULAR) | self._feminine, SINGULAR),
            **dict.fromkeys(french.words("determiners", PLURAL), PLURAL),
        }
        self._name_like_rules = french.words("names", "name_like_rules")
        self._after_an_order = french.words("names", "after_an_order")
        self._foreign_words = french.words("foreign", "words")
        self._loan_rules = french.words("foreign", "rules")
        self._before_infinitive = french.words("words", "before_infinitive")

    def holds(self, when: str, sentence: Sentence, index: int, is_phrase: bool = False) -> bool:
        """Whether a change's condition is met by the word, or by the phrase that starts with it."""
        if when == ALWAYS:
            return True
        if when == BEFORE_INFINITIVE:
            return self._precedes_infinitive(sentence, index)
        if when.startswith(BEFORE_WORD):
            return sentence.word(index + 1) == when[len(BEFORE_WORD) :]
        if when in (SINGULAR, PLURAL):
            return (is_phrase or self._is_noun(sentence, index)) and self._number(sentence, index) == when
        if when == FEMININE:
            return sentence.word(self._determiner(sentence, index)) in self._feminine
        return sentence.tag(index).startswith(tuple(self._tags[when]))

    def _number(self, sentence: Sentence, index: int) -> str | None:
        """Singular or plural, as the determiner says. None without one, as in "les lundis après-midi"."""
        at = self._determiner(sentence, index)
        determiner = sentence.word(at)
        if determiner in self._numbers:
            return PLURAL if self._numerals.ends_a_longer_number(sentence, at) else self._numbers[determiner]
        if determiner.isdigit() or self._numerals.is_cardinal(determiner):
            return self._counted(sentence, at)
        # In "de beaux après-midi" the determiner shows no number, but the adjective does.
        adjectives = (self._categories(sentence.word(between)) for between in range(at + 1, index))
        is_plural = any("adjective.pl" in found and "adjective.sg" not in found for found in adjectives)
        return PLURAL if is_plural and sentence.tag(at).startswith(("ADP", "DET")) else None

    def _is_noun(self, sentence: Sentence, index: int) -> bool:
        """False for the verb in "je les sous-traite", and for "open" in "les open space"."""
        word = sentence.word(index)
        categories = self._categories(word)
        if "-" in word and "finite" not in categories:
            return True
        following = self._categories(sentence.word(index + 1))
        precedes_noun = sentence.tag(index + 1) in _NOUN_LIKE and "adjective.pl" not in following
        return sentence.tag(index) in _NOUN_LIKE and not (precedes_noun and "adjective.sg" in categories)

    def _determiner(self, sentence: Sentence, index: int) -> int:
        """Where the noun's determiner would stand: the first unit to its left that does not modify it."""
        at = index - 1
        while at > index - _REACH and sentence.word(at) not in self._numbers:
            joins_adjectives = sentence.tag(at).startswith("CCONJ") and sentence.tag(at + 1) == "ADJ"
            if not (sentence.tag(at).startswith(_MODIFIERS) or joins_adjectives and at + 1 < index):
                break
            at -= 1
        return at

    def _counted(self, sentence: Sentence, at: int) -> str | None:
        """The number that a numeral gives its noun, or None in a date.

        "Trois après-midi" is a count; "le 3 après-midi" and "lundi 3 après-midi" are dates.
        """
        word = sentence.word(at)
        if self._numbers.get(sentence.word(at - 1)) == SINGULAR or sentence.tag(at - 1) in ("NOUN", NAME):
            return None
        if word.isdigit() and (len(word) == _YEAR_DIGITS or word in ("0", "1")):
            return SINGULAR if word == "1" else None
        return PLURAL

    def _precedes_infinitive(self, sentence: Sentence, index: int) -> bool:
        for at in range(index + 1, index + _REACH):
            word = sentence.word(at)
            if "infinitive" in self._categories(word) and at == index + 1:
                return not is_capitalised(sentence.units[at].text) or sentence.units[at].text.isupper()
            if sentence.tag(at).endswith(":infinitive"):
                return True
            if word not in self._before_infinitive and not sentence.tag(at).startswith("ADV"):
                break
        return False

    def is_foreign(self, sentence: Sentence, index: int, change: Change) -> bool:
        """In "the leader of the band", leader is English and not a loan."""
        return not self._loan_rules.isdisjoint(change.rules) and any(
            sentence.word(at) in self._foreign_words
            for at in range(index - _FOREIGN_REACH, index + _FOREIGN_REACH + 1)
        )

    def is_name(self, sentence: Sentence, index: int, change: Change | None = None) -> bool:
        """Whether the word's capital marks a name, and not just the start of a sentence or a heading."""
        _, _, word, is_initial = sentence.units[index]
        lower = word.lower()
        if word == lower:
            return False
        if word.isupper():
            if self._is_name_in_capitals(sentence, index):
                return True
        elif not is_initial or word != word.capitalize():
            return True
        # A clitic follows, as in "Connaît-il", so this is a verb.
        if sentence.word(index + 1).startswith("-") and sentence.word(index + 1) != "-":
            return False
        if "name" in self._categories(word.title()):
            return True
        if self._categories(lower) in _NEVER_NAMES:
            return False
        if sentence.tag(index) == NAME:
            return True
        if (
            "finite" in self._categories(lower)
            and change
            and self._name_like_rules.intersection(change.rules)
        ):
            return not self._is_surely_verb(sentence, index)
        return self._is_titled(sentence, index + 1) and not sentence.tag(index).startswith("VERB")

    def _is_name_in_capitals(self, sentence: Sentence, index: int) -> bool:
        """A surname beside a first name, or an acronym."""
        if sentence.is_upper:
            return False
        neighbours = [at for at in (index - 1, index + 1) if 0 <= at < len(sentence.units)]
        if any(self._is_titled(sentence, at) for at in neighbours) or sentence.word(index - 1) == ".":
            return True
        is_alone = not any(sentence.units[at].text.isupper() for at in neighbours)
        return is_alone and sentence.units[index].text.isascii()

    def _is_titled(self, sentence: Sentence, index: int) -> bool:
        """Whether the unit has an initial capital that its place in the sentence does not explain."""
        if index >= len(sentence.units):
            return False
        _, _, word, is_initial = sentence.units[index]
        if not is_capitalised(word) or word.isupper():
            return False
        return not is_initial or sentence.tag(index) == NAME

    def _is_surely_verb(self, sentence: Sentence, index: int) -> bool:
        """Whether a subject precedes the word, or it is an imperative followed by a word such as "ton".

        The tagger is not enough here, because many names of towns and people end like the verb "nivelle".
        """
        if sentence.tag(index - 1).startswith("PRON"):
            return True
        is_order = "finite.imperative" in self._categories(sentence.word(index))
        return is_order and sentence.word(index + 1) in self._after_an_order
