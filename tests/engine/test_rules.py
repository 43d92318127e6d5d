"""The examples that are stored beside each rule, and how the proofreader's marks combine."""

import pytest

import harafi
from harafi.findings import Replacement, apply_replacements

LANGUAGES = harafi.languages()
RULES = [(info.code, rule) for info in LANGUAGES for rule in info.data["rules"]["rule"]]


@pytest.mark.parametrize(
    ("code", "rule_id", "example"),
    [(code, rule["id"], example) for code, rule in RULES for example in rule.get("examples", ())],
)
def test_a_rule_on_its_example(code, rule_id, example):
    findings = harafi.load(example.get("locale", code)).check(example["text"], rules={rule_id: True})
    fixes = [Replacement(f.start, f.end, f.suggestions[0]) for f in findings if f.rule == rule_id]
    assert apply_replacements(example["text"], fixes) == example.get("fixed", example["text"])


def test_every_shipped_rule_has_an_example_that_it_fixes():
    lacking = [(code, r["id"]) for code, r in RULES if not any("fixed" in e for e in r.get("examples", ()))]
    assert lacking == []


@pytest.mark.parametrize(
    ("code", "rule_id", "word"),
    [
        (info.code, rule["id"], word)
        for info in LANGUAGES
        for rule in info.data["language"]["writing_rules"]
        for word in rule.get("examples", ())
    ],
)
def test_a_writing_rule_explains_its_example(code, rule_id, word):
    assert harafi.load(code).failure(word).rule == rule_id


def marks(text, **options):
    return [
        (finding.text, finding.kind, finding.rule) for finding in harafi.load("ha").check(text, **options)
    ]


def test_one_error_gets_one_mark():
    assert marks("Sun zo. kudi sun ƙare.") == [("kudi", "spelling", "misspelling")]


def test_a_rule_can_be_switched_off():
    assert marks("Gobe zasu zo.") == [("zasu", "context", "word-division")]
    assert marks("Gobe zasu zo.", rules={"word-division": False}) == []


def test_personal_words_get_no_finding():
    assert marks("Gobe zasu ga Zorblat.", accepts={"zasu", "Zorblat"}.__contains__) == []


def test_other_scripts_and_words_with_digits_are_passed_over():
    assert marks("Ya ce مرحبا da COVID-19 da 5G da 3 µm.") == []


def test_a_wrapped_line_starts_no_sentence():
    wrapped = "Manoma da yawa sun zo kasuwa tun da safe domin su sayar da\nkayan gona da suka girbe."
    assert marks(wrapped) == []


def test_explanations_follow_the_interface_language():
    messages = [harafi.load("ha").check("Gobe zasu zo.", ui_language=ui)[0].message for ui in ("fr-SN", "de")]
    assert messages == ["Ce sont des mots séparés : « za su ».", "These are separate words: “za su”."]
