"""Small helpers for dialogs built at run time. Positions are in LibreOffice's font-relative units."""

from __future__ import annotations

from typing import Any, Callable

import unohelper
from com.sun.star.awt import XActionListener, XAdjustmentListener, XItemListener

from ..service import guarded


def add_control(model: Any, kind: str, name: str, box: tuple[int, int, int, int], **values: object) -> None:
    control = model.createInstance(f"com.sun.star.awt.UnoControl{kind}Model")
    control.PositionX, control.PositionY, control.Width, control.Height = box
    control.TabIndex = len(model.getElementNames())
    for key, value in values.items():
        setattr(control, key, value)
    model.insertByName(name, control)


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
