"""The figures of `harafi evaluate` on an invented language, and its saved reports."""

import json

import pytest

import harafi
from builder.invented import write_corpus, write_language
from harafi.checker import Checker
from harafi.findings import CONTEXT


@pytest.fixture
def sets(languages, tmp_path):
    write_language(languages)
    return write_corpus(tmp_path / "corpus") / "qaa" / "dev"


@pytest.fixture
def evaluate(sets, harafi_command):
    return lambda *arguments: harafi_command("evaluate", "--lang", "qaa-NG", sets, *arguments)


def test_each_colour_is_counted_by_its_own_definition(sets, evaluate, monkeypatch):
    check = Checker.check

    def with_grey(self, text, **options):
        grey = {"kind": CONTEXT, "rule": "unknown-word"}
        return [f._replace(**grey) if f.text == "bluuk" else f for f in check(self, text, **options)]

    monkeypatch.setattr(Checker, "check", with_grey)
    # Ten words in the script, of which eight have no capital.
    (sets / "clean.txt").write_text("Adra bluuk butlu Tototo basu ko su ba 3b amal ⴰⵣⵓⵍ", "utf-8")
    output = evaluate("--part", "marks", "--part", "errors").output
    assert "clean.txt: lacking 25.00, red 20.00, marked 30.00, blue 10.00\n" in output
    assert "errors.jsonl, in context: caught 75.00, loud 50.00, first 75.00, five 75.00" in output


def test_word_errors_ignore_case_hooks_apostrophes_and_punctuation(sets, evaluate):
    rows = [
        "ba bluuk, ko\tBa buluk ko.\tba buluk ko",
        "sa’a ƴara su amal\tsa'a 'yara su adra ba\tsa'a yara su adra",
    ]
    (sets / "sentences.tsv").write_text("\n".join(rows) + "\n", "utf-8")
    assert evaluate("--set", "sentences").output.splitlines() == [
        "sentences.tsv, corrected: word errors 25.00, uncorrected 37.50, other system 12.50",
        "    word errors: adra ba → amal ×1",
    ]


def test_changed_counts_the_words_that_correcting_alters(sets, evaluate):
    (sets / "clean.txt").write_text("Adra ba bluuk ko\n", "utf-8")
    assert "changed 25.00\n    changed: bluuk → buluk ×1" in evaluate("--part", "correcting").output


def test_only_the_chosen_sets_and_parts_are_measured(evaluate):
    def titles(*arguments):
        return [line.split(":")[0] for line in evaluate("--cases", 0, *arguments).output.splitlines()]

    assert titles("--set", "errors") == ["errors.jsonl, words alone", "errors.jsonl, in context"]
    assert titles("--set", "clean.txt", "--part", "marks") == ["clean.txt"]


def test_a_comparison_names_what_got_better_and_worse(evaluate, harafi_command, tmp_path):
    old, new = tmp_path / "old.json", tmp_path / "new.json"
    evaluate("--part", "errors", "--save", old)
    checker = harafi.load("qaa-NG")
    checker.add("butlu")
    checker.remove("ko")
    output = evaluate("--part", "errors", "--against", old, "--save", new).output
    assert "    better: 1\n        ko (ba), error 4: was missed, now " in output
    assert "butlu (butulu), error 2: was right, now missed" in output.partition("worse")[2]
    assert harafi_command("compare-reports", old, new).output == output
    assert harafi_command("compare-reports", new, new).output.count("\n") == 1
    assert "clean.txt (not in the earlier report): lacking" in evaluate("--against", old).output


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("caught 90", "is not a report"),
        ("[]", "is not a report"),
        (json.dumps({"format": 0}), "another version"),
        (json.dumps({"format": 1, "tag": "wo-SN", "results": {}}), "measured wo-SN, not qaa-NG"),
    ],
)
def test_a_report_that_cannot_be_compared_is_refused(evaluate, tmp_path, content, message):
    (tmp_path / "old.json").write_text(content)
    result = evaluate("--against", tmp_path / "old.json")
    assert (result.exit_code, message in result.output) == (2, True)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--set", "typos"], "Its sets are clean, sentences, errors"),
        (["--part", "splits"], "None of the chosen sets"),
        (["--set", "sentences"], "sentences.tsv:2: a line needs"),
    ],
)
def test_a_wrong_request_is_explained(sets, evaluate, arguments, message):
    (sets / "sentences.tsv").write_text("ba\tba\nko\n")
    result = evaluate(*arguments)
    assert (result.exit_code, message in result.output) == (2, True)
