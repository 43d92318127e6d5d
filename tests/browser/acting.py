"""What a writer does on the editor page."""

from playwright.sync_api import expect


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def marks(page):
    return page.locator("#underlines mark")


def write(page, text, *underlined):
    page.fill("#text", text)
    expect(marks(page)).to_have_text(list(underlined))


def click_word(page, word):
    box = marks(page).filter(has_text=word).first.bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def open_file(page, name, content):
    with page.expect_file_chooser() as chooser:
        button(page, "Open").click()
    chooser.value.set_files({"name": name, "mimeType": "text/plain", "buffer": content})
