import pytest
from click.testing import CliRunner

from harafi.cli import cli


def rectify(*arguments, **options):
    return CliRunner().invoke(cli, ["rectify", *map(str, arguments)], **options)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_text_keeps_its_encoding_and_line_ends(tmp_path, encoding):
    path = tmp_path / "lettre.txt"
    path.write_bytes("Le maître\r\na dû céder.\r\n".encode(encoding))
    assert rectify(path).stdout_bytes == "Le maitre\r\na dû céder.\r\n".encode(encoding)


def test_a_page_keeps_its_declared_encoding(tmp_path):
    path = tmp_path / "page.html"
    path.write_bytes(b'<meta charset="windows-1252"><p title="co\xfbt">l\x92\xe9v\xe9nement')
    assert (
        rectify(path).stdout_bytes == b'<meta charset="windows-1252"><p title="co\xfbt">l\x92\xe9v\xe8nement'
    )


def test_a_stray_byte_in_a_page_comes_out_unchanged(tmp_path):
    path = tmp_path / "page.html"
    path.write_bytes(b"<p>\xeb l'\xc3\xa9t\xc3\xa9, le co\xc3\xbbt <b")
    assert rectify(path).stdout_bytes == b"<p>\xeb l'\xc3\xa9t\xc3\xa9, le cout <b"


def test_standard_input():
    assert rectify(input="des après-midi".encode()).stdout_bytes == "des après-midis".encode()


def test_an_explained_text_is_a_utf8_page(tmp_path):
    path = tmp_path / "lettre.txt"
    path.write_bytes("un événement".encode("cp1252"))
    page = rectify(path, "--explain", "--ui-language", "fr", "--encoding", "cp1252").stdout_bytes.decode()
    assert 'év<span class="rule3" data-old="é">è</span>nement' in page
    assert "accent grave" in page


def test_explain_never_replaces_the_original(tmp_path):
    path = tmp_path / "lettre.txt"
    path.write_bytes("le coût".encode())
    assert rectify(path, "--explain", "--in-place").exit_code == 2
    assert path.read_bytes() == "le coût".encode()


def test_a_missing_file_is_named(tmp_path):
    result = rectify(tmp_path / "absent.txt")
    assert result.exit_code == 2 and "absent.txt" in result.output
