"""Hides what is not prose: addresses, paths, file names, handles, placeholders and identifiers.

Every pattern either starts at a sign and reads a bounded stretch, or has a look-behind that lets it start
only once in a run of letters. That keeps the work linear.
"""

from __future__ import annotations

import re
from typing import Callable

from harafi.engine.text.endings import ENDINGS, FILE_TYPES

#: Tells whether a few letters are likely a word of the text's language.
IsWord = Callable[[str], bool]

#: Most lines have none of these, and are read no further.
_HINT = re.compile(r"[@#$%{_/\\]|[.:]\w|\(\)")

_ADDRESS = re.compile(
    r"""(?<![\w+.-])(?:[a-z][a-z0-9+.-]{1,15}://|www\.|mailto:)[^\s<>"]+
      | (?<![\w.%+'@-])@?[\w.%+'-]+@[\w-]+(?:\.[\w-]+)+(?::[\w/~][^\s<>"]*)?
      | (?<![\w@#])(?:\#\w+|@\w+(?:-\w+|\.(?-i:[a-z0-9_])\w*)*)
      | (?<!\w)[a-z]:(?=\\)(?:\\[^\\\s:]{1,60}(?:[ ][^\\\s:]{1,60}){0,3}(?=\\))+  # folders may have spaces
            \\[^\s<>"]*""",
    re.IGNORECASE | re.VERBOSE,
)
_PLACEHOLDER = re.compile(
    r"""\{\{[^{}\n]{1,200}\}\} | \{%[^{}\n]{1,200}%\}                     # templates
      | [$%\#]\{[^{}\n]{1,200}\} | \$\(\w{1,60}\) | \$[^\W\d]\w*(?:/[^\s<>"]*)?  # shells, Ruby
      | \{[ ]?[$-]?[\w.\[\]-]{1,60}(?:[!:=|](?:[^{}\n]|\{\w{0,60}\}){0,60})?[ ]?\}  # Python, Fluent
      | [ ]?\(\d{1,3}\)(?=\.[a-z])                                       # the number of a file's copy
      | \{[ ]?\w{1,60}[ ]?,[ ]?(?:-?\d|number|date|time|spellout|ordinal|duration)[^{}\n]{0,60}\}  # ICU
      | (?<!\d)%(?: \w{1,60}%                                             # Windows
                  | (?:\d{1,2}\$|\([^()\n]{1,60}\)|<\w{1,60}>)?[-+\#0-9.*]{0,12}[a-zA-Z@]\w* )  # printf
    """,
    re.VERBOSE,
)
# Of ICU's `{n, plural, one {...} other {...}}`, the inner messages are prose.
_CHOICE = r"\{\s?\w{1,60}\s?,\s?(?:plural|selectordinal|select)\s?,(?:\s?offset:\s?\d{1,9})?"
_HAS_CHOICE = re.compile(_CHOICE)
_SELECTOR = re.compile(rf"(?:{_CHOICE}|(?<=\}}))\s{{0,40}}=?\w{{1,60}}\s?(?=\{{)|{_CHOICE}")
_PLURAL_FORM = re.compile(r"\b(?:zero|one|two|few|many|other)\s?(?=\{)")

_NEVER_IN_A_NAME = r"""\s<>"“”«»()\[\]{},;!*|،؛؟…–—\ufffc"""
#: A run of signs and letters that may be a name of some kind.
_RUN = re.compile(
    rf"(?<![^{_NEVER_IN_A_NAME}])(?=[^{_NEVER_IN_A_NAME}./\\_]*(?:[/\\_]|\.\S|\(\)))[^{_NEVER_IN_A_NAME}]+(?:\(\))?"
)
_PATH_OR_IDENTIFIER = re.compile(
    r"""^['‘’`]?(?: (?:~\w*|\.{0,2}|[A-Za-z]:)[/\\]{1,2}\.?\w            # from a root
                  | [ru]/\w\w\w                                         # a forum's handle
                  | (?:\d{1,3}\.){3}\d{1,3}[:/] | localhost[:/]
                  | \.[a-z]+/ )
      | [A-Za-z0-9:]\\\w | \w\\[A-Za-z0-9]                                # other scripts type \ for /
      | \w/[\w.-]+/$ | \w\(\)$""",
    re.VERBOSE,
)
_IDENTIFIER = re.compile(r"(?<![^\W_])[^\W_]+_+[^\W_]")
_LABEL = re.compile(r"\.([A-Za-z0-9]+)(?![\w\u0300-\u036f]|['’-]\w)")
_MORE_OF_AN_ADDRESS = re.compile(r"/|:\d|[?#]\w+=")
_VOWEL = re.compile("[aeiou]")
#: These make a domain in any language and with any capitals, and so does a country's code after one.
_GENERIC = frozenset({"com", "org", "net", "edu", "gov", "info"})
_BEFORE_A_COUNTRY = _GENERIC | {"co", "ac", "gouv"}
#: `src/kudi` is a path, where `da/ko` is two words.
_FOLDERS = re.compile(
    r"(?:bin|build|data|desktop|dist|docs?|documents|downloads|etc|home|images|img|lib|opt|pictures|src|tests?"
    r"|tmp|users|usr|var)(?=/\w)",
    re.IGNORECASE,
)
_SCHEMES = frozenset({"http", "https", "ftp", "mailto", "www"})
#: Letters. Most types of file that no list has are this short.
_LONGEST_UNLISTED_TYPE = 4


