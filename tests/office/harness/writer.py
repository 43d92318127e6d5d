"""What a writer sees and does in a text document on the screen."""

import contextlib
from itertools import islice
from operator import ne

from com.sun.star.uno import Exception as UnoException
from PIL import ImageChops

from waiting import wait_for


def _is_red(red, green, blue):
    return red > 200 and green < 140 and blue < 140


def _is_blue(red, green, blue):
    return blue > red + 80 and blue > green + 80


_COLOURS = {"red": _is_red, "blue": _is_blue}


def _is_dotted(row):
    """Grey dots alternate with the paper many times, and are never as dark as a letter."""
    if any(max(pixel) - min(pixel) > 8 or min(pixel) < 70 for pixel in row):
        return False
    is_ink = [pixel[0] < 225 for pixel in row]
    return sum(map(ne, is_ink, is_ink[1:])) > 0.25 * len(row)


def _is_dotted_between_descenders(row):
    return any(_is_dotted(row[start : start + 20]) for start in range(len(row) - 19))


def box_of(office, word, paragraph=0, occurrence=0):
    """Where a word of the active document is on the screen."""

    def locate():
        document = next(office.widgets("document text"), None)
        found = document and next(islice(document.find_all("paragraph"), paragraph, None), None)
        if not found:
            return None
        context = found.context
        pieces = context.getText().split(word)
        if len(pieces) <= occurrence + 1:
            return None
        start = len(word.join(pieces[: occurrence + 1]).encode("utf-16-le")) // 2
        letters = [context.getCharacterBounds(index) for index in (start, start + len(word) - 1)]
        corner = context.getLocationOnScreen()
        return (
            corner.X + min(letter.X for letter in letters),
            corner.Y + letters[0].Y,
            corner.X + max(letter.X + letter.Width for letter in letters),
            corner.Y + letters[0].Y + letters[0].Height + 1,
        )

    return wait_for(locate, f"{word!r} to be on the screen")


def colours_in(image, box):
    """The underlines in a box. A wavy line has a pixel in most columns; a letter's fringe has not."""
    left, top, right, bottom = box
    columns = [
        [image.getpixel((x, y)) for y in range((top + bottom) // 2, bottom)] for x in range(left, right)
    ]
    wavy = {
        name
        for name, matches in _COLOURS.items()
        if sum(any(matches(*pixel) for pixel in column) for column in columns) > 0.6 * len(columns)
    }
    is_dotted = any(map(_is_dotted_between_descenders, list(zip(*columns))[-5:]))
    return wavy | ({"grey"} if is_dotted else set())


def underlines(office, word, **where):
    box = box_of(office, word, **where)
    return colours_in(office.screen.shot(), box)


def wait_for_underlines(office, word, colours, **where):
    """Writer leaves the word at the cursor unmarked until the cursor moves on."""
    wanted = f"{word!r} to be underlined {colours}"
    wait_for(lambda: underlines(office, word, **where) == set(colours), wanted)


def red_box(screen, area):
    """The box around all that is red in an area, counted from its corner, or None."""
    red, green, blue = screen.shot().crop(area).split()
    redness = ImageChops.subtract(red, ImageChops.lighter(green, blue))
    return redness.point(lambda level: 255 * (level > 150)).getbbox()


def red_underline_in(screen, area):
    """Wait for a red wavy line in an area that has no other red, and give the box of the word above it."""

    def locate():
        line = red_box(screen, area)
        is_line = line and line[2] - line[0] > 20 and line[3] - line[1] < 8
        return is_line and (area[0] + line[0], area[1] + line[1] - 12, area[0] + line[2], area[1] + line[1])

    return wait_for(locate, "a red underline")


def open_context_menu(office, box):
    """Right-click, and give the menu's entries by name, in order."""
    left, top, right, bottom = box
    office.screen.click((left + right) // 2, (top + bottom) // 2, button=3)
    menu = office.accessible("popup menu")
    return {entry.name: entry for entry in menu.children() if entry.name}


def close_context_menu(office):
    office.screen.key("Escape")
    wait_for(lambda: not any(office.widgets("popup menu")), "the menu to close")


def right_click(office, word, colour="red", **where):
    """The menu of a word, once it is underlined."""
    wait_for_underlines(office, word, [colour], **where)
    return open_context_menu(office, box_of(office, word, **where))


def first_suggestion(office, word, **where):
    entries = right_click(office, word, **where)
    close_context_menu(office)
    return next(iter(entries))


class SpellingDialog:
    """Opened with F7, from the start of the document."""

    def __init__(self, office):
        self._office = office
        office.screen.key("ctrl+Home", "F7")
        self._dialog = office.accessible("dialog")
        self._suggestions = self._find("list", "Suggestions")

    def _find(self, role, name):
        return wait_for(lambda: next(self._dialog.find_all(role, name), None), f"the {role} {name!r}")

    def _offers(self):
        # The list is emptied and filled again for each error.
        with contextlib.suppress(UnoException):
            return [entry.name for entry in self._suggestions.children()]
        return []

    def wait_for_first(self, suggestion):
        wait_for(lambda: self._offers()[:1] == [suggestion], f"the dialog to suggest {suggestion!r} first")

    def wait_for_offer(self, suggestion):
        wait_for(lambda: suggestion in self._offers(), f"the dialog to suggest {suggestion!r}")

    def choose(self, suggestion):
        self.wait_for_offer(suggestion)
        next(entry for entry in self._suggestions.children() if entry.name == suggestion).click()

    def press(self, button):
        self._find("push button", button).click()

    def finish(self):
        """Dismiss "The spellcheck is complete", and close."""
        wait_for(lambda: self._office.screen.active_title() == "Information", "the check to end")
        self._office.screen.key("Return")
        wait_for(lambda: self._office.screen.active_title() != "Information", "the message to close")
        self.close()

    def close(self):
        self.press("Close")
        wait_for(lambda: not any(self._office.widgets("dialog")), "the dialog to close")


def wait_for_text(document, text):
    body = document.getText()
    try:
        wait_for(lambda: body.getString() == text, "the text to change")
    finally:
        assert body.getString() == text
