"""Ties the proofreader's document identifiers to Writer's documents, and reads the text at the cursor."""

from __future__ import annotations

from contextlib import suppress
from itertools import chain, dropwhile, islice
from typing import Any, Callable, Iterator, Sequence

import unohelper
from com.sun.star.beans import XPropertySet
from com.sun.star.lang import XEventListener
from com.sun.star.text import XFlatParagraph
from com.sun.star.text.TextMarkupType import PROOFREADING
from com.sun.star.uno import Exception as UnoException

from harafi import Checker, Document

from .locales import locale_of, registration_of, registrations
from .main_thread import (
    MainThreadBusy,
    is_background_proofreading,
    is_main_thread,
    on_main_thread,
    wait_for_main_thread,
)
from .memory import DocumentMemory, memories
from .service import create, guarded, log
from .suggestions import Surroundings, around, find_word
from .writer.scope import is_writer

# The text that `_identify` has proofread to learn a document's identifier. It is a Unicode noncharacter, so
# the proofreader can tell it from any real paragraph.
PROBE = "\uffff"
# About twenty pages: enough to tell a document's subject and its habits.
MAX_CHARACTERS_READ = 50_000
MAX_PARAGRAPHS_READ = 500
MAX_PARAGRAPHS_SEARCHED = 2_000
MAX_SEARCHED_IN_BACKGROUND = 50

_identifiers: dict[str, str] = {}  # by the document's RuntimeUID
_close_listeners: list[Callable[[str], None]] = [memories.forget]


class _ProbeParagraph(unohelper.Base, XFlatParagraph, XPropertySet):
    """Wraps a real paragraph but claims one of our locales, so that our proofreader is asked about it."""

    def __init__(self, document: Any, locale: Any) -> None:
        self.paragraph = document.getFlatParagraphIterator(PROOFREADING, False).getFirstPara()
        self._locale = locale

    def isModified(self) -> bool:
        return False

    def getPropertySetInfo(self) -> Any:
        return self.paragraph.getPropertySetInfo()

    def getPropertyValue(self, name: str) -> Any:
        return self.paragraph.getPropertyValue(name)

    def getPrimaryLanguageOfText(self, start: int, length: int) -> Any:
        return self._locale

    getLanguageOfText = getPrimaryLanguageOfText


class _CloseListener(unohelper.Base, XEventListener):
    """When a document closes, forgets its identifier and tells the listeners."""

    def __init__(self, runtime_id: str) -> None:
        self._runtime_id = runtime_id

    @guarded()
    def disposing(self, event: Any) -> None:
        identifier = _identifiers.pop(self._runtime_id)
        for forget in _close_listeners:
            forget(identifier)


def add_close_listener(forget: Callable[[str], None]) -> None:
    _close_listeners.append(forget)


def _identify(context: Any, document: Any, locale: Any) -> str:
    """The identifier under which LibreOffice proofreads this document; empty if it gives none.

    No API returns it, but every proofreading result carries it, so this asks for a dummy sentence to be
    proofread.
    """
    runtime_id = document.RuntimeUID
    if runtime_id not in _identifiers:
        proofreading = create(context, "com.sun.star.linguistic2.ProofreadingIterator")
        probe = _ProbeParagraph(document, locale)
        try:
            result = proofreading.checkSentenceAtPosition(document, probe, PROBE, locale, 0, 1, 0)
        finally:
            # pyuno frees the probe on another thread, where freeing a Writer object could deadlock.
            del probe.paragraph
        identifier = result.aDocumentIdentifier
        if not identifier:
            return ""
        _identifiers[runtime_id] = identifier
        # Two of a document's interfaces have `addEventListener`, so the name must say which.
        document.com_sun_star_lang_XComponent_addEventListener(_CloseListener(runtime_id))
    return _identifiers.get(runtime_id, "")


def identify_all(context: Any, locale: Any) -> None:
    for document in tuple(create(context, "com.sun.star.frame.Desktop").getComponents()):
        try:
            if is_writer(document):
                _identify(context, document, locale)
        except UnoException:
            log.debug("A document could not be identified; it may be closing", exc_info=True)


@guarded()
def read_text(context: Any, identifier: str, locale: Any) -> str | None:
    """The beginning of the document with this identifier, or None if it has closed or Writer is busy."""

    def read() -> str | None:
        identify_all(context, locale)
        document = identified(context, identifier)
        return beginning_of(document) if document else None

    try:
        return wait_for_main_thread(context, read)
    except MainThreadBusy:
        return None


