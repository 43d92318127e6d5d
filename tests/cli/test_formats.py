"""`check`, `restore` and `correct` agree on what is prose in each format."""

import json

import pytest

from formats.documents import docx, runs
from harafi.formats.office import OfficeFile

TIMES = "00:00:01,000 --> 00:00:03,000"
#: `@` is the one word to mark and to mend.
FILES = {
    "md": "---\nslug: kudi\n---\n\nYa samu @ a [gida](kudi),\nkuma ya rubuta `hudu` a ciki.\n",
    "tex": "\\label{kudi}\nYa samu @ \\cite{dalibi},\nkuma $hudu = 4$ ne.\n",
    "po": 'msgid "Money {kudi}"\nmsgstr ""\n"Ya samu @ "\n"a %(hudu)s {kudi}"\n',
    "srt": f'1\n{TIMES}\n<font color="kudi">Sun je</font>\nkasuwa da safe,\n\n2\n{TIMES}\nkuma sun samu @.\n',
    "vtt": f"WEBVTT\n\nNOTE kudi\n\nkudi\n{TIMES}\n<v Kudi>Sun je,\n\n{TIMES}\nkuma sun samu @.\n",
    "ass": "[Events]\nDialogue: 0,0:00:01.00,0:00:03.00,Kudi,,0,0,0,,{\\i1}Sun je\\Nkasuwa da @.\n",
}


@pytest.mark.parametrize("suffix", FILES)
def test_only_prose_is_marked_and_mended(harafi_command, tmp_path, suffix):
    path = tmp_path / f"a.{suffix}"
    path.write_bytes(FILES[suffix].replace("@", "kudi").encode())
    found = harafi_command("check", "--lang", "ha", "--format", "json", path).stdout.splitlines()
    assert [json.loads(line)["start"] for line in found] == [FILES[suffix].index("@")]
    for command in ("restore", "correct"):
        mended = harafi_command(command, "--lang", "ha", path).stdout_bytes
        assert mended == FILES[suffix].replace("@", "kuɗi").encode()


def test_the_option_outranks_the_name(harafi_command, tmp_path):
    text = "Ya samu `kudi`."
    assert harafi_command("restore", "--lang", "ha", "--input-format", "markdown", input=text).stdout == text
    (tmp_path / "a.md").write_text("    Ya samu kudi.")
    assert (
        "kuɗi"
        in harafi_command("restore", "--lang", "ha", "--input-format", "text", tmp_path / "a.md").stdout
    )


@pytest.mark.parametrize("command", ["restore", "correct"])
def test_a_tracked_insertion_is_left_and_counted(harafi_command, tmp_path, command):
    path = tmp_path / "a.docx"
    sentence = runs("Ya samu kudi.")
    path.write_bytes(docx(f"<w:p><w:ins>{sentence}</w:ins></w:p><w:p>{sentence}</w:p>"))
    result = harafi_command(command, "--lang", "ha", "--in-place", path)
    assert OfficeFile(path.read_bytes()).text == "Ya samu kudi.\nYa samu kuɗi.\n"
    assert "changes not made, in fields or tracked changes: 1" in result.output


def test_a_document_with_nothing_to_check_says_so(harafi_command):
    document = docx("<w:p><w:r><w:rPr><w:noProof/></w:rPr><w:t>kudi</w:t></w:r></w:p>")
    result = harafi_command("check", "--lang", "ha", input=document)
    assert result.exit_code == 0
    assert "nothing was read" in result.output
