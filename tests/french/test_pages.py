import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from harafi.french import explain_text, rectify_html

ASSETS = re.compile(r"<style>\.recto.*?</script>", re.DOTALL)
MARKS = re.compile(r'<span class="(?:recto|recto_ex|rule\d+)"[^>]*>|</span>')
LETTERS = re.compile(r'<span class="rule\d+" data-old="([^"]*)">[^<]*</span>')

NOISE = """<p> </p> <b> </b> <br> <div <a\thref="coût"> </a> <!-- --> <!--coût--> <script> </script> \
<title> </title> <code> </code> <i\tlang=en> </i> <option> < > & &amp; &#x; &eacute; \
" ' = \x00 \r\n <![CDATA[ <?x <meta> <html>"""
WORDS = "le des co û t coût co&ucirc;t week-end week - end vingt et un après-midi dû île"
PAGES = st.lists(st.sampled_from(NOISE.split(" ") + WORDS.split() + [" "] * 12), max_size=25).map("".join)
quick = settings(derandomize=True, deadline=None, max_examples=200)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("<p>le b<b>û</b>cher</p>", "<p>le b<b>u</b>cher</p>"),
        ("<i>week</i>-<b>end</b>", "<i>week</i><b>end</b>"),
        ("des <em>après</em>-midi", "des <em>après</em>-midis"),
        ("ai laissé<b>s</b> <!-- x -->partir", "ai laissé<b></b> <!-- x -->partir"),
        ("vingt\n  et <b>un</b>", "vingt-et-<b>un</b>"),
        ("co&ucirc;t, &eacute;v&eacute;nement", "cout, &eacute;v&egrave;nement"),
        ("<p>Il part</p><p>Connaître Paris</p>", "<p>Il part</p><p>Connaitre Paris</p>"),
        ("<P CLASS=x>le coût<p <b>le goût", "<P CLASS=x>le cout<p <b>le gout"),
        (
            '<html lang="en"><p lang=en>le leader<p>le leader',
            '<html lang="en"><p lang=en>le leader<p>le leadeur',
        ),
        ("<div lang=en>veto <q lang=fr-CA>veto</q> veto", "<div lang=en>veto <q lang=fr-CA>véto</q> veto"),
    ],
)
def test_page(old, new):
    assert rectify_html(old) == new


@pytest.mark.parametrize(
    "page",
    [
        "<li>des</li><li>après-midi</li>",
        "vingt<br>quatre",
        "<td>laissés</td><td>partir</td>",
        '<a href="coût.html" title="coût">x</a><!-- coût -->',
        "<script>coût</script><style>coût</style><code>coût</code><pre>coût</pre>",
        "<h1>Capelle</h1><p>Ni<b>velles</b> est une ville",
    ],
)
def test_page_stays(page):
    assert rectify_html(page) == page


@quick
@given(PAGES)
def test_only_rectified_letters_change_in_any_page(page):
    """The marks tell each change's old letters: put those back, and the page is whole again."""
    explained = ASSETS.sub("", rectify_html(page, explain=True), count=1)
    once = rectify_html(page)
    assert MARKS.sub("", explained) == once
    assert rectify_html(once) == once
    assert _skeleton(once) == _skeleton(page)
    if "<title>" not in page and "<option>" not in page and "vingt" not in page:
        assert MARKS.sub("", LETTERS.sub(lambda letters: letters[1], explained)) == page


def _skeleton(page):
    """The page without the characters that rectifying WORDS may touch."""
    return re.sub(r"&ucirc;|&#\d+;|[ûuîis\s-]", "", page)


@quick
@given(st.lists(st.sampled_from(NOISE.split(" ")) | st.text("abc <>/&;\"'=!-", max_size=8)).map("".join))
def test_a_page_with_nothing_to_rectify_comes_out_the_same(page):
    page = page.replace("û", "u")
    assert rectify_html(page) == page


def test_marks_are_the_papers():
    explained = ASSETS.sub("", rectify_html("le bûcher est dû", explain=True))
    assert re.sub(r' (title|data-old)="[^"]*"', "", explained) == (
        'le <span class="recto">b<span class="rule4">u</span>cher</span> '
        'est <span class="recto_ex">d<span class="rule4">û</span></span>'
    )
    assert 'title="The circumflex is dropped' in explained


def test_marks_do_not_cross_tags_or_enter_a_title():
    page = "<!DOCTYPE html><head><title>le coût</title><meta charset=utf-8></head><b>le co</b>ût"
    explained = rectify_html(page, explain=True, ui_language="fr")
    assert explained.startswith("<!DOCTYPE html><head><title>le cout</title><meta charset=utf-8><style>")
    assert re.sub(r"<span [^>]*>", "<span>", explained).endswith(
        "<b>le <span>co</span></b><span><span>u</span>t</span>"
    )
    assert "circonflexe" in explained


def test_text_stays_text_in_its_page():
    page = explain_text("le coût <img src=x onerror=alert(1)> & {text}")
    assert "&lt;img src=x onerror=alert(1)&gt; &amp; {text}" in page
    assert 'co<span class="rule4" data-old="û">u</span>t' in page
