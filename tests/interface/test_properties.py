"""What holds for any text at all."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import harafi
from harafi.engine.text.casing import Case, case_of

TAGS = ["ha-NG", "ha-NE", "wo", "zgh"]
PIECES = [
    *[
        "kasa",
        "kudi",
        "yan",
        "Ƴa",
        "da",
        "zasu",
        "xaalis",
        "ñu",
        "nu",
        "ⴰⵣⵓⵍ",
        "ⵏ",
        "ⵯ",
        "İ",
        "ß",
        "ǅ",
        "ŉ",
        "http://",
        "a@b.c",
        "😀",
        "1",
        "ng",
        "k'",
        "’y",
    ],
    *" .,-'’ʼ\n\r\u00ad\u0301\u0308\ufeff\u200b\ud800\0",
]
TEXTS = st.one_of(st.text(), st.lists(st.sampled_from(PIECES) | st.characters(), max_size=14).map("".join))
quick = settings(derandomize=True, deadline=None, max_examples=150)


@pytest.mark.parametrize("tag", TAGS)
@quick
@given(text=TEXTS)
def test_no_text_raises_or_misplaces_an_offset(tag, text):
    checker, end = harafi.load(tag), 0
    for finding in checker.check(text):
        assert end <= finding.start < finding.end
        assert text[finding.start : finding.end] == finding.text
        end = finding.end
    assert checker.is_valid(text) == (checker.failure(text) is None)
    assert isinstance(checker.suggest(text, before=text, after=text), list)
    assert isinstance(checker.stem(text), str) and checker.segment(text)


@pytest.mark.parametrize("tag", TAGS)
@quick
@given(text=TEXTS)
def test_restoring_changes_only_special_letters(tag, text):
    checker = harafi.load(tag)
    special = checker.dictionary.speller.orthography.special
    for start, end, restored in checker.restorations(text):
        assert restored != text[start:end]
        assert set(restored.lower()) - set(text[start:end].lower()) <= {*special, *"'’‘ʼ`´y"}


@pytest.mark.parametrize("tag", TAGS)
@quick
@given(data=st.data())
def test_suggestions_are_accepted_distinct_and_in_the_words_case(tag, data):
    checker = harafi.load(tag)
    letters = checker.info.data["language"]["alphabet"]["letters"].replace("'", "")
    shape = data.draw(st.sampled_from([str.lower, str.title, str.upper]))
    word = shape(data.draw(st.text(letters, min_size=2, max_size=7)))
    suggestions = checker.suggest(word, 10)
    assert len(set(suggestions)) == len(suggestions) and word not in suggestions
    assert all(checker.is_valid(part) for suggestion in suggestions for part in suggestion.split(" "))
    if case_of(word) is not Case.LOWER:
        assert all(suggestion != suggestion.lower() for suggestion in suggestions)


@pytest.mark.parametrize("tag", TAGS)
def test_a_word_of_ten_thousand_letters_is_refused_unsearched(tag):
    checker = harafi.load(tag)
    word = checker.info.data["language"]["alphabet"]["letters"][0] * 10_000
    assert not checker.is_valid(word)
    assert [(f.end, f.suggestions) for f in checker.check(word)] == [(10_000, [])]


def test_a_flood_of_combining_marks_is_one_wrong_word():
    word = "a" + "\u0301\u0323" * 100_000
    assert [finding.text for finding in harafi.load("wo").check(word)] == [word]


def test_threads_and_caches_do_not_change_an_answer():
    checker = harafi.load("ha")
    texts = [
        f"Kungiyar {word} ta samu kudi a kasa." for word in ["makarnta", "gda", "yan", "zasu", "manmoa"]
    ] * 4
    alone = list(map(checker.check, texts))
    checker.dictionary.forget()
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(checker.check, texts)) == alone


def test_an_unknown_language_names_the_known_ones():
    with pytest.raises(harafi.UnknownLanguageError, match=r"'xx'.*ha-NE.*wo-SN"):
        harafi.load("xx")
