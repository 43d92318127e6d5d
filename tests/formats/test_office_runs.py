"""Text of a document that is not to be checked, not to be rewritten, or not seen."""

import io
import re
import zipfile

import pytest

from formats.documents import docx, odf_xml, odt, runs
from harafi.findings import Replacement
from harafi.formats.office import OfficeFile

WORD_STYLES = """
<w:style w:type="character" w:styleId="base"><w:rPr><w:noProof/></w:rPr></w:style>
<w:style w:type="character" w:styleId="code"><w:basedOn w:val="base"/></w:style>
<w:style w:type="character" w:styleId="loop"><w:basedOn w:val="loop"/></w:style>
<w:style w:type="paragraph" w:styleId="none"><w:rPr><w:lang w:val="zxx"/></w:rPr></w:style>"""
ODF_STYLES = """
<style:default-style style:family="paragraph">
  <style:text-properties style:language-complex="zxx"/></style:default-style>
<style:style style:family="text" style:name="base"><style:text-properties fo:language="zxx"/></style:style>
<style:style style:family="text" style:name="code" style:parent-style-name="base"/>
<style:style style:family="text" style:name="hidden">
  <style:text-properties text:display="none"/></style:style>"""
STRICT_MATH = '<m:oMath xmlns:m="http://purl.oclc.org/ooxml/officeDocument/math"><w:t>x</w:t></m:oMath>'


def run(properties, text):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def field(kind):
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def word(*content, **parts):
    return docx(f"<w:p>{''.join(content)}</w:p>", styles=WORD_STYLES, **parts)


def writer(content, before=""):
    return odt(f"{before}<text:p>{content}</text:p>", **{"styles.xml": odf_xml(ODF_STYLES)})


def span(style, text):
    return f'<text:span text:style-name="{style}">{text}</text:span>'


def tracked(kind):
    region = f'<text:changed-region text:id="c"><text:{kind}/></text:changed-region>'
    return writer(
        '<text:change-start text:change-id="c"/>a<text:change-end text:change-id="c"/> b',
        f"<text:tracked-changes>{region}</text:tracked-changes>",
    )


def summary(data):
    """The prose, with a dot for what is left out and brackets round a word that cannot be rewritten."""
    file = OfficeFile(data)

    def shown(match):
        return match[0] if file.can_write(Replacement(*match.span(), "x")) else f"[{match[0]}]"

    return re.sub("\ufffc+", "•", re.sub(r"\w+", shown, file.prose)).strip()


CASES = {
    "no proofing": (word(runs("a "), run("<w:noProof/>", "x y")), "a • •"),
    "switched off": (word(run('<w:rStyle w:val="code"/><w:noProof w:val="0"/>', "a")), "a"),
    "half a word": (word(runs("a x"), run('<w:lang w:val="zxx"/>', "x"), runs("x b")), "a • b"),
    "inherited": (word(run('<w:rStyle w:val="code"/>', "x"), run('<w:rStyle w:val="loop"/>', " a")), "• a"),
    "paragraph's style": (
        word('<w:pPr><w:pStyle w:val="none"/></w:pPr>', runs("x "), run('<w:lang w:val="ha"/>', "a")),
        "• a",
    ),
    "paragraph's mark": (word("<w:pPr><w:rPr><w:ins/><w:vanish/></w:rPr></w:pPr>", runs("a")), "a"),
    "former formatting": (word(run("<w:rPrChange><w:rPr><w:noProof/></w:rPr></w:rPrChange>", "a")), "a"),
    "box in a picture's run": (word(f"<w:r><w:rPr><w:noProof/></w:rPr><w:p>{runs('a')}</w:p></w:r>"), "a"),
    "second language": (word(run('<w:lang w:val="zxx" w:bidi="ar"/>', "ب")), "ب"),
    "simple field": (word(f"<w:fldSimple>{runs('a')}</w:fldSimple>", runs(" b")), "[a] b"),
    "nested fields": (
        word(
            *(field("begin"), field("begin"), field("separate"), runs("x"), field("end"), field("separate")),
            *(runs("a"), "</w:p><w:p>", runs("b"), field("end"), runs(" c")),
        ),
        "[a]\n[b] c",
    ),
    "bound control": (
        word(f"<w:sdt><w:sdtPr><w:dataBinding/></w:sdtPr>{runs('a')}</w:sdt>", runs(" b")),
        "[a] b",
    ),
    "insertion": (word(runs("a"), f"<w:ins>{runs('b')}</w:ins>", runs(" c")), "[ab] c"),
    "move": (word(f"<w:moveTo>{runs('a')}</w:moveTo>"), "[a]"),
    "hidden": (word(runs("gida"), run("<w:vanish/>", "zzz")), "gida"),
    "custom mark": (
        word(
            runs("gida"),
            '<w:r><w:footnoteReference w:customMarkFollows="1" w:id="2"/><w:t>zzz</w:t></w:r>',
            runs(" ne"),
            footnotes=f'<w:footnote w:id="2"><w:p>{runs("zzz", "Note")}</w:p></w:footnote>',
        ),
        "gida ne\nNote",
    ),
    "strict mathematics": (word(runs("a"), STRICT_MATH, runs("b")), "a•b"),
    "odt: no language": (writer(f"a {span('code', 'x')} ب"), "a • ب"),
    "odt: hidden": (writer(f"gida{span('hidden', 'zzz')}<text:script>zzz</text:script>"), "gida"),
    "odt: hidden section": (
        writer("a", '<text:section text:display="none"><text:p>x</text:p></text:section>'),
        "a",
    ),
    "odt: field": (writer("<text:title>a</text:title> <text:a>b</text:a>"), "[a] b"),
    "odt: index": (writer("b", "<text:index-body><text:p>a</text:p></text:index-body>"), "[a]\nb"),
    "odt: insertion": (tracked("insertion"), "[a] b"),
    "odt: tracked formatting": (tracked("format-change"), "a b"),
}


@pytest.mark.parametrize("name", CASES)
def test_what_is_read_and_what_may_be_rewritten(name):
    data, expected = CASES[name]
    assert summary(data) == expected


def test_smartart_is_read_once_and_rewritten_in_both_its_copies():
    def diagram(text):
        return f"<a:p><a:r><a:t>{text}</a:t></a:r></a:p>" * 2

    file = OfficeFile(word(runs("a"), diagramData=diagram("kudi"), diagramDrawing=diagram("kudi")))
    assert file.prose == "a\nkudi\nkudi\n"
    data = file.rewrite([Replacement(2, 6, "kuɗi"), Replacement(7, 11, "kuɗi")])
    with zipfile.ZipFile(io.BytesIO(data)) as packed:
        for part in ("diagramData", "diagramDrawing"):
            assert diagram("kuɗi") in packed.read(f"word/{part}.xml").decode()
