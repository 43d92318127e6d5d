"""Ties the proofreader's document identifiers to Writer's documents, and reads the text at the cursor."""

from __future__ import annotations

import threading
from contextlib import suppress
from functools import partial
from itertools import dropwhile, islice
from typing import Any, Callable, Iterator

import unohelper
from com.sun.star.beans import XPropertySet
from com.sun.star.lang import XEventListener
from com.sun.star.text import XFlatParagraph
from com.sun.star.text.TextMarkupType import PROOFREADING
from com.sun.star.uno import Exception as UnoException

from harafi import Checker, Document

from .memory import memories
from .service import create, guarded, log, on_main_thread
from .suggestions import Surroundings, around, find_word

# The paragraph by which we ask LibreOffice for a document's identifier. No document holds this noncharacter.
PROBE = "\uffff"
# About twenty pages: enough to tell a document's subject and its habits.
MAX_CHARACTERS_READ = 50_000
MAX_PARAGRAPHS_READ = 2_000

_identifiers: dict[str, str] = {}  # by the document's RuntimeUID
_main_thread: int | None = None


def _dropping_on_main_thread(context: Any, work: Callable[[list[Any]], str]) -> str:
    """Run `work`, which must keep each of Writer's objects that it obtains in the list that it is given.

    Such an object takes LibreOffice's lock as it dies, while Python holds its own. The main thread takes the
    two in the other order, so dropping one on the proofreader's thread can freeze Writer.
    """
    held: list[Any] = []
    try:
        return work(held)
    finally:
        if held:
            on_main_thread(context, held.clear)


class _ProbeParagraph(unohelper.Base, XFlatParagraph, XPropertySet):
    """A paragraph of the document, passed off as being in one of our languages."""

    def __init__(self, document: Any, locale: Any, held: list[Any]) -> None:
        held.append(document.getFlatParagraphIterator(PROOFREADING, False))
        held.append(held[-1].getFirstPara())
        # Only through the list, since this object may die on any thread.
        self._held = held
        self._locale = locale

    def isModified(self) -> bool:
        return False

    def getPropertySetInfo(self) -> Any:
        return self._held[-1].getPropertySetInfo()

    def getPropertyValue(self, name: str) -> Any:
        return self._held[-1].getPropertyValue(name)

    def getPrimaryLanguageOfText(self, start: int, length: int) -> Any:
        return self._locale

    getLanguageOfText = getPrimaryLanguageOfText


class _CloseListener(unohelper.Base, XEventListener):
    def __init__(self, runtime_id: str, on_close: Callable[[str], None]) -> None:
        self._runtime_id = runtime_id
        self._on_close = on_close

    @guarded()
    def disposing(self, event: Any) -> None:
        # Two threads may have identified the document at once, each adding a listener.
        identifier = _identifiers.pop(self._runtime_id, None)
        if identifier is not None:
            self._on_close(identifier)


def _is_writer(component: Any) -> bool:
    return hasattr(component, "getFlatParagraphIterator")


def _identify(context: Any, document: Any, locale: Any, on_close: Callable[[str], None]) -> str:
    """No API gives the identifier, but it comes back with any sentence that we have proofread."""
    runtime_id = document.RuntimeUID
    if runtime_id not in _identifiers:
        proofreading = create(context, "com.sun.star.linguistic2.ProofreadingIterator")

        def probe(held: list[Any]) -> str:
            paragraph = _ProbeParagraph(document, locale, held)
            result = proofreading.checkSentenceAtPosition(document, paragraph, PROBE, locale, 0, 1, 0)
            return str(result.aDocumentIdentifier)

        identifier = _dropping_on_main_thread(context, probe)
        if not identifier:
            return ""
        _identifiers[runtime_id] = identifier
        # The plain name is ambiguous: a document has two such methods.
        document.com_sun_star_lang_XComponent_addEventListener(_CloseListener(runtime_id, on_close))
    return _identifiers.get(runtime_id, "")


