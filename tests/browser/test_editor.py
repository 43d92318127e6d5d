import json
from pathlib import Path

from playwright.sync_api import expect

import harafi
from browser.acting import button, click_word, marks, open_file, write
from harafi.formats.checking import colour_of

HAUSA = "Yara sun tafi makaranta da safe domin su koyi karatu da rubutu. Sun kafa kungiya a garin."


def download(page, name):
    with page.expect_download() as started:
        button(page, name).click()
    return started.value.suggested_filename, Path(started.value.path()).read_bytes()


def test_type_click_correct_and_undo(page):
    page.locator("#text").press_sequentially("😀 Sun kafa kungiya a garin.")
    expect(marks(page)).to_have_text(["kungiya"])
    click_word(page, "kungiya")
    page.get_by_role("menuitem", name="ƙungiya", exact=True).click()
    expect(page.locator("#text")).to_have_value("😀 Sun kafa ƙungiya a garin.")
    expect(page.locator("#status")).to_contain_text("No errors found")
    page.keyboard.press("Control+z")
    expect(marks(page)).to_have_text(["kungiya"])


def test_underlines_are_the_findings_of_the_library(page):
    for language in harafi.languages():
        tag = language.locales[0].tag
        findings = harafi.load(tag).check(language.sample)
        page.fill("#text", "")
        page.select_option("#language", tag)
        button(page, "Example").click()
        expect(marks(page)).to_have_text([finding.text for finding in findings])
        expect(marks(page)).to_have_class(list(map(colour_of, findings)))


def test_a_grey_word_is_quiet_and_can_be_added(page):
    write(page, "Sun ga tsumbura da Farfesa Zubrowski a garin.", "tsumbura")
    expect(marks(page)).to_have_css("text-decoration-style", "dotted")
    expect(page.locator("#status")).to_contain_text("No errors found · Unknown words: 1")
    page.keyboard.press("F7")
    expect(page.locator("#replacement")).to_have_value("tsumbura")
    expect(button(page, "Change all")).to_be_disabled()
    page.keyboard.press("Escape")
    click_word(page, "tsumbura")
    expect(page.locator("#menu")).to_contain_text("If it is a slip, perhaps:")
    page.get_by_role("menuitem", name="Add to dictionary").click()
    expect(marks(page)).to_have_count(0)


def test_strict_checking_is_remembered(page):
    write(page, "Sun ga tsumbura da Farfesa Zubrowski a garin.", "tsumbura")
    page.get_by_label("Strict").check()
    expect(marks(page)).to_have_class(["red", "red"])
    page.reload()
    expect(marks(page)).to_have_text(["tsumbura", "Zubrowski"])
    expect(page.get_by_label("Strict")).to_be_checked()


def test_names_are_compared_across_a_long_text(page):
    filler = "Yara sun tafi makaranta da safe domin su koyi karatu da rubutu.\n" * 400
    text = "Sun ga Farfesa Zubrawski.\n" + filler + "Sun ga Farfesa Zubrowski.\n" * 2
    open_file(page, "book.txt", text.encode())
    expect(page.locator("#underlines mark.blue")).to_have_text(["Zubrawski"])


def test_the_language_is_detected(visit):
    page = visit()
    write(page, HAUSA, "kungiya")
    expect(page.locator("#status")).to_contain_text("Hausa")
    write(page, "Les enfants sont partis à l’école ce matin.")
    expect(page.locator("#status")).to_contain_text("not recognised")


def test_f7_changes_ignores_and_adds(page):
    text = "Da {} da zzxa da {} da {} da {} da zzxa."
    page.fill("#text", text.format("kungiya", "zzxb", "zzxc", "zzxb"))
    page.keyboard.press("Control+Home")
    page.keyboard.press("F7")
    current = page.locator("#stepper mark")
    expect(page.locator("#replacement")).to_have_value("ƙungiya")
    page.keyboard.press("Enter")
    expect(current).to_have_text("zzxa")
    button(page, "Ignore").click()
    expect(current).to_have_text("zzxb")
    page.fill("#replacement", "ruwa")
    button(page, "Change all").click()
    expect(current).to_have_text("zzxc")
    button(page, "Add to dictionary").click()
    expect(current).to_have_text("zzxa")
    button(page, "Ignore all").click()
    expect(page.locator("#status")).to_contain_text("The check is complete")
    expect(page.locator("#text")).to_have_value(text.format("ƙungiya", "ruwa", "zzxc", "ruwa"))
    expect(page.locator("#text")).to_be_focused()
    expect(marks(page)).to_have_count(0)


