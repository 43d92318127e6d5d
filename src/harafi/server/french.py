"""French in the 1990 spelling, as JSON."""

from __future__ import annotations

from typing import Any

from flask import Blueprint, Response, jsonify
from werkzeug.exceptions import BadRequest

from harafi.engine.french.sentences import PARAGRAPH_END
from harafi.engine.markup.html import read_html
from harafi.french import Rectification, explain_text, rectifications, rectify, rectify_html
from harafi.server.inputs import json_fields, string_field, ui_language

routes = Blueprint("french", __name__)


@routes.post("/api/rectify")
def rectified() -> Response:
    fields = json_fields()
    text, is_html = _submitted(fields)
    explain = fields.get("explain", False)
    if not isinstance(explain, bool):
        raise BadRequest("'explain' must be true or false.")
    language = string_field(fields, "ui_language", ui_language())
    page = read_html(text) if is_html else None
    changes = []
    for change in _changes(page.text if page else text, is_html):
        start, end = page.source_span(change.start, change.end) if page else (change.start, change.end)
        changes.append({"start": start, "end": end, **_described(change, language)})
    result = {"text": rectify_html(text) if is_html else rectify(text), "changes": changes}
    if explain and is_html:
        result["explained"] = rectify_html(text, explain=True, ui_language=language)
    elif explain:
        result["explained"] = explain_text(text, ui_language=language)
    return jsonify(result)


@routes.post("/editor/rectify")
def segments() -> Response:
    """The visible text cut into plain strings and changes, for the page to show."""
    text, is_html = _submitted(json_fields())
    text = read_html(text).text if is_html else text
    shown: list[object] = []
    position = 0
    for change in _changes(text, is_html):
        shown += [
            text[position : change.start],
            {**_described(change, ui_language()), "parts": _parts(change)},
        ]
        position = change.end
    return jsonify([*shown, text[position:]])


def _submitted(fields: dict[str, Any]) -> tuple[str, bool]:
    text_format = string_field(fields, "format", "text")
    if text_format not in ("text", "html"):
        raise BadRequest("'format' must be 'text' or 'html'.")
    return string_field(fields, "text"), text_format == "html"


def _changes(visible: str, is_html: bool) -> list[Rectification]:
    # In plain text a sentence runs over a line break, but a page's line breaks stand for blocks.
    return rectifications(visible.replace("\n", PARAGRAPH_END) if is_html else visible, exceptions=True)


def _described(change: Rectification, language: str) -> dict[str, object]:
    return {
        "old": change.old,
        "new": change.text,
        "rules": change.rules,
        "exception": change.exception,
        "explanation": change.explanation(language),
    }


def _parts(change: Rectification) -> list[str | list[str]]:
    """A word as its unchanged strings, and pairs of old and new letters."""
    parts: list[str | list[str]] = []
    position = 0
    for start, end, letters in change.edits():
        start, end = start - change.start, end - change.start
        parts += [change.old[position:start], [change.old[start:end], letters]]
        position = end
    return [*parts, change.old[position:]]
