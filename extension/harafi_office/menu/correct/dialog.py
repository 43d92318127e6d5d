"""The window of Correct Text: a progress bar while Harafi works, and else the list of changes."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

import uno
import unohelper
from com.sun.star.awt import XKeyListener, XMouseListener
from com.sun.star.awt.Key import SPACE
from com.sun.star.awt.MouseButton import LEFT

from ...service import create, guarded
from ..controls import Listener, add_control, open_dialog
from ..invocation import Invocation
from .proposals import IN_FULL, Proposal

WIDTH, HEIGHT, MARGIN, BUTTON = 380, 236, 8, 62
PROGRESS_STEPS = 1000
# At the usual size, ƙ passes for k.
FONT_POINTS = 12
# The width of a line's tick, as a multiple of the line's height.
TICK_WIDTH = 1.5
# The dialog shows one step at a time, and the controls of step 0 always.
ALWAYS, WORKING, REVIEWING = 0, 1, 2


class _TickListener(unohelper.Base, XKeyListener, XMouseListener):
    """Calls `toggle` for Space, and for a click on a line's tick."""

    def __init__(self, toggle: Callable[[], None], is_on_a_line: Callable[[int], bool], width: int) -> None:
        self._toggle, self._is_on_a_line, self._width = toggle, is_on_a_line, width

    @guarded()
    def keyPressed(self, event: Any) -> None:
        key = event.KeyCode
        if key == SPACE:
            self._toggle()

    @guarded()
    def mouseReleased(self, event: Any) -> None:
        if event.Buttons & LEFT and 0 <= event.X < self._width and self._is_on_a_line(event.Y):
            self._toggle()

    def disposing(self, event: Any) -> None:
        pass

    keyReleased = mousePressed = mouseEntered = mouseExited = disposing


