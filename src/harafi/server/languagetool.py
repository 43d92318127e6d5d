"""LanguageTool's HTTP API, so that its plug-ins can use Harafi.

It is served twice. Under `/v2` a match has the id of Harafi's own rule. Under `/lt/v2` every spelling match
has one id, by which a plug-in knows that it may offer to add the word.
"""

from __future__ import annotations

import json
import re
from bisect import bisect_left, bisect_right
from functools import lru_cache
from importlib.metadata import version
from typing import Any, NamedTuple
from urllib.parse import parse_qsl

from flask import Blueprint, Response, current_app, jsonify, request
from werkzeug.datastructures import ImmutableMultiDict
from werkzeug.exceptions import BadRequest

import harafi
from harafi.checker import Checker
from harafi.engine import messages
from harafi.engine.markup.mapped import MappedText
from harafi.engine.text.offsets import Utf16Offsets
from harafi.engine.text.sentences import SENTENCE_GAP
from harafi.findings import GREY, RED, SPELLING, UNKNOWN_WORD, Finding
from harafi.formats.checking import BLUE, colour_of, detect_language
from harafi.formats.word_list import WordList
from harafi.server.inputs import CHECK_CHARACTERS, limit_length, ui_language

routes = Blueprint("languagetool", __name__)

PLUG_IN_BASE = "/lt"
PREFIXES = {"own_ids": "/v2", "plug_ins": f"{PLUG_IN_BASE}/v2"}
#: The browser add-on looks for SPELLER_RULE anywhere in an id, and LTeX at its end.
SPELLER_RULE = "HARAFI_SPELLER_RULE"

_UNDETERMINED = {"name": "Undetermined", "code": "und"}
_IF_A_SLIP = {"en": "if it is a slip", "fr": "si c’est une faute"}
_CONTEXT_CHARACTERS = 40
_SENTENCE_CHARACTERS = 500
_SENTENCE_END = re.compile(rf"{SENTENCE_GAP.pattern}|[\r\n]+")


class _Kind(NamedTuple):
    """The three fields by which clients choose a match's colour."""

    type_name: str
    issue_type: str
    category: dict[str, str]


_KINDS = {
    RED: _Kind("UnknownWord", "misspelling", {"id": "TYPOS", "name": "Spelling"}),
    BLUE: _Kind("Other", "grammar", {"id": "GRAMMAR", "name": "Context"}),
    GREY: _Kind("Hint", "style", {"id": "UNKNOWN_WORDS", "name": "Unknown words"}),
}


@routes.before_request
def read_mislabelled_form() -> None:
    """LTeX posts a form and calls it JSON. LanguageTool's own server never looks at the type."""
    if not request.form and not request.get_data().lstrip().startswith(b"{"):
        request.form = ImmutableMultiDict(parse_qsl(request.get_data(as_text=True), keep_blank_values=True))


@routes.route("/maxtextlength", methods=["GET", "POST"])
def max_text_length() -> Response:
    return Response(str(CHECK_CHARACTERS), mimetype="text/plain")


@routes.get("/languages")
def languages() -> Response:
    listed = []
    for language in harafi.languages():
        names = {locale.tag: locale.names["en"] for locale in language.locales}
        for tag, name in {language.code: language.names["en"], **names}.items():
            listed.append({"name": name, "code": language.code, "longCode": tag})
    return jsonify(listed)


@routes.route("/check", methods=["GET", "POST"])
def check() -> Response:
    source, prose = _submitted()
    limit_length(prose.text)
    tag = request.values.get("language")
    if not tag:
        raise BadRequest("Missing 'language' parameter, such as language=ha-NE or language=auto.")
    # The browser add-on sends back the code that it was given, even that of no language.
    checker = _detected(prose.text) if tag in ("auto", _UNDETERMINED["code"]) else harafi.load(tag)
    # A client that asks in both modes adds up the answers. No rule of Harafi's spans paragraphs.
    wants_matches = request.values.get("mode") != "textLevelOnly"
    language = _described(checker) if checker else _UNDETERMINED
    return jsonify(
        software=_software(),
        warnings={"incompleteResults": False},
        language={**language, "detectedLanguage": {**language, "confidence": 1.0 if checker else 0.0}},
        matches=_matches(checker, source, prose) if checker and wants_matches else [],
    )


@lru_cache(maxsize=None)
def _software() -> dict[str, Any]:
    # Builds are reproducible and so have no date, but the field is required.
    return {
        "name": "Harafi",
        "version": version("harafi"),
        "buildDate": "",
        "apiVersion": 1,
        "premium": False,
    }


def _submitted() -> tuple[str, MappedText]:
    """The whole text that offsets count in, and the part of it to check."""
    text, data = request.values.get("text"), request.values.get("data")
    if (text is None) == (data is None):
        raise BadRequest("Give either the 'text' or the 'data' parameter, as a form.")
    prose = MappedText()
    sources = []
    position = 0
    for source, meaning in [(text, text)] if text is not None else _annotation(data or ""):
        prose.append(meaning, position, position + len(source))
        sources.append(source)
        position += len(source)
    return "".join(sources), prose


