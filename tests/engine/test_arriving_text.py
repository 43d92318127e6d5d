"""Text as it arrives from PDFs, scans and old files. The sentences are model-labelled."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import harafi
from harafi.findings import Replacement, apply_replacements
from harafi.formats.steps import steps


@pytest.mark.parametrize(
    ("tag", "text"),
    [
        ("ha", "Mutanen gari sun je ka-\nsuwa da safe, kuma sun ga shu-\ngaban makaranta."),
        ("ha", "Sun je ka\u00ad\r\n  suwa da ka¬ \n\nsuwa da gwam-\nna-\nti da ’ya-\n’ya."),
        ("ha", "Mun ga fina-\nfinai da Okon-\njo da Okonjo-\nIweala."),
        ("ha", "AN JE KA-\nSUWA"),
        ("ha", "Sun ga shu-"),
        ("wo", "Xale yi dañuy dem daa-\nra tey."),
        ("ha", "Muna laﬁya ƙwarai."),
        ("ar", "ﺛﻢ ﺭﺟﻊ ﺍﻟﻮﻟﺪ ﻣﻦ ﺍﻟﻤﺪﺭﺳﺔ"),
        ("ar", "ﻻ ﺇﻟﻪ ﺇﻻ ﷲ محمد ﷺ"),
        ("ar", "قرأ جزءا من الإجراءات مساءً"),
        ("ha", "Ya ce [an tafi] da {an zo} da [sun ba]a ce ~5 ne."),
        ("ha", "|an|aya|"),
    ],
)
def test_it_gets_no_finding_and_no_change(tag, text):
    checker = harafi.load(tag)
    assert checker.check(text) == []
    assert checker.restore(text) == checker.correct(text) == text


@pytest.mark.parametrize(
    ("tag", "typed", "meant"),
    [
        ("ha", "Sun samu ku-\ndi da ko-\r\nkari.", "Sun samu ku-\nɗi da ƙo-\r\nƙari."),
        ("ha", "Akwai kananan-\nkudi.", "Akwai ƙananan-\nkuɗi."),
        ("ha", "Yana da karﬁ.", "Yana da ƙarfi."),
        ("ar", "ﺫﻫﺐ ﺍﻻﻭﻻﺩ", "ﺫﻫﺐ الأولاد"),
        ("ha", "AN SAMU KUɗI A ƙASA DA ƙOKARI", "AN SAMU KUƊI A ƘASA DA ƘOƘARI"),
        ("wo", "DAMA BëGG DEM", "DAMA BËGG DEM"),
        ("ha", "Wannan }asa tana da ku]i, an kar~i ba}i.", "Wannan ƙasa tana da kuɗi, an karɓi baƙi."),
        ("ha", "{o}ari ne. |arawo ya ga [an Musa da }okari.", "Ƙoƙari ne. Ɓarawo ya ga Ɗan Musa da ƙoƙari."),
        ("ha", "KU]I DA {ASA", "KUƊI DA ƘASA"),
        ("ha", "Ya ce [ku]i] da [an samu ku]i].", "Ya ce [kuɗi] da [an samu kuɗi]."),
    ],
)
def test_checking_restoring_and_correcting_agree(tag, typed, meant):
    checker = harafi.load(tag)
    fixes = [Replacement(each.start, each.end, each.suggestions[0]) for each in checker.check(typed)]
    assert apply_replacements(typed, fixes) == checker.restore(typed) == checker.correct(typed) == meant


@pytest.mark.parametrize(
    ("tag", "typed", "meant"),
    [
        ("ha", "Sun je mkaa-\nranta da maka-\nrnta.", "Sun je maka-\nranta da maka-\nranta."),
        ("ar", "وصل مساءا ثم أكل غداءاً.", "وصل مساء ثم أكل غداءً."),
        ("ar", "وصل مساءًا سمع الخبر", "وصل مساءً سمع الخبر"),
        ("ar", "شرب ماءا بارداً ولبس حذاءا جديداً", "شرب ماء بارداً ولبس حذاء جديداً"),
        ("ar", "وبناءا على ذلك", "وبناء على ذلك"),
    ],
)
def test_a_misspelling_is_marked_and_corrected(tag, typed, meant):
    checker = harafi.load(tag)
    fixes = [Replacement(each.start, each.end, each.suggestions[0]) for each in checker.check(typed)]
    assert apply_replacements(typed, fixes) == checker.correct(typed) == meant


def test_a_bracket_that_may_close_on_a_later_line_is_not_rewritten():
    text = "[an tafi da su\ngida] jiya"
    assert harafi.load("ha").restore(text) == text


def test_the_pieces_of_an_unknown_word_in_an_old_font_stay():
    assert harafi.load("ha").correct("Da ku]i da wa]anxa.") == "Da kuɗi da wa]anxa."


def test_a_ligature_takes_one_capital():
    assert harafi.load("ha").check("Sun zo. ﬁlin ya cika.")[0].suggestions == ["Filin"]


def test_a_step_never_ends_inside_a_word():
    text = "sun je ka-\n\nsuwa da shu-\ngaban gari\n" * 1000
    assert {text[start : start + 3] for start, _ in steps(text)} == {"sun"}


SENTENCE = "Ƙungiyar manoma ta samu kuɗi, kuma ’yan kasuwa sun karɓi fina-finai da ƙoƙari [a Kano]."
SPOILT = {"ƙ": "k}", "ɗ": "d]", "ɓ": "b~", "Ƙ": "K{"}


@pytest.mark.parametrize("work", ["restore", "correct"])
@settings(derandomize=True, deadline=None, max_examples=60)
@given(data=st.data())
def test_a_second_run_changes_nothing_and_the_lines_stay(work, data):
    letters = [
        data.draw(st.sampled_from(each + SPOILT[each])) if each in SPOILT else each for each in SENTENCE
    ]
    for place in data.draw(st.sets(st.integers(0, len(letters) - 1), max_size=6)):
        letters[place] += "-\n"
    text, run = "".join(letters), getattr(harafi.load("ha"), work)
    result = run(text)
    assert run(result) == result
    assert result.count("-\n") == text.count("-\n")
