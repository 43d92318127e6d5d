"""The released `harafi` command and `build.py`: commands, flags, exit statuses, output and environment."""

import json
import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from released.support import ENGLISH, HAUSA, MISSPELT, PLAIN, REPEATED, ROOT, STORED

READING = "--encoding= --input-format="
WRITING = "--output= -o= --force --in-place --output-encoding="
# A flag that ends in "=" takes a value.
FLAGS = {
    "": "--version",
    "benchmark": "--lang= --part= --words= --full",
    "build-dictionary": "--corpus=",
    "check": f"--lang= --format= --suggestions= --words= --enable= --disable= {READING}",
    "evaluate": "--lang= --cases= --context-table --no-context-table",
    "evaluate-detection": "",
    "explain": "--lang=",
    "export hunspell": "--lang= --output=",
    "french benchmark": "",
    "french build": "--classical= --revised= --folder= --unpaired",
    "french evaluate": "--classical= --revised= --details",
    "languages": "--rules",
    "new-language": "--name= --alphabet= --alphabet-file= --words= --text= --min-count= --credit= --licence= "
    "--encoding= --output=",
    "rectify": f"--explain --ui-language= {READING} {WRITING}",
    "restore": f"--lang= {READING} {WRITING}",
    "serve": "--host= --port= --allow-origin=",
    "stem": "--lang= --light --encoding=",
}
BENCHMARK_PARTS = (
    "suggestions narrowed structures hostile checking startup growth proofreading linearity threads export"
)
# What the two commands that rewrite a file make of a text.
REWRITERS = [
    pytest.param(["restore", "--lang", "ha"], PLAIN, HAUSA, id="restore"),
    pytest.param(["rectify"], "Le maître", "Le maitre", id="rectify"),
]


def write(name, text, encoding="utf-8"):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode(encoding))
    return path


def texts(found):
    return [finding["text"] for finding in found]


@pytest.mark.parametrize("command", FLAGS)
def test_every_command_takes_its_flags(run, command):
    # The whole line is parsed before --help ends the run, so nothing is measured, built or served.
    assert run(*command.split(), "--help").status == 0
    for flag in FLAGS[command].split():
        result = run(*command.split(), "--help", *flag.replace("=", " value").split())
        assert result.status == 0, f"{flag}: {result.err}"


@pytest.mark.parametrize("line", ["juggle", "check --help --juggle", "check --help --lang"])
def test_a_wrong_command_line_has_status_2(run, line):
    assert run(*line.split()).status == 2


def test_defaults_and_values_that_the_help_gives(run):
    assert {"8081", "127.0.0.1"} <= set(re.findall(r"\d+(?:\.\d+)*", run("serve", "--help").out))
    assert {"200", *BENCHMARK_PARTS.split()} <= set(re.findall(r"\w+", run("benchmark", "--help").out))


def test_check_shows_the_place_the_rule_and_the_suggestions(run):
    write("letter.txt", f"Sannu.\n{MISSPELT}\n")
    result = run("check", "--lang", "ha-NE", "--suggestions", 1, "letter.txt")
    heading, *rest = result.out.splitlines()
    assert result.status == 1
    assert re.fullmatch(r"letter\.txt:2:10: kungiya: .+ \[misspelling\]", heading)
    assert rest[:3] == [f"    {MISSPELT}", "             ^^^^^^^", "    suggestions: ƙungiya"]


def test_check_has_status_0_1_or_2(run):
    assert run("check", "--lang", "ha", input=HAUSA).status == 0
    assert run("check", "--lang", "ha", "--format", "text", "-", input=MISSPELT).status == 1
    assert run("check", "--lang", "tlh", input=HAUSA).status == 2
    assert run("check", input=ENGLISH).status == 2
    result = run("check", "--lang", "ha", "missing.txt", write("letter.txt", MISSPELT))
    assert (result.status, "missing.txt" in result.err, "kungiya" in result.out) == (2, True, True)


def test_the_json_fields(findings):
    write("letter.txt", f"\ufeffSannu.\r\n😀 {MISSPELT}")
    (finding,) = findings("--lang", "ha-NE", "--suggestions", 1, "letter.txt")
    released = {
        "path": "letter.txt",
        "language": "ha-NE",
        "line": 2,
        "column": 12,
        "start": 19,
        "end": 26,
        "text": "kungiya",
        "kind": "spelling",
        "rule": "misspelling",
        "suggestions": ["ƙungiya"],
    }
    assert {field: finding[field] for field in released} == released
    assert finding["message"]


def test_check_detects_the_language(findings):
    assert {finding["language"].split("-")[0] for finding in findings(input=PLAIN)} == {"ha"}


def test_rules_are_switched_by_repeated_flags(findings, stored_language):
    text = "Mi balu balu ka , sira."
    rules = ["repeated-word", "space-before-punctuation"]
    off = ["--disable", rules[0], "--disable", rules[1]]
    assert findings("--lang", "qaa", *off, input=text) == []
    assert [finding["rule"] for finding in findings("--lang", "qaa", input=text)] == rules


