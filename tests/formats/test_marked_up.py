"""Markdown, LaTeX, PO and subtitles: what is read, and that only prose ever changes."""

import re
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from harafi.findings import Replacement, apply_replacements
from harafi.formats import limits
from harafi.formats.limits import FileError
from harafi.formats.prose import Prose, format_of
from harafi.formats.source import Source

TIMES = "00:00:01,000 --> 00:00:03,000"
EVENT = "Dialogue: 0,0:00:01.00,0:00:03.00,kudi,kudi,0,0,0,kudi,"


@pytest.fixture(autouse=True)
def parser_under_wine(request):
    is_markdown = hasattr(request.node, "callspec") and "markdown" in request.node.callspec.params.values()
    if is_markdown and sys.platform == "win32":
        pytest.importorskip("pyromark", reason="Wine 8 lacks a library that it needs", exc_type=ImportError)


def seen(text, file_format):
    """The prose, with a dot for each piece of code."""
    return re.sub("\ufffc+", "•", Prose(text, file_format).prose)


@pytest.mark.parametrize(
    ("file_format", "text", "prose"),
    [
        ("markdown", "---\na: b\n---\n# ƙ**as**a {#x}\n> B &amp;\r\n> c \\*", "ƙasa •\nB & c *"),
        ("markdown", "+++\na = 1\n+++\na\n\n---\nb\n\n---\n", "a\nb"),
        (
            "markdown",
            "A `x` [b](y 'z') <http://x> $x$[^n]\n\n[^n]: C",
            "A • b • •\nC",
        ),
        ("markdown", "|A|B|\n|-|-|\n|C \\| d|`x`|", "A\nB\nC | d\n•"),
        ("markdown", "A <kbd>x</kbd> b<!-- x --><br>c\n\n<p title=x>D&eacute;<pre>x</pre>", "A • b c\nDé"),
        ("markdown", "A {{ x }} [[x]] {% x %} :x: \\(x\\) [b][x]", "A • • • • • [b]•"),
        ("markdown", "A:\n```\nx\n```\nb.\n\nc", "A:\n•b.\nc"),
        ("markdown", "A\rb\r\r    x\r", "A b"),
        ("latex", "\\usepackage{x} x\\title{A}\\begin{document}B\n c\n\nD\\end{document}x", "A\nB c\nD"),
        ("latex", "\\section*[A]{B}\\label{x}C \\ref {x} \\cite[x]{x} \\own{x}{x} d", "A\nB\nC • • • d"),
        ("latex", "A $x \\text{$x$}$ $$x$$ \\[x\\] \\(x\\) \\begin{align*}x\\end{align*} b", "A • • • • • b"),
        ("latex", "ku%x\n  di 5\\% \\verb|%x| \\url{x%x} \\href{x%}{a} \\textcolor{x}{b}", "kudi 5% • • a b"),
        ("latex", "\\m{k}asa b\\\"egg {\\`a}\\ng{}a \\'{e} ``a''~b\\-c", "ƙasa bëgg àŋa é “a”\xa0bc"),
        ("latex", "A\\footnote{B.} c {\\tt x} {\\bf d}\\\\[2x] e", "A\nB.\n•c • d e"),
        ("latex", "\\begin{tabular}{ll}A & B\\end{tabular}\\begin{frame}[x]{C}", "A\nB\nC"),
        ("latex", "\\def\\a#1{x}\\newcommand\\b[1]\n{x}\\iffalse x\\fi \\input x A", "• • A"),
        ("latex", "\\def\\be{\\begin{equation}}\\def\\ee{\\end{equation}} A \\be x \\ee b", "• A • b"),
        ("latex", "A $x\n\nB \\ref{x\n\nC", "A •\nB •\nC"),
        ("po", 'msgid ""\nmsgstr "x"\n#~ msgstr "x"\nmsgctxt "x"\nmsgid "X"\nmsgstr ""\n"ku"\n"di"', "kudi"),
        ("po", 'msgid "X"\nmsgid_plural "x"\nmsgstr[0] "A\\nb"\nmsgstr[1] "\\"C\\"\\td"', 'A b\n"C" d'),
        (
            "po",
            'msgid "X"\nmsgstr "%s %1$s %(x"\n"x)d {x} {n, x {x}} ${x} $x <x y> 5% da"',
            "• • • • • $• • • 5% da",
        ),
        (
            "po",
            'msgid "_File"\nmsgstr "Ku_di"\nmsgid "X :x a_b --x"\nmsgstr ":x a_b --x :a"',
            "Kudi\n• • • :a",
        ),
        ("po", 'msgid "x"\nmsgstr "a"', "•a"),
        (
            "srt",
            f"1\n{TIMES}\n{{\\an8}}<i>A\nb</i>,\n\n2\n{TIMES}\nc.\n3\n{TIMES}\nd\n- E",
            "A b, c.\nd\n- E",
        ),
        ("vtt", f"WEBVTT x\n\nNOTE x\nx\n\nx\n{TIMES} x:x\n<v x>A&amp;<c.x>b</c>\n\nSTYLE\nx", "A&b"),
        (
            "ass",
            f"[Script Info]\nTitle: x\n[Events]\n{EVENT}{{x}}A,\\Nb{{\\p1}}m 0{{\\p0}}\\hc\nComment: x",
            "A, b c",
        ),
        ("ass", "[Events]\nFormat: Style, Text\nDialogue: x,A\nDialogue: y,B.\nDialogue: x,c", "A\nB.\n•c"),
    ],
)
def test_the_prose_is_what_a_reader_sees(file_format, text, prose):
    assert seen(text, file_format) == prose


