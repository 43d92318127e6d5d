"""What the page shows while it works, when something fails, and on a small screen."""

import json

import pytest
from playwright.sync_api import expect

from browser.acting import button, marks, open_file, write

FILLER = "Yara sun tafi makaranta da safe domin su koyi karatu da rubutu.\n"


def test_a_long_text_shows_progress_and_its_first_errors(page):
    held = []

    def hold_the_end(route):
        is_end = "kudi" in route.request.post_data_json["text"]
        held.append(route) if is_end else route.continue_()

    page.route("**/editor/check", hold_the_end)
    open_file(page, "book.txt", f"Sun kafa kungiya.\n{FILLER * 500}Sun samu kudi.".encode())
    expect(marks(page)).to_have_text(["kungiya"])
    bar = page.get_by_role("progressbar", name="Progress")
    assert 0.5 < float(bar.get_attribute("value")) < 0.7
    page.unroute("**/editor/check")
    expect(marks(page)).to_have_text(["kungiya", "kudi"])
    expect(bar).to_be_hidden()


def test_a_refused_file_is_forgotten_at_the_next_edit(page):
    open_file(page, "a.pdf", b"%PDF-1.7")
    expect(page.locator("#notice")).to_contain_text("PDF")
    page.fill("#text", "Sun zo.")
    expect(page.locator("#notice")).to_be_hidden()


def test_a_failed_check_is_forgotten_when_one_succeeds(page):
    page.route("**/editor/check", lambda route: route.fulfill(status=503, json={"error": "Damaged."}))
    page.fill("#text", "Sun zo.")
    expect(page.locator("#notice")).to_have_text("Damaged.")
    page.unroute("**/editor/check")
    write(page, "Sun kafa kungiya.", "kungiya")
    expect(page.locator("#notice")).to_be_hidden()


def test_full_storage_is_reported_for_as_long_as_it_is_full(page):
    page.evaluate(
        "() => { Storage.prototype.setItem = new Proxy(Storage.prototype.setItem, window.trap = {}) }"
    )
    page.evaluate("() => { trap.apply = () => { throw new DOMException('', 'QuotaExceededError') } }")
    write(page, "Sun kafa kungiya.", "kungiya")
    open_file(page, "a.pdf", b"%PDF-1.7")
    expect(page.locator("#notice")).to_contain_text("PDF")
    expect(page.locator("#notice")).to_contain_text("cannot keep your draft")
    page.evaluate("delete trap.apply")
    page.fill("#text", "Sun zo.")
    expect(page.locator("#notice")).to_be_hidden()


@pytest.mark.parametrize(("width", "height"), [(320, 568), (360, 340), (640, 320)])
def test_a_phone_shows_every_tifinagh_key_and_the_text(visit, width, height):
    page = visit(viewport={"width": width, "height": height}, has_touch=True, is_mobile=True, locale="fr-MA")
    page.select_option("#language", "zgh")
    button(page, "ⵣ").tap()
    expect(page.locator("#text")).to_have_value("ⵣ")
    for key in (page.locator("#letters button").first, page.locator("#letters button").last):
        expect(key).to_be_in_viewport(ratio=1)
    expect(page.locator("#sheet")).to_be_in_viewport(ratio=1)
    assert page.locator("#sheet").bounding_box()["height"] >= 80
    assert page.evaluate("document.documentElement.scrollWidth") == width


def test_amazigh_is_offered_once_and_a_draft_in_either_locale_opens(page):
    expect(page.locator("#language option", has_text="Amazigh")).to_have_count(1)
    for tag in ("zgh", "zgh-MA"):
        draft = json.dumps({"version": 1, "text": "ⴰⵣⵓⵍ", "language": tag})
        page.evaluate("draft => { localStorage['harafi.draft'] = draft }", draft)
        page.reload()
        expect(page.locator("#language")).to_have_value("zgh")
        expect(page.locator("#text")).to_have_value("ⴰⵣⵓⵍ")