@guarded()
def text_reader(
    context: Any, identifier: str, locale: Any, on_close: Callable[[str], None]
) -> Callable[[], str] | None:
    """A function that gives the text of the document with this identifier, if it is open."""
    for document in tuple(create(context, "com.sun.star.frame.Desktop").getComponents()):
        try:
            if _is_writer(document) and _identify(context, document, locale, on_close) == identifier:
                return partial(_dropping_on_main_thread, context, partial(_beginning_of, document))
        except UnoException:
            log.debug("A document could not be identified; it may just have closed", exc_info=True)
    return None


def _paragraphs(document: Any, held: list[Any]) -> Iterator[str]:
    """Those of frames and notes too. Unlike `getString`, this leaves the layout and the cursor alone."""
    with suppress(UnoException):
        iterator = document.getFlatParagraphIterator(PROOFREADING, False)
        held.append(iterator)
        paragraph = iterator.getFirstPara()
        held.append(paragraph)
        for _ in range(MAX_PARAGRAPHS_READ):
            if not paragraph:
                return
            yield paragraph.getText()
            paragraph = iterator.getParaAfter(paragraph)
            held.append(paragraph)


def _beginning_of(document: Any, held: list[Any]) -> str:
    lines = []
    room = MAX_CHARACTERS_READ
    for paragraph in _paragraphs(document, held):
        lines.append(paragraph[:room])
        room -= len(paragraph)
        if room <= 0:
            break
    return "\n".join(lines)


@guarded()
def find_main_thread(context: Any) -> None:
    def note() -> None:
        global _main_thread
        _main_thread = threading.get_ident()

    if _main_thread is None:
        on_main_thread(context, note)


@guarded(lambda *arguments: (Surroundings(), None))
def context_of(context: Any, checker: Checker, word: str) -> tuple[Surroundings, Document | None]:
    """The surroundings of the word that `spell` is asked about, and its document's vocabulary."""
    place = None
    if threading.get_ident() == _main_thread:
        document = create(context, "com.sun.star.frame.Desktop").getCurrentComponent()
        if not _is_writer(document):
            return Surroundings(), None
        memory = memories.get(_identifiers.get(document.RuntimeUID))
        place = _at_cursor(context, document, word)
    else:
        # The dispatcher holds its lock; from another thread, asking for the document's too could deadlock.
        memory = memories.latest()
    if memory is None:
        return place or Surroundings(), None
    place = place or memory.last_seen(checker.tag, word)
    return (place, memory.vocabulary(checker)) if place else (Surroundings(), None)


def _at_cursor(context: Any, document: Any, word: str) -> Surroundings | None:
    """A right-click puts the cursor in the word. The Spelling dialog selects all that is left to check."""
    try:
        view = document.getCurrentController().getViewCursor()
        if not view.isCollapsed():
            # Reading text makes Writer tidy up a selection that leaves a table cell, which derails the
            # dialog's search. The lock puts that off until the search is over.
            on_main_thread(context, document.unlockControllers)
            document.lockControllers()
        start = view.getStart()
        cursor = start.getText().createTextCursorByRange(start)
        cursor.gotoStartOfParagraph(True)
        before = cursor.getString()
        cursor.collapseToEnd()
        cursor.gotoEndOfParagraph(True)
        text = before + cursor.getString()
        if view.isCollapsed():
            span = find_word(text, word, len(before))
            return around(text, *span, certain=True) if span and span[0] <= len(before) + 1 else None
        return (
            _first_in(text, word, len(before))
            or _first_in(before + view.getString(), word, len(before))
            or _first_after_paragraph(document, text, word)
        )
    except (UnoException, AttributeError):
        return None  # A shape or a comment has the cursor.


def _first_in(text: str, word: str, start: int, certain: bool = True) -> Surroundings | None:
    span = find_word(text, word, start + 1)
    return around(text, *span, certain) if span else None


def _first_after_paragraph(document: Any, paragraph: str, word: str) -> Surroundings | None:
    """A selection's text stops at the end of a table cell. Another paragraph may read the same, though."""
    following = islice(dropwhile(paragraph.__ne__, _paragraphs(document, [])), 1, None)
    return next(filter(None, (_first_in(text, word, 0, certain=False) for text in following)), None)
