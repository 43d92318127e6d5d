"""The editor page, and the routes that only it uses."""

from __future__ import annotations

import io

from flask import Blueprint, Response, current_app, jsonify, request
from werkzeug.exceptions import BadRequest

import harafi
from harafi.engine.language import LanguageInfo, LocaleInfo
from harafi.findings import apply_replacements
from harafi.formats.checking import detect_language
from harafi.formats.source import Source, read_stream, require_whole
from harafi.server.inputs import json_fields, string_field

routes = Blueprint("editor", __name__)


@routes.get("/")
def page() -> Response:
    return current_app.send_static_file("index.html")


@routes.get("/editor/languages")
def languages() -> Response:
    return jsonify(
        [
            {
                "tag": locale.tag,
                "code": language.code,
                "names": locale.names,
                "letters": _letters(language, locale),
                "rightToLeft": language.right_to_left,
                "sample": language.sample,
            }
            for language in harafi.languages()
            for locale in language.locales
        ]
    )


def _letters(language: LanguageInfo, locale: LocaleInfo) -> list[str]:
    """The letters that get a button: the special ones, and the whole alphabet of a non-Latin script."""
    alphabet = language.data["language"]["alphabet"]["letters"] if language.script != "Latn" else ""
    return list(dict.fromkeys([*locale.special_letters, *filter(str.isalpha, alphabet)]))


@routes.post("/editor/restore")
def restore() -> Response:
    fields = json_fields()
    text, language = string_field(fields, "text"), string_field(fields, "language")
    tag = detect_language(text) if language == "auto" else language
    if tag is None:
        return jsonify(text=text, changed=None)
    replacements = harafi.load(tag).restorations(text)
    return jsonify(text=apply_replacements(text, replacements), changed=len(replacements))


@routes.post("/editor/open")
def open_file() -> Response:
    """Decode a file as the command line does; a browser knows only the encoding that it is told."""
    source = read_stream(io.BytesIO(request.get_data()), f"file.{request.args.get('suffix', '')}")
    if not isinstance(source, Source):
        raise BadRequest("this is a document, not a text file: open it in LibreOffice, or use harafi check")
    require_whole(source)
    # The editor always saves UTF-8. If the file had another encoding, it adds a byte-order mark, which tells
    # other programs so and overrides any charset that an HTML file still declares.
    return jsonify(
        text=source.text, html=source.is_html, mark=bool(source.mark) or source.encoding != "utf-8"
    )
