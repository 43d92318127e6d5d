"""Small .odt and .docx documents, built in memory."""

import io
import zipfile

ODF = "urn:oasis:names:tc:opendocument:xmlns"
ODF_NAMESPACES = (
    f'xmlns:office="{ODF}:office:1.0" xmlns:text="{ODF}:text:1.0" xmlns:draw="{ODF}:drawing:1.0" '
    f'xmlns:style="{ODF}:style:1.0" xmlns:fo="{ODF}:xsl-fo-compatible:1.0"'
)
WORD_NAMESPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
)
ODT_TYPE = "application/vnd.oasis.opendocument.text"


def archive(members, method=zipfile.ZIP_DEFLATED):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as packed:
        for name, content in members.items():
            packed.writestr(name, content, zipfile.ZIP_STORED if name == "mimetype" else method)
    return output.getvalue()


def odf_xml(body):
    return f"<office:document-content {ODF_NAMESPACES}>\n {body}\n</office:document-content>"


def odt(body, prologue="", **members):
    return archive({"mimetype": ODT_TYPE, "content.xml": prologue + odf_xml(body), **members})


def links(**targets):
    return "<Relationships>{}</Relationships>".format(
        "".join(f'<Relationship Type="x/{kind}" Target="{target}"/>' for kind, target in targets.items())
    )


def docx(body, **parts):
    return archive(
        {
            "_rels/.rels": links(officeDocument="/word/main.xml"),
            "word/_rels/main.xml.rels": links(**{kind: f"{kind}.xml" for kind in parts}),
            **{
                f"word/{name}.xml": f"<w:document {WORD_NAMESPACES}>{content}</w:document>"
                for name, content in {"main": body, **parts}.items()
            },
        }
    )


def runs(*texts):
    return "".join(f"<w:r><w:t>{text}</w:t></w:r>" for text in texts)
