"""The Yes buttons of the bar that offers a language."""

from __future__ import annotations

from itertools import islice

from harafi import Checker
from harafi.detection import detect
from harafi.engine.text.tokens import tokenise

from .. import notices
from ..locales import locale_of, tag_of
from ..marks import NEW_DOCUMENTS_OPTION, attribute_of, is_marked, mark
from ..offer.sample import sample_of
from ..service import create
from ..writer import scope
from ..writer.paragraphs import Paragraph
from .invocation import Invocation, Refusal
from .set_language import locale_name, mark_default, mark_paragraph, switch_checking_on

# A paragraph is judged by its first words, and only if it has enough in lower case: names say nothing.
LEAST_WORDS, MOST_WORDS = 5, 20


def _is_foreign(paragraph: Paragraph, checker: Checker) -> bool:
    words = (token.text for token in tokenise(paragraph.text))
    judged = list(
        islice((word for word in words if word == word.lower() and checker.covers(word)), MOST_WORDS)
    )
    return (
        len(judged) >= LEAST_WORDS
        and 2 * sum(map(checker.is_valid, judged)) < len(judged)
        and detect(paragraph.text) != checker.info.code
    )


def _mark_document(invocation: Invocation, checker: Checker) -> None:
    """Text that was given a language other than the document's keeps it, and so does a foreign paragraph."""
    document, attribute = invocation.document, attribute_of(checker.info)
    default = tag_of(document.createInstance("com.sun.star.text.Defaults").getPropertyValue(attribute))
    main_tag = sample_of(document).main_tag
    with invocation.one_step(invocation.label("menu.set-language")) as step:
        mark_default(document, attribute, checker.tag)
        for paragraph in step.read(scope.whole_document(document)):
            portions = [run.portion for run in paragraph.runs if run.portion is not None]
            foreign = _is_foreign(paragraph, checker)
            if not paragraph.text and not paragraph.protected:
                mark_paragraph(paragraph, attribute, checker.tag)
            # Marking a portion may merge it with the next, so their places are taken first.
            places = [
                (tag_of(part.getPropertyValue(attribute)), scope.span(part.getStart(), part.getEnd()))
                for part in portions
            ]
            for tag, place in places:
                if foreign and is_marked(place, attribute, checker.tag):
                    mark(place, attribute, default)
                elif not foreign and tag in (default, main_tag):
                    mark(place, attribute, checker.tag)


def accept_offer(invocation: Invocation) -> None:
    invocation.require_writable()
    if not invocation.in_writer:
        raise Refusal(invocation.text("refusal.writer-only"))
    checker = invocation.checker()
    _mark_document(invocation, checker)
    said = [invocation.text("language.document", language=locale_name(invocation, checker))]
    if invocation.arguments.get("default") == "true":
        options = create(invocation.context, "com.sun.star.linguistic2.LinguProperties")
        options.setPropertyValue(NEW_DOCUMENTS_OPTION[attribute_of(checker.info)], locale_of(checker.tag))
        said.append(invocation.text("offer.new-documents"))
    notices.withdraw_question(invocation.frame)
    invocation.report(" ".join([*said, *switch_checking_on(invocation)]))
    # The button took the keyboard's focus.
    invocation.frame.getComponentWindow().setFocus()
