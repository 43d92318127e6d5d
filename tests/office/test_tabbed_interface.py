"""Harafi in the Extension tab. The tabs are not in the accessibility tree, so they are found by sight."""

from itertools import product
from math import dist

from PIL import ImageColor

from generators._letters import HOOK_INK
from office.harness import wait_for
from office.harness.screen import WIDTH
from office.harness.writer import wait_for_text
from office.menu_support import languages

TABS_Y, BUTTONS_Y = 37, range(55, 115)
DROP_DOWN = WIDTH - 20, 82


def first_hook(office):
    """The top of ɓ, if the row starts with the four hooked letters. Other icons have a little red too."""
    office.settle()
    image, ink = office.screen.shot(), ImageColor.getrgb(HOOK_INK)
    red = [point for point in product(range(150), BUTTONS_Y) if dist(image.getpixel(point), ink) < 40]
    return red[0] if len({x // 30 for x, _ in red}) >= 4 else None


def open_extension_tab(office):
    """It is near the end of the row."""
    for x in range(WIDTH - 150, WIDTH // 3, -40):
        office.screen.click(x, TABS_Y)
        if hook := first_hook(office):
            return hook
    return None


def test_the_extension_tab_has_the_letters_and_the_commands(start_office, tmp_path):
    """In French, whose longer titles crowd the tab most."""
    office = start_office(ui_language="fr")
    document = office.writer()
    office.dispatch(document, ".uno:ToolbarMode?Mode:string=notebookbar.ui")
    wait_for(lambda: not any(office.widgets("push button", "Rétablir les lettres")), "the toolbars to go")
    office.settle()
    hook = wait_for(lambda: open_extension_tab(office), "the Extension tab")
    office.screen.shot(tmp_path / "screen.png")

    office.screen.click(*hook)
    wait_for_text(document, "ɓ")
    office.screen.click(*DROP_DOWN)
    office.accessible("menu item", "Haoussa (Niger)").click()
    wait_for(lambda: languages(document) == ["ha-NE"], "the language from the drop-down")
