"""What an alphabet tells of a language: its letters, its script, and how a plain keyboard types it."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from typing import Iterable

import regex

from harafi.engine.text.tokens import APOSTROPHES, INVISIBLES
from harafi.errors import HarafiError

# ISO 15924 codes. LibreOffice gives the complex ones a language setting of their own.
_SIMPLE_SCRIPTS = "Latn Cyrl Grek Armn Geor Cher Cans Copt Osma Vaii Bamu Bass Medf Olck"
_COMPLEX_SCRIPTS = (
    "Arab Tfng Ethi Nkoo Adlm Mend Hebr Syrc Thaa Rohg Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh "
    "Thai Laoo Tibt Mymr Khmr Mong Mtei"
)
# Unicode's names give the plain letter: B WITH HOOK, OPEN E. These names do not.
_PLAIN_IN_NAME = re.compile(r"LATIN SMALL LETTER (?:[A-Z]+ )*?([A-Z])(?: WITH .+| BAR)?")
_PLAIN = {"ŋ": "n", "ɣ": "g", "ə": "e", "ʃ": "s", "ʒ": "z", "ɩ": "i", "ʊ": "u", "ɑ": "a", "ð": "d"}
_RANGE = re.compile(r"\w[-–]\w")
_SEPARATORS = ',;/|.()[]"“”-–،؛◌' + INVISIBLES


def read_letters(text: str) -> str:
    """Each character once, in lower case: `A a, Ɓ ɓ, sh, ’y` gives `aɓsh'y`."""
    text = unicodedata.normalize("NFC", re.sub("#.*", "", text).lower())
    if found := _RANGE.search(text):
        raise HarafiError(f"The alphabet has the range {found[0]!r}. Write every letter out.")
    letters = ["'" if c in APOSTROPHES else c for c in text if not c.isspace() and c not in _SEPARATORS]
    for letter in letters:
        if letter != "'" and unicodedata.category(letter)[0] not in "LM":
            raise HarafiError(f"The alphabet has {letter!r} (U+{ord(letter):04X}), which is not a letter.")
    if not any(map(str.isalpha, letters)):
        raise HarafiError("The alphabet has no letter.")
    return "".join(dict.fromkeys(letters))


def with_accented(letters: str, words: Iterable[str]) -> str:
    """An alphabet may list a tone mark by itself, while words hold it composed with its vowel."""
    used = sorted(set("".join(words).lower()) - set(letters))
    return letters + "".join(c for c in used if set(letters).issuperset(unicodedata.normalize("NFD", c)))


def script_of(letters: str) -> str:
    codes = f"{_SIMPLE_SCRIPTS} {_COMPLEX_SCRIPTS}".split()
    counts = Counter({code: len(regex.findall(rf"\p{{Script={code}}}", letters)) for code in codes})
    [(script, count)] = counts.most_common(1)
    if not count:
        raise HarafiError(f"The alphabet is in none of the scripts that are known: {', '.join(codes)}.")
    return script


def is_complex(script: str) -> bool:
    return script in _COMPLEX_SCRIPTS.split()


def is_right_to_left(letters: str) -> bool:
    return any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in letters)


def special_letters(letters: str) -> dict[str, str]:
    """Latin letter that a plain keyboard lacks -> what people type for it."""
    special = {}
    for letter in letters:
        named = _PLAIN_IN_NAME.fullmatch(unicodedata.name(letter, ""))
        plain = named[1].lower() if named else _PLAIN.get(letter, letter)
        if plain != letter:
            special[letter] = plain
    return special
