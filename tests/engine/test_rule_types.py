"""A rule does what its type says, under any id and beside another of its type."""

import pytest

import harafi
from builder.invented import FILES, write_language
from harafi.engine.proofreading.proofreader import replaces_spelling


def rule(rule_id, kind, settings=""):
    texts = f'title = {{ en = "{rule_id}" }}\nmessage = {{ en = "{rule_id}: {{fix}}" }}'
    return f'[[rule]]\nid = "{rule_id}"\ntype = "{kind}"\n{texts}\n{settings}\n'


def load(languages, *rules, tag="qaa-NG"):
    write_language(languages, {"rules.toml": "".join(rules)})
    return harafi.load(tag)


def found(checker, text, **options):
    return [(f.text, f.kind, f.rule, f.suggestions[:1]) for f in checker.check(text, **options)]


@pytest.mark.parametrize(
    ("kind", "settings", "tag", "typed", "fix"),
    [
        ("word-division", 'patterns = ["(ba)(su)"]', "qaa-NG", "basu", "ba su"),
        ("split-word", "", "qaa-NG", "but ulu", "butulu"),
        ("missing-apostrophe", "", "qaa-NG", "yara", "’yara"),
        ("damaged-apostrophe", 'opening = "“"\nclosing = "”"', "qaa-NG", "sa”a", "sa’a"),
        ("locale-spelling", "", "qaa-NE", "’yara", "ƴara"),
    ],
)
def test_a_renamed_rule_works_as_before(kind, settings, tag, typed, fix, languages):
    checker = load(languages, rule("mine", kind, settings), tag=tag)
    assert found(checker, f"ko {typed} ko") == [(typed, "context", "mine", [fix])]
    assert [replaces_spelling(info) for info in checker.info.rules] == [kind == "split-word"]


def test_a_renamed_locale_rule_names_the_spelling_verdict_too(languages):
    checker = load(languages, rule("mine", "locale-spelling"), tag="qaa-NE")
    assert checker.failure("adran’ya") == ("mine", "mine: adranƴa")


def test_two_rules_of_a_type_keep_their_own_settings_and_switches(languages, harafi_command):
    checker = load(
        languages,
        rule("first", "word-division", 'patterns = ["(ba|ko)(su)"]\nalso_words = ["kosu"]'),
        rule("second", "word-division", 'patterns = ["(ko)(su|ba)"]'),
    )
    second = ("kosu", "context", "second", ["ko su"])
    assert found(checker, "basu kosu") == [("basu", "context", "first", ["ba su"]), second]
    assert found(checker, "basu kosu", rules={"first": False}) == [second]
    assert "rule second marks it" in harafi_command("explain", "--lang", "qaa", "kosu").output


def test_an_id_that_is_another_types_name_means_nothing(languages):
    checker = load(languages, rule("word-division", "repeated-word"), rule("split-word", "sentence-capital"))
    assert found(checker, "Ba su su") == [("su su", "context", "word-division", ["su"])]
    assert not any(map(replaces_spelling, checker.info.rules))


def test_the_alphabet_decides_which_words_may_have_lost_a_leading_sign(languages):
    language = FILES["language.toml"].replace("""{ "ƴ" = "'y" }""", """{ "é" = "'e" }""")
    changes = {
        "language.toml": language,
        "additions.txt": "éko",
        "rules.toml": rule("mine", "missing-apostrophe"),
    }
    write_language(languages, changes)
    checker = harafi.load("qaa")
    assert checker.is_valid("eko") and not checker.is_valid("yara")
    assert found(checker, "ba eko-su") == [("eko-su", "context", "mine", ["’eko-su"])]
