import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from harafi.engine.markup.html import read_html
from harafi.findings import Replacement


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("<p>a</p>\n<p> b\r\n  c </p>", "a\nb c\n"),
        ("ƙ<b>as</b>a<br>ta<wbr>re", "ƙasa\ntare"),
        ("&#409;asa &#x199;asa &eacute;t&eacute &amp; R&D &#146;y", "ƙasa ƙasa été & R&D ’y"),
        ("a<script>if (a<b) '</p>'</script><style>p{}</style><!-- <p> -->b", "ab"),
        ("da <code>x <b>y</b></code> da <img alt='a > b'>.", "da \ufffc da \ufffc."),
        ("<pre>x</pre>a", "a"),
        ("<p><code>open</p><p>read</p>", "\ufffc\nread\n"),
        ("<TITLE>a <b> c</TITLE>d", "a <b> c\nd"),
        ("<title>open<p>a", "open\na"),
        ("<script src='x'/>a<svg/>b", "a\ufffcb"),
        ("1 < 2 and a <b", "1 < 2 and a <b"),
        ('<a href="x>a</a>', "a"),
        ("<?xml?><!DOCTYPE html><![CDATA[ > x ]]><!-->a<!-- open >", "a"),
        ("<p>a</p>b<!-- never closed", "a\nb"),
        ("a<!--", "a"),
        ("&unknown; &#" + "9" * 5000 + ";", "\ufffc \ufffc"),
    ],
    ids=lambda value: value[:30],
)
def test_visible_text(source, text):
    assert read_html(source).text == text


def test_pre_is_read_line_by_line_on_request():
    assert read_html("<pre>a\nb\n\n <code>x</code></pre>c\nd", read_pre=True).text == "a\nb\n\ufffc\nc d"


def test_offsets_lead_back_to_the_source():
    source = "<p>Le  <i>co</i>&ucirc;t.</p>"
    page = read_html(source)
    assert source[slice(*page.source_span(3, 7))] == "co</i>&ucirc;t"
    assert [source[start:end] for start, end in page.source_runs(3, 7)] == ["co", "&ucirc;t"]


@pytest.mark.parametrize(
    ("source", "old", "new", "rewritten"),
    [
        ("c<b>oû</b>t &eacute;", "coût", "cout", "c<b>ou</b>t &eacute;"),
        ("&eacute;v&eacute;nement", "événement", "évènement", "&eacute;v&egrave;nement"),
        ("vingt <b>\n et</b>\n  un", "vingt et un", "vingt-et-un", "vingt-<b>et</b>-un"),
        ("<i>week</i>-<i>end</i>", "week-end", "weekend", "<i>week</i><i>end</i>"),
        ("<i>char</i>iot", "chariot", "charriot", "<i>charr</i>iot"),
        ("a <i>yan</i>", "yan", "’yan", "a <i>’yan</i>"),
        ("<île <b>", "île", "ile", "<&#105;le <b>"),
        ("a b", "b", "<b>", "a &lt;b&gt;"),
    ],
)
def test_rewriting_touches_only_the_changed_letters(source, old, new, rewritten):
    page = read_html(source)
    start = page.text.index(old)
    assert page.rewrite([Replacement(start, start + len(old), new)]) == rewritten


def test_a_title_allows_no_elements():
    page = read_html("<title>a</title><p>b<select><option>c<option>d</select>e")
    assert [page.allows_elements(page.text.index(letter)) for letter in "abcde"] == [0, 1, 0, 0, 1]


FRAGMENTS = "<p>|</p>|<b>|</b>|<code>|</code>|<!--|-->|<|>|&|&amp;|<a x='|'| |\r\n|é|a|<script>|<title>|&#"


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.lists(st.sampled_from(FRAGMENTS.split("|")) | st.text(max_size=2)).map("".join))
def test_any_page_maps_in_order_and_changes_only_where_asked(source):
    page = read_html(source)
    edges = [edge for at in range(len(page.text)) for edge in page.source_span(at, at + 1)]
    assert edges == sorted(edges)
    assert page.rewrite([]) == source
    rewritten = page.rewrite(Replacement(*match.span(), "è") for match in re.finditer("é", page.text))
    assert rewritten.replace("è", "é") == source.replace("è", "é")
    assert read_html(rewritten).text == page.text.replace("é", "è")
