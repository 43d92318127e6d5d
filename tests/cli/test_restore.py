import os
from pathlib import Path

import pytest
from click.testing import CliRunner

from formats.documents import docx, odt, runs
from harafi.cli import cli
from harafi.formats.office import OfficeFile

PLAIN = "Kungiyar ta samu kudi"
RESTORED = "Ƙungiyar ta samu kuɗi"


@pytest.fixture
def file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = Path("a.txt")
    path.write_bytes(PLAIN.encode())
    return path


def restore(*arguments, **options):
    arguments = ["restore", "--lang", "ha", *map(str, arguments)]
    return CliRunner().invoke(cli, arguments, catch_exceptions=False, **options)


@pytest.mark.parametrize(("encoding", "mark"), [("utf-8", ""), ("utf-8", "\ufeff"), ("utf-16-be", "\ufeff")])
def test_encoding_and_line_ends_are_kept(encoding, mark):
    def saved(text):
        return f"{mark}{text}\r\n\r{text}\n".encode(encoding)

    assert restore(input=saved(PLAIN)).stdout_bytes == saved(RESTORED)


@pytest.mark.parametrize(("charset", "k", "d"), [("utf-8", "Ƙ", "ɗ"), ("windows-1252", "&#408;", "&#599;")])
def test_markup_is_kept(charset, k, d):
    page = "<META charset={}><p title='kudi'><b>{}</b>ungiyar  ta\r\nsamu ku{}i &amp; <code>kudi</code><!-- é"
    result = restore(input=page.format(charset, "K", "d").encode(charset))
    assert result.stdout_bytes == page.format(charset, k, d).encode(charset)


@pytest.mark.parametrize(
    "document", [odt(f"<text:p>{PLAIN}</text:p>"), docx(f"<w:p>{runs(*PLAIN)}</w:p>")], ids=["odt", "docx"]
)
def test_documents_are_restored(document):
    assert OfficeFile(restore(input=document).stdout_bytes).text == f"{RESTORED}\n"


def test_a_stray_byte_in_a_page_passes_through_but_is_not_checked():
    def page(text):
        return f"<p>é<p>{text}<p>".encode() + b"\xff"

    assert restore(input=page(PLAIN)).stdout_bytes == page(RESTORED)
    checked = CliRunner().invoke(cli, ["check", "--lang", "ha"], input=page(PLAIN))
    assert (checked.exit_code, "mixes encodings" in checked.output) == (2, True)


def test_an_encoding_without_the_letters_is_refused_until_another_is_named(file):
    original = f"“{PLAIN}”".encode("cp1252")
    file.write_bytes(original)
    result = restore("--in-place", file)
    assert (result.exit_code, file.read_bytes()) == (2, original)
    assert "--output-encoding" in result.output
    assert restore("--output-encoding", "utf-8", file).stdout_bytes == f"“{RESTORED}”".encode()


def test_nothing_is_overwritten_unless_asked(file):
    assert restore(file).stdout_bytes == RESTORED.encode()
    assert restore(file, "-o", file).exit_code == 2
    assert restore(file, "-o", "new.txt").exit_code == 0
    assert (file.read_bytes(), Path("new.txt").read_bytes()) == (PLAIN.encode(), RESTORED.encode())
    assert restore(file, "-o", file, "--force").exit_code == 0
    assert file.read_bytes() == RESTORED.encode()


@pytest.mark.skipif(os.name != "posix", reason="needs links and modes")
def test_in_place_keeps_links_and_permissions(file):
    file.chmod(0o640)
    Path("link.txt").symlink_to(file)
    assert restore("--in-place", "link.txt").exit_code == 0
    assert Path("link.txt").is_symlink()
    assert (file.read_bytes(), file.stat().st_mode & 0o777) == (RESTORED.encode(), 0o640)


def test_a_failed_write_leaves_the_file_whole(file, monkeypatch):
    def fail(_):
        raise OSError(28, "No space left on device")

    restore(file)
    monkeypatch.setattr(os, "fsync", fail)
    result = restore("--in-place", file)
    assert (result.exit_code, file.read_bytes(), os.listdir()) == (2, PLAIN.encode(), ["a.txt"])
    assert "a.txt: No space left" in result.output
