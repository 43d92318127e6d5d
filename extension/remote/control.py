"""Drives a running LibreOffice from outside, for `build.py`. Runs in LibreOffice's Python; not packed.

control.py PIPE install OXT_URL
control.py PIPE report DOCUMENT_URL     one JSON object a paragraph: what LibreOffice flags in it
"""

from __future__ import annotations

import contextlib
import json
import sys
import time
from typing import Any, Iterator

import uno
import unohelper
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import DisposedException
from com.sun.star.task import XInteractionHandler
from com.sun.star.ucb import XCommandEnvironment

DICTIONARY_WORD = 2  # com.sun.star.i18n.WordType
PROOFREADING = 2  # com.sun.star.text.TextMarkupType


def create(context: Any, service: str) -> Any:
    return context.ServiceManager.createInstanceWithContext(service, context)


def properties(**values: Any) -> tuple[Any, ...]:
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def connect(pipe: str, timeout: float = 120) -> Any:
    """The component context of the LibreOffice that listens on `pipe`."""
    resolver = create(uno.getComponentContext(), "com.sun.star.bridge.UnoUrlResolver")
    deadline = time.monotonic() + timeout
    while True:
        try:
            context = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
            create(context, "com.sun.star.frame.Desktop")
            return context
        except (NoConnectException, DisposedException):
            if time.monotonic() > deadline:
                raise TimeoutError(f"LibreOffice did not start within {timeout:.0f} seconds") from None
            time.sleep(0.1)


def terminate(context: Any) -> None:
    # The connection may drop before the answer arrives.
    with contextlib.suppress(DisposedException, uno.getClass("com.sun.star.uno.RuntimeException")):
        create(context, "com.sun.star.frame.Desktop").terminate()


class Approval(unohelper.Base, XCommandEnvironment, XInteractionHandler):
    """Says yes when the Extension Manager asks whether to install or replace."""

    def getInteractionHandler(self) -> Approval:
        return self

    def getProgressHandler(self) -> None:
        return None

    def handle(self, request: Any) -> None:
        approve = uno.getTypeByName("com.sun.star.task.XInteractionApprove")
        for continuation in request.getContinuations():
            if continuation.queryInterface(approve):
                continuation.select()


def extension_manager(context: Any) -> Any:
    return context.getValueByName("/singletons/com.sun.star.deployment.ExtensionManager")


def install(context: Any, url: str) -> None:
    manager = extension_manager(context)
    extension = manager.addExtension(url, (), "user", manager.createAbortChannel(), Approval())
    # A yes also lets it carry on past an error, which leaves the extension registered in part.
    state = extension and extension.isRegistered(manager.createAbortChannel(), None).Value
    if not state or state.IsAmbiguous or not state.Value:
        raise SystemExit("The Extension Manager could not register the extension.")


def flat_paragraphs(document: Any) -> Iterator[Any]:
    iterator = document.getFlatParagraphIterator(PROOFREADING, False)
    paragraph = iterator.getFirstPara()
    while paragraph:
        yield paragraph
        paragraph = iterator.getParaAfter(paragraph)


def misspellings(context: Any, paragraph: Any) -> Iterator[tuple[str, list[str]]]:
    """Each word, as LibreOffice cuts it, that its dispatcher rejects, with the suggestions."""
    speller = create(context, "com.sun.star.linguistic2.LinguServiceManager").getSpellChecker()
    breaks = create(context, "com.sun.star.i18n.BreakIterator")
    text = paragraph.getText()
    units = text.encode("utf-16-le")
    locale = paragraph.getPrimaryLanguageOfText(0, len(units) // 2)
    bounds = breaks.getWordBoundary(text, 0, locale, DICTIONARY_WORD, True)
    while bounds.startPos < bounds.endPos:
        word = units[2 * bounds.startPos : 2 * bounds.endPos].decode("utf-16-le")
        if any(character.isalpha() for character in word):
            answer = speller.com_sun_star_linguistic2_XSpellChecker_spell(word, locale, ())
            if answer:
                yield word, list(answer.getAlternatives())
        bounds = breaks.nextWord(text, bounds.startPos, locale, DICTIONARY_WORD)


def proofreading_errors(context: Any, document: Any, paragraph: Any) -> Iterator[Any]:
    """The paragraph's marks from whichever proofreader LibreOffice has for its language."""
    proofreading = create(context, "com.sun.star.linguistic2.ProofreadingIterator")
    text = paragraph.getText()
    length = len(text.encode("utf-16-le")) // 2
    locale = paragraph.getPrimaryLanguageOfText(0, length)
    start = 0
    while start < length:
        result = proofreading.checkSentenceAtPosition(document, paragraph, text, locale, start, length, start)
        yield from result.aErrors
        start = max(result.nStartOfNextSentencePosition, result.nBehindEndOfSentencePosition, start + 1)


def colour_of(error: Any) -> str:
    line = {each.Name: each.Value for each in error.aProperties}
    return "grey" if "LineType" in line else "red" if "LineColor" in line else "blue"


def report(context: Any, url: str) -> None:
    desktop = create(context, "com.sun.star.frame.Desktop")
    document = desktop.loadComponentFromURL(url, "_blank", 0, properties(ReadOnly=False))
    for paragraph in flat_paragraphs(document):
        text = paragraph.getText()
        units = text.encode("utf-16-le")
        marks = []
        for error in proofreading_errors(context, document, paragraph):
            marked = units[2 * error.nErrorStart :][: 2 * error.nErrorLength].decode("utf-16-le")
            suggestions = list(error.aSuggestions)
            colour, message = colour_of(error), error.aShortComment
            marks.append({"colour": colour, "text": marked, "suggestions": suggestions, "message": message})
        # To a script, the spell checker also refuses the words that it leaves to the proofreader in Writer.
        left_to_proofreader = {mark["text"] for mark in marks if mark["colour"] != "blue"}
        red = [
            {"colour": "red", "text": word, "suggestions": suggestions, "message": ""}
            for word, suggestions in misspellings(context, paragraph)
            if word.rstrip(".") not in left_to_proofreader
        ]
        print(json.dumps({"text": text, "marks": red + marks}))
    document.close(True)


def main(pipe: str, command: str, url: str) -> None:
    context = connect(pipe)
    try:
        {"install": install, "report": report}[command](context, url)
    finally:
        terminate(context)


if __name__ == "__main__":
    main(*sys.argv[1:])