def could_be_word(letters: str) -> bool:
    """For a caller that has no dictionary: `na` and `to` are words of many languages, `ng` of few."""
    return len(letters) <= 2 and _VOWEL.search(letters) is not None


def is_piece_of_address(word: str) -> bool:
    """Whether Writer, which cuts at most signs, may have cut this from `https://`, `2.pdf` or `%s`."""
    key = word.lower()
    return key in _SCHEMES or key in FILE_TYPES or (len(key) == 1 and key.isascii())


def mask(text: str, is_word: IsWord = could_be_word) -> str:
    """The text with all that is not prose overwritten by as many `*`."""
    if not _HINT.search(text):
        return text
    text = _ADDRESS.sub(_stars, text)
    if "{" in text:
        text = _PLURAL_FORM.sub(_stars, _SELECTOR.sub(_stars, text) if _HAS_CHOICE.search(text) else text)
    # A placeholder may be part of a name, as in `kudi-{n}.pdf`, so until the end it stands as digits.
    hidden = _PLACEHOLDER.sub(lambda match: "0" * len(match[0]), text)
    named = _RUN.sub(lambda run: "...".join(_mask_run(part, is_word) for part in run[0].split("...")), hidden)
    if hidden == text:
        return named
    return "".join(new if between == old else "*" for old, between, new in zip(text, hidden, named))


def _stars(match: re.Match[str]) -> str:
    return "*" * len(match[0])


def _mask_run(run: str, is_word: IsWord) -> str:
    body = run.rstrip(".:?'’`")
    folder = _FOLDERS.match(body)
    if _PATH_OR_IDENTIFIER.search(body) or _IDENTIFIER.search(body) or (folder and not is_word(folder[0])):
        end = len(body)
    else:
        end = _end_of_name(body, is_word)
    return "*" * end + run[end:]


def _end_of_name(run: str, is_word: IsWord) -> int:
    """Where the file's name or the domain that starts the run ends, or 0. `gida.sun` has neither."""
    end, previous = 0, ""
    for label in _LABEL.finditer(run):
        typed, key = label[1], label[1].lower()
        if key in ENDINGS and label.start() and _MORE_OF_AN_ADDRESS.match(run, label.end()):
            return len(run)
        is_country = len(key) == 2 and previous in _BEFORE_A_COUNTRY
        # A capital starts a sentence, and `U.S.A` is an abbreviation.
        may_end = not typed.istitle() and (is_country or _is_ending(key, run[0], label.start(), is_word))
        if may_end or key in _GENERIC:
            end = label.end()
        previous = key
    return end


def _is_ending(key: str, first: str, stem_length: int, is_word: IsWord) -> bool:
    if key in FILE_TYPES and len(key) > 2:
        return True
    if key in ENDINGS:
        # `t.me` can hardly be two words.
        is_after_a_letter = stem_length == 1 and first.islower() and not is_word(first)
        return is_after_a_letter or (len(key) == 1 and stem_length > 1) or not is_word(key)
    is_unpronounceable = 1 < len(key) <= _LONGEST_UNLISTED_TYPE and not _VOWEL.search(key)
    return is_unpronounceable and key[0].isalpha() and stem_length > 1 and not is_word(key)