class CorrectionDialog:
    """Modal. `on_apply` is called when the writer has made the choices."""

    def __init__(self, invocation: Invocation, on_apply: Callable[[], None]) -> None:
        self._text = invocation.text
        self._proposals: list[Proposal] = []
        self._model = create(invocation.context, "com.sun.star.awt.UnoControlDialogModel")
        self._model.Title = invocation.label("menu.correct").rstrip("…")
        self._model.Width, self._model.Height, self._model.Step = WIDTH, HEIGHT, WORKING
        self._add_controls()
        self._dialog = open_dialog(invocation.context, invocation.frame, self._model)
        control = self._dialog.getControl
        self._list = control("changes")
        # Two of a list's interfaces have this method, so the name must say which.
        size_for = self._list.com_sun_star_awt_XTextLayoutConstrains_getMinimumSize
        line_height = size_for(1, 2).Height - size_for(1, 1).Height
        ticks = _TickListener(
            self._toggle, lambda y: y <= line_height * len(self._proposals) + 2, TICK_WIDTH * line_height
        )
        self._list.addKeyListener(ticks)
        self._list.addMouseListener(ticks)
        self._list.addItemListener(Listener(self._show_current))
        control("tick").addItemListener(Listener(self._toggle))
        control("texts").addItemListener(Listener(self._choose))
        control("all").addActionListener(Listener(partial(self._tick_all, True)))
        control("none").addActionListener(Listener(partial(self._tick_all, False)))
        control("apply").addActionListener(Listener(on_apply))
        control("cancel").addActionListener(Listener(self.close))

    def _add_controls(self) -> None:
        inner, text = WIDTH - 2 * MARGIN, self._text
        working = partial(add_control, self._model, Step=WORKING)
        working("FixedText", "doing", (MARGIN, 92, inner, 10))
        working("ProgressBar", "progress", (MARGIN, 106, inner, 12), ProgressValueMax=PROGRESS_STEPS)
        add = partial(add_control, self._model, Step=REVIEWING)
        add("FixedText", "summary", (MARGIN, MARGIN, inner, 10))
        add("ListBox", "changes", (MARGIN, 20, inner, 126), FontHeight=FONT_POINTS)
        add(
            "FixedText",
            "sentence",
            (MARGIN, 150, inner, 38),
            MultiLine=True,
            NoLabel=True,
            FontHeight=FONT_POINTS,
        )
        add("FixedText", "label", (MARGIN, 194, BUTTON, 10), Label=text("correct.change-to"))
        add(
            "ListBox",
            "texts",
            (MARGIN + BUTTON + 4, 190, 150, 16),
            Dropdown=True,
            LineCount=8,
            FontHeight=FONT_POINTS,
        )
        add(
            "CheckBox",
            "tick",
            (WIDTH - MARGIN - 2 * BUTTON - 4, 194, 2 * BUTTON, 10),
            Label=text("correct.tick"),
        )

        def button(left: int) -> tuple[int, int, int, int]:
            return left, HEIGHT - MARGIN - 15, BUTTON, 15

        add("Button", "all", button(MARGIN), Label=text("correct.all"))
        add("Button", "none", button(MARGIN + BUTTON + 4), Label=text("correct.none"))
        right = WIDTH - MARGIN - BUTTON
        add("Button", "apply", button(right - BUTTON - 4), Label=text("correct.apply"), DefaultButton=True)
        add("Button", "cancel", button(right), Label=text("correct.cancel"), Step=ALWAYS)

    def run(self) -> None:
        """Returns when the window has closed, for whatever reason."""
        try:
            self._dialog.execute()
        finally:
            self._dialog.dispose()
            # pyuno frees the listeners on another thread, where they must lead to none of Writer's objects.
            vars(self).clear()

    def close(self) -> None:
        self._dialog.endExecute()

    def show_progress(self, doing: str, done: float) -> None:
        if self._model.Step != WORKING:
            self._model.Step = WORKING
            self._dialog.getControl("cancel").setFocus()
        self._model.getByName("doing").Label = self._text(doing)
        self._model.getByName("progress").ProgressValue = round(PROGRESS_STEPS * done)

    def review(self, proposals: list[Proposal], are_all: bool) -> None:
        self._proposals = proposals
        self._summary = "correct.summary" if are_all else "correct.summary-of-first"
        self._model.Step = REVIEWING
        self._fill_list(0)
        self._list.setFocus()

    def _set_items(self, name: str, items: list[str], selected: int) -> None:
        strings = uno.Any("[]string", tuple(items))
        uno.invoke(self._model.getByName(name), "setPropertyValue", ("StringItemList", strings))
        self._dialog.getControl(name).selectItemPos(selected, True)

    def _fill_list(self, selected: int) -> None:
        self._set_items("changes", [proposal.line() for proposal in self._proposals], selected)
        self._show_current()

    @property
    def _position(self) -> int:
        return max(0, int(self._list.getSelectedItemPos()))

    def _show_current(self) -> None:
        proposal, named = self._proposals[self._position], self._model.getByName
        ticked = sum(each.is_ticked for each in self._proposals)
        named("summary").Label = self._text(self._summary, ticked=ticked, count=len(self._proposals))
        named("sentence").Label = proposal.in_sentence(IN_FULL)
        named("tick").State = int(proposal.is_ticked)
        named("apply").Enabled = ticked > 0
        self._set_items("texts", proposal.texts, proposal.texts.index(proposal.chosen))

    def _decide(self, is_ticked: bool, chosen: str) -> None:
        position = self._position
        proposal = self._proposals[position]
        proposal.is_ticked, proposal.chosen, proposal.is_picked = is_ticked, chosen, True
        self._model.getByName("changes").setItemText(position, proposal.line())
        self._list.selectItemPos(position, True)
        self._show_current()

    def _toggle(self) -> None:
        proposal = self._proposals[self._position]
        self._decide(not proposal.is_ticked, proposal.chosen)

    def _choose(self) -> None:
        chosen = self._dialog.getControl("texts").getSelectedItem()
        if chosen and chosen != self._proposals[self._position].chosen:
            self._decide(True, chosen)

    def _tick_all(self, is_ticked: bool) -> None:
        for proposal in self._proposals:
            proposal.is_ticked = is_ticked
        self._fill_list(self._position)
