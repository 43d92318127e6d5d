"""Harafi: a spell checker whose languages are data. Start with `load`."""

from harafi.catalog import languages, load
from harafi.checker import Checker
from harafi.engine.context.document import Document
from harafi.engine.language import LanguageInfo
from harafi.engine.lexicon.lexicon import Lexicon
from harafi.errors import DictionaryError, HarafiError, LanguageFolderError, UnknownLanguageError
from harafi.findings import Correction, Failure, Finding, Replacement, Verdict

__all__ = [
    "Checker",
    "Correction",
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
    "Verdict",
    "languages",
    "load",
]
