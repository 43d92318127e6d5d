"""Model-labelled tables."""

import pytest

import harafi
from harafi.catalog import compiled_file
from harafi.engine.dictionary import Dictionary

GOOD = [
    "ƙasa",
    "kasa",
    "Ƙasa",
    "ƘASA",
    "ƙungiya",
    "ƙungiyar",
    "ƙungiyoyin",
    "ƙungiyarmu",
    "gidanku",
    "makarantarsu",
    "fina-finai",
    "Fina-Finai",
    "baki-ɗaya",
    "sa'a",
    "sa’a",
    "saʼa",
    "ƴan",
    "’yan",
    "'ya'ya",
    "Kano",
    "KANO",
    "Najeriya",
    "Maraɗi",
    "Damagaram",
    "lafiya.",
    "maka\xadranta",
    "2026",
    "https://example.org",
    "musa@example.org",
]


@pytest.fixture(scope="module")
def nigeria():
    return harafi.load("ha-NG")


@pytest.mark.parametrize("word", GOOD)
def test_good_words(nigeria, word):
    assert nigeria.is_valid(word)
    assert nigeria.failure(word) is None


@pytest.mark.parametrize(
    ("word", "rule", "first"),
    [
        ("kungiya", "misspelling", "ƙungiya"),
        ("Kungiyoyin", "misspelling", "Ƙungiyoyin"),
        ("KUDI", "misspelling", "KUƊI"),
        ("makarnta.", "misspelling", "makaranta"),
        ("makaranat", "misspelling", "makaranta"),
        ("makarranta", "misspelling", "makaranta"),
        ("makarxnta", "foreign-character", "makaranta"),
        ("qarfi", "foreign-character", "ƙarfi"),
        ("hak'uri", "misspelling", "haƙuri"),
        ("кarfi", "foreign-character", "ƙarfi"),
        ("gīda", "foreign-character", "gida"),
        ("baki-daya", "misspelling", "baki-ɗaya"),
        ("cikingida", "misspelling", "cikin gida"),
        ("maka ranta", "misspelling", "makaranta"),
        ("najeriya", "capitalisation", "Najeriya"),
        ("gIda", "capitalisation", "gida"),
    ],
)
def test_bad_words(nigeria, word, rule, first):
    assert not nigeria.is_valid(word)
    assert nigeria.failure(word).rule == rule
    assert nigeria.suggest(word)[0] == first


@pytest.mark.parametrize("word", ["the", "government", "gidarsu", "ƙungiyarsun", "da da", "<?xml?>"])
def test_what_is_no_hausa_word(nigeria, word):
    assert not nigeria.is_valid(word)


@pytest.mark.parametrize(
    "word", ["wake", "otal", "dindindin", "hada-hada", "ɗaruruwan", "sa'i", "farfesa", "jakarta", "Jakarta"]
)
def test_ordinary_words_that_the_corpus_lacks_or_has_as_names(nigeria, word):
    assert nigeria.is_valid(word)


@pytest.mark.parametrize("word", ["kura", "kunci", "roka"])
def test_a_lemma_stays_beside_a_commoner_twin(nigeria, word):
    assert nigeria.is_valid(word)


NON_WORDS = {
    "stems": "alƙalanc hukumc kayayyk",
    "typos": "gwamanti kungigyar mahunkunta",
    "run together": "basu inaso naje",
    "chat": "lpy",
    "the wrong gender": "rayuwan ruwar",
}


@pytest.mark.parametrize("kind", NON_WORDS)
def test_a_non_word_is_neither_accepted_nor_suggested(nigeria, kind):
    for word in NON_WORDS[kind].split():
        assert not nigeria.is_valid(word)
        assert word not in nigeria.suggest(word + word[-1], 20)


def test_a_lemma_takes_the_linker_of_its_gender(nigeria):
    assert list(filter(nigeria.is_valid, ["otalinmu", "wakenku", "miyarku", "miyanku"])) == [
        "otalinmu",
        "wakenku",
        "miyarku",
    ]


def test_each_country_has_its_spelling():
    niger, ghana = harafi.load("ha-NE"), harafi.load("ha-Latn-GH")
    assert (niger.is_valid("ƴan"), niger.is_valid("’yan"), ghana.is_valid("’yan")) == (True, False, True)
    assert (niger.suggest("’yan")[0], niger.suggest("Yan")[0]) == ("ƴan", "Ƴan")
    assert (ghana.suggest("Yan")[0], ghana.suggest("'yamci")[0]) == ("’Yan", "'yanci")
    assert [finding.kind for finding in niger.check("’yan gida")] == ["context"]


def test_added_and_removed_words(nigeria):
    checker = harafi.Checker(Dictionary(compiled_file("ha")), {"tag": "ha"})
    checker.add("zurmaƙaƙƙe")
    checker.remove("fada")
    assert checker.suggest("zurmakakke")[0] == "zurmaƙaƙƙe"
    assert not checker.is_valid("fada") and "fada" not in checker.suggest("fadda", 20)
    assert {"fada", "kada", "wada"} <= set(nigeria.match(".ada"))
    assert set(nigeria.match(".ada")) - set(checker.match(".ada")) == {"fada"}


@pytest.mark.parametrize(
    ("plain", "restored"),
    [
        ("Kungiyar ta samu kudi", "Ƙungiyar ta samu kuɗi"),
        ("Shugaban kasa ya kasa zuwa.", "Shugaban ƙasa ya kasa zuwa."),
        ("KUDI\r\n\tku\u00addi  http://example.org/kudi", "KUƊI\r\n\tku\u00adɗi  http://example.org/kudi"),
        ("Ka yi hak'uri da yan gida", "Ka yi haƙuri da ’yan gida"),
        ("This is what they said about kudi every single morning", None),
        ("makarnta zasu", None),
        ("Mike du Plessis est le maire du village depuis deux ans", None),
        # A real word needs more reason where the writer has shown that the letter can be typed.
        ("Kato ya ga kafa", "Ƙato ya ga ƙafa"),
        ("Ƙato ya ga kafa", None),
        ("Ƙato ya samu kungiya", "Ƙato ya samu ƙungiya"),
    ],
)
def test_restoring(nigeria, plain, restored):
    assert nigeria.restore(plain) == (restored or plain)
