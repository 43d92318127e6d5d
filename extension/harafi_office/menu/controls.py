"""Small helpers for dialogs built at run time. Positions are in LibreOffice's font-relative units."""

from __future__ import annotations

from typing import Any, Callable

import unohelper
from com.sun.star.awt import XActionListener, XAdjustmentListener, XItemListener
from com.sun.star.awt.PosSize import POS

from ..service import create, guarded


def add_control(model: Any, kind: str, name: str, box: tuple[int, int, int, int], **values: object) -> None:
    control = model.createInstance(f"com.sun.star.awt.UnoControl{kind}Model")
    control.PositionX, control.PositionY, control.Width, control.Height = box
    control.TabIndex = len(model.getElementNames())
    for key, value in values.items():
        setattr(control, key, value)
    model.insertByName(name, control)


def open_dialog(context: Any, frame: Any, model: Any) -> Any:
    """A dialog in the middle of the frame's window, ready for `execute`."""
    dialog = create(context, "com.sun.star.awt.UnoControlDialog")
    dialog.setModel(model)
    parent = frame.getContainerWindow()
    dialog.createPeer(parent.getToolkit(), parent)
    outer, own = parent.getPosSize(), dialog.getPosSize()
    dialog.setPosSize(max(0, outer.Width - own.Width) // 2, max(0, outer.Height - own.Height) // 2, 0, 0, POS)
    return dialog


class Listener(unohelper.Base, XActionListener, XAdjustmentListener, XItemListener):
    """Calls a function when a control is used."""

    def __init__(self, action: Callable[[], None]) -> None:
        self._action = action

    @guarded()
    def _act(self, event: Any) -> None:
        self._action()

    def disposing(self, event: Any) -> None:
        pass

    actionPerformed = adjustmentValueChanged = itemStateChanged = _act