def test_a_rule_that_is_off_can_be_enabled(findings, stored_language):
    write(stored_language / "rules.toml", '[[rule]]\nid = "repeated-word"\nenabled = false\n')
    assert findings("--lang", "qaa", input="Mi balu balu.") == []
    (finding,) = findings("--lang", "qaa", "--enable", "repeated-word", input="Mi balu balu.")
    assert (finding["kind"], finding["rule"]) == ("context", "repeated-word")


def test_word_lists_add_up_and_a_later_version_is_refused(run, findings):
    lists = ["--words", write("a.txt", "# A comment.\nkungiyar\n"), "--words", write("b.txt", "kudi\n")]
    assert findings("--lang", "ha", *lists, input=PLAIN) == []
    later = write("later.txt", "# harafi-words 999\nkudi\n")
    assert run("check", "--lang", "ha", "--words", later, input=PLAIN).status == 2


def test_a_personal_dictionary_of_libreoffice_is_a_word_list(findings):
    words = write("standard.dic", "OOoUserDict1\nlang: <none>\ntype: positive\n---\nkudi\n")
    assert texts(findings("--lang", "ha", "--words", words, input=PLAIN)) == ["Kungiyar"]


def test_encodings_and_input_formats(findings):
    write("page.txt", f"<p>{MISSPELT} <code>kudi</code>", "cp500")
    options = ["--lang", "ha", "--encoding", "cp500", "page.txt"]
    assert texts(findings(*options, "--input-format", "html")) == ["kungiya"]
    assert "kudi" in texts(findings(*options, "--input-format", "text"))


def test_check_reads_pages_and_documents(findings):
    odf, word = "urn:oasis:names:tc:opendocument:xmlns", "http://schemas.openxmlformats.org"
    documents = {
        "letter.odt": {
            "mimetype": "application/vnd.oasis.opendocument.text",
            "content.xml": f'<o:document-content xmlns:o="{odf}:office:1.0" xmlns:t="{odf}:text:1.0">'
            f"<o:body><o:text><t:p>{MISSPELT}</t:p></o:text></o:body></o:document-content>",
        },
        "letter.docx": {
            "_rels/.rels": f'<Relationships xmlns="{word}/package/2006/relationships"><Relationship Id="a" '
            f'Type="{word}/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/>'
            "</Relationships>",
            "word/document.xml": f'<w:document xmlns:w="{word}/wordprocessingml/2006/main">'
            f"<w:body><w:p><w:r><w:t>{MISSPELT}</w:t></w:r></w:p></w:body></w:document>",
        },
    }
    for name, members in documents.items():
        with zipfile.ZipFile(name, "w") as archive:
            for member, content in members.items():
                archive.writestr(member, content)
    found = findings("--lang", "ha", write("page.html", f"<p>{MISSPELT}"), *documents)
    assert [(finding["path"], finding["start"]) for finding in found] == [
        ("page.html", 12),
        ("letter.odt", 9),
        ("letter.docx", 9),
    ]


def test_the_environment_decides_on_colours(run, monkeypatch):
    def is_coloured():
        return "\x1b[" in run("check", "--lang", "ha", input=REPEATED).out

    assert not is_coloured()
    monkeypatch.setenv("FORCE_COLOR", "1")
    assert is_coloured()
    monkeypatch.setenv("NO_COLOR", "1")
    assert not is_coloured()


@pytest.mark.parametrize("command, before, after", REWRITERS)
def test_where_a_rewritten_text_goes(run, command, before, after):
    assert run(*command, input=f"{before}\n").out == f"{after}\n"
    source, target = write("in.txt", f"{before}\r\n", "utf-16"), Path("out.txt")
    assert run(*command, source, "--output", target).status == 0
    assert target.read_bytes() == f"{after}\r\n".encode("utf-16")
    assert run(*command, source, "-o", target).status == 2
    assert run(*command, source, "-o", target, "--force", "--output-encoding", "utf-8").status == 0
    assert target.read_bytes().decode("utf-8-sig") == f"{after}\r\n"
    assert run(*command, source, "--in-place").status == 0
    assert source.read_bytes() == f"{after}\r\n".encode("utf-16")


@pytest.mark.parametrize("command, before, after", REWRITERS)
def test_a_rewritten_page_keeps_its_markup(run, command, before, after):
    page = write("page.txt", f"<p>{before}<code>{before}</code>")
    result = run(*command, "--input-format", "html", "--encoding", "utf-8", page)
    assert result.out == f"<p>{after}<code>{before}</code>"