#: For each format: how a file starts, what ends a passage, and passages. `@` is prose, and `kudi` is not.
PASSAGES = {
    "markdown": (
        "---\nkudi: kudi\n---\n\n",
        "\n\n",
        "# @ {#kudi}¦@ *@* **@**\n@¦[@](kudi 'kudi') ![@](kudi.png)¦`kudi` @ $kudi$¦"
        "```kudi\nkudi\n```¦> @\n> @¦"
        "- @\n- [x] @¦[kudi] [kudi][] [@][kudi]\n\n[kudi]: kudi¦<p id='kudi'>@</p>¦@ <code>kudi</code> é¦"
        "|@|@|\n|-|-|\n|`kudi`|@|¦{{ kudi }} @ [[kudi]]¦@[^kudi]\n\n[^kudi]: @¦<!-- kudi\n\nkudi -->",
    ),
    "latex": (
        "\\usepackage[kudi]{kudi}\n\\begin{document}\n",
        "\n",
        "\\section{@}\\label{kudi}¦@ \\emph{@} \\kudi¦$kudi$ @ \\[kudi\\]¦@ % kudi¦"
        "\\cite[kudi]{kudi} @~\\ref{kudi}¦"
        "\\begin{verbatim}\nkudi }\n\\end{verbatim}¦"
        "\\begin{kudi}{kudi}\n\\item @\n\\end{kudi}¦@\\footnote{@}¦"
        "\\href{kudi}{@} \\verb+kudi+¦\\newcommand{\\kudi}{kudi}¦¦\\hook{}kudi é @",
    ),
    "po": (
        'msgid ""\nmsgstr "Language-Team: kudi\\n"\n\n',
        "\n\n",
        '# kudi\nmsgctxt "kudi"\nmsgid "kudi"\nmsgstr "@"¦msgid ""\n"kudi"\nmsgstr ""\n"@ "\n"\\"@\\"\\n@"¦'
        'msgid "a"\nmsgid_plural "kudi"\nmsgstr[0] "@ {kudi}"\nmsgstr[1] "%(kudi)s é @"¦#~ msgstr "kudi"¦'
        'msgid "a :kudi"\nmsgstr "<a href=\\"kudi\\">@</a> :kudi $kudi"¦msgid "a"\nmsgstr "\\306\\231kudi @"',
    ),
    "srt": (f"1\n{TIMES}\n", f"\n\n2\n{TIMES}\n", '@¦<font face="kudi">@</font>\n@.¦{\\fnkudi}@ é¦- @\n- @'),
    "vtt": (
        "WEBVTT kudi\n\n",
        "\n\n",
        f"NOTE kudi\nkudi¦STYLE\n::cue(.kudi) {{}}¦"
        f"kudi\n{TIMES} region:kudi\n<v kudi>@ &amp; é\n<c.kudi>@</c>",
    ),
    "ass": (
        "[V4+ Styles]\nFormat: Name\nStyle: kudi\n[Events]\n",
        "\n",
        f"{EVENT}@, é\\N@¦{EVENT}{{\\rkudi}}@ {{kudi}}¦"
        f"Comment: 0,0,0,kudi,,0,0,0,,kudi¦; kudi¦{EVENT}{{\\p1}}kudi",
    ),
}


def rewritten(text, file_format, pattern, new):
    file = Prose(text, file_format)
    changes = [Replacement(*match.span(), new) for match in re.finditer(pattern, file.prose)]
    return apply_replacements(text, file.edits(filter(file.allows, changes)))


@pytest.mark.parametrize("file_format", PASSAGES)
@settings(derandomize=True, deadline=None, max_examples=60)
@given(
    data=st.data(), line_end=st.sampled_from(["\n", "\r\n"]), new=st.sampled_from(["kuɗi", "ku di", "ƙuɗin"])
)
def test_all_the_prose_changes_and_nothing_else(file_format, data, line_end, new):
    start, between, passages = PASSAGES[file_format]
    chosen = data.draw(st.lists(st.sampled_from(passages.split("¦")), max_size=8))
    template = (start + between.join(chosen)).replace("\n", line_end)
    assert rewritten(template.replace("@", "kudi"), file_format, "kudi", new) == template.replace("@", new)


