"""Detect Languages: mark each paragraph that is clearly in one of Harafi's languages."""

from __future__ import annotations

from collections import Counter
from typing import Any

import harafi
from harafi import LanguageInfo
from harafi.detection import detect

from ..locales import registration_of
from ..writer.paragraphs import Paragraph
from .invocation import Invocation, Refusal
from .marks import WESTERN, attribute_of
from .set_language import mark_paragraph, switch_checking_on


def _tag_on(places: list[Any], language: LanguageInfo) -> str | None:
    """The locale of this language that one of the places has already."""
    for place in places:
        registration = registration_of(place.getPropertyValue(attribute_of(language)))
        if registration is not None and registration.code == language.code:
            return registration.tag
    return None


def _document_tag(invocation: Invocation, language: LanguageInfo) -> str:
    """The document's own locale for the language, or that of its country: French of Niger gives ha-NE."""
    defaults = invocation.document.createInstance("com.sun.star.text.Defaults")
    country = defaults.getPropertyValue(WESTERN).Country
    local = (locale.tag for locale in language.locales if country and locale.tag.endswith(f"-{country}"))
    return _tag_on([defaults], language) or next(local, None) or harafi.load(language.code).tag


def _mark(invocation: Invocation, paragraph: Paragraph, language: LanguageInfo, tags: dict[str, str]) -> None:
    """A paragraph keeps the country that the writer gave it, and passes it on to those that follow."""
    portions = [run.portion for run in paragraph.runs if run.portion is not None]
    tags[language.code] = (
        _tag_on(portions, language) or tags.get(language.code) or _document_tag(invocation, language)
    )
    mark_paragraph(paragraph, attribute_of(language), tags[language.code])


def detect_languages(invocation: Invocation) -> None:
    languages = {language.code: language for language in harafi.languages()}
    counts: Counter[str | None] = Counter()
    tags: dict[str, str] = {}
    stories = invocation.selection_or_document()
    with invocation.one_step(invocation.label("menu.detect")) as step:
        for paragraph in step.read(stories):
            if not paragraph.text.strip():
                continue
            code = detect(paragraph.changeable_text())
            counts[code] += 1
            if code is not None:
                _mark(invocation, paragraph, languages[code], tags)
    if not counts:
        raise Refusal(invocation.text("refusal.empty"))
    if not tags:
        raise Refusal(invocation.text("detect.nothing"))
    marked = ", ".join(
        invocation.text("detect.count", count=counts[code], language=invocation.name(languages[code].names))
        for code in tags
    )
    done = invocation.text("detect.done", languages=marked, others=counts[None])
    invocation.report(" ".join([done, *switch_checking_on(invocation)]))
