"""Makes a special letter easy to tell from its plain one: at the size of a menu, ƙ passes for k."""

from __future__ import annotations

import re
import unicodedata
from typing import Collection
from xml.sax.saxutils import escape

from harafi_office.translations import text_in

# The end of a letter's Unicode name -> its text.
_MARKS = {
    "HOOK": "letter.hook",
    "ACUTE": "letter.acute",
    "GRAVE": "letter.grave",
    "DIAERESIS": "letter.diaeresis",
    "TILDE": "letter.tilde",
    "DOT BELOW": "letter.dot-below",
}
# A font's hook is a pixel or two at this size, so these are drawn: the body and the hook, on a grid of 16.
_STROKES = {
    "ɓ": ("M4 5V15M4 11a3.5 3 0 1 1 0 .1", "M4 6V5C4 1.5 9 1 10.5 4"),
    "ɗ": ("M9 5V15M9 11a3.5 3 0 1 0 0 .1", "M9 6V5C9 1 14 1 14 4V6"),
    "ƙ": ("M4 5V15M11 7.5L4 11.5M7 10L11.5 14.5", "M4 6V5C4 1 11 1 11 4V5"),
    "ƴ": ("M2 4L6.5 11.5M9 5L6 12.5Q5.5 14 2 14", "M8.6 6L9.4 4C10.5 1 14 1.5 14 4V7"),
    "Ɓ": ("M7 2V14H11a3 3 0 0 0 0-6H7H10a3 3 0 0 0 0-6H6", "M6 2C1 2 1 7 3.5 8"),
    "Ɗ": ("M7 2V14H8a6 6 0 0 0 0-12H6", "M6 2C1 2 1 7 3.5 8"),
    "Ƙ": ("M3 1V15M8 4.5L3 9.5M5.5 7.5L11.5 14.5", "M7.5 5L9 3.5C11.5 1 14 2 14 4V7"),
    "Ƴ": ("M1.5 1.5L6 8.5V15M6 8.5L8.5 4.5", "M8.2 5L9.2 3.5C11 1 14 2 14 4V7"),
}
_INK, HOOK_INK = "#000000", "#d01818"


def label(ui: str, letter: str) -> str:
    """The letter, and in words what sets it apart, where we have the words."""
    name = unicodedata.name(letter, "") if len(letter) == 1 else ""
    match = re.fullmatch(r"LATIN (SMALL|CAPITAL) LETTER (\w) WITH (.+)", name)
    if not match or match[3] not in _MARKS:
        return letter
    plain = match[2].lower() if match[1] == "SMALL" else match[2]
    return f"{letter} ({text_in(ui, _MARKS[match[3]], letter=plain)})"


def spelled_out(ui: str, title: str, letters: Collection[str]) -> str:
    """The title, with the label of each of the letters that stands alone in it."""
    return " ".join(label(ui, word) if word in letters else word for word in title.split(" "))


def _drawing(letter: str) -> str:
    if letter in _STROKES:
        return "".join(
            f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="2"/>'
            for path, colour in zip(_STROKES[letter], (_INK, HOOK_INK))
        )
    # LibreOffice draws the text, so a new language's letters need no artwork.
    size, baseline = (15, 13) if len(letter) == 1 else (20 // max(2, sum(map(str.isalnum, letter))), 11.5)
    font = f'font-family="DejaVu Sans" font-weight="bold" font-size="{size}"'
    # LibreOffice 25.2 leaves text out of an icon, unless a stroke makes it draw the outlines.
    ink = f'fill="{_INK}" stroke="{_INK}" stroke-width="0.1"'
    return f'<text x="8" y="{baseline}" text-anchor="middle" {font} {ink}>{escape(letter)}</text>'


def icon(letter: str, pixels: int) -> str:
    """An extension has one icon for light and dark themes, so the letter brings its own background."""
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{pixels}" height="{pixels}" viewBox="0 0 16 16">'
        f'<rect width="16" height="16" rx="2" fill="#ffffff"/>{_drawing(letter)}</svg>\n'
    )
