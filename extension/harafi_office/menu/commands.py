"""From a `vnd.harafi:` URL to its command. Whatever happens, the writer gets a message, not an error."""

from __future__ import annotations

from typing import Any, Callable
from urllib.parse import parse_qsl

from .about import show_about
from .accept_offer import accept_offer
from .add_word import add_word
from .correct.command import correct
from .detect_languages import detect_languages
from .insert_letter import insert_letter
from .invocation import Invocation, Refusal
from .options_page import show_options
from .rewrite import convert, rectify, restore
from .set_language import set_language
from .switches import switch_as_you_type, switch_offer

COMMANDS: dict[str, Callable[[Invocation], None]] = {
    "set-language": set_language,
    "detect": detect_languages,
    "restore": restore,
    "correct": correct,
    "convert": convert,
    "rectify": rectify,
    "insert": insert_letter,
    "add-word": add_word,
    "as-you-type": switch_as_you_type,
    "accept-offer": accept_offer,
    "offer": switch_offer,
    "options": show_options,
    "about": show_about,
}


def _perform(name: str, invocation: Invocation) -> None:
    if name not in COMMANDS:
        raise Refusal(invocation.text("refusal.unknown", command=name))
    COMMANDS[name](invocation)


def run(context: Any, frame: Any, url: str, shift: bool) -> None:
    name, _, query = url.partition(":")[2].partition("?")
    invocation = Invocation(context, frame, dict(parse_qsl(query)), shift)
    invocation.attempt(lambda: _perform(name, invocation))
