import json
import os
import re
import subprocess
import unicodedata
from contextlib import suppress
from pathlib import Path

import pytest
from click.testing import CliRunner

import harafi
from formats.documents import docx, odt, runs
from harafi.cli import cli
from harafi.formats import limits, steps
from server.serving import COMMAND

HAUSA = "Yara sun tafi makaranta da safe domin su koyi karatu da rubutu.\nSun kafa kungiya a garin.\n"
WOLOF = "Xale yi dañu bëgg a jàng ci daara ji.\nMaa ngi leen di wax jërëjëff.\n"
# A grey word, a name that gets no mark, and a red word.
VERDICTS = "Sun ga tsumbura da Farfesa Zubrowski da kungiya."
ARABIC = "ذهب الولد إلى المدرسسة في الصباح.\n"


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.delenv("FORCE_COLOR", raising=False)


def save(name, content):
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    return name


def check(*arguments, **options):
    return CliRunner().invoke(cli, ["check", *arguments], catch_exceptions=False, **options)


def findings(*arguments, **options):
    lines = check("--format", "json", *arguments, **options).output.splitlines()
    return [json.loads(line) for line in lines]


def test_a_finding_shows_its_place_its_line_and_its_suggestions():
    result = check("--lang", "ha", "--suggestions", "1", save("a.txt", HAUSA))
    place, *rest = result.output.splitlines()
    assert place.startswith("a.txt:2:10: kungiya: ")
    assert rest == ["    Sun kafa kungiya a garin.", "             ^^^^^^^", "    suggestions: ƙungiya"]
    assert result.exit_code == 1


@pytest.mark.parametrize("text", ["", "12 34\n", HAUSA.replace("kungiya", "ƙungiya")])
def test_nothing_found_is_status_0(text):
    result = check("--format", "json", input=text.encode())
    assert (result.exit_code, result.output) == (0, "")


@pytest.mark.parametrize("language", harafi.languages(), ids=lambda language: language.code)
def test_findings_are_those_of_the_library_however_the_work_is_cut(language, monkeypatch):
    monkeypatch.setattr(steps, "_STEP_CHARACTERS", 10)
    text = f"😀 {language.sample}\r\n{language.sample}\n"
    expected = [finding._asdict() for finding in harafi.load(language.code).check(text)]
    found = findings("--lang", language.code, "-", input=text.encode())
    assert expected
    assert [{field: finding[field] for field in expected[0]} for finding in found] == expected


def test_a_habit_is_judged_on_the_whole_file(monkeypatch):
    monkeypatch.setattr(steps, "_STEP_CHARACTERS", 1)
    text = "Ga ’yan makaranta.\nGa ƴan makaranta.\n"
    expected = [finding.start for finding in harafi.load("ha-NG").check(text)]
    assert [found["start"] for found in findings("--lang", "ha-NG", input=text.encode())] == expected != []


@pytest.mark.parametrize(
    ("text", "rules"),
    [
        ("Sun ga Farfesa Zubrawski.\n" + "Sun ga Farfesa Zubrowski.\n" * 2, ["name-variant"]),
        (HAUSA.replace(".\nSun", "\nsun"), ["misspelling"]),
        (HAUSA.replace("\n", " ") * 3, ["misspelling"] * 3),
    ],
    ids=["a name", "a wrapped sentence", "one long line"],
)
def test_a_step_knows_the_text_around_it(text, rules, monkeypatch):
    monkeypatch.setattr(steps, "_STEP_CHARACTERS", 1)
    monkeypatch.setattr(steps, "_LONGEST_LINE", 80)
    expected = harafi.load("ha").check(text)
    assert [finding.rule for finding in expected] == rules
    found = findings("--lang", "ha", input=text.encode())
    assert [(each["start"], each["rule"]) for each in found] == [(each.start, each.rule) for each in expected]


def test_three_verdicts_or_strict_checking():
    def marks(*options):
        found = findings("--lang", "ha", *options, input=VERDICTS.encode())
        return [(each["text"], each["kind"], each["colour"]) for each in found]

    assert marks() == [("tsumbura", "context", "grey"), ("kungiya", "spelling", "red")]
    assert marks("--disable", "unknown-word") == [("kungiya", "spelling", "red")]
    assert marks("--strict") == [(word, "spelling", "red") for word in ("tsumbura", "Zubrowski", "kungiya")]


