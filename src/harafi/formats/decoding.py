"""Decodes a file whose encoding is declared or evident from its bytes. A doubtful file is refused."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress
from typing import NamedTuple

from harafi.formats.limits import FileError

# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
_MARKS = {
    "utf-8": codecs.BOM_UTF8,
    "utf-32-le": codecs.BOM_UTF32_LE,
    "utf-32-be": codecs.BOM_UTF32_BE,
    "utf-16-le": codecs.BOM_UTF16_LE,
    "utf-16-be": codecs.BOM_UTF16_BE,
}
_SAMPLE_BYTES = 65536
_DECLARATION = re.compile(
    rb"""<(?:meta\s[^<>]{0,200}?charset|\?xml\s[^<>]{0,200}?encoding)\s*=\s*["']?([\w.:-]+)""", re.IGNORECASE
)
_OTHER_DECLARATIONS = {
    "po": re.compile(rb'(?m)^(?:msgstr )?"Content-Type:[^"]{0,40}charset=([\w.:-]+)'),
    "latex": re.compile(rb"(?m)^[ \t]*\\usepackage\[(\w+)\]\{inputenc\}"),
}
_INPUTENC_NAMES = {"ansinew": "cp1252", "applemac": "mac-roman"}
_COMMENT = re.compile(rb"<!--.*?(?:-->|\Z)", re.DOTALL)
_CODE_PAGE = re.compile(r"ascii|cp\d{3,4}|iso8859-\d+|koi8-.|mac-.+|gb.+|big5|shift_jis|euc_.+")
_AS_BROWSERS_READ = {"ascii": "cp1252", "iso8859-1": "cp1252"}

_CONTROL = re.compile("[\0-\x08\x0e-\x19\x1c-\x1d]")
# The characters expected in our users' text: the blocks from Latin to Arabic, extended Latin, punctuation and
# Tifinagh. UTF-16 read in the wrong byte order gives Chinese characters instead.
_ALPHABETIC = re.compile("[\t-\u07ff\u1e00-\u1eff\u2010-\u2026\u2d30-\u2d7f]")
# The UTF-8 bytes of letters and marks of our languages, which text in a code page hardly ever has.
_UTF8_LETTER = re.compile(
    rb"[\xc2-\xc6\xca\xcc][\x80-\xbf]|\xc9[\x93\x97\x9b\xa3]|\xe2[\x80\xb4\xb5][\x80-\xbf]"
    rb"|(?:[\xd8\xd9][\x80-\xbf]){2}"
)
# What Mac Roman, DOS and non-Latin text look like when they are read as Windows-1252.
_NOT_WESTERN = re.compile(
    r"[ŽžŠˆ˜ƒ¤]|(?<=[A-Za-z])[‰‚„†‡¥¢¿¡]|[‰‚†‡¥¢](?=[A-Za-z])|(?<=[a-z])[À-Þ]|\b[ÒÔÕ](?=[A-Za-z])"
    r"|(?<=[À-ÿ]{2})[À-ÿ]{2,}"
)
_ARABIC_WORD = re.compile("[\u0621-\u0652]{2,}")
# Not Windows-1252, if over this share of the non-ASCII bytes match `_NOT_WESTERN`.
_DOUBTFUL_SHARE = 0.1
# Windows-1256, if over this share of the words, read in it, start with the Arabic article.
_ARABIC_ARTICLE_SHARE = 0.05
# UTF-16 or UTF-32, if over this share of the characters, read in it, match `_ALPHABETIC`.
_ALPHABETIC_SHARE = 0.8
_ADVICE = "save it as UTF-8, or name its encoding with --encoding"


class StrayBytesError(FileError):
    """A file that is mostly UTF-8 but has some invalid bytes."""


class Decoded(NamedTuple):
    """A file's text, with what is needed to write it back: its encoding, and its byte-order mark if any."""

    text: str
    encoding: str
    mark: bytes


def decode(data: bytes, encoding: str | None = None, *, html: bool = False) -> Decoded:
    """Decode a file. A byte-order mark outranks `encoding`, which outranks what a page declares."""
    marked = next((name for name, mark in _MARKS.items() if data.startswith(mark)), None)
    mark = _MARKS[marked] if marked else b""
    data = data[len(mark) :]
    name = marked or (codec_name(encoding) if encoding else _detect(data, html))
    if name in ("utf-16", "utf-32"):
        name = _unmarked_wide(data) or f"{name}-le"
    try:
        text = data.decode("utf-8" if name == "utf-8-sig" else name)
    except UnicodeDecodeError as error:
        line = _line_at(data[: error.start].decode(name, "replace"))
        problem = f"line {line} is not valid {name.upper()} (byte 0x{data[error.start]:02X})"
        kind = StrayBytesError if name == "utf-8" else FileError
        raise kind(f"{problem}: the file is damaged or in another encoding") from None
    if "\0" in text:
        line = _line_at(text[: text.index("\0")])
        raise FileError(f"not a text file: line {line} holds a NUL byte")
    return Decoded(text, "utf-8" if name == "utf-8-sig" else name, mark)


