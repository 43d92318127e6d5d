"""Looks at a Writer document when it opens and when typing pauses, and makes the offer at most once."""

from __future__ import annotations

import threading
from functools import partial
from typing import Any, Callable
from urllib.parse import urlencode

import unohelper
from com.sun.star.util import XModifyListener

import harafi
from harafi.detection import detect

from .. import notices, settings, translations
from ..main_thread import on_main_thread
from ..pause import Pause
from ..service import guarded
from .country import likeliest_tag
from .sample import Sample, sample_of

PAUSE_SECONDS = 1.0
# Fewer words say too little, and would open the dictionaries for every note and label.
LEAST_WORDS = 4
# Names say nothing of the language around them, as in "Dear Malam Musa Abubakar".
LEAST_WORDS_THAT_ARE_NO_NAMES = 3


def _says_enough(text: str) -> bool:
    words = text.split()
    return (
        len(words) >= LEAST_WORDS
        and sum(not word.istitle() for word in words) >= LEAST_WORDS_THAT_ARE_NO_NAMES
    )


@guarded()
def _detect(context: Any, sample: Sample, answer: Callable[[str], None]) -> None:
    """Off the main thread, since the first call opens every dictionary."""
    code = detect(sample.text)
    if code is not None and not sample.is_mostly_marked(code):
        on_main_thread(context, partial(answer, code))


class OfferWatcher(unohelper.Base, XModifyListener):
    """Closes itself once it has asked, or once more typing cannot change its answer."""

    def __init__(self, context: Any, document: Any) -> None:
        self._context, self._document = context, document
        self._judged = ""
        self._pause = Pause(context, PAUSE_SECONDS, self._look)
        self._pause.restart()
        self._listening = True
        document.addModifyListener(self)

    def close(self) -> None:
        self._stop_listening()
        self._document = None

    @guarded()
    def modified(self, event: Any) -> None:
        self._pause.restart()

    def disposing(self, event: Any) -> None:
        pass

    def _stop_listening(self) -> None:
        self._pause.close()
        if self._listening:
            self._listening = False
            self._document.removeModifyListener(self)

    def _frame(self) -> Any:
        """The document's window, if it is on the screen and the text may be changed."""
        view = self._document.getCurrentController() if self._document is not None else None
        frame = view.getFrame() if view is not None else None
        shown = frame is not None and frame.isTop() and frame.getContainerWindow().isVisible()
        return frame if shown and not self._document.isReadonly() else None

    def _look(self) -> None:
        if not settings.is_on(self._context, settings.OFFER_LANGUAGE) or self._frame() is None:
            return
        sample = sample_of(self._document)
        if sample.full:
            self._stop_listening()
        if sample.text != self._judged and _says_enough(sample.text):
            self._judged = sample.text
            threading.Thread(target=_detect, args=(self._context, sample, self._offer), daemon=True).start()

    def _offer(self, code: str) -> None:
        frame = self._frame()
        if frame is None or sample_of(self._document).is_mostly_marked(code):
            return
        language = harafi.load(code).info
        ui = translations.ui_language(self._context)
        text = partial(translations.text_in, ui)
        accept = "vnd.harafi:accept-offer?" + urlencode(
            {"tag": likeliest_tag(self._context, self._document, language)}
        )
        answers = {
            text("offer.yes"): accept,
            text("offer.always"): f"{accept}&default=true",
            text("offer.never"): "vnd.harafi:offer?on=false",
        }
        notices.ask(frame, text("offer.question", language=translations.pick(ui, language.names)), answers)
        self.close()
