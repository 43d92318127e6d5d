"""Detect Languages: mark each paragraph that is clearly in one of Harafi's languages."""

from __future__ import annotations

from collections import Counter

import harafi
from harafi import LanguageInfo
from harafi.detection import detect

from .. import notices
from ..marks import attribute_of
from ..offer.country import likeliest_tag, tag_on
from ..writer.paragraphs import Paragraph
from .invocation import Invocation, Refusal
from .set_language import mark_paragraph, switch_checking_on


def _mark(invocation: Invocation, paragraph: Paragraph, language: LanguageInfo, tags: dict[str, str]) -> None:
    """A paragraph keeps the country that the writer gave it, and passes it on to those that follow."""
    portions = [run.portion for run in paragraph.runs if run.portion is not None]
    tags[language.code] = (
        tag_on(portions, language)
        or tags.get(language.code)
        or likeliest_tag(invocation.context, invocation.document, language)
    )
    mark_paragraph(paragraph, attribute_of(language), tags[language.code])


def detect_languages(invocation: Invocation) -> None:
    languages = {language.code: language for language in harafi.languages()}
    counts: Counter[str | None] = Counter()
    tags: dict[str, str] = {}
    stories = invocation.selection_or_document()
    with invocation.one_step(invocation.label("menu.detect")) as step:
        code = None
        for paragraph in step.read(stories):
            # An empty paragraph, where the writer may be about to type, goes with the one before it.
            if paragraph.text.strip():
                code = detect(paragraph.changeable_text())
                counts[code] += 1
            if code is not None and not paragraph.protected:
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
    notices.withdraw_question(invocation.frame)
    invocation.report(" ".join([done, *switch_checking_on(invocation)]))
