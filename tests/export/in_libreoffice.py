"""The OpenOffice extensions in LibreOffice. Slow, so it runs only when named: see docs/hunspell.md."""

import json

import pytest

import harafi
from export.words import TABLES
from harafi.export.openoffice import export_extension
from harafi_build.libreoffice import Profile, find_office_python
from harafi_build.trial import sample_document


@pytest.mark.parametrize(
    ("tag", "marked_as", "also"),
    [
        ("ha-NG", "ha-NG", []),
        ("ha-NE", "ha-NG", ["ha-NG"]),
        ("wo", "wo-SN", []),
        ("zgh", "zgh", []),
        ("ar", "ar-MA", []),
    ],
)
def test_writer_marks_the_wrong_words_alone(tag, marked_as, also, tmp_path, unavailable):
    if not find_office_python():
        unavailable("LibreOffice with Python support is not installed")
    right, wrong, _ = TABLES[tag]
    checker = harafi.load(tag)
    profile = Profile.throwaway(tmp_path / "profile")
    profile.install(export_extension(checker, tmp_path, also))
    locale = checker.info.locales[0]._replace(tag=marked_as)
    document = tmp_path / "sample.fodt"
    language = checker.info._replace(sample=f"{right} {wrong}", locales=(locale,))
    document.write_text(sample_document([language]), "utf-8")
    marks = json.loads(profile.control("report", document.as_uri()).splitlines()[-1])["marks"]
    assert [mark["text"].lstrip("’") for mark in marks] == [word.lstrip("’") for word in wrong.split()]
    assert any(mark["suggestions"] for mark in marks)
