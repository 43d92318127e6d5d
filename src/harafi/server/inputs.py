"""Reads and validates a request's fields, and sets the limits on its size."""

from __future__ import annotations

from typing import Any

from flask import request
from werkzeug.exceptions import BadRequest, RequestEntityTooLarge

BODY_BYTES = 4 * 1024 * 1024
# A text full of errors costs far more than its size, since each one starts a search for suggestions.
CHECK_CHARACTERS = 100_000


def json_fields() -> dict[str, Any]:
    try:
        fields = request.get_json(silent=True)
    except RecursionError:
        fields = None
    if not isinstance(fields, dict):
        raise BadRequest("Send a JSON object, with the Content-Type application/json.")
    return fields


def string_field(fields: dict[str, Any], name: str, default: str | None = None) -> str:
    value = fields.get(name, default)
    if not isinstance(value, str):
        raise BadRequest(f"'{name}' must be a string.")
    return value


def flag_field(fields: dict[str, Any], name: str) -> bool:
    value = fields.get(name, False)
    if not isinstance(value, bool):
        raise BadRequest(f"'{name}' must be true or false.")
    return value


def offset_field(fields: dict[str, Any], name: str, default: int) -> int:
    value = fields.get(name, default)
    if not isinstance(value, int) or value < 0:
        raise BadRequest(f"'{name}' must be an offset in the text.")
    return value


def pairs_field(fields: dict[str, Any], name: str) -> list[list[str]]:
    value = fields.get(name, [])
    if not isinstance(value, list) or not all(
        isinstance(pair, list) and list(map(type, pair)) == [str, str] for pair in value
    ):
        raise BadRequest(f"'{name}' must be a list of pairs of strings.")
    return value


def limit_length(text: str) -> None:
    if len(text) > CHECK_CHARACTERS:
        raise RequestEntityTooLarge(
            f"The text has {len(text):,} characters, over the limit of {CHECK_CHARACTERS:,}."
        )


def ui_language() -> str:
    """The language for messages: the client's first choice. The engine falls back to English."""
    best = request.accept_languages.best or "en"
    return best.replace("_", "-").partition("-")[0].lower()