def declared_in(data: bytes, file_format: str | None) -> str | None:
    """The encoding other than UTF-8 that a PO or LaTeX file declares, and that its tools will read it in."""
    pattern = _OTHER_DECLARATIONS.get(file_format or "")
    if match := pattern and pattern.search(data, 0, _SAMPLE_BYTES):
        # Text in a code page is next to never valid UTF-8, so the declaration of such a file is stale.
        if not data.isascii() and "\ufffd" not in data.decode(errors="replace"):
            return None
        with suppress(FileError):
            name = codec_name(_INPUTENC_NAMES.get(match[1].decode(), match[1].decode()))
            return None if name.startswith("utf") else name
    return None


def decode_keeping_stray_bytes(data: bytes) -> Decoded:
    """UTF-8, with each stray byte as a lone surrogate that is written back as that byte."""
    mark = codecs.BOM_UTF8 if data.startswith(codecs.BOM_UTF8) else b""
    return Decoded(data[len(mark) :].decode("utf-8", "surrogateescape"), "utf-8", mark)


def codec_name(encoding: str) -> str:
    """Python's name for an encoding that files are saved in."""
    with suppress(LookupError, ValueError):
        name = codecs.lookup(encoding).name
        if name.startswith(("utf-8", "utf-16", "utf-32")) or _CODE_PAGE.fullmatch(name):
            return name
    raise FileError(f"unknown encoding {encoding!r}")


def _detect(data: bytes, html: bool) -> str:
    if b"\0" in data:
        # Latin-1 decodes anything, so that `decode` goes on to report the NUL byte and its line.
        return _unmarked_wide(data) or "latin-1"
    # Text in a code page is next to never valid UTF-8, whereas pages often keep a stale declaration.
    try:
        data.decode("utf-8")
    except UnicodeDecodeError as error:
        return (html and _declared(data)) or _code_page(data, error.start)
    return (html and data.isascii() and _declared(data)) or "utf-8"


def _declared(data: bytes) -> str | None:
    match = _DECLARATION.search(_COMMENT.sub(b"", data[:_SAMPLE_BYTES]))
    if match:
        with suppress(FileError):
            name = codec_name(match[1].decode())
            return None if name.startswith("utf") else _AS_BROWSERS_READ.get(name, name)
    return None


def _unmarked_wide(data: bytes) -> str | None:
    """The UTF-16 or UTF-32 encoding in which bytes with no byte-order mark read as text, if any."""
    for name in list(_MARKS)[1:]:
        sample = data[:_SAMPLE_BYTES].decode(name, "replace")
        if not _CONTROL.search(sample) and len(_ALPHABETIC.findall(sample)) > _ALPHABETIC_SHARE * len(sample):
            return name
    return None


def _code_page(data: bytes, first_invalid: int) -> str:
    sample = data[max(0, first_invalid - _SAMPLE_BYTES) : first_invalid + _SAMPLE_BYTES]
    western = sample.decode("cp1252", "replace")
    if _CONTROL.search(western):
        raise FileError("not a text file: it holds control bytes")
    arabic = _ARABIC_WORD.findall(sample.decode("cp1256"))
    if sum(len(word) > 3 and word.startswith("ال") for word in arabic) > _ARABIC_ARTICLE_SHARE * len(arabic):
        return "cp1256"
    line = _line_at(data[:first_invalid].decode())
    place = f"line {line} is not UTF-8 (byte 0x{data[first_invalid]:02X})"
    if _UTF8_LETTER.search(data):
        raise StrayBytesError(f"{place} but other parts are: the file mixes encodings or was cut short")
    doubtful = sum(map(len, _NOT_WESTERN.findall(western)))
    if "\ufffd" in western or doubtful > _DOUBTFUL_SHARE * sum(byte > 127 for byte in sample):
        raise FileError(f"ambiguous encoding: {place} and does not read as Windows-1252; {_advice(sample)}")
    return "cp1252"


def _advice(sample: bytes) -> str:
    from charset_normalizer import from_bytes

    likely = ["cp1256", "iso8859_6", "mac_roman", "cp850", "iso8859_10"]
    guesses = [guess.encoding for guess in from_bytes(sample, cp_isolation=likely)]
    return f"{_ADVICE} (perhaps {' or '.join(guesses[:3])})" if guesses else _ADVICE


def _line_at(text_before: str) -> int:
    return text_before.count("\n") + text_before.count("\r") - text_before.count("\r\n") + 1
