"""`build.py try`: the extension at work on a sample document, in a throwaway profile."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Sequence
from xml.sax.saxutils import escape

from harafi import LanguageInfo
from harafi_build import BuildError
from harafi_build.libreoffice import Profile, find_office_python, program_environment
from harafi_build.system import FONT_PACKAGES, OFFICE_PACKAGES, ensure_packages

_DOCUMENT = """<?xml version="1.0" encoding="UTF-8"?>
<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
 xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
 xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
 xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0"
 office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.text">
<office:automatic-styles>
<style:style style:name="title" style:family="paragraph">
<style:paragraph-properties fo:margin-top="0.5cm" fo:margin-bottom="0.1cm"/>
<style:text-properties fo:font-family="DejaVu Sans" fo:font-size="11pt" fo:font-weight="bold"
 fo:color="#555555"
 fo:language="zxx" fo:country="none"/>
</style:style>
{styles}
</office:automatic-styles>
<office:body><office:text>{paragraphs}</office:text></office:body>
</office:document>
"""
_STYLE = """<style:style style:name="{name}" style:family="paragraph">
<style:paragraph-properties {direction}/>
<style:text-properties fo:font-family="DejaVu Sans" fo:font-size="13pt" style:font-size-complex="15pt"
 {language}/>
</style:style>"""


def sample_document(languages: Sequence[LanguageInfo]) -> str:
    """A flat OpenDocument text with each language's sample under its name."""
    styles, paragraphs = [], []
    for language in languages:
        locale = language.locales[0]
        code, *subtags = locale.tag.split("-")
        country = next((subtag for subtag in subtags if len(subtag) != 4), "none")
        attributes = (
            f'style:language-complex="{code}" style:country-complex="{country}" fo:language="zxx"'
            if language.complex_script
            else f'fo:language="{code}" fo:country="{country}"'
        )
        direction = 'style:writing-mode="rl-tb" fo:text-align="end"' if language.right_to_left else ""
        styles.append(_STYLE.format(name=code, direction=direction, language=attributes))
        paragraphs.append(f'<text:p text:style-name="title">{escape(locale.names["en"])}</text:p>')
        for line in filter(str.strip, language.sample.splitlines()):
            paragraphs.append(f'<text:p text:style-name="{code}">{escape(line)}</text:p>')
    return _DOCUMENT.format(styles="\n".join(styles), paragraphs="\n".join(paragraphs))


def has_display() -> bool:
    return sys.platform in ("win32", "darwin") or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY")))


def ensure_office() -> None:
    """Install what LibreOffice lacks, unless it is a download that brings its own Python."""
    python = find_office_python()
    # The system's Python means the distribution's LibreOffice, which may be there without Writer.
    if python is None or python.parent == Path("/usr/bin"):
        ensure_packages([*OFFICE_PACKAGES, *(FONT_PACKAGES if has_display() else ())])


def try_extension(oxt: Path, languages: Sequence[LanguageInfo]) -> None:
    with tempfile.TemporaryDirectory(prefix="harafi-try-") as folder:
        profile = Profile.throwaway(Path(folder, "profile"))
        profile.install(oxt)
        document = Path(folder, "Harafi.fodt")
        document.write_text(sample_document(languages), encoding="utf-8")
        if has_display():
            print(
                "Opening Writer on a throwaway profile. Right-click an underlined word, or press F7.",
                flush=True,
            )
            if subprocess.run(profile.command(str(document)), env=program_environment()).returncode:
                raise BuildError("Writer ended with an error. Unset DISPLAY to try Harafi without a window.")
        else:
            print(
                "There is no display, so here is what LibreOffice flags in the sample document.\n", flush=True
            )
            _print_report(profile.control("report", document.as_uri()))


def _print_report(report: str) -> None:
    paragraphs = [json.loads(line) for line in report.splitlines()]
    for paragraph in paragraphs:
        print(paragraph["text"])
        for mark in paragraph["marks"]:
            suggestions = ", ".join(mark["suggestions"]) or "(no suggestion)"
            print(f"    {mark['colour']:4}  {mark['text']} -> {suggestions}  {mark['message']}".rstrip())
    if not any(paragraph["marks"] for paragraph in paragraphs):
        raise BuildError(
            "LibreOffice flagged nothing: the extension did not answer, or the samples have no error."
        )
