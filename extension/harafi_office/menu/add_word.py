"""Add to Dictionary, for a word that the proofreader has marked."""

from __future__ import annotations

from .. import personal
from ..locales import locale_of
from .invocation import Invocation, Refusal


def add_word(invocation: Invocation) -> None:
    word = invocation.arguments.get("word", "")
    if word.split() != [word]:
        raise Refusal(invocation.text("add-word.not-a-word", word=word))
    if not personal.add(invocation.context, locale_of(invocation.checker().tag), word):
        raise Refusal(invocation.text("add-word.failed", word=word))