def _annotation(data: str) -> list[tuple[str, str]]:
    """Each part of `data` as it was written, and as it is to be read."""
    try:
        document = json.loads(data)
    except (ValueError, RecursionError):
        raise BadRequest("'data' is not valid JSON.") from None
    if not isinstance(document, dict) or ("text" in document) == ("annotation" in document):
        raise BadRequest("'data' must be a JSON object with either 'annotation' or 'text'.")
    parts = document.get("annotation", [document])
    if not isinstance(parts, list) or not all(isinstance(part, dict) for part in parts):
        raise BadRequest("'annotation' must be a list of objects.")
    pairs = []
    for part in parts:
        text, markup, meaning = (part.get(key) for key in ("text", "markup", "interpretAs"))
        if isinstance(text, str) and markup is None:
            pairs.append((text, text))
        elif isinstance(markup, str) and text is None and isinstance(meaning or "", str):
            pairs.append((markup, meaning or ""))
        else:
            raise BadRequest("Each annotation needs the string 'text', or 'markup' and maybe 'interpretAs'.")
    return pairs


def _listed(parameter: str) -> list[str]:
    return [item.strip() for item in request.values.get(parameter, "").split(",") if item.strip()]


def _detected(text: str) -> Checker | None:
    code = detect_language(text)
    if code is None:
        return None
    locales = {locale.tag.lower() for locale in harafi.load(code).info.locales}
    return harafi.load(next((tag for tag in _listed("preferredVariants") if tag.lower() in locales), code))


def _described(checker: Checker) -> dict[str, str]:
    names = {locale.tag: locale.names["en"] for locale in checker.info.locales}
    return {"name": names.get(checker.tag, checker.info.names["en"]), "code": checker.tag}


def _categories(finding: Finding) -> set[str]:
    """A client that switches spelling on or off means grey words too."""
    colour = colour_of(finding)
    return {_KINDS[each].category["id"] for each in ((GREY, RED) if colour == GREY else (colour,))}


def _rule_ids(finding: Finding) -> dict[str, str]:
    if request.blueprint == "plug_ins" and finding.kind == SPELLING:
        return {"id": SPELLER_RULE, "subId": finding.rule}
    return {"id": finding.rule}


def _is_strict() -> bool:
    value = request.values.get("strict", "").lower()
    if value not in ("", "true", "yes", "false", "no"):
        raise BadRequest("'strict' must be true or false.")
    return value in ("true", "yes") if value else bool(current_app.config["STRICT"])


def _findings(checker: Checker, text: str) -> list[Finding]:
    enabled, disabled = set(_listed("enabledRules")), set(_listed("disabledRules"))
    categories, disabled_categories = set(_listed("enabledCategories")), set(_listed("disabledCategories"))
    only = request.values.get("enabledOnly", "").lower() in ("true", "yes")
    if only and not (enabled or categories):
        raise BadRequest("With enabledOnly=true, give enabledRules or enabledCategories.")

    def is_wanted(finding: Finding) -> bool:
        ids = set(_rule_ids(finding).values())
        if ids & (enabled | disabled):
            return not ids & disabled
        own = _categories(finding)
        return not own & disabled_categories and (bool(own & categories) or not only)

    rules = {rule.id: True for rule in checker.info.rules} if request.values.get("level") == "picky" else {}
    rules.update({**dict.fromkeys(enabled, True), **dict.fromkeys(disabled, False)})
    words = request.values.get("personalWords", "").split()
    findings = checker.check(
        text,
        rules=rules,
        accepts=WordList(words).accepts if words else None,
        ui_language=ui_language(),
        strict=_is_strict(),
    )
    return list(filter(is_wanted, findings))


def _matches(checker: Checker, source: str, prose: MappedText) -> list[dict[str, Any]]:
    text = prose.text
    # The API counts in UTF-16, as Java and JavaScript do.
    units = Utf16Offsets(source).to_units
    sentences = [0, *(match.end() for match in _SENTENCE_END.finditer(text)), len(text)]
    titles = {rule.id: rule.titles.get(ui_language(), rule.titles["en"]) for rule in checker.info.rules}
    titles[UNKNOWN_WORD] = messages.choose(messages.translations(f"{UNKNOWN_WORD}.title"), ui_language())
    doubt = {"shortDescription": messages.choose(_IF_A_SLIP, ui_language())}

    matches = []
    for finding in _findings(checker, text):
        start, end = prose.source_span(finding.start, finding.end)
        left = max(0, start - _CONTEXT_CHARACTERS)
        first = max(
            sentences[bisect_right(sentences, finding.start) - 1], finding.start - _SENTENCE_CHARACTERS
        )
        last = min(sentences[bisect_left(sentences, finding.end)], finding.end + _SENTENCE_CHARACTERS)
        length = units(end) - units(start)
        kind = _KINDS[colour_of(finding)]
        remark = doubt if finding.rule == UNKNOWN_WORD else {}
        matches.append(
            {
                "message": finding.message,
                "shortMessage": titles.get(finding.rule, ""),
                "offset": units(start),
                "length": length,
                "replacements": [{"value": suggestion, **remark} for suggestion in finding.suggestions],
                "context": {
                    "text": re.sub(r"[\r\n\t]", " ", source[left : end + _CONTEXT_CHARACTERS]),
                    "offset": units(start) - units(left),
                    "length": length,
                },
                "sentence": text[first:last].strip(),
                "type": {"typeName": kind.type_name},
                "rule": {
                    **_rule_ids(finding),
                    "description": titles.get(finding.rule, finding.message),
                    "issueType": kind.issue_type,
                    "category": kind.category,
                },
            }
        )
    return matches
