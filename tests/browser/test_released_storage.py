"""The editor opens what release 1.0.0 left in the browser. See tests/released/stored/README.md."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from released.support import STORED

STORAGE = json.loads((STORED / "local-storage.json").read_text(encoding="utf-8"))
DRAFT, FRENCH, WORDS = (json.loads(STORAGE[f"harafi.{name}"]) for name in ("draft", "french", "words"))


@pytest.fixture
def return_to(visit, editor_url):
    """Opens the editor in a profile that the release has used."""
    items = [{"name": name, "value": value} for name, value in STORAGE.items()]
    state = {"cookies": [], "origins": [{"origin": editor_url.rstrip("/"), "localStorage": items}]}
    return lambda view="": visit(view, storage_state=state)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def download(page, button):
    with page.expect_download() as started:
        press(page, button)
    return started.value.suggested_filename, Path(started.value.path()).read_bytes()


def test_the_draft_keeps_its_text_language_name_and_line_ends(return_to):
    page = return_to()
    expect(page.locator("#text")).to_have_value(DRAFT["text"])
    expect(page.locator("#language")).to_have_value("ha-NE")
    expect(page.locator("#notice")).to_be_hidden()
    assert download(page, "Save") == ("wasiƙa.txt", DRAFT["text"].replace("\n", "\r\n").encode("utf-8-sig"))


def test_the_words_are_accepted_and_outlast_new_work(return_to):
    page = return_to()
    marks = page.locator("#underlines mark")
    expect(marks).to_have_text(["kungiya"])
    text = DRAFT["text"] + "Ta samu kudi."
    page.fill("#text", text)
    expect(marks).to_have_text(["kungiya", "kudi"])
    page.reload()
    expect(page.locator("#text")).to_have_value(text)
    press(page, "My words")
    lines = download(page, "Save the list")[1].decode("utf-8").splitlines()
    assert {line for line in lines if not line.startswith("#")} == set(WORDS["words"])


def test_the_french_draft_keeps_its_text_and_format(return_to):
    page = return_to("#french")
    expect(page.locator("#french-text")).to_have_value(FRENCH["text"])
    expect(page.locator("#french-format")).to_have_value("html")
    expect(page.locator("#french-result")).to_contain_text("Le maitre est là.")
