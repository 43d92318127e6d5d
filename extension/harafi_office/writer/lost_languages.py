"""Give a document that has just opened the language that LibreOffice lost on the way."""

from __future__ import annotations

from itertools import chain
from typing import Any, Iterator

from ..configuration import read_node
from ..locales import locale_of, registration_of, registrations
from ..marks import COMPLEX, NEW_DOCUMENTS_OPTION, WESTERN, is_marked


def _mark_quietly(document: Any, place: Any, attribute: str, locale: Any) -> None:
    """As part of opening: it is not recorded, not undone, and no reason to save."""
    undo, recording = document.getUndoManager(), document.RecordChanges
    was_enabled = document.disableSetModified()
    undo.lock()
    try:
        if recording:
            document.RecordChanges = False
        place.setPropertyValue(attribute, locale)
    finally:
        if recording:
            document.RecordChanges = True
        undo.unlock()
        if was_enabled:
            document.enableSetModified()


def _stretches(document: Any, script: str) -> Iterator[Any]:
    search = document.createSearchDescriptor()
    search.SearchRegularExpression = True
    search.SearchString = rf"\p{{sc={script}}}[\p{{sc={script}}}\P{{L}}]*"
    found = document.findFirst(search)
    while found is not None:
        yield found
        found = document.findNext(found.getEnd(), search)


def _misplaced_locale(place: Any) -> Any:
    locale = place.getPropertyValue(WESTERN)
    registration = registration_of(locale) if locale is not None else None
    if registration is None or not registration.complex_script:
        return None
    current = place.getPropertyValue(COMPLEX)
    return None if current is not None and registration_of(current) is not None else locale


def _mend_complex_text(document: Any, defaults: Any) -> None:
    """A .docx may name the language of Tifinagh in `w:val` alone. Writer reads that as the Western language,
    and checks the text in the complex one."""
    scripts = sorted({entry.complex_script for entry in registrations() if entry.complex_script})
    for place in chain([defaults], *(_stretches(document, script) for script in scripts)):
        if (locale := _misplaced_locale(place)) is not None:
            _mark_quietly(document, place, COMPLEX, locale)


def _mend_defaults(context: Any, document: Any, defaults: Any) -> None:
    """LibreOffice stores any language for new documents, but reads one that it lacks as its nearest own."""
    stored = read_node(context, "/org.openoffice.Office.Linguistic/General")
    for attribute, option in NEW_DOCUMENTS_OPTION.items():
        registration = registration_of(locale_of(stored.getByName(option) or ""))
        if registration is not None and not is_marked(defaults, attribute, registration.tag):
            _mark_quietly(document, defaults, attribute, locale_of(registration.tag))


def mend_languages(context: Any, document: Any) -> None:
    defaults = document.createInstance("com.sun.star.text.Defaults")
    if document.getURL():
        _mend_complex_text(document, defaults)
    elif not (document.isModified() or document.getDocumentProperties().TemplateURL):
        _mend_defaults(context, document, defaults)
