from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from harafi.findings import Replacement, apply_replacements
from harafi.french import Rectification, data, rectifications, rectify
from harafi.french.converter import _compose

WORDS = """le la les des un une de l' qu' il tu -je -t-il vingt et cent deux mille 3 a priori statu quo coût
Île ÎLE maître dû fût étiquette ficelle Nivelles Capelle laissés partir se après-midi porte-avions relais
week-end leader the beaux boxes absous aimé cou\u0302t brû\u00adler porte-licorne
M. . , : « ` _ / ( http://a.fr/ İ ß"""
PIECES = st.tuples(
    st.sampled_from(WORDS.split()), st.sampled_from([" ", " ", " ", " ", "", "-", "\n", "\xa0"])
)
TEXTS = st.lists(PIECES.map("".join), max_size=12).map("".join) | st.text(max_size=30)
quick = settings(derandomize=True, deadline=None, max_examples=200)


@quick
@given(TEXTS)
def test_converting_twice_changes_nothing_more(text):
    once = rectify(text)
    assert rectify(once) == once


@quick
@given(TEXTS)
def test_changes_are_in_order_and_their_edits_give_the_result(text):
    changes = rectifications(text, exceptions=True)
    assert all(first.end <= second.start for first, second in zip(changes, changes[1:]))
    assert all(text[change.start : change.end] == change.old for change in changes)
    assert all((change.old == change.text) == change.exception for change in changes)
    assert [change for change in changes if not change.exception] == rectifications(text)
    assert apply_replacements(text, [edit for change in changes for edit in change.edits()]) == rectify(text)


def test_a_change_tells_its_place_letters_and_reason():
    (change,) = rectifications("😀 le bûcher")
    assert change == Rectification(5, 11, "bucher", "bûcher", ("circumflex",), exception=False)
    assert change.edits() == [Replacement(6, 7, "u")]
    assert "circumflex" in change.explanation()
    assert "circonflexe" in change.explanation("fr-CA")
    assert change.explanation("ha") == change.explanation("en")


def test_a_word_under_two_rules_explains_both():
    (change,) = rectifications("des brûle-parfum")
    assert (change.text, change.rules) == ("brule-parfums", ("circumflex", "compound-plural"))
    assert "circumflex" in change.explanation() and "plural" in change.explanation()


@pytest.mark.parametrize(
    ("text", "letters", "reason"),
    [
        ("le week-end, il a dû", "û", "mûr, sûr"),
        ("il croît", "î", "croire"),
        ("nous vînmes", "î", "past historic"),
        ("il rappelle", "ll", "appeler"),
        ("des prie-Dieu", "Dieu", "capital"),
    ],
)
def test_exception(text, letters, reason):
    spared = rectifications(text, exceptions=True)[-1]
    ((start, end, kept),) = spared.edits()
    assert spared.exception and text[start:end] == kept == letters
    assert reason in spared.explanation()


def test_names_and_lookalikes_are_no_exceptions():
    assert rectifications("Il voit Benoît et ses sujettes.", exceptions=True) == []


def test_a_second_round_merges_with_the_first():
    first = [Rectification(0, 3, "a", "aaa", ("one",)), Rectification(4, 5, "bbb", "b", ("one",))]
    second = [Rectification(2, 7, "X", "bbb c", ("two",)), Rectification(8, 9, "Y", "d", ("two",))]
    assert _compose("aaa b c d", first, "a bbb c d", second) == [
        first[0],
        Rectification(4, 7, "X", "b c", ("one", "two")),
        Rectification(8, 9, "Y", "d", ("two",)),
    ]


@pytest.mark.parametrize(
    ("sentence", "tags"),
    [
        ("La petite ferme est belle .", "DET ADJ NOUN AUX ADJ PUNCT"),
        ("Il ferme la porte .", "PRON VERB DET NOUN PUNCT"),
        ("Nous zigouflerions une zigouflation zigouflement .", "PRON VERB DET NOUN ADV PUNCT"),
        ("Capelle est près du canal .", "PROPN AUX ADV ADP+DET NOUN PUNCT"),
    ],
)
def test_tagger(sentence, tags):
    found = data.load().tagger.tag([(word, index == 0) for index, word in enumerate(sentence.split())])
    assert [tag.partition(":")[0] for tag in found] == tags.split()


def test_threads_share_the_converter():
    texts = [f"{number} abat-jour et un coût" for number in range(2, 200)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(rectify, texts)) == [
            f"{number} abat-jours et un cout" for number in range(2, 200)
        ]