def test_rectify_explains(run):
    english = run("rectify", "--explain", input="Le maître").out
    assert 'class="recto"' in english
    assert run("rectify", "--explain", "--ui-language", "en", input="Le maître").out == english
    french = run("rectify", "--explain", "--ui-language", "fr", input="Le maître")
    assert (french.status, french.out != english) == (0, True)
    assert run("rectify", "--explain", "--in-place", write("a.txt", "Le maître")).status == 2


def test_languages_lists_tags_and_rules(run):
    assert {"ha-NG", "ha-NE", "wo-SN", "zgh", "ar-MA"} <= set(re.findall(r"[\w-]+", run("languages").out))
    assert "repeated-word" in run("languages", "--rules").out


def test_stem_writes_a_word_a_tab_and_its_stem(run):
    words = ["ⴰⴷⵔⴰⵔ", "ⵉⴷⵓⵔⴰⵔ"]
    path = write("words.txt", "\n".join(words))
    for result in (
        run("stem", "--lang", "zgh", input="\n".join(words)),
        run("stem", "--lang", "zgh", "--light", path),
    ):
        rows = [line.split("\t") for line in result.out.splitlines()]
        assert [word for word, stem in rows if stem] == words


def test_explain_with_and_without_a_language(run):
    for language in ["--lang", "wo"], []:
        result = run("explain", *language, "dawalkat")
        assert (result.status, "daw + al + kat" in result.out) == (0, True)


def test_new_language_writes_to_the_first_folder_of_harafi_path(run, findings, harafi_path, monkeypatch):
    monkeypatch.setenv("HARAFI_PATH", os.pathsep.join([str(harafi_path), str(STORED / "languages")]))
    alphabet = "a b c d e ɛ f g h i j k l m n ɲ ŋ o ɔ p r s t u w y z"
    line = ["new-language", "bm-ML", "--name", "Bambara", "--words", write("words.txt", "i\nni\nsɔgɔma\n")]
    assert run(*line, "--alphabet", alphabet).status == 0
    released = {"language.toml", "words.tsv", "additions.txt", "removals.txt", "sources.toml"}
    assert released <= {file.name for file in (harafi_path / "bm").iterdir()}
    (finding,) = findings("--lang", "bm-ML", input="I ni sogoma.")
    assert finding["suggestions"][0] == "sɔgɔma"
    assert findings("--lang", "qaa-ML", input="Mi balu.") == []
    assert run(*line, "--alphabet", alphabet).status == 2


def test_new_language_from_text(run, findings, harafi_path):
    result = run(
        *(
            "new-language",
            "qab-ML",
            "--name",
            "Invented",
            "--alphabet-file",
            write("abc.txt", "a,b,l,u", "utf-16"),
        ),
        *("--text", write("a.txt", "balu bula", "utf-16-le"), "--text", write("b.txt", "balu", "utf-16")),
        *("--encoding", "utf-16-le", "--min-count", 2, "--credit", "Nobody", "--licence", "CC0-1.0"),
    )
    assert result.status == 0, result.err
    assert texts(findings("--lang", "qab", input="Balu bula")) == ["bula"]
    credits = (harafi_path / "qab" / "sources.toml").read_text(encoding="utf-8")
    assert ("Nobody" in credits, "CC0-1.0" in credits) == (True, True)


def test_evaluate_takes_a_folder_of_sets(run, stored_language):
    write("corpus/qaa/dev/clean.txt", "Mi balu ka dɛmi sira, mi wele ka kɔlo sira ka blau.\n")
    error = {"start": 3, "end": 7, "kind": "typo", "right": "balu"}
    write("corpus/qaa/dev/typos.jsonl", json.dumps({"text": "Mi blau ka dɛmi.", "errors": [error]}) + "\n")
    result = run("evaluate", "--lang", "qaa-ML", "corpus/qaa/dev", "--cases", 3)
    assert (result.status, "typos" in result.out, "blau" in result.out) == (0, True, True), result.err
    result = run("evaluate-detection", "corpus")
    assert (result.status, "qaa/clean.txt" in result.out) == (0, True), result.err


def build(*arguments):
    command = [sys.executable, str(ROOT / "build.py"), *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8")


def test_the_commands_and_flags_of_build_py():
    words = set(re.findall(r"[\w/.-]*\w", build("--help").stdout))
    assert {"build", "try", "install", "test", "--languages", "--output", "dist/harafi.oxt"} <= words
    for command in "try", "install":
        assert build(command, "--languages", "ha,wo", "--help").returncode == 0
    assert build("juggle").returncode == 2


def test_build_py_packs_a_stored_language_under_the_released_identifier(stored_language, tmp_path):
    result = build("--languages", "qaa,wo", "--output", tmp_path / "own.oxt")
    assert result.returncode == 0, result.stderr
    with zipfile.ZipFile(tmp_path / "own.oxt") as oxt:
        assert {Path(name).stem for name in oxt.namelist() if name.endswith(".harafi")} == {"qaa", "wo", "fr"}
        assert b'"org.harafi.spellchecker"' in oxt.read("description.xml")