def identified(context: Any, identifier: str) -> Any:
    """The open document that `identify_all` has found this identifier for, or None."""
    for document in tuple(create(context, "com.sun.star.frame.Desktop").getComponents()):
        with suppress(UnoException):  # It is closing.
            if is_writer(document) and _identifiers.get(document.RuntimeUID) == identifier:
                return document
    return None


def first_waiting_paragraph(document: Any) -> Any:
    """Nearly always the one that is being proofread in the background. None if none is waiting."""
    with suppress(UnoException):
        return document.getFlatParagraphIterator(PROOFREADING, True).getNextPara()
    return None


@guarded()
def languages_at(context: Any, identifier: str, text: str, places: Sequence[int]) -> list[str] | None:
    """The codes of our languages at some places of a paragraph, "" for others; None if it is not found."""
    in_background = is_background_proofreading()

    def read() -> list[str] | None:
        document = identified(context, identifier)
        if document is None:
            return None
        waiting = first_waiting_paragraph(document) if in_background else None
        # In the background, a paragraph that is not found at once has mostly been typed over.
        others = islice(
            flat_paragraphs(document),
            MAX_SEARCHED_IN_BACKGROUND if in_background else MAX_PARAGRAPHS_SEARCHED,
        )
        for paragraph in chain([waiting] if waiting else [], others):
            if paragraph.getText() == text:
                found = (registration_of(paragraph.getLanguageOfText(place, 1)) for place in places)
                return [registration.code if registration else "" for registration in found]
        return None

    if identifier not in tuple(_identifiers.values()):
        return None
    try:
        return wait_for_main_thread(context, read)
    except MainThreadBusy:
        return None


def flat_paragraphs(document: Any) -> Iterator[Any]:
    """Every paragraph, with those of frames and notes.

    Unlike `getString`, reading them does not disturb the layout or the cursor.
    """
    with suppress(UnoException):
        iterator = document.getFlatParagraphIterator(PROOFREADING, False)
        paragraph = iterator.getFirstPara()
        while paragraph:
            yield paragraph
            paragraph = iterator.getParaAfter(paragraph)


def _paragraphs(document: Any) -> Iterator[str]:
    return (paragraph.getText() for paragraph in flat_paragraphs(document))


def beginning_of(document: Any) -> str:
    lines = []
    room = MAX_CHARACTERS_READ
    for paragraph in islice(_paragraphs(document), MAX_PARAGRAPHS_READ):
        lines.append(paragraph[:room])
        room -= len(paragraph)
        if room <= 0:
            break
    return "\n".join(lines)


def memory_of(context: Any, document: Any) -> DocumentMemory | None:
    """The document's memory, begun now if the proofreader has not read it."""
    if registrations():
        identify_all(context, locale_of(registrations()[0].tag))
    identifier = _identifiers.get(document.RuntimeUID)
    return memories.visit(identifier) if identifier else None


def vocabulary_of(document: Any, checker: Checker) -> Document | None:
    """What the proofreader has learnt of a document, if it has read it."""
    memory = memories.get(_identifiers.get(document.RuntimeUID))
    return memory.vocabulary(checker) if memory else None


@guarded(lambda *arguments: (Surroundings(), None))
def context_of(context: Any, checker: Checker, word: str) -> tuple[Surroundings, DocumentMemory | None]:
    """The surroundings of the word that `spell` is asked about, and its document's memory."""
    place = None
    if is_main_thread():
        document = create(context, "com.sun.star.frame.Desktop").getCurrentComponent()
        if not is_writer(document):
            return Surroundings(), None
        memory = memories.get(_identifiers.get(document.RuntimeUID))
        place = _at_cursor(context, document, word)
    else:
        # LibreOffice holds its spelling lock during this call. Off the main thread, touching the document
        # takes a second lock and could deadlock, so only what the proofreader has noted is used.
        memory = memories.latest()
    if memory is None:
        return place or Surroundings(), None
    place = place or memory.last_seen(checker.tag, word)
    return (place, memory) if place else (Surroundings(), None)


def _at_cursor(context: Any, document: Any, word: str) -> Surroundings | None:
    """The text around the word, found from the cursor.

    A right-click puts the cursor in the word. The Spelling dialog instead selects all that is left to check,
    so there the word is its first occurrence from the start of the selection.
    """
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
    """Look for the word in the following paragraphs, since a selection's text stops at the end of a cell.

    The cursor's paragraph is recognised by its text, which another may share, so the result is not certain.
    """
    paragraphs = islice(_paragraphs(document), MAX_PARAGRAPHS_SEARCHED)
    following = islice(dropwhile(paragraph.__ne__, paragraphs), 1, None)
    return next(filter(None, (_first_in(text, word, 0, certain=False) for text in following)), None)
