"""Changes that add, remove and move letters and spaces, written back into each format."""

import io
import re
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from formats.documents import docx, odt, runs
from harafi.findings import Replacement, apply_replacements
from harafi.formats.source import read_stream

KEPT = ' xml:space="preserve"'


def opened(kind, body):
    wrapped = {
        "txt": lambda: body.encode(),
        "html": lambda: f"<p>{body}</p>".encode(),
        "odt": lambda: odt(f"<text:p>{body}</text:p>"),
        "docx": lambda: docx(f"<w:p>{body}</w:p>"),
    }
    return read_stream(io.BytesIO(wrapped[kind]()), f"a.{kind}")


def markup(kind, data):
    if kind in ("odt", "docx"):
        with zipfile.ZipFile(io.BytesIO(data)) as packed:
            data = packed.read("content.xml" if kind == "odt" else "word/main.xml")
    return re.search(r"(?s)<(?:\w+:)?p>(.*)</(?:\w+:)?p>", data.decode())[1]


def kept(text):
    return f"<w:r><w:t{KEPT}>{text}</w:t></w:r>"


@pytest.mark.parametrize(
    ("kind", "body", "new", "expected"),
    [
        ("html", "za<b>su</b>zo", "za su zo", "za <b>su </b>zo"),
        ("html", "da<b>kudi</b> n", "da kuɗin", "da <b>kuɗi</b>n"),
        ("html", "<i>zas</i> <b>uzo</b>", "za suzo", "<i>za s</i><b>uzo</b>"),
        ("html", "ma <b> karanta</b>", "makaranta", "ma<b>karanta</b>"),
        ("html", "d&eacute;<!-- a -->gg&#97;", "dé gga", "d&eacute; <!-- a -->gg&#97;"),
        ("html", "a <b>ngi</b>", "a ’ŋi", "a <b>’ŋi</b>"),
        ("odt", "za<text:span>su</text:span>", "za su", "za <text:span>su</text:span>"),
        ("odt", "ma<text:span><text:s/>ta</text:span>", "mata", "ma<text:span>ta</text:span>"),
        ("docx", runs("za", "su"), "za su", kept("za ") + runs("su")),
        ("docx", runs("zasu"), "za su", runs("za su")),
        ("docx", kept("za") + runs("su"), "za su", kept("za ") + runs("su")),
        ("docx", kept("za").replace("preserve", "default") + runs("su"), "za su", kept("za ") + runs("su")),
        ("docx", runs("za", "&#97; su"), "za su", runs("za") + kept(" su")),
        ("docx", kept("ma ") + runs("ta"), "mata", kept("ma") + runs("ta")),
    ],
)
def test_each_letter_keeps_its_formatting(kind, body, new, expected):
    file = opened(kind, body)
    change = Replacement(0, len(file.prose) - 1, new)
    assert file.allows(change)
    assert markup(kind, file.rewrite([change])) == expected


@pytest.mark.parametrize(
    ("kind", "body"),
    [
        *(("txt", f"ma{gap}ta") for gap in "\t\xa0\u202f\u2003"),
        *(
            ("html", f"ma{gap}ta")
            for gap in ["&nbsp;", "\n", " <b>\r\n</b>", "\t", "<img>", "<code>x</code>"]
        ),
        ("html", "<pre>ma    ta</pre>"),
        ("html", "R&ma ta"),
        ("odt", "ma<text:tab/>ta"),
        ("odt", "ma\nta"),
        ("odt", "ma <text:span> ta</text:span>"),
        ("odt", "ma<text:note><text:note-citation>1</text:note-citation></text:note> ta"),
        ("docx", runs("ma") + "<w:r><w:tab/></w:r>" + runs("ta")),
        ("docx", runs("ma") + "<w:r><w:noBreakHyphen/></w:r>" + runs("ta")),
        ("docx", runs("ma") + "<w:r><w:footnoteReference/></w:r>" + kept(" ta")),
    ],
)
def test_words_are_joined_only_across_a_plain_space(kind, body):
    file = opened(kind, body)
    start, end = re.search("ma.ta", file.prose).span()
    assert not file.allows(Replacement(start, end, "mata"))
    assert file.allows(Replacement(end - 2, end, "taa"))


PHRASES = st.lists(st.text("abkƙé’", min_size=1, max_size=4), min_size=1, max_size=3).map(" ".join)
RUNS = {
    "html": lambda pieces: "".join(f"<i>{piece}</i>" for piece in pieces),
    "odt": lambda pieces: "".join(f"<text:span>{piece}</text:span>" for piece in pieces),
    "docx": lambda pieces: "".join((kept if piece != piece.strip() else runs)(piece) for piece in pieces),
}


@pytest.mark.parametrize("kind", RUNS)
@settings(derandomize=True, deadline=None, max_examples=100)
@given(
    st.lists(st.tuples(PHRASES, PHRASES), min_size=1, max_size=3), st.sets(st.integers(1, 30)), st.booleans()
)
def test_the_text_changes_as_asked_and_the_tags_stay(kind, pairs, cuts, as_references):
    text, changes = "", []
    for old, new in pairs:
        changes.append(Replacement(len(text), len(text) + len(old), new))
        text += f"{old} "
    text += "."
    edges = sorted({0, len(text), *(cut for cut in cuts if cut < len(text))})
    body = RUNS[kind](text[start:end] for start, end in zip(edges, edges[1:]))
    file = opened(kind, body.encode("ascii", "xmlcharrefreplace").decode() if as_references else body)
    assert all(map(file.allows, changes))

    data = file.rewrite(changes)
    assert read_stream(io.BytesIO(data), f"a.{kind}").prose == apply_replacements(text, changes) + "\n"
    written = markup(kind, data)
    assert re.findall("<.*?>", written.replace(KEPT, "")) == re.findall("<.*?>", body.replace(KEPT, ""))
    assert not re.search("<w:t>( |[^<]* <)", written), "Word would drop this space"
