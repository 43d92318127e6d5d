"""Set Language: for the selection, or for the whole document and what is typed next."""

from __future__ import annotations

from typing import Any, Iterator

from com.sun.star.beans.PropertyState import DIRECT_VALUE

from harafi import Checker

from .. import notices
from ..marks import attribute_of, is_marked, mark
from ..service import create
from ..writer import scope
from ..writer.paragraphs import Paragraph
from .invocation import Invocation, Refusal


def mark_paragraph(paragraph: Paragraph, attribute: str, tag: str) -> None:
    """Leaves no direct formatting where the paragraph has the language already."""
    inside = paragraph.passage.inside
    places = [run.portion for run in paragraph.runs if run.portion is not None] or [inside]
    if not all(is_marked(place, attribute, tag) for place in places):
        mark(scope.span(inside.getStart(), inside.getEnd()), attribute, tag)


def mark_default(document: Any, attribute: str, tag: str) -> None:
    mark(document.createInstance("com.sun.star.text.Defaults"), attribute, tag)
    # Word documents name their language in the base style, which outranks the default.
    base = document.getStyleFamilies().getByName("ParagraphStyles").getByName("Standard")
    if base.getPropertyState(attribute) == DIRECT_VALUE:
        mark(base, attribute, tag)


def locale_name(invocation: Invocation, checker: Checker) -> str:
    return invocation.name(next(locale.names for locale in checker.info.locales if locale.tag == checker.tag))


def switch_checking_on(invocation: Invocation) -> list[str]:
    """Choosing a language asks for its underlines. Returns what to tell the writer."""
    options = create(invocation.context, "com.sun.star.linguistic2.LinguProperties")
    was_on = options.IsSpellAuto
    if not invocation.in_writer:
        # Calc and Impress keep their verdicts until checking is switched off and on.
        invocation.dispatch(".uno:SpellOnline", Enable=False)
    if not (was_on and invocation.in_writer):
        invocation.dispatch(".uno:SpellOnline", Enable=True)
        options.IsSpellAuto = True
    return [] if was_on else [invocation.text("language.checking-on")]


def _in_writer(invocation: Invocation, attribute: str, tag: str) -> bool:
    document, selected = invocation.document, invocation.selection()
    marked = False
    with invocation.one_step(invocation.label("menu.set-language")) as step:
        if not selected:
            mark_default(document, attribute, tag)
        for paragraph in step.read(selected or scope.whole_document(document)):
            if not paragraph.protected:
                mark_paragraph(paragraph, attribute, tag)
                marked = True
    if selected and not marked:
        raise Refusal(invocation.text("refusal.protected"))
    return bool(selected)


def _in_calc(invocation: Invocation, attribute: str, tag: str) -> bool:
    document = invocation.document
    selected = document.getCurrentSelection()
    if not hasattr(selected, "queryContentCells"):
        raise Refusal(invocation.text("refusal.not-text"))
    # One cell is always selected, so it counts as a bare cursor.
    whole = selected.supportsService("com.sun.star.sheet.SheetCell")
    if not whole and document.getCurrentController().getActiveSheet().isProtected():
        raise Refusal(invocation.text("refusal.protected"))
    with invocation.one_step(invocation.label("menu.set-language")):
        if not whole:
            mark(selected, attribute, tag)
            return True
        mark(document, attribute, tag)
        mark(document.getStyleFamilies().getByName("CellStyles").getByName("Default"), attribute, tag)
        for sheet in document.getSheets():
            for alike in sheet.getUniqueCellFormatRanges():
                if not sheet.isProtected() and not is_marked(alike, attribute, tag):
                    mark(alike, attribute, tag)
    return False


def _shape_texts(shapes: Any) -> Iterator[Any]:
    for shape in shapes:
        if shape.supportsService("com.sun.star.drawing.GroupShape"):
            yield from _shape_texts(shape)
        elif shape.getShapeType().endswith(".TableShape"):
            table = shape.Model
            for row in range(table.RowCount):
                yield from (table.getCellByPosition(column, row) for column in range(table.ColumnCount))
        elif hasattr(shape, "createTextCursor"):
            yield shape


def _in_slides(invocation: Invocation, attribute: str, tag: str) -> bool:
    document = invocation.document
    selected = document.getCurrentController().getSelection()
    if hasattr(selected, "getString") and selected.getString():
        targets = [selected]
    elif hasattr(selected, "getCount"):
        targets = [
            text for text in _shape_texts(selected) if text.getString() or not hasattr(text, "Graphic")
        ]
        if not targets:
            raise Refusal(invocation.text("refusal.not-text"))
    else:
        selected = None
        pages = list(document.getDrawPages())
        pages += [page.getNotesPage() for page in pages if hasattr(page, "getNotesPage")]
        targets = [document.createInstance("com.sun.star.drawing.Defaults")]
        targets += [text for page in pages for text in _shape_texts(page)]
    for target in targets:
        mark(target, attribute, tag)
    document.setModified(True)
    return selected is not None


def set_language(invocation: Invocation) -> None:
    invocation.require_writable()
    checker = invocation.checker()
    if invocation.in_writer:
        apply = _in_writer
    elif invocation.document.supportsService("com.sun.star.sheet.SpreadsheetDocument"):
        apply = _in_calc
    elif invocation.document.supportsService("com.sun.star.drawing.GenericDrawingDocument"):
        apply = _in_slides
    else:
        raise Refusal(invocation.text("refusal.writer-only"))
    selected = apply(invocation, attribute_of(checker.info), checker.tag)
    done = invocation.text(
        "language.selection" if selected else "language.document", language=locale_name(invocation, checker)
    )
    notices.withdraw_question(invocation.frame)
    invocation.report(" ".join([done, *switch_checking_on(invocation)]))
