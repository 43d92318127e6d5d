"""The editor page, and the routes that only it uses."""

from __future__ import annotations

import io
from typing import Any, Callable, Iterator

from flask import Blueprint, Response, current_app, jsonify, request
from werkzeug.exceptions import BadRequest

import harafi
from harafi.checker import Checker
from harafi.engine.context.document import Document
from harafi.engine.language import LanguageInfo, LocaleInfo
from harafi.engine.text.offsets import Utf16Offsets
from harafi.findings import UNKNOWN_WORD, apply_replacements
from harafi.formats.checking import colour_of, detect_language
from harafi.formats.source import Source, read_stream, require_whole
from harafi.formats.steps import check_in_steps, read_document, steps
from harafi.formats.word_list import WordList
from harafi.server.inputs import flag_field, json_fields, offset_field, pairs_field, string_field, ui_language
from harafi.server.streaming import streamed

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
                "inMenu": locale.in_menu,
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


def _checker(fields: dict[str, Any], text: str) -> Checker | None:
    language = string_field(fields, "language")
    tag = detect_language(text) if language == "auto" else language
    return None if tag is None else harafi.load(tag)


def _accepts(fields: dict[str, Any]) -> Callable[[str], bool] | None:
    words = string_field(fields, "words", "").split()
    return WordList(words).accepts if words else None


def _document(checker: Checker, text: str, choices: list[list[str]]) -> Document:
    """The page keeps the writer's choices and sends them each time, so the server remembers no text."""
    document = read_document(checker, text)
    for typed, chosen in choices:
        document.learn(typed, chosen)
    return document


@routes.post("/editor/check")
def check() -> Response:
    """The language's tag, then for each step the share done and its findings, at UTF-16 offsets."""
    fields = json_fields()
    text = string_field(fields, "text")
    options = {
        "accepts": _accepts(fields),
        "strict": flag_field(fields, "strict"),
        "ui_language": ui_language(),
    }
    checker, choices = _checker(fields, text), pairs_field(fields, "choices")

    def pieces() -> Iterator[dict[str, Any]]:
        yield {"tag": checker and checker.tag}
        if checker is None:
            return
        units = Utf16Offsets(text).to_units
        for end, findings in check_in_steps(checker, text, _document(checker, text, choices), **options):
            yield {
                "done": end / len(text),
                "findings": [
                    {
                        **each._asdict(),
                        "start": units(each.start),
                        "end": units(each.end),
                        "colour": colour_of(each),
                    }
                    for each in findings
                ],
            }

    return streamed(pieces())


@routes.post("/editor/correct")
def correct() -> Response:
    """The language's tag, then for each step the share done and its corrections from `start` to `end`."""
    fields = json_fields()
    text = string_field(fields, "text")
    offsets = Utf16Offsets(text)
    first = offsets.to_points(offset_field(fields, "start", 0))
    last = min(offsets.to_points(offset_field(fields, "end", offsets.length)), len(text))
    accepts, choices, strict = _accepts(fields), pairs_field(fields, "choices"), flag_field(fields, "strict")
    checker = _checker(fields, text)

    def pieces() -> Iterator[dict[str, Any]]:
        yield {"tag": checker and checker.tag}
        if checker is None or first >= last:
            return
        document = _document(checker, text, choices)
        for start, end in steps(text):
            if end <= first or last <= start:
                continue
            found = checker.corrections(text[start:end], unsure=True, accepts=accepts, document=document)
            # The page has said that a grey word may be right, so changing one takes the writer's own tick.
            marked = checker.check(
                text[start:end], suggestions=0, accepts=accepts, document=document, strict=strict
            )
            grey = {(each.start, each.end) for each in marked if each.rule == UNKNOWN_WORD}
            yield {
                "done": (min(end, last) - first) / (last - first),
                "corrections": [
                    {
                        "start": offsets.to_units(start + each.start),
                        "end": offsets.to_units(start + each.end),
                        "text": each.text,
                        "alternatives": each.alternatives,
                        "isSure": each.is_sure and (each.start, each.end) not in grey,
                    }
                    for each in found
                    if first <= start + each.start and start + each.end <= last
                ],
            }

    return streamed(pieces())


@routes.post("/editor/restore")
def restore() -> Response:
    """The share done after each step, then the new text and the number of changes."""
    fields = json_fields()
    text = string_field(fields, "text")
    checker = _checker(fields, text)

    def pieces() -> Iterator[dict[str, Any]]:
        if checker is None:
            yield {"text": text, "changed": None}
            return
        document = read_document(checker, text, with_stems=False, with_names=False)
        restored, changed = [], 0
        for start, end in steps(text):
            replacements = checker.restorations(text[start:end], document)
            restored.append(apply_replacements(text[start:end], replacements))
            changed += len(replacements)
            yield {"done": end / len(text)}
        yield {"text": "".join(restored), "changed": changed}

    return streamed(pieces())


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