def test_a_grey_finding_is_quiet_and_still_status_1():
    result = check("--lang", "ha", save("a.txt", "Sun ga tsumbura a garin."))
    place, _, dots, offer = result.output.splitlines()
    assert place.endswith("It may be right. [unknown-word]")
    assert (dots, offer.partition(":")[0]) == ("           ........", "    if it is a slip, perhaps")
    assert result.exit_code == 1
    coloured = check("--lang", "ha", "a.txt", env={"FORCE_COLOR": "1"}).output
    assert set(re.findall(r"\x1b\[(\d+)m", coloured)) == {"0", "2"}


@pytest.mark.parametrize(
    ("word", "sentence", "verdict"),
    [
        ("kungiya", [], "red (rule)"),
        ("tsumbura", [], "grey (word)"),
        ("Zubrowski", ["--before", "Sun ga Farfesa", "--after", "a garin."], "no mark (name)"),
    ],
)
def test_explain_gives_the_verdict_and_its_reason(word, sentence, verdict):
    output = CliRunner().invoke(cli, ["explain", "--lang", "ha-NE", *sentence, word]).output
    assert output.startswith(f"{word}: not accepted in ha-NE\n")
    assert f"\n  verdict: {verdict}: " in output
    assert ("suggestions:" in output) == verdict.startswith("red")


FIRST, SECOND = WOLOF.splitlines()
SAVED = {
    "mark.txt": WOLOF.encode("utf-8-sig"),
    "utf16.txt": WOLOF.encode("utf-16"),
    "windows.txt": WOLOF.replace("\n", "\r\n").encode("cp1252"),
    "mac.txt": WOLOF.replace("\n", "\r"),
    "decomposed.txt": unicodedata.normalize("NFD", WOLOF),
    "page.html": f"<p>{FIRST}<script>qqq</script>\n<p>{SECOND}".replace("ë", "<b>&euml;</b>"),
    "page": f"<!DOCTYPE html><p>{FIRST}\n<p>{SECOND}".encode("ascii", "xmlcharrefreplace"),
    "a.odt": odt(f"<text:h>{FIRST}</text:h><text:p>{SECOND}</text:p>".replace("ë", "<text:a>ë</text:a>")),
    "a.docx": docx(f"<w:p>{runs(*FIRST)}</w:p><w:p>{runs(*SECOND)}</w:p>"),
}


@pytest.mark.parametrize("name", SAVED)
def test_files_as_people_save_them_give_the_findings_of_a_clean_one(name):
    def essentials(path):
        return [
            (found["line"], unicodedata.normalize("NFC", found["text"]), found["rule"], found["suggestions"])
            for found in findings("--lang", "wo", path)
        ]

    clean = essentials(save("clean.txt", WOLOF))
    assert "jërëjëff" in [word for _, word, _, _ in clean]
    assert essentials(save(name, SAVED[name])) == clean


def test_offsets_in_a_page_count_in_its_source():
    page = "<p>Sun\r\n kafa <i>k</i>ung&#105;ya.</p>"
    [found] = findings("--lang", "ha", save("a.html", page.encode("utf-16")))
    assert (found["line"], found["column"], found["text"]) == (2, 10, "kungiya")
    assert page[found["start"] : found["end"]] == "k</i>ung&#105;ya"


def test_the_language_is_detected_for_each_file():
    found = findings(save("ha.txt", HAUSA), save("wo.txt", WOLOF))
    assert {(finding["path"], finding["language"][:2]) for finding in found} == {
        ("ha.txt", "ha"),
        ("wo.txt", "wo"),
    }


