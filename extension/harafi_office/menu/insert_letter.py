"""Insert Letter: type what the keyboard lacks."""

from __future__ import annotations

from ..marks import attribute_of, is_marked, mark
from ..writer.scope import is_protected
from .invocation import Invocation, Refusal


def _in_writer(invocation: Invocation, letter: str) -> None:
    controller = invocation.document.getCurrentController()
    selected = controller.getSelection() if hasattr(controller, "getViewCursor") else None
    if selected is None or selected.supportsService("com.sun.star.text.TextContent"):
        raise Refusal(invocation.text("refusal.not-text"))
    in_text = selected.supportsService("com.sun.star.text.TextRanges")
    if in_text and is_protected(controller.getViewCursor()):
        raise Refusal(invocation.text("refusal.protected"))
    if not (in_text and "tag" in invocation.arguments):
        invocation.dispatch(".uno:InsertSymbol", Symbols=letter)
        return
    # A complex script has its own, hidden language, without which the letter would never be checked.
    checker, cursor = invocation.checker(), controller.getViewCursor()
    with invocation.one_step(invocation.text("undo.insert")):
        invocation.dispatch(".uno:InsertSymbol", Symbols=letter)
        typed = cursor.getText().createTextCursorByRange(cursor.getEnd())
        typed.goLeft(len(letter), True)
        if typed.getString() == letter and not is_marked(typed, attribute_of(checker.info), checker.tag):
            mark(typed, attribute_of(checker.info), checker.tag)


def insert_letter(invocation: Invocation) -> None:
    invocation.require_writable()
    letter = invocation.arguments.get("letter", "")
    if not letter:
        raise Refusal(invocation.text("refusal.unknown", command="insert"))
    if invocation.shift:
        letter = letter.upper()
    if invocation.in_writer:
        _in_writer(invocation, letter)
    else:
        invocation.dispatch(".uno:InsertSymbol", Symbols=letter)
