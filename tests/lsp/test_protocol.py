import subprocess

import pytest

from harafi.formats.word_list import read_words
from lsp.editing import COMMAND, editing

HAUSA = "Yara sun tafi makaranta da safe domin su koyi karatu da rubutu. Sun kafa kungiya a garin."
VERDICTS = "Sun ga tsumbura da Farfesa Zubrowski , da kungiya."


@pytest.fixture(scope="module")
def word_list(tmp_path_factory):
    return tmp_path_factory.mktemp("lsp") / "new folder" / "words.txt"


@pytest.fixture(scope="module")
def editor(word_list):
    with editing("--lang", "ha-NE", "--words", str(word_list)) as editor:
        yield editor


def test_red_blue_and_grey_have_their_own_severities(editor):
    editor.open(VERDICTS)
    assert [(each["code"], each["severity"]) for each in editor.diagnostics()] == [
        ("unknown-word", 4),
        ("space-before-punctuation", 2),
        ("misspelling", 1),
    ]
    assert not any(action.get("isPreferred") for action in editor.actions("tsumbura"))
    assert editor.actions("kungiya")[0]["isPreferred"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-32"])
def test_positions_are_in_the_negotiated_encoding(encoding, word_list):
    with editing("--lang", "ha-NE", "--words", str(word_list), encoding=encoding) as editor:
        editor.open("Sun zo.\fSun tafi.\u2028Sun dawo.\r\nƘasa 😀 ta samu ruwa.\r😀 Sun kafa kungiya.")
        editor.replace("ruwa", "😀 kudi")
        assert editor.marked() == ["kudi", "kungiya"]
        editor.choose("kudi", "“kuɗi”")
        assert editor.marked() == ["kungiya"]
        assert "\r\nƘasa 😀 ta samu 😀 kuɗi.\r😀" in editor.text


def test_a_chosen_fix_comes_first_the_next_time(editor):
    editor.open("Sun samu kudi.\nMun samu kudi.")
    second = editor.actions("kudi")[1]["title"]
    editor.choose("kudi", second)
    assert editor.marked() == ["kudi"]
    assert editor.actions("kudi")[0]["title"] == second


def test_an_added_word_goes_into_the_list_that_check_reads(editor, word_list):
    editor.open("Da zzxa da zzxb.")
    editor.choose("zzxa", "Add “zzxa”")
    assert editor.marked() == ["zzxb"]
    assert read_words(str(word_list)) == ["zzxa"]
    word_list.write_text("zzxb\n")
    editor.replace(".", "!")
    assert editor.marked() == ["zzxa"]


def test_a_damaged_list_is_reported_once_and_left_alone(editor, word_list):
    word_list.parent.mkdir(exist_ok=True)
    word_list.write_text("# harafi-words 2\n")
    editor.open("Da zzxa.")
    editor.diagnostics()
    editor.replace(".", "!")
    editor.diagnostics()
    [message] = editor.messages
    assert "from a later Harafi" in message
    editor.request("workspace/executeCommand", command="harafi.addWord", arguments=["zzxa"])
    assert word_list.read_text() == "# harafi-words 2\n"
    word_list.unlink()


def test_the_document_is_restored_or_corrected(editor):
    editor.open("Gobe zasuzo da kudi.\r\n")
    editor.choose("Gobe", "Restore letters")
    assert editor.text == "Gobe zasuzo da kuɗi.\r\n"
    editor.choose("Gobe", "Correct the document")
    assert (editor.text, editor.marked()) == ("Gobe za su zo da kuɗi.\r\n", [])


def test_only_the_kinds_asked_for_are_offered(editor):
    editor.open("Sun samu kudi.")
    kinds = {
        only: {each["kind"] for each in editor.actions("kudi", only=[only])}
        for only in ("quickfix", "source", "source.fixAll")
    }
    assert kinds == {
        "quickfix": {"quickfix"},
        "source": {"source.harafi.restore", "source.harafi.correct"},
        "source.fixAll": set(),
    }


@pytest.mark.parametrize(
    ("name", "language_id", "template"),
    [
        ("page.html", "", "<p title='kudi'>Sun samu {} <code>kudi</code>.</p>"),
        ("notes.md", "markdown", "# Labari\n\nSun samu {} a [gida](kudi) da `kudi`.\n"),
        ("paper.tex", "tex", "Sun samu {} a \\ref{kudi} da $kudi$. % kudi\n"),
        ("messages.po", "po", 'msgid "kudi"\nmsgstr "Sun samu {} a %(kudi)s."\n'),
        ("film.srt", "", '1\r\n00:00:01,000 --> 00:00:02,000\r\n<font face="kudi">Sun samu {}.</font>\r\n'),
        ("untitled", "html", "<p title='kudi'>Sun samu {}.</p>"),
    ],
)
@pytest.mark.parametrize("action", ["“kuɗi”", "Restore letters", "Correct the document"])
def test_only_prose_is_marked_and_changed(editor, name, language_id, template, action):
    editor.open(template.replace("{}", "kudi"), name, language_id)
    assert editor.marked() == ["kudi"]
    editor.choose("samu kudi", action)
    assert editor.text == template.replace("{}", "kuɗi")


def test_a_fix_keeps_the_markup_inside_a_word(editor):
    editor.open("<p>Sun samu ku<b>di</b>.</p>", "page.html")
    editor.choose("ku<b>", "“kuɗi”")
    assert editor.text == "<p>Sun samu ku<b>ɗi</b>.</p>"


def test_saving_compares_names_across_a_long_text(editor):
    editor.open(
        "Sun ga Farfesa Zubrawski.\n" + "".join(f"Sun zo da safe {day}.\n" for day in range(500)) + "Yau"
    )
    assert editor.marked() == []
    editor.replace("Yau", "Sun ga Farfesa Zubrowski.\n" * 2)
    assert editor.marked() == []
    editor.save()
    assert editor.marked() == ["Zubrawski"]
    assert "“Zubrowski”" in editor.actions("Zubrawski")[0]["title"]


def test_a_bad_command_gets_an_error_and_the_server_goes_on(editor):
    for arguments in (["file:///not-open.txt"], []):
        error = editor.request("workspace/executeCommand", command="harafi.restore", arguments=arguments)
        assert error["code"] == -32602
    editor.open("Sun samu kudi.")
    assert editor.marked() == ["kudi"]


def test_the_language_is_detected_and_the_options_are_followed(word_list):
    options = ["--strict", "--disable", "space-before-punctuation", "--words", str(word_list), "--stdio"]
    with editing(*options, "--input-format", "text", locale="fr-SN") as editor:
        editor.open("Les enfants sont partis à l’école ce matin.", "not really.po")
        assert (editor.marked(), editor.actions("enfants")) == ([], [])
        editor.replace(editor.text, f"{HAUSA} {VERDICTS}")
        assert editor.marked() == ["kungiya", "tsumbura", "Zubrowski", "kungiya"]
        assert {each["severity"] for each in editor.diagnostics()} == {1}
        assert editor.actions("kungiya")[0]["title"] == "Remplacer « kungiya » par « ƙungiya »"


def test_an_unknown_language_is_refused_at_the_start():
    result = subprocess.run([*COMMAND, "--lang", "xx"], input="", capture_output=True, text=True)
    assert (result.returncode, result.stdout, "'xx'" in result.stderr) == (2, "", True)
