import io
import unicodedata
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

import harafi
from formats.documents import docx, odt, runs
from harafi.cli import cli
from harafi.formats import steps
from harafi.formats.source import read_stream

TYPED = "Gobe zasuzo da kudi"
MEANT = "Gobe za su zo da kuɗi"
RIGHT = "Yara sun tafi makaranta."


@pytest.fixture
def file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("FORCE_COLOR", raising=False)
    path = Path("a.txt")
    path.write_bytes(f"{RIGHT}\r\n{TYPED}\r\n\r\n{TYPED}".encode())
    return path


def correct(*arguments, **options):
    arguments = ["correct", "--lang", "ha", *map(str, arguments)]
    return CliRunner().invoke(cli, arguments, catch_exceptions=False, **options)


@pytest.mark.parametrize(("encoding", "mark"), [("utf-8", ""), ("utf-8", "\ufeff"), ("utf-16-be", "\ufeff")])
def test_only_the_words_change(encoding, mark):
    def saved(text):
        return f"{mark}\t{text} 😀 \r\n\r{text}\n\n".encode(encoding)

    result = correct(input=saved(TYPED))
    assert (result.exit_code, result.stdout_bytes) == (0, saved(MEANT))


def test_markup_is_kept():
    page = "<meta charset=windows-1252><p title='zasuzo'>Gobe {} da ku{}i <code>zasuzo</code><!-- é -->"
    result = correct(input=page.format("za<b>su</b>zo", "d").encode("cp1252"))
    assert result.stdout_bytes == page.format("za <b>su </b>zo", "&#599;").encode("cp1252")


def test_personal_words_are_left_alone(file):
    Path("words.txt").write_bytes(b"zasuzo\n")
    assert correct("--words", "words.txt", input=TYPED.encode()).output == "Gobe zasuzo da kuɗi"


def test_in_place_and_another_encoding(file):
    expected = file.read_bytes().decode().replace(TYPED, MEANT)
    assert correct("--output-encoding", "utf-16", file).stdout_bytes == expected.encode("utf-16")
    assert correct("--in-place", file).output == "Corrections made: 4\n"
    assert file.read_bytes() == expected.encode()


def test_diff_shows_the_changed_lines_and_changes_nothing(file):
    before = file.read_bytes()
    last = "\n\\ No newline at end of file\n"
    assert correct("--diff", file).stdout_bytes.decode() == (
        f"--- a.txt\n+++ a.txt\n@@ -2 +2 @@\n-{TYPED}\r\n+{MEANT}\r\n"
        f"@@ -4 +4 @@\n-{TYPED}{last}+{MEANT}{last}"
    )
    assert correct("--diff", "--in-place", file).exit_code == 2
    assert file.read_bytes() == before
    assert correct("--diff", input=RIGHT.encode()).output == ""


def test_diff_shows_a_pages_source_and_a_documents_text():
    assert correct("--diff", input=f"<p>{TYPED}</p>\n".encode()).output.endswith(f"\n+<p>{MEANT}</p>\n")
    assert correct("--diff", input=docx(f"<w:p>{runs(*TYPED)}</w:p>")).output.endswith(f"\n+{MEANT}\n")


@pytest.mark.parametrize("command", ["correct", "restore"])
@pytest.mark.parametrize("language", harafi.languages(), ids=lambda language: language.code)
def test_the_text_is_that_of_the_library_however_the_work_is_cut(command, language, monkeypatch):
    monkeypatch.setattr(steps, "_STEP_CHARACTERS", 1)
    text = f"😀 {language.sample}\r\n{unicodedata.normalize('NFD', language.sample)}\n"
    result = CliRunner().invoke(cli, [command, "--lang", language.code], input=text.encode())
    assert result.stdout_bytes.decode() == getattr(harafi.load(language.code), command)(text)


WORDS = [
    "zasuzo",
    "nagode",
    "kudi",
    "Kungiyar",
    "maka ranta",
    "yara",
    "sun",
    "da",
    "gida.",
    "Zubrowski",
    "12",
]
LINES = st.lists(
    st.lists(st.sampled_from(WORDS), min_size=1, max_size=6).map(" ".join), min_size=1, max_size=3
)
FILES = {
    "html": lambda lines: "".join(f"<p><b>{'</b><b>'.join(line)}</b>" for line in lines).encode(),
    "odt": lambda lines: odt("".join(f"<text:p>{'<text:bookmark/>'.join(line)}</text:p>" for line in lines)),
    "docx": lambda lines: docx("".join(f"<w:p>{runs(*line)}</w:p>" for line in lines)),
}


@pytest.mark.parametrize("kind", FILES)
@settings(derandomize=True, deadline=None, max_examples=20)
@given(LINES)
def test_every_format_gets_the_corrections_of_plain_text_and_a_second_run_changes_nothing(kind, lines):
    once = correct(input=FILES[kind](lines)).stdout_bytes
    prose = read_stream(io.BytesIO(once), f"a.{kind}").prose
    assert prose.splitlines() == harafi.load("ha").correct("\n".join(lines)).splitlines()
    assert correct(input=once).stdout_bytes == once