def test_the_keyboard_reaches_suggestions_and_letters(page):
    write(page, "Sun kafa kungiya", "kungiya")
    for key in ["Control+.", "Escape", "Control+.", "ArrowDown", "ArrowUp", "Enter", "Space"]:
        page.keyboard.press(key)
    second_letter = page.locator("#letters button").nth(1).inner_text()
    for key in ["Shift+Tab", "ArrowRight", "Enter"]:
        page.keyboard.press(key)
    page.keyboard.type("a")
    expect(page.locator("#text")).to_have_value(f"Sun kafa ƙungiya {second_letter}a")


def test_letter_buttons_and_restore(page):
    page.fill("#text", "asa. Kungiyar ta samu kudi")
    page.keyboard.press("Control+Home")
    button(page, "Ƙ").click()
    button(page, "Restore letters").click()
    expect(page.locator("#text")).to_have_value("Ƙasa. Ƙungiyar ta samu kuɗi")
    expect(page.locator("#status")).to_contain_text("Words changed: 2")
    page.keyboard.press("Control+z")
    expect(page.locator("#text")).to_have_value("Ƙasa. Kungiyar ta samu kudi")


def test_the_draft_and_the_words_survive_a_reload(page):
    write(page, "Da zzxa da zzxb.", "zzxa", "zzxb")
    click_word(page, "zzxa")
    page.get_by_role("menuitem", name="Add to dictionary").click()
    page.reload()
    expect(page.locator("#text")).to_have_value("Da zzxa da zzxb.")
    expect(page.locator("#language")).to_have_value("ha-NE")
    expect(marks(page)).to_have_text(["zzxb"])
    button(page, "My words").click()
    assert download(page, "Save the list") == ("words.txt", b"# harafi-words 1\nzzxa\n")
    button(page, "Remove zzxa").click()
    expect(marks(page)).to_have_text(["zzxa", "zzxb"])


def test_storage_from_a_later_release_is_left_alone(page):
    later = json.dumps({"version": 2, "pages": ["mine"]})
    page.evaluate(
        "record => { localStorage['harafi.draft'] = record; localStorage['harafi.words'] = '{' }", later
    )
    page.reload()
    page.select_option("#language", "ha-NE")
    write(page, "Da zzxa.", "zzxa")
    expect(page.locator("#notice")).to_contain_text("A later Harafi")
    assert page.evaluate("localStorage['harafi.draft']") == later


def test_open_and_save(page):
    open_file(page, "wasiƙa.txt", "Ƙasa\r\nSun kafa kungiya\r\n".encode("utf-16"))
    expect(marks(page)).to_have_text(["kungiya"])
    assert download(page, "Save") == ("wasiƙa.txt", "Ƙasa\r\nSun kafa kungiya\r\n".encode("utf-8-sig"))
    open_file(page, "a.pdf", b"%PDF-1.7")
    expect(page.locator("#notice")).to_contain_text("a.pdf: this is a PDF file")
    page.fill("#text", "Unsaved")
    with page.expect_event("dialog") as asked:
        open_file(page, "b.txt", b"Other")
    asked.value.dismiss()
    expect(page.locator("#text")).to_have_value("Unsaved")


def test_a_long_text_is_checked_to_its_end_and_restored_in_one_step(page):
    text = "Yara sun tafi makaranta da safe domin su koyi karatu da rubutu.\n" * 1700
    open_file(page, "book.txt", f"Sun kafa kungiya.\n{text}Sun kafa kungiya.".encode())
    expect(marks(page)).to_have_text(["kungiya", "kungiya"])
    assert page.evaluate("text.scrollHeight - underlines.offsetHeight") in (-1, 0, 1)
    button(page, "Restore letters").click()
    expect(page.locator("#status")).to_contain_text("Words changed: 2")
    page.keyboard.press("Control+z")
    expect(marks(page)).to_have_text(["kungiya", "kungiya"])


