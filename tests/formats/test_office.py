import io
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from formats.documents import ODT_TYPE, archive, docx, odf_xml, odt, runs
from harafi.findings import Replacement
from harafi.formats import limits
from harafi.formats.limits import FileError
from harafi.formats.office import OfficeFile
from harafi.formats.source import read_stream

ENTITIES = '<!DOCTYPE a [<!ENTITY a "aaaaaaaaaa"><!ENTITY b "&a;&a;&a;&a;&a;&a;&a;&a;">]>'


def test_odt_text_is_what_a_reader_sees():
    body = """
    <text:tracked-changes><text:p>deleted</text:p></text:tracked-changes>
    <text:h>ƙ<text:span>as</text:span>a &amp;
        gari</text:h>
    <text:p>a<text:s text:c="2"/>b<text:tab/>c<text:line-break/>d<text:note>
      <text:note-citation>1</text:note-citation><text:note-body><text:p>note</text:p></text:note-body>
    </text:note> e<office:annotation><text:p>comment</text:p></office:annotation></text:p>
    <text:p>f <draw:frame text:anchor-type="as-char"/> f</text:p>"""
    document = OfficeFile(odt(body, **{"styles.xml": odf_xml("<text:p>header</text:p>")}))
    assert document.text == "ƙasa & gari\na  b\tc\nd e\nf \ufffc f\nnote\nheader\n"


def test_docx_text_is_what_a_reader_sees():
    box = f"<w:p>{runs('box')}</w:p>"
    body = f"""
    <w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>{runs("ƙ", "as")}<w:proofErr/><w:ins>{runs("a")}</w:ins>
      <w:del><w:r><w:delText>gone</w:delText></w:r></w:del><w:r><w:instrText>PAGE</w:instrText><w:tab/></w:r>
      <mc:AlternateContent><mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback></mc:AlternateContent>
      {runs("b")}</w:p>"""
    parts = {kind: f"<w:p>{runs(kind)}</w:p>" for kind in ("header", "footnotes", "comments")}
    assert OfficeFile(docx(body, **parts)).text == "ƙasa\tb\nbox\nfootnotes\nheader\n"


@pytest.mark.parametrize(
    "make",
    [
        lambda a, b, c: odt(f"<text:p>é &amp; {a}<text:span>{b}</text:span> {c} &lt;</text:p>", picture="\0"),
        lambda a, b, c: docx(f"<w:p>{runs('é &amp; ' + a, b, f' {c} &lt;')}</w:p>"),
    ],
)
def test_rewriting_keeps_each_letter_in_its_run(make):
    def members(data):
        with zipfile.ZipFile(io.BytesIO(data)) as packed:
            return [(entry.filename, entry.compress_type, packed.read(entry)) for entry in packed.infolist()]

    document = OfficeFile(make("ku", "&#100;i", "yan"))
    rewritten = document.rewrite([Replacement(4, 8, "kuɗi"), Replacement(9, 12, "’yan")])
    assert members(rewritten) == members(make("ku", "ɗi", "’yan"))


REFUSED = {
    "has a DOCTYPE": lambda: odt("<text:p>&b;</text:p>", ENTITIES),
    "_rels/.rels": lambda: archive({"_rels/.rels": ENTITIES + "<a>&b;</a>"}),
    "zip bomb": lambda: odt(" " * 2 * limits.ANY_RATIO_BYTES),
    "500 elements deep": lambda: odt("<text:span>" * limits.XML_DEPTH),
    "damaged: content.xml: mismatched tag": lambda: odt("<text:p>"),
    "cut short": lambda: odt("<text:p/>")[:-30],
    "has no content.xml": lambda: archive({"mimetype": ODT_TYPE}),
    "password: save": lambda: odt("", **{"META-INF/manifest.xml": "<manifest:encryption-data/>"}),
    "not a text document": lambda: archive({"mimetype": ODT_TYPE.replace("text", "spreadsheet")}),
    "not an .odt or .docx": lambda: archive({"photo.jpg": ""}),
    "packed by a method": lambda: archive({"content.xml": odf_xml("")}, zipfile.ZIP_BZIP2),
    "old Word .doc": lambda: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1",
    "PDF": lambda: b"%PDF-1.7",
    "not a zip archive": lambda: b"words",
    "is empty": lambda: b"",
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_bad_document_is_refused_with_the_cause(cause):
    with pytest.raises(FileError, match=cause):
        read_stream(io.BytesIO(REFUSED[cause]()), "a.odt")


@pytest.mark.parametrize(
    ("limit", "what"),
    [
        ("DOCUMENT_BYTES", "the document"),
        ("ZIP_DIRECTORY_BYTES", "list of files"),
        ("XML_BYTES", "unpacked XML"),
        ("TEXT_BYTES", "text"),
        ("XML_TAGS", "tags in content.xml"),
    ],
)
def test_each_size_limit_holds(monkeypatch, limit, what):
    monkeypatch.setattr(limits, limit, 50)
    with pytest.raises(FileError, match=f"{what} is over the limit"):
        read_stream(
            io.BytesIO(odt('<text:p><text:s text:c="999999999999"/></text:p>' + "<a/>" * 50)), "a.odt"
        )


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.integers(0, 10_000), st.integers(0, 255))
def test_a_damaged_byte_is_reported_or_harmless(position, value):
    data = bytearray(odt("<text:p>ƙasa</text:p>"))
    data[position % len(data)] = value
    try:
        assert OfficeFile(bytes(data)).text == "ƙasa\n"
    except FileError as error:
        assert "document" in str(error) or "bomb" in str(error)
