import codecs

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from harafi.formats.decoding import decode
from harafi.formats.limits import FileError

WOLOF = "Xale yi dañu bëgg a jàng.\r\nÑëwal, nu dem “léegi”.\r\n"
ARABIC = "ذهب الولد إلى المدرسة في الصباح.\n"


@pytest.mark.parametrize("text", [WOLOF, ARABIC, "Ƙasa ce.\n", "ⴰⵣⵓⵍ ⴼⵍⵍⴰⵡⵏ\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
def test_unicode_with_or_without_a_mark(text, encoding, mark):
    assert decode((mark + text).encode(encoding)) == (text, encoding, mark.encode(encoding))


@pytest.mark.parametrize(
    ("text", "encoding"), [(WOLOF, "cp1252"), ("«\xa0L’été\xa0» à Thiès…", "cp1252"), (ARABIC, "cp1256")]
)
def test_windows_code_pages(text, encoding):
    assert decode(text.encode(encoding)) == (text, encoding, b"")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (WOLOF.encode("mac-roman"), "ambiguous encoding: line 1 .* --encoding"),
        (WOLOF.encode("cp850", "ignore"), "ambiguous encoding"),
        (ARABIC.encode("iso8859-6"), "ambiguous encoding"),
        ("Добрый день".encode("cp1251"), "ambiguous encoding"),
        (WOLOF.encode() + WOLOF.encode("cp1252"), "line 3 .* mixes encodings"),
        (codecs.BOM_UTF8 + b"a\n\xe9", "line 2 is not valid UTF-8"),
        (WOLOF.strip().encode("utf-16")[:-1], "line 2 is not valid UTF-16"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0", "not a text file"),
    ],
)
def test_a_doubtful_file_is_refused_with_the_cause(data, cause):
    with pytest.raises(FileError, match=cause):
        decode(data)


def test_a_named_encoding_settles_the_doubt():
    assert decode(WOLOF.encode("mac-roman"), "macintosh").text == WOLOF


@pytest.mark.parametrize("name", ["nonsense", "rot13", "unicode_escape"])
def test_only_file_encodings_can_be_named(name):
    with pytest.raises(FileError, match="unknown encoding"):
        decode(b"a", name)


@pytest.mark.parametrize(
    ("declaration", "saved_as"),
    [
        ('<meta charset="macintosh">', "mac-roman"),
        ('<meta http-equiv="Content-Type" content="text/html; charset=ISO-8859-1">', "cp1252"),
        ('<meta charset="iso-8859-1">', "utf-8"),
        ('<!-- <meta charset="koi8-r"> --><meta charset="utf-8">', "cp1252"),
    ],
)
def test_a_page_is_read_by_its_declaration_unless_that_is_plainly_wrong(declaration, saved_as):
    assert decode((declaration + WOLOF).encode(saved_as), html=True).text == declaration + WOLOF


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.binary(max_size=30))
def test_any_bytes_are_refused_or_come_back_the_same(data):
    try:
        text, encoding, mark = decode(data)
    except FileError as error:
        assert str(error)
    else:
        assert mark + text.encode(encoding) == data
