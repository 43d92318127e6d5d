"""International words and names as sources of loans. The frequencies are invented."""

import sys
from types import SimpleNamespace

import pytest

from harafi.builder.loans.international import shared_cognates, shared_words
from harafi.builder.loans.lists import read_source_words
from harafi.builder.loans.sounds import SoundRules
from harafi.builder.settings import SourceSettings
from harafi.errors import HarafiError

LISTS = {
    "fr": {"radar": 4, "hélicoptère": 5, "fenêtre": 30, "the": 9, "oslo": 2},
    "en": {"radar": 6, "helicopter": 7, "the": 900, "oslo": 3},
    "de": {"radar": 5, "helikopter": 3, "the": 8, "oslo": 4},
}


@pytest.fixture
def wordfreq(monkeypatch):
    shares = {code: {word: n / 1e6 for word, n in counts.items()} for code, counts in LISTS.items()}
    monkeypatch.setitem(sys.modules, "wordfreq", SimpleNamespace(get_frequency_dict=shares.__getitem__))


def lent(folder, *sources):
    return {(word.text, word.tag): round(word.occurrences) for word in read_source_words(folder, sources)}


def test_a_word_that_other_languages_only_quote_is_not_international():
    assert shared_words(list(LISTS.values())) == {"radar": 5, "oslo": 3}


def test_cognates_meet_under_the_first_languages_spelling():
    assert shared_cognates(list(LISTS.values())) == {"radar": 5, "oslo": 3, "hélicoptère": 5}


def test_a_list_of_names_takes_its_counts_from_wordfreq(wordfreq, tmp_path):
    (tmp_path / "names.tsv").write_text("Oslo de Norte\tNO\nRadar\tXX\n", "utf-8")
    names = SourceSettings("Names", file="names.tsv", format="table", tag="PROPN", weight=0, only="NO")
    counts = SourceSettings("Counts", format="wordfreq", languages=["en"], tag="PROPN", only_tagged=True)
    assert lent(tmp_path, names, counts) == {("oslo", "PROPN"): 3, ("norte", "PROPN"): 0}


def test_an_untagged_word_may_need_a_shape(wordfreq, tmp_path):
    source = SourceSettings("Counts", format="wordfreq", languages=["fr", "en"], tag="NOUN", only="ar$")
    assert lent(tmp_path, source) == {("radar", "NOUN"): 4}


@pytest.mark.parametrize(("languages", "problem"), [([], "needs `languages`"), (["qaa"], "no list for")])
def test_wrong_languages_are_reported(wordfreq, tmp_path, languages, problem):
    with pytest.raises(HarafiError, match=problem):
        lent(tmp_path, SourceSettings("Counts", format="wordfreq", languages=languages))


def test_a_missing_package_is_named(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "wordfreq", None)
    with pytest.raises(HarafiError, match="pip install"):
        lent(tmp_path, SourceSettings("Counts", format="wordfreq", languages=["en"]))


def test_spellings_that_meet_in_another_script_add_up():
    rules = SoundRules([{"pattern": "e", "becomes": ["i", "I"]}], letters={"iI": "ⵉ", "n": "ⵏ"})
    assert [(s.text, round(s.share, 6)) for s in rules.spellings("en", "NOUN")] == [("ⵉⵏ", 1)]


def test_a_beam_keeps_the_likeliest_spellings():
    rules = [{"pattern": "e", "becomes": ["i", "a"]}, {"pattern": "v", "becomes": ["f", "b"]}]
    assert [s.text for s in SoundRules(rules, beam=1).spellings("ev", "NOUN")] == ["if"]
