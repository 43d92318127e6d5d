"""What the tests of the Harafi menu share."""

from com.sun.star.accessibility.AccessibleRole import PANEL
from com.sun.star.lang import DisposedException

from harafi_office.locales import tag_of
from office.harness import locale_of, wait_for
from office.harness.widgets import Widget, context_of

# Model-labelled sentences. PLAIN is HAUSA as a keyboard without hooks types it.
PLAIN = "Kungiyar ta samu kudi"
HAUSA = "Ƙungiyar ta samu kuɗi"


def run(office, document, command):
    office.dispatch(document, f"vnd.harafi:{command}")


def each(container):
    enumeration = container.createEnumeration()
    while enumeration.hasMoreElements():
        yield enumeration.nextElement()


def portions(text):
    """The portions of all paragraphs, outside tables."""
    return [
        portion for paragraph in each(text) if hasattr(paragraph, "String") for portion in each(paragraph)
    ]


def spelled(text, wanted):
    """The letters whose portion passes a test, such as being bold."""
    return "".join(part.String for part in portions(text) if part.TextPortionType == "Text" and wanted(part))


def stretch(text, start, end):
    cursor = text.createTextCursor()
    cursor.gotoStart(False)
    cursor.goRight(start, False)
    cursor.goRight(end - start, True)
    return cursor


def find(document, words):
    search = document.createSearchDescriptor()
    search.SearchString, search.SearchCaseSensitive = words, True
    return document.findFirst(search)


def select(document, target):
    document.getCurrentController().select(target)


def insert(document, service, place, absorb=False, **values):
    content = document.createInstance(f"com.sun.star.{service}")
    for name, value in values.items():
        setattr(content, name, value)
    place.getText().insertTextContent(place, content, absorb)
    return content


def mark(target, tag):
    target.CharLocale = locale_of(tag)


def language(target, attribute="CharLocale"):
    """LibreOffice calls ha-NG ha-Latn-NG."""
    return tag_of(target.getPropertyValue(attribute)).replace("ha-Latn", "ha")


def languages(document, attribute="CharLocale"):
    return [language(part, attribute) for part in portions(document.Text) if part.String]


def info_bar_widgets(office, words):
    """The texts and buttons with these words. A text's role differs between versions of LibreOffice.

    The bars are in a panel beside the document; searching the whole window takes seconds.
    """
    window = office.desktop.getCurrentFrame().getComponentWindow()
    parts = [context_of(child) for child in window.getWindows() if child.isVisible()]
    panels = [Widget(part, office.screen) for part in parts if part and part.getAccessibleRole() == PANEL]
    try:
        return [widget for panel in panels for widget in panel.find_all() if words in widget.name]
    except DisposedException:
        return info_bar_widgets(office, words)  # One bar has just replaced another.


def wait_for_message(office, words):
    wait_for(lambda: info_bar_widgets(office, words), f"a message with {words!r}")


def red_pixels(office, document):
    """How much of the document's window has the colour of the spelling underline."""
    context = context_of(document.getCurrentController().getFrame().getComponentWindow())
    corner, size = context.getLocationOnScreen(), context.getSize()
    # The margins leave out the side bar's icons and the slide pane.
    box = (corner.X + 30, corner.Y, corner.X + size.Width * 2 // 3, corner.Y + size.Height * 2 // 3)
    colours = office.screen.shot().crop(box).getcolors(1 << 24)
    return sum(count for count, (red, green, blue) in colours if red > 220 and green < 140 and green == blue)