def test_text_stays_text(page):
    text = "<img src=zzxa onerror=\"document.title='run'\"><b>zzxb</b>"
    page.fill("#text", text)
    page.keyboard.press("F7")
    expect(page.locator("#stepper")).to_be_visible()
    expect(page.locator("#underlines")).to_have_text(text)
    expect(page.locator("main img, main b")).to_have_count(0)
    assert page.title() == "Harafi"


def test_a_server_that_stops_is_reported_and_the_text_kept(page):
    page.route("**/editor/check", lambda route: route.abort())
    page.fill("#text", "Sun kafa kungiya")
    expect(page.locator("#notice")).to_contain_text("does not answer")
    page.unroute("**/editor/check")
    expect(marks(page)).to_have_text(["kungiya"])
    expect(page.locator("#notice")).to_be_hidden()


def test_tifinagh_is_drawn_with_the_pages_own_font(page):
    page.select_option("#language", "zgh")
    button(page, "ⵣ").click()
    expect(page.locator("#underlines")).to_have_text("ⵣ")
    page.evaluate("document.fonts.ready")
    tools = page.context.new_cdp_session(page)
    tools.send("DOM.enable")
    tools.send("CSS.enable")
    root = tools.send("DOM.getDocument")["root"]["nodeId"]
    node = tools.send("DOM.querySelector", {"nodeId": root, "selector": "#letters button"})
    [font] = tools.send("CSS.getPlatformFontsForNode", node)["fonts"]
    assert (font["familyName"], font["isCustomFont"]) == ("Noto Sans Tifinagh", True)


def test_arabic_runs_right_to_left(page):
    page.select_option("#language", "ar")
    write(page, "ذهب الولد إلى المدرسسة", "المدرسسة")
    expect(page.locator("#text")).to_have_css("direction", "rtl")
    assert marks(page).bounding_box()["x"] > page.viewport_size["width"] / 2
    click_word(page, "المدرسسة")
    page.get_by_role("menuitem", name="المدرسة", exact=True).click()
    expect(page.locator("#text")).to_have_value("ذهب الولد إلى المدرسة")


def test_a_phone_in_french(visit):
    page = visit(viewport={"width": 320, "height": 640}, has_touch=True, is_mobile=True, locale="fr-SN")
    write(page, HAUSA, "kungiya")
    box = marks(page).bounding_box()
    page.touchscreen.tap(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    expect(page.locator("#menu")).to_be_in_viewport(ratio=1)
    page.keyboard.press("Escape")
    button(page, "Orthographe (F7)").tap()
    expect(button(page, "Tout remplacer")).to_be_in_viewport(ratio=1)
    assert page.evaluate("document.documentElement.scrollWidth") == 320
    button(page, "Remplacer").tap()
    expect(page.locator("#text")).to_have_value(HAUSA.replace("kungiya", "ƙungiya"))


def test_french_is_converted_and_explained(page):
    page.get_by_role("link", name="French 1990").click()
    page.fill("#french-text", "Le coût <b> est sûr.")
    result = page.locator("#french-result")
    expect(result).to_have_text("Le cout <b> est sûr.")
    expect(result.locator(".changed b")).to_have_text("u")
    expect(result.locator(".exception")).to_have_text("sûr")
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    expect(page.locator("#french-explanation")).to_contain_text("circumflex")
    page.get_by_label("Show the old spelling").check()
    expect(result).to_have_text("Le coût <b> est sûr.")


def test_a_french_page_keeps_its_markup(visit):
    page = visit("#french")
    source = "<p>Le <i>coût</i><script>document.title = 'coût'</script>\r\n"
    open_file(page, "a.html", source.encode())
    expect(page.locator("#french-result")).to_have_text("Le cout")
    assert download(page, "Save") == ("a-1990.html", source.replace("coût", "cout", 1).encode())
    assert b"recto" in download(page, "Save with explanations")[1]
    assert page.title() == "Harafi"
