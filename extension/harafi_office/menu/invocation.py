"""What every command needs: its document, its arguments and its texts."""

from __future__ import annotations

from typing import Any, Callable, Mapping

import harafi
from harafi import Checker
from harafi.errors import HarafiError, UnknownLanguageError

from .. import notices, translations
from ..configuration import properties
from ..service import create, log
from ..writer import scope
from ..writer.scope import Story
from .step import Step


class Refusal(Exception):
    """The command does not apply here. The message says why, calmly."""


class Invocation:
    """One run of a command: its window, document and arguments, and texts in the interface language."""

    def __init__(self, context: Any, frame: Any, arguments: Mapping[str, str], shift: bool) -> None:
        self.context = context
        self.frame = frame
        self.arguments = arguments
        self.shift = shift
        self.ui = translations.ui_language(context)
        controller = frame.getController()
        self.document: Any = controller.getModel() if controller else None

    def text(self, key: str, /, **values: object) -> str:
        return translations.text_in(self.ui, key, **values)

    def label(self, key: str) -> str:
        """A menu entry's text without its access key."""
        return self.text(key).replace("~", "")

    def name(self, names: Mapping[str, str]) -> str:
        return translations.pick(self.ui, names)

    def report(self, text: str, *, success: bool = True) -> None:
        notices.report(self.frame, text, success=success)

    def attempt(self, work: Callable[[], None]) -> None:
        """Do a command's work, and tell the writer if it does not apply or fails."""
        try:
            work()
        except Refusal as refusal:
            self.report(str(refusal), success=False)
        except Exception as error:
            if not isinstance(error, HarafiError):
                log.exception("A command failed")
            self.report(self.text("failure", reason=error), success=False)

    def dispatch(self, command: str, **arguments: object) -> None:
        helper = create(self.context, "com.sun.star.frame.DispatchHelper")
        helper.executeDispatch(self.frame, command, "", 0, properties(**arguments))

    def checker(self) -> Checker:
        """The checker of the command's `tag`."""
        tag = self.arguments.get("tag", "")
        try:
            return harafi.load(tag)
        except UnknownLanguageError:
            raise Refusal(self.text("language.unknown", tag=tag)) from None

    @property
    def in_writer(self) -> bool:
        return self.document is not None and self.document.supportsService(
            "com.sun.star.text.GenericTextDocument"
        )

    def require_writable(self) -> None:
        if self.document is None:
            raise Refusal(self.text("refusal.writer-only"))
        if self.document.isReadonly():
            raise Refusal(self.text("refusal.read-only"))

    def selection(self) -> list[Story]:
        """The selected text of a Writer document that may be changed; empty for a bare cursor."""
        self.require_writable()
        if not self.in_writer:
            raise Refusal(self.text("refusal.writer-only"))
        stories = scope.selection(self.document)
        if stories is None:
            raise Refusal(self.text("refusal.not-text"))
        return stories

    def selection_or_document(self) -> list[Story]:
        return self.selection() or scope.whole_document(self.document)

    def one_step(self, title: str) -> Step:
        return Step(self.frame, title, self.text("progress"))
