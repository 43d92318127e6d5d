"""The explained page in a real browser."""

from harafi.french import rectify_html

PAGE = "<!DOCTYPE html><p>Le <b>maî</b>tre a dû céder vingt et un abat-jour ce week-end.</p>"


def test_colours_tooltip_and_switch(chromium):
    with chromium.new_page() as page:
        page.set_content(rectify_html(PAGE, explain=True))
        rectified = "Le maitre a dû céder vingt-et-un abat-jours ce weekend."
        assert page.inner_text("p") == rectified

        marks = ("p", ".recto", ".recto_ex", ".rule4")
        assert len({page.eval_on_selector(mark, "e => getComputedStyle(e).color") for mark in marks}) == 4
        page.hover(".recto_ex")
        assert page.get_by_role("tooltip").inner_text().startswith("Exception")

        page.get_by_label("1990 spelling").uncheck()
        assert page.inner_text("p") == "Le maître a dû céder vingt et un abat-jour ce week-end."
        page.get_by_label("1990 spelling").check()
        assert page.inner_text("p") == rectified
