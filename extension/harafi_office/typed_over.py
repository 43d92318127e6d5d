"""Has a paragraph proofread again if the writer was typing in it while it was being proofread.

LibreOffice 7.4 takes such a paragraph for a checked one, so the last words typed would never get their marks.
"""

from __future__ import annotations

from contextlib import suppress
from os.path import commonprefix
from typing import Any

from com.sun.star.linguistic2 import SingleProofreadingError
from com.sun.star.text.TextMarkupType import PROOFREADING, SENTENCE
from com.sun.star.uno import Exception as UnoException

from . import documents
from .main_thread import MainThreadBusy, on_main_thread, wait_for_main_thread
from .pause import Pause
from .service import create

# Time for LibreOffice to record the answer, which would undo our work.
SETTLING_SECONDS = 0.2

# By the document's identifier. Only the main thread touches the paragraphs.
_held: dict[str, list[Any]] = {}


def _is_typed_into(old: str, new: str) -> bool:
    return new.endswith(old[len(commonprefix([old, new])) :])


def hold(context: Any, identifier: str, text: str, locale: Any) -> bool:
    """Note the paragraph that the writer is probably typing in. True if `text` is surely that paragraph's."""

    def note() -> bool:
        documents.identify_all(context, locale)
        document = documents.identified(context, identifier)
        paragraph = documents.first_waiting_paragraph(document) if document else None
        if paragraph is None:
            return False
        _held.setdefault(identifier, []).append(paragraph)
        return _is_typed_into(text, paragraph.getText())

    try:
        return wait_for_main_thread(context, note)
    except MainThreadBusy:
        return False


def no_answer() -> tuple[Any, ...]:
    """Errors that Writer discards whole, since a second sentence mark is not allowed.

    It then keeps the marks that it has, and its note of which sentences have changed.
    """
    return (SingleProofreadingError(nErrorType=SENTENCE),)


def release(context: Any, identifier: str) -> None:
    """Call as a paragraph's last sentence is answered."""
    if identifier in _held:
        pause = Pause(context, SETTLING_SECONDS, lambda: _proofread_again(context, identifier))
        on_main_thread(context, pause.restart)


def _forget(identifier: str) -> None:
    _held.pop(identifier, None)


documents.add_close_listener(_forget)


def _proofread_again(context: Any, identifier: str) -> None:
    paragraphs, document = _held.pop(identifier, []), documents.identified(context, identifier)
    if paragraphs and document:
        with suppress(UnoException):  # It is closing.
            for paragraph in paragraphs:
                paragraph.setChecked(PROOFREADING, False)
            proofreading = create(context, "com.sun.star.linguistic2.ProofreadingIterator")
            if not proofreading.isProofreading(document):
                proofreading.startProofreading(document, document)
