"""Finds what is on the screen by role and name, through LibreOffice's accessibility tree."""

import uno
from com.sun.star.accessibility.AccessibleStateType import SHOWING
from com.sun.star.uno import Exception as UnoException

# Their children are a sheet's cells or a document's text: too many to walk.
_NOT_ENTERED = ("TABLE", "DOCUMENT_SPREADSHEET")


def role_number(role):
    """ "menu item" and "MENU_ITEM" both name AccessibleRole.MENU_ITEM."""
    return uno.getConstantByName(
        f"com.sun.star.accessibility.AccessibleRole.{role.upper().replace(' ', '_')}"
    )


class Widget:
    def __init__(self, context, screen):
        self.context = context
        self._screen = screen

    @property
    def name(self):
        return self.context.getAccessibleName()

    @property
    def showing(self):
        states = self.context.getAccessibleStateSet()
        # A bit field since LibreOffice 7.5.
        return bool(states & SHOWING) if isinstance(states, int) else states.contains(SHOWING)

    @property
    def box(self):
        corner, size = self.context.getLocationOnScreen(), self.context.getSize()
        return corner.X, corner.Y, corner.X + size.Width, corner.Y + size.Height

    def click(self, button=1):
        left, top, right, bottom = self.box
        self._screen.click((left + right) // 2, (top + bottom) // 2, button)

    def children(self):
        for index in range(self.context.getAccessibleChildCount()):
            if child := self.context.getAccessibleChild(index):
                yield Widget(child.getAccessibleContext(), self._screen)

    def find_all(self, role=None, name=None):
        """This widget and its descendants that are showing and match."""
        wanted = None if role is None else role_number(role)
        yield from self._walk(wanted, name, {role_number(each) for each in _NOT_ENTERED})

    def _walk(self, role, name, not_entered):
        try:
            if not self.showing:
                return
            own_role = self.context.getAccessibleRole()
            if role in (None, own_role) and (name is None or name == self.name):
                yield self
            if own_role not in not_entered:
                for child in self.children():
                    yield from child._walk(role, name, not_entered)
        except UnoException:
            return  # It went away while we looked.
