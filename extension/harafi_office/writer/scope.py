"""Find the paragraphs that a command works on: those of the selection, or all that the document has."""

from __future__ import annotations

import re
from typing import Any, Iterator, NamedTuple

from com.sun.star.lang import IllegalArgumentException
from com.sun.star.uno import RuntimeException

PAGE_TEXTS = tuple(
    (f"{part}IsOn", f"{part}Text{page}", shared)
    for part in ("Header", "Footer")
    for page, shared in (("", None), ("Left", f"{part}IsShared"), ("First", "FirstIsShared"))
)


class Passage(NamedTuple):
    """The part of one paragraph that may change, with what lies before and after it as context."""

    inside: Any
    before: Any = None
    after: Any = None


class Story(NamedTuple):
    """Paragraphs that follow each other: the body, a cell, a frame, a note, a header or a footer."""

    passages: list[Passage]
    starts_deleted: bool = False


def is_writer(component: Any) -> bool:
    return hasattr(component, "getFlatParagraphIterator")


def each(container: Any) -> Iterator[Any]:
    enumeration = container.createEnumeration()
    while enumeration.hasMoreElements():
        yield enumeration.nextElement()


def span(start: Any, end: Any) -> Any:
    cursor = start.getText().createTextCursorByRange(start)
    cursor.gotoRange(end, True)
    return cursor


def is_protected(place: Any) -> bool:
    """Whether a paragraph lies in a protected section, cell or frame, which the API would not defend."""
    section, cell, frame = (getattr(place, name, None) for name in ("TextSection", "Cell", "TextFrame"))
    while section is not None:
        if section.IsProtected:
            return True
        section = section.getParentSection()
    return bool((cell is not None and cell.IsProtected) or (frame is not None and frame.ContentProtected))


def _is_table(element: Any) -> bool:
    return bool(element.supportsService("com.sun.star.text.TextTable"))


def _cells(table: Any, names: Any) -> Iterator[Story]:
    for name in names:
        yield from _whole(table.getCellByName(name))


def _whole(text: Any) -> Iterator[Story]:
    passages = []
    for element in each(text):
        if _is_table(element):
            yield from _cells(element, element.getCellNames())
        else:
            passages.append(Passage(element))
    yield Story(passages)


def _text_boxes(shapes: Any) -> Iterator[Any]:
    """Shapes that hold Writer text. Changes to a plain drawing's label can be neither recorded nor undone."""
    for shape in shapes:
        if shape.supportsService("com.sun.star.drawing.GroupShape"):
            yield from _text_boxes(shape)
        elif getattr(shape, "TextBox", False):
            yield shape.getText()


def _page_texts(document: Any) -> Iterator[Any]:
    styles = document.getStyleFamilies().getByName("PageStyles")
    for style in filter(lambda style: style.isInUse(), map(styles.getByName, styles.getElementNames())):
        for switch, name, shared in PAGE_TEXTS:
            if getattr(style, switch) and not (shared and getattr(style, shared)):
                yield getattr(style, name)


def whole_document(document: Any) -> list[Story]:
    frames = document.getTextFrames()
    texts = [
        document.getText(),
        *map(frames.getByName, frames.getElementNames()),
        *_text_boxes(document.getDrawPage()),
        *document.getFootnotes(),
        *document.getEndnotes(),
        *_page_texts(document),
    ]
    return [story for text in texts for story in _whole(text)]


def _precedes(text: Any, first: Any, second: Any) -> bool:
    try:
        return bool(text.compareRegionStarts(first, second) > 0)
    except (IllegalArgumentException, RuntimeException):
        return False  # they are in different stories


def _starts_deleted(document: Any, paragraph: Any) -> bool:
    """Whether a recorded deletion that began in an earlier paragraph is still open."""
    text, start = paragraph.getText(), paragraph.getStart()
    return any(
        change.RedlineType == "Delete"
        # Either of a change's two ends may be the first.
        and _precedes(text, change.RedlineStart, start) != _precedes(text, change.RedlineEnd, start)
        for change in each(document.getRedlines())
    )


def _clipped(paragraph: Any, selected: Any) -> Passage:
    text, start, end = paragraph.getText(), paragraph.getStart(), paragraph.getEnd()
    before = after = None
    if _precedes(text, start, selected.getStart()):
        before, start = span(start, selected.getStart()), selected.getStart()
    if _precedes(text, selected.getEnd(), end):
        after, end = span(selected.getEnd(), end), selected.getEnd()
    return Passage(span(start, end), before, after)


def _leaves_its_story(selected: Any) -> bool:
    try:
        return selected.getText().createTextCursorByRange(selected.getEnd()) is None
    except RuntimeException:
        return True


def _range(document: Any, selected: Any) -> Iterator[Story]:
    if _leaves_its_story(selected):
        # Only Select All does this, when the document starts with a table. It lists just the table.
        yield from _whole(document.getText())
        return
    paragraphs = []
    for element in each(selected):
        if _is_table(element):
            yield from _cells(element, element.getCellNames())
        else:
            paragraphs.append(element)
    if paragraphs:
        passages = [Passage(paragraph) for paragraph in paragraphs]
        for edge in {0, len(paragraphs) - 1}:
            passages[edge] = _clipped(paragraphs[edge], selected)
        yield Story(passages, _starts_deleted(document, paragraphs[0]))


def _cell_position(name: str) -> tuple[tuple[int, str], int]:
    """A cell's column and row, as sort keys. Columns run A to Z, a to z, AA; a split cell is B2.1.1."""
    column, row = re.findall(r"[A-Za-z]+|\d+", name)[:2]
    return (len(column), column), int(row)


def _selected_cells(table: Any, range_name: str) -> Iterator[Story]:
    columns, rows = zip(*map(_cell_position, range_name.split(":")))
    positions = {name: _cell_position(name) for name in table.getCellNames()}
    return _cells(
        table,
        [
            name
            for name, (column, row) in positions.items()
            if min(columns) <= column <= max(columns) and min(rows) <= row <= max(rows)
        ],
    )


def _is_collapsed(selected: Any) -> bool:
    text = selected.getStart().getText()
    return not selected.getString() and not _precedes(text, selected.getStart(), selected.getEnd())


def selection(document: Any) -> list[Story] | None:
    """What is selected: an empty list for a bare cursor, and None for something that is not text."""
    controller = document.getCurrentController()
    selected = controller.getSelection() if hasattr(controller, "getViewCursor") else None
    if selected is None:
        return None
    if selected.supportsService("com.sun.star.text.TextRanges"):
        ranges = [part for part in selected if not _is_collapsed(part)]
        return [story for part in ranges for story in _range(document, part)]
    if selected.supportsService("com.sun.star.text.TextTableCursor"):
        return list(_selected_cells(controller.getViewCursor().TextTable, selected.getRangeName()))
    if selected.supportsService("com.sun.star.text.TextFrame"):
        return list(_whole(selected))
    if selected.supportsService("com.sun.star.drawing.ShapeCollection"):
        return [story for text in _text_boxes(selected) for story in _whole(text)] or None
    return None
