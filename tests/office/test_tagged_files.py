"""Files whose language tag is not one that the menu sets. The sentences are model-labelled."""

import zipfile

import pytest

from harafi_office.locales import tag_of
from office.harness.writer import first_suggestion, wait_for_underlines

# A misspelling, its correction, and a word to repeat.
WORDS = {
    "ha": ("kungiya", "ƙungiya", "gode"),
    "wo": ("jerejef", "jërëjëf", "xale"),
    "zgh": ("ⵜⴰⵎⴰⵣⵉⵖⵖⵜ", "ⵜⴰⵎⴰⵣⵉⵖⵜ", "ⵜⵓⵜⵍⴰⵢⵜ"),
}
ODF = "urn:oasis:names:tc:opendocument:xmlns"
OOXML = "http://schemas.openxmlformats.org"


def write_odt(path, text, tag, is_complex):
    language, *subtags = tag.split("-")
    parts = {"language": language, **{"script" if len(part) == 4 else "country": part for part in subtags}}
    name = "style:{}-complex" if is_complex else "fo:{}"
    marks = " ".join(f'{name.format(key)}="{value}"' for key, value in parts.items())
    spaces = " ".join(f'xmlns:{prefix}="{ODF}:{prefix}:1.0"' for prefix in ("office", "style", "text"))
    kind = "application/vnd.oasis.opendocument.text"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", kind)
        archive.writestr(
            "META-INF/manifest.xml",
            f"""<manifest:manifest xmlns:manifest="{ODF}:manifest:1.0">
            <manifest:file-entry manifest:full-path="/" manifest:media-type="{kind}"/>
            <manifest:file-entry manifest:full-path="content.xml" manifest:media-type="text/xml"/>
            </manifest:manifest>""",
        )
        archive.writestr(
            "content.xml",
            f"""<office:document-content {spaces} xmlns:fo="{ODF}:xsl-fo-compatible:1.0">
            <office:automatic-styles><style:style style:name="P" style:family="paragraph">
            <style:text-properties {marks}/></style:style></office:automatic-styles>
            <office:body><office:text><text:p text:style-name="P">{text}</text:p></office:text></office:body>
            </office:document-content>""",
        )


def write_docx(path, text, tag, is_complex):
    kind = "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(
            "[Content_Types].xml",
            f"""<Types xmlns="{OOXML}/package/2006/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Override PartName="/word/document.xml" ContentType="{kind}"/></Types>""",
        )
        archive.writestr(
            "_rels/.rels",
            f"""<Relationships xmlns="{OOXML}/package/2006/relationships"><Relationship Id="r1"
            Type="{OOXML}/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/>
            </Relationships>""",
        )
        archive.writestr(
            "word/document.xml",
            f"""<w:document xmlns:w="{OOXML}/wordprocessingml/2006/main"><w:body><w:p><w:r>
            <w:rPr><w:lang w:{"bidi" if is_complex else "val"}="{tag}"/></w:rPr><w:t>{text}</w:t>
            </w:r></w:p></w:body></w:document>""",
        )


@pytest.mark.parametrize(("suffix", "write"), [("odt", write_odt), ("docx", write_docx)])
@pytest.mark.parametrize(
    ("tag", "code"),
    [
        ("ha-Latn", "ha"),
        ("ha-Latn-NE", "ha"),
        ("ha-CM", "ha"),
        ("wo-GM", "wo"),
        ("zgh-Tfng-MA", "zgh"),
        ("tzm-Tfng-MA", "zgh"),
    ],
)
def test_a_file_gets_both_kinds_of_mark_and_keeps_its_tag(office, tmp_path, suffix, write, tag, code):
    wrong, right, repeated = WORDS[code]
    path, is_complex = tmp_path / f"letter.{suffix}", code == "zgh"
    write(path, f"{right.capitalize()} {wrong} {repeated} {repeated}.", tag, is_complex)
    document = office.open(path)
    wait_for_underlines(office, repeated, {"blue"}, occurrence=1)
    assert first_suggestion(office, wrong) == right
    cursor = document.CurrentController.ViewCursor
    assert tag_of(cursor.CharLocaleComplex if is_complex else cursor.CharLocale) == tag