@settings(derandomize=True, deadline=None, max_examples=60)
@given(
    st.lists(st.sampled_from(PASSAGES["markdown"][2].split("¦")), max_size=8), st.sampled_from(["\n", "\r\n"])
)
def test_without_its_parser_markdown_still_keeps_all_but_its_prose(passages, line_end):
    start, between, _ = PASSAGES["markdown"]
    template = (start + between.join(["A @ [@](kudi)\n@.", *passages])).replace("\n", line_end)
    with pytest.MonkeyPatch.context() as patch:
        patch.setitem(sys.modules, "pyromark", None)
        changed = rewritten(template.replace("@", "ŋkudiŋ"), "markdown", "kudi", "kuɗi")
    assert changed.count("ŋkuɗiŋ") >= 3
    assert re.sub("ŋku[dɗ]iŋ", "@", changed) == template


@pytest.mark.parametrize("file_format", PASSAGES)
@settings(derandomize=True, deadline=None, max_examples=150)
@given(data=st.data())
def test_a_damaged_file_maps_in_order_and_keeps_its_markup(file_format, data):
    start, between, passages = PASSAGES[file_format]
    scraps = sorted(set(re.findall(r"\\?\w+|[^¦]", between + passages.replace("@", "ŋ"))))
    pieces = st.sampled_from(
        [*scraps, *passages.replace("@", "ŋ").split("¦"), between, "\r", "\t", "\U0001f600"]
    )
    text = start + "".join(data.draw(st.lists(pieces, max_size=20)))
    file = Prose(text, file_format)
    edges = [edge for at in range(len(file.prose)) for edge in file.span(at, at + 1)]
    assert edges == sorted(edges)
    changed = rewritten(text, file_format, "ŋ", "ɲ")
    assert changed.replace("ɲ", "ŋ") == text
    assert Prose(changed, file_format).prose.replace("ɲ", "ŋ") == file.prose


@pytest.mark.parametrize(
    ("file_format", "text", "old", "new", "expected"),
    [
        ("markdown", "**zasu** ma ta", "zasu", "za su", "**za su** ma ta"),
        ("markdown", "a *yan*", "yan", "’yan", "a *’yan*"),
        ("markdown", "ku**d**i", "kudi", "kuɗi", "ku**ɗ**i"),
        ("markdown", "**za**su", "zasu", "za su", None),
        ("markdown", "*ma* *ta*", "ma ta", "mata", None),
        ("markdown", "ma\nta", "ma ta", "mata", None),
        ("markdown", "<ƙasa>", "ƙasa", "kasa", None),
        ("latex", "b\\'egg", "bégg", "bëgg", "bëgg"),
        ("latex", "\\m{k}udi", "ƙudi", "ƙuɗi", "\\m{k}uɗi"),
        ("latex", "a \\bf'yan", "'yan", "yan", None),
        ("latex", "ma~ta", "ma\xa0ta", "mata", None),
        ("po", 'msgid "A"\nmsgstr "ku"\n"di"', "kudi", "ƙuɗi", 'msgid "A"\nmsgstr "ƙu"\n"ɗi"'),
        ("po", 'msgid "A"\nmsgstr "a b"', "a", '"a', None),
        ("srt", f"{TIMES}\nma\n\n{TIMES}\nta", "ma ta", "mata", None),
    ],
)
def test_a_change_is_made_only_where_the_markup_survives(file_format, text, old, new, expected):
    assert old in Prose(text, file_format).prose
    assert rewritten(text, file_format, old, new) == (expected or text)


def test_the_format_is_told_by_an_editor_or_by_the_name():
    assert format_of("A.TEX") == format_of("a.txt", "tex") == "latex"
    assert format_of("a.srt", "plaintext") == "srt"
    assert format_of("a", "plaintext") == "text"
    assert format_of("a.py", "python") is None


@pytest.mark.parametrize("file_format", PASSAGES)
def test_a_file_over_the_limit_is_refused(monkeypatch, file_format):
    monkeypatch.setattr(limits, "MARKUP_BYTES", 9)
    with pytest.raises(FileError, match="over the limit"):
        seen("ƙ" * 5, file_format)


@pytest.mark.parametrize("file_format", ["po", "srt", "vtt", "ass"])
def test_a_misnamed_file_does_not_pass_for_a_faultless_one(file_format):
    assert seen("", file_format) == ""
    with pytest.raises(FileError, match="this is not .*--input-format text"):
        seen("Ya samu kudi.", file_format)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        (
            "a.po",
            'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=ISO-8859-1\\n"\nmsgid "A"\nmsgstr "e"',
        ),
        ("a.tex", "\\usepackage[latin1]{inputenc}\\begin{document}e"),
    ],
)
def test_a_file_stays_in_the_encoding_that_it_declares(name, text):
    source = Source(text.encode(), name, None, None)
    assert b"\xeb" in source.rewrite([Replacement(0, 1, "ë")])
    for encoding in (None, "utf-8"):
        with pytest.raises(FileError, match="save it as UTF-8, and declare that"):
            source.rewrite([Replacement(0, 1, "ŋ")], encoding)
