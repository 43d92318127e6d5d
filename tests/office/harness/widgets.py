"""Finds what is on the screen by role and name, through LibreOffice's accessibility tree."""

from functools import cache

import uno
from com.sun.star.accessibility.AccessibleStateType import SHOWING
from com.sun.star.uno import Exception as UnoException

# Each step through the tree takes several calls into LibreOffice, so a search enters as little as it can.
_NEVER_ENTERED = ("table", "document spreadsheet")
_CONTROLS = ("menu bar", "tool bar", "status bar", "scroll bar", "ruler")
_DOCUMENT_ROLES = ("document text", "document spreadsheet", "document presentation", "paragraph", "static")
_WINDOW_ROLES = ("dialog", "alert", "root pane", "popup menu")


@cache
def role_number(role):
    """`menu item` and `MENU_ITEM` both name AccessibleRole.MENU_ITEM."""
    name = role.upper().replace(" ", "_")
    return uno.getConstantByName(f"com.sun.star.accessibility.AccessibleRole.{name}")


def context_of(window):
    """A window's place in the tree, or None. Newer versions give it as a property of the window."""
    accessible = window if hasattr(window, "getAccessibleContext") else window.getProperty("XAccessible")
    return accessible and accessible.getAccessibleContext()


def _worth_entering(wanted, role):
    if wanted in map(role_number, _WINDOW_ROLES):
        return role == role_number("window")
    if wanted in map(role_number, _DOCUMENT_ROLES) and role in map(role_number, _CONTROLS):
        return False
    return role not in map(role_number, _NEVER_ENTERED)


class Widget:
    def __init__(self, context, screen):
        self.context = context
        self._screen = screen

    @property
    def name(self):
        return self.context.getAccessibleName()

    @property
    def showing(self):
        return self.has_state(SHOWING)

    def has_state(self, state):
        states = self.context.getAccessibleStateSet()
        # A bit field since LibreOffice 7.5.
        return bool(states & state) if isinstance(states, int) else states.contains(state)

    @property
    def box(self):
        corner, size = self.context.getLocationOnScreen(), self.context.getSize()
        return corner.X, corner.Y, corner.X + size.Width, corner.Y + size.Height

    def click(self, button=1):
        left, top, right, bottom = self.box
        self._screen.click((left + right) // 2, (top + bottom) // 2, button)

    def children(self):
        for index in range(self.context.getAccessibleChildCount()):
            child = self.context.getAccessibleChild(index)
            # One that is going away has no context.
            if context := child and child.getAccessibleContext():
                yield Widget(context, self._screen)

    def find_all(self, role=None, name=None):
        """This widget and its descendants that are showing and match."""
        wanted = None if role is None else role_number(role)
        try:
            own_role = self.context.getAccessibleRole()
            matches = wanted in (None, own_role) and (name is None or name == self.name)
            enter = _worth_entering(wanted, own_role) and self.context.getAccessibleChildCount()
            if (matches or enter) and self.showing:
                if matches:
                    yield self
                for child in self.children() if enter else ():
                    yield from child.find_all(role, name)
        except UnoException:
            return  # It went away while we looked.
