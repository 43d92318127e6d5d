"""Harafi: a spell checker whose languages are data. Start with `load`."""

from harafi.catalog import languages, load
from harafi.checker import Checker
from harafi.context.document import Document
from harafi.errors import DictionaryError, HarafiError, LanguageFolderError, UnknownLanguageError
from harafi.findings import Failure, Finding, Replacement
from harafi.language import LanguageInfo
from harafi.lexicon.lexicon import Lexicon

__all__ = [
    "Checker",
    "DictionaryError",
    "Document",
    "Failure",
    "Finding",
    "HarafiError",
    "LanguageFolderError",
    "LanguageInfo",
    "Lexicon",
    "Replacement",
    "UnknownLanguageError",
    "languages",
    "load",
]
