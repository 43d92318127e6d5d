import json

from playwright.sync_api import expect

from browser.acting import button, click_word, marks, open_file

TYPED = "😀 Gobe zasuzo da kudi.\nYara sun tafi maka ranta."
MEANT = "😀 Gobe za su zo da kuɗi.\nYara sun tafi makaranta."


def rows(page):
    return page.locator("#correction-list li")


def answer_with(page, *corrections):
    """A made-up answer, so that the test does not depend on how sure the engine is."""
    fields = ("start", "end", "text", "alternatives", "isSure")
    pieces = [{"tag": "ha-NE"}, {"done": 1, "corrections": [dict(zip(fields, each)) for each in corrections]}]
    body = "".join(json.dumps(piece) + "\n" for piece in pieces)
    page.route("**/editor/correct", lambda route: route.fulfill(body=body))


def test_changes_are_listed_in_their_sentences_and_applied_as_one_undo(page):
    page.locator("#text").press_sequentially(TYPED)
    button(page, "Correct text").click()
    expect(page.locator("#correction-summary")).to_have_text("Proposed: 3 · Ticked: 3")
    expect(rows(page).last.locator("label")).to_have_text("Yara sun tafi maka ranta makaranta.")
    button(page, "Apply").click()
    expect(page.locator("#text")).to_have_value(MEANT)
    expect(page.locator("#status")).to_contain_text("Corrections made: 3")
    page.keyboard.press("Control+z")
    expect(page.locator("#text")).to_have_value(TYPED)


def test_the_keyboard_unticks_and_picks_an_alternative(page):
    page.fill("#text", "Da kudi da <b>gidq da ruwaa.")
    answer_with(
        page, (3, 7, "kuɗi", [], True), (14, 18, "gida", ["giɗa"], False), (22, 27, "ruwa", [], False)
    )
    page.keyboard.press("Shift+F7")
    expect(rows(page).first.get_by_role("checkbox")).to_be_focused()
    expect(page.locator("#correction-summary")).to_have_text("Proposed: 3 · Ticked: 1")
    expect(page.locator("#corrections b")).to_have_count(0)
    for key in ["Space", "ArrowDown", "Tab", "ArrowDown", "Shift+Tab", "Enter"]:
        page.keyboard.press(key)
    expect(page.locator("#text")).to_have_value("Da kudi da <b>giɗa da ruwaa.")
    expect(page.locator("#text")).to_be_focused()


def test_a_selection_is_corrected_alone(page):
    page.fill("#text", TYPED)
    page.keyboard.press("Shift+Home")
    button(page, "Correct text").click()
    expect(rows(page).locator("ins")).to_have_text(["makaranta"])
    page.get_by_label("Selection only").uncheck()
    expect(rows(page)).to_have_count(3)
    page.keyboard.press("Escape")
    expect(page.locator("#corrections")).to_be_hidden()
    expect(page.locator("#text")).to_have_value(TYPED)


def test_long_work_shows_progress_and_can_be_stopped(page):
    page.fill("#text", TYPED)
    page.route("**/editor/correct", lambda route: None)
    button(page, "Correct text").click()
    expect(page.get_by_role("progressbar")).to_be_visible()
    expect(button(page, "Apply")).to_be_disabled()
    with page.expect_event("requestfailed"):
        button(page, "Stop").click()
    expect(page.locator("#correction-summary")).to_have_text("Stopped before the end.")
    expect(page.get_by_role("progressbar")).to_be_hidden()


def test_a_long_list_is_shown_in_parts_and_applied_whole(page):
    text = "Ta samu kudi daga gwamnati.\n" * 250
    open_file(page, "a.txt", text.encode())
    expect(page.locator("#text")).to_have_value(text)
    button(page, "Correct text").click()
    expect(page.locator("#correction-summary")).to_have_text("Proposed: 250 · Ticked: 250")
    button(page, "Show more").click()
    expect(rows(page)).to_have_count(200)
    button(page, "Apply").click()
    expect(page.locator("#text")).to_have_value(text.replace("kudi", "kuɗi"))
    button(page, "Undo").click()
    expect(page.locator("#text")).to_have_value(text)


def test_a_chosen_correction_comes_first_in_that_text_only(page):
    def suggestions():
        expect(marks(page)).to_have_text(["kungiya"])
        click_word(page, "kungiya")
        return page.locator("#menu .suggestion")

    page.fill("#text", "Sun kafa kungiya. Sun kafa kungiya.")
    expect(marks(page)).to_have_count(2)
    click_word(page, "kungiya")
    page.get_by_role("menuitem", name="ƙungiyar", exact=True).click()
    page.reload()
    expect(suggestions().first).to_have_text("ƙungiyar")
    button(page, "Correct text").click()
    expect(rows(page).locator("ins")).to_have_text(["ƙungiyar"])
    button(page, "Cancel").click()
    page.fill("#text", "")
    page.keyboard.type("Mun kafa kungiya.")
    expect(suggestions().first).to_have_text("ƙungiya")


def test_a_phone_in_french(visit):
    page = visit(viewport={"width": 320, "height": 560}, has_touch=True, is_mobile=True, locale="fr-NE")
    page.select_option("#language", "ha-NE")
    page.fill("#text", TYPED * 4)
    button(page, "Corriger le texte").tap()
    expect(button(page, "Appliquer")).to_be_enabled()
    expect(button(page, "Appliquer")).to_be_in_viewport(ratio=1)
    assert page.evaluate("corrections.scrollWidth <= corrections.clientWidth")
    button(page, "Appliquer").tap()
    expect(page.locator("#text")).to_have_value(MEANT * 4)
    button(page, "Annuler les changements").tap()
    expect(page.locator("#text")).to_have_value(TYPED * 4)