def test_bad_files_are_named_and_the_others_still_checked(monkeypatch):
    monkeypatch.setattr(limits, "TEXT_BYTES", 200)
    Path("folder").mkdir()
    french = save("fr.txt", "Les enfants sont partis à l’école ce matin pour apprendre à lire et à écrire.")
    mac = save("mac.txt", WOLOF.encode("mac-roman"))
    result = check("missing", "folder", french, mac, save("big.txt", "a" * 201), save("ha.txt", HAUSA))
    for message in [
        "missing: No such file",
        "Error: folder: ",
        "fr.txt: cannot tell the language",
        "mac.txt: ambiguous encoding",
        "big.txt: the text is over the limit",
        "ha.txt:2:10:",
    ]:
        assert message in result.output
    assert result.exit_code == 2


@pytest.mark.parametrize("option", ["--lang", "--encoding", "--words", "--disable"])
def test_a_wrong_option_is_named(option):
    result = check(option, "nonesuch", save("a.txt", HAUSA))
    assert result.exit_code == 2
    assert "nonesuch" in result.output


def test_suggestions_and_rules_can_be_switched_off():
    [found] = findings("--lang", "ha", "--suggestions", "0", save("a.txt", HAUSA))
    assert found["suggestions"] == []
    [found] = findings("--lang", "ha", save("a.txt", "Yara sun zo , gida."))
    assert findings("--lang", "ha", "--disable", found["rule"], "a.txt") == []


@pytest.mark.parametrize(
    "words",
    [
        "# harafi-words 1\r\nzzyzx  # a remark\r\nQuxbé\r\nzz'qx".encode("utf-16"),
        "OOoUserDict1\nlang: <none>\ntype: positive\n---\nzzyzx\nQuxbe\u0301\nzz’qx\n",
    ],
)
def test_a_personal_word_list(words):
    text = save("a.txt", "Zzyzx da zzyzx da ZZYZX da Quxbé da zz’qx da quxbé.")
    found = findings("--lang", "ha", "--words", save("words.txt", words), text)
    assert [finding["text"] for finding in found] == ["quxbé"]


def test_a_word_list_from_a_later_release_is_refused():
    result = check("--words", save("words.txt", "# harafi-words 2\n"), save("a.txt", HAUSA))
    assert (result.exit_code, "version 2" in result.output) == (2, True)


def test_a_file_cannot_drive_the_terminal_or_flood_it():
    text = "Da \x1b[2J \x9b \u202e kungiya " + "1 " * 5000
    output = check("--lang", "ha", save("a.txt", text), env={"FORCE_COLOR": "1"}).output
    assert "kungiya" in output
    assert not any(control in output for control in ("\x1b[2J", "\x9b", "\u202e"))
    assert max(map(len, output.splitlines())) < 250


def test_right_to_left_text_is_marked_with_brackets():
    lines = check("--lang", "ar", save("a.txt", ARABIC.encode("cp1256"))).output.splitlines()
    assert lines[0].startswith("a.txt:1:15: المدرسسة: ")
    assert lines[1] == "    ذهب الولد إلى [المدرسسة] في الصباح."
    assert lines[2].startswith("    suggestions: المدرسة")


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
def test_a_terminal_gets_colour_and_progress():
    import fcntl
    import struct
    import termios

    ours, theirs = os.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
    at_once = "import harafi.cli as c, harafi.cli.progress as p; p.SHOWN_AFTER_SECONDS = 0"
    command = [COMMAND[0], "-c", f"{at_once}; c.main()", "check", "--lang", "ha", save("a.txt", HAUSA)]
    output = b""
    environment = {**os.environ, "TQDM_MININTERVAL": "0"}
    with subprocess.Popen(command, stdout=theirs, stderr=theirs, env=environment), open(
        ours, "rb", buffering=0
    ) as terminal:
        os.close(theirs)
        with suppress(OSError):
            while block := terminal.read(4096):
                output += block
    assert b"\x1b[31m\x1b[1mkungiya" in output
    assert re.search(rb"a\.txt: +\d+%", output)


def test_languages_lists_every_tag_and_rule():
    output = CliRunner().invoke(cli, ["languages", "--rules"]).output
    for language in harafi.languages():
        assert all(locale.tag in output for locale in language.locales)
        assert all(rule.id in output for rule in language.rules)
    assert "Hausa" in output
    assert "unknown-word" in output
