"""The proofreader, asked through LibreOffice's proofreading, or directly."""

import uuid
from concurrent.futures import ThreadPoolExecutor

import pytest

import harafi
from harafi_office.paragraphs import CALLS_PER_LONG_PARAGRAPH
from office.harness import locale_of, wait_for

REPEATED = "Yara sun tafi makaranta makaranta."


def length_in_units(text):
    return len(text.encode("utf-16-le")) // 2


def marked(text, error):
    units = text.encode("utf-16-le")
    return units[2 * error.nErrorStart :][: 2 * error.nErrorLength].decode("utf-16-le")


def marks(office, text, tag):
    errors = office.proofreading_errors(office.writer(text, tag))
    return [(marked(text, error), error.aRuleIdentifier, error.aSuggestions[0]) for error in errors]


@pytest.fixture
def proofreader(office):
    service = office.create("org.harafi.Proofreader")
    yield service
    service.resetIgnoreRules()


def proofread(proofreader, text, tag="ha-NG", document=None, start=0, end=None):
    end = length_in_units(text) if end is None else end
    return proofreader.doProofreading(document or uuid.uuid4().hex, text, locale_of(tag), start, end, ())


@pytest.mark.parametrize(
    ("tag", "text", "word"),
    [
        *((tag, REPEATED, "makaranta") for tag in ("ha-NE", "ha-NG", "ha-GH")),
        ("wo-SN", "Am naa xaalis xaalis.", "xaalis"),
        *((tag, "ⵜⵓⵜⵍⴰⵢⵜ ⵜⴰⵎⴰⵣⵉⵖⵜ ⵜⴰⵎⴰⵣⵉⵖⵜ", "ⵜⴰⵎⴰⵣⵉⵖⵜ") for tag in ("zgh", "zgh-MA")),
    ],
)
def test_each_locale_is_proofread(office, tag, text, word):
    assert marks(office, text, tag) == [(f"{word} {word}", "repeated-word", word)]


@pytest.mark.parametrize(
    ("tag", "typed", "expected"),
    [
        ("ha-NG", "’yan", []),
        ("ha-NG", "ƴan", []),
        ("ha-NG", "yan", [("yan", "missing-apostrophe", "’yan")]),
        ("ha-NG", "’ƴan", [("’ƴan", "doubled-apostrophe", "ƴan")]),
        ("ha-NE", "’yan", [("’yan", "locale-spelling", "ƴan")]),
    ],
)
def test_only_the_proofreader_sees_a_leading_apostrophe(office, tag, typed, expected):
    assert marks(office, f"Na ga {typed} makaranta.", tag) == expected


def test_findings_and_messages_are_the_librarys(office):
    text = "Yara zasu tafi makaranta , amma ba yau ba. sun gaji gaji."
    errors = office.proofreading_errors(office.writer(text, "ha-NG"))
    expected = [finding for finding in harafi.load("ha-NG").check(text) if finding.kind == "context"]
    assert len(expected) >= 3
    assert [(e.nErrorStart, e.aRuleIdentifier, e.aShortComment, list(e.aSuggestions)) for e in errors] == [
        (f.start, f.rule, f.message, f.suggestions) for f in expected
    ]


def test_a_misspelling_gets_no_second_mark(office):
    assert marks(office, "kungiya ta zo yau. Na ga ’yancinn su a makarnt.", "ha-NG") == []


def test_offsets_are_utf16_units(office):
    text = f"😀 Ina kwana 𝔞𝔟. 😀😀 {REPEATED} 😀 Su zasu zo."
    assert [mark[0] for mark in marks(office, text, "ha-NG")] == ["makaranta makaranta", "zasu"]


def test_each_call_answers_for_its_own_sentence(proofreader):
    text = f"{REPEATED} Su zasu zo."
    first = proofread(proofreader, text, document="one", end=len(REPEATED))
    second = proofread(proofreader, text, document="one", start=first.nStartOfNextSentencePosition)
    assert [[marked(text, error) for error in result.aErrors] for result in (first, second)] == [
        ["makaranta makaranta"],
        ["zasu"],
    ]
    assert second.nStartOfNextSentencePosition == len(text)


@pytest.mark.parametrize("text", ["", " ", "\x01\x01", "\n\n", "😀", "’"])
@pytest.mark.parametrize("bounds", [(0, 0), (-1, 500), (500, 2)])
def test_empty_paragraphs_and_odd_bounds(proofreader, text, bounds):
    result = proofread(proofreader, text, start=bounds[0], end=bounds[1])
    assert (result.aText, result.aErrors) == (text, ())


def test_an_ignored_rule_stays_quiet_in_its_language_until_reset(proofreader):
    def rules(text, tag):
        return [error.aRuleIdentifier for error in proofread(proofreader, text, tag, "ignoring").aErrors]

    text = f"{REPEATED} Su zasu zo."
    assert rules(text, "ha-NG") == ["repeated-word", "word-division"]
    proofreader.ignoreRule("repeated-word", locale_of("ha-Latn-NG"))
    assert rules(text, "ha-NG") == ["word-division"]
    assert rules("Am naa xaalis xaalis.", "wo-SN") == ["repeated-word"]
    proofreader.resetIgnoreRules()
    assert rules(text, "ha-NG") == ["repeated-word", "word-division"]


@pytest.mark.parametrize(("typed", "stored"), [("zasu", "zasu"), ("Zasu", "zasu"), ("’yan", "yan")])
def test_a_personal_word_is_not_marked(proofreader, personal_dictionary, typed, stored):
    def errors():
        return proofread(proofreader, f"Yau {typed} zo.", "ha-NE", "personal").aErrors

    assert errors()
    personal_dictionary.add(stored)
    assert not errors()
    personal_dictionary.remove(stored)
    assert errors()


def test_the_habit_is_each_documents_own_and_follows_its_edits(office):
    def rules(document):
        return [error.aRuleIdentifier for error in office.proofreading_errors(document)]

    mixed = office.writer("Na ga ƴan makaranta.\nSun sami ’yanci.\nWannan ’yar ta zo da ’ya’ya.", "ha-NG")
    assert rules(mixed) == ["mixed-spelling"]
    assert rules(office.writer("Na ga ƴan makaranta.", "ha-NG")) == []
    mixed.getText().setString("Ga ƴaƴan makaranta.")
    wait_for(lambda: rules(mixed) == [], "the deleted text to be forgotten")


def test_overlapping_calls_give_the_same_answers(proofreader):
    texts = [f"{'Ina kwana. ' * count}{REPEATED}" for count in range(24)]

    def starts(text):
        return [error.nErrorStart for error in proofread(proofreader, text, document="shared").aErrors]

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(starts, texts * 2)) == [[text.index("makaranta")] for text in texts * 2]


def test_a_paragraph_of_a_million_characters_takes_few_calls(proofreader):
    sentence = "Yara sun tafi makaranta da safe. "
    block = f"{sentence * 300}{REPEATED} "
    count = 1_000_000 // len(block) + 1
    text = block * count
    start, calls, found = 0, 0, []
    while start < len(text):
        result = proofread(proofreader, text, document="long", start=start, end=start + len(sentence))
        found += [error.nErrorStart for error in result.aErrors]
        start, calls = result.nStartOfNextSentencePosition, calls + 1
        assert calls <= CALLS_PER_LONG_PARAGRAPH
    assert found == [index * len(block) + block.index("makaranta makaranta") for index in range(count)]
