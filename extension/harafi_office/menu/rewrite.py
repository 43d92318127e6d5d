"""The commands that change words: Restore Special Letters, the conversions and the French of 1990."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable, Iterable, Optional

import harafi
from harafi import Checker, LanguageInfo
from harafi.conversion import Conversion, conversions
from harafi.findings import Replacement

from ..checkers import checker_for
from ..locales import tag_of
from ..marks import COMPLEX, WESTERN, attribute_of, carry_style, mark
from ..writer.editing import apply_edits
from ..writer.edits import letter_edits
from ..writer.paragraphs import Paragraph
from ..writer.scope import span
from .invocation import Invocation, Refusal

Rewriter = Callable[[str], Iterable[Replacement]]
# Gives the rewriter for text whose language attribute holds a locale, or None to leave that text alone.
RewriterFor = Callable[[str, Any], Optional[Rewriter]]


def runs_by_language(paragraph: Paragraph, attributes: Iterable[str]) -> list[tuple[str, Any, set[int]]]:
    """Each language attribute with each of its locales, and the indices of the runs that may change."""
    languages: dict[tuple[str, str], tuple[str, Any, set[int]]] = {}
    for index, run in enumerate(paragraph.runs):
        for attribute in attributes if run.portion is not None else ():
            locale = run.portion.getPropertyValue(attribute)
            languages.setdefault((attribute, tag_of(locale)), (attribute, locale, set()))[2].add(index)
    return list(languages.values())


def checker_of(invocation: Invocation, attribute: str, locale: Any) -> Checker | None:
    """The checker of a locale, if this is the attribute that its script goes by."""
    checker = checker_for(invocation.context, locale)
    return checker if checker and attribute == attribute_of(checker.info) else None


def require_text(invocation: Invocation, protection: set[bool]) -> None:
    """`protection` says, of the paragraphs that have text, whether they are protected."""
    if False not in protection:
        raise Refusal(invocation.text("refusal.protected" if protection else "refusal.empty"))


def unmarked_message(invocation: Invocation, languages: Iterable[LanguageInfo]) -> str:
    names = invocation.text("or").join(invocation.name(language.names) for language in languages)
    return invocation.text("change.unmarked", languages=names)


def _words_to_change(
    paragraph: Paragraph, attributes: Iterable[str], rewriter_for: RewriterFor
) -> list[list[Replacement]] | None:
    """The edits of each word, or None if no text is in a language that the command serves.

    A rewriter reads the whole paragraph as context, but changes only letters marked with its language.
    """
    words: dict[int, list[Replacement]] = {}
    served = False
    for attribute, locale, runs in runs_by_language(paragraph, attributes):
        rewriter = rewriter_for(attribute, locale)
        served = served or rewriter is not None
        for word in rewriter(paragraph.text) if rewriter else ():
            edits = letter_edits(paragraph.text, word)
            if edits and all(runs.issuperset(paragraph.runs_between(edit.start, edit.end)) for edit in edits):
                words.setdefault(word.start, edits)
    return [words[start] for start in sorted(words)] if served else None


def _report(invocation: Invocation, count: int) -> None:
    if not count:
        raise Refusal(invocation.text("change.nothing"))
    invocation.report(invocation.text("change.done", count=count))


def _rewrite(
    invocation: Invocation, title: str, attributes: set[str], rewriter_for: RewriterFor, unmarked: str
) -> None:
    count, served = 0, False
    protection: set[bool] = set()
    stories = invocation.selection_or_document()
    with invocation.one_step(title) as step:
        for paragraph in step.read(stories):
            if not paragraph.text.strip():
                continue
            protection.add(paragraph.protected)
            words = _words_to_change(paragraph, sorted(attributes), rewriter_for)
            if words is not None:
                apply_edits(invocation.document, paragraph, [edit for edits in words for edit in edits])
                count, served = count + len(words), True
    require_text(invocation, protection)
    if not served:
        raise Refusal(unmarked)
    _report(invocation, count)


def _rewrite_ours(
    invocation: Invocation, title: str, codes: set[str], rewriter_of: Callable[[Checker], Rewriter]
) -> None:
    def rewriter_for(attribute: str, locale: Any) -> Rewriter | None:
        checker = checker_of(invocation, attribute, locale)
        return rewriter_of(checker) if checker and checker.info.code in codes else None

    languages = [language for language in harafi.languages() if language.code in codes]
    unmarked = unmarked_message(invocation, languages)
    _rewrite(invocation, title, set(map(attribute_of, languages)), rewriter_for, unmarked)


def restore(invocation: Invocation) -> None:
    codes = {
        language.code
        for language in harafi.languages()
        if language.data["language"]["alphabet"].get("special")
    }
    _rewrite_ours(invocation, invocation.label("menu.restore"), codes, lambda checker: checker.restorations)


def rectify(invocation: Invocation) -> None:
    from harafi.french import rectifications

    def rewriter(text: str) -> list[Replacement]:
        return [Replacement(change.start, change.end, change.text) for change in rectifications(text)]

    def rewriter_for(attribute: str, locale: Any) -> Rewriter | None:
        return rewriter if tag_of(locale).partition("-")[0] == "fr" else None

    title, unmarked = invocation.label("menu.rectify"), invocation.text("change.not-french")
    _rewrite(invocation, title, {WESTERN}, rewriter_for, unmarked)


def _mark_new_script(paragraph: Paragraph, edited: list[Any], tag: str, language: LanguageInfo) -> None:
    """Give converted text its language, and the weight, slant and size that it had in its old script."""
    to_complex = language.complex_script and any(locale.tag == tag for locale in language.locales)
    for letters in edited:
        if language.complex_script:
            carry_style(letters, to_complex=to_complex)
        if not to_complex:
            mark(letters, WESTERN, tag)
    if to_complex and edited:
        # The blanks between the words too. Western text does not heed this attribute.
        inside = paragraph.passage.inside
        mark(span(inside.getStart(), inside.getEnd()), COMPLEX, tag)


def _change_script(invocation: Invocation, conversion: Conversion, tag: str, checker: Checker) -> None:
    """Convert the selection. One is needed, since text in the other script is not marked as ours."""
    selected = invocation.selection()
    if not selected:
        raise Refusal(invocation.text("change.select"))
    count, protected = 0, True
    with invocation.one_step(invocation.name(conversion.titles)) as step:
        for paragraph in step.read(selected):
            protected = protected and paragraph.protected
            words = conversion.replacements(paragraph.changeable_text(), checker)
            edits = [edit for word in words for edit in letter_edits(paragraph.text, word)]
            _mark_new_script(paragraph, apply_edits(invocation.document, paragraph, edits), tag, checker.info)
            count += len(words)
    if protected:
        raise Refusal(invocation.text("refusal.protected"))
    _report(invocation, count)


def convert(invocation: Invocation) -> None:
    checker, wanted = invocation.checker(), invocation.arguments.get("to", "")
    conversion = next((known for known in conversions(checker.info) if known.id == wanted), None)
    if conversion is None:
        raise Refusal(invocation.text("refusal.unknown", command=f"convert?to={wanted}"))
    if conversion.result_tag:
        _change_script(invocation, conversion, conversion.result_tag, checker)
        return
    replacements = conversion.replacements
    _rewrite_ours(
        invocation,
        invocation.name(conversion.titles),
        {checker.info.code},
        lambda marked: partial(replacements, checker=marked),
    )
