"""Telling, from a paragraph, which suggestion the writer has picked."""

import pytest

import harafi
from harafi_office import memory
from harafi_office.memory import DocumentMemory
from harafi_office.picks import Offer, picked
from harafi_office.suggestions import around, as_picked

OLD = "Kungiyar ta samu kudi a makarnt jiya."


def offer(text=OLD, typed="kudi", suggestions=("kuɗi", "kuɗin", "ku di", "ta"), earlier=OLD):
    start = text.index(typed)
    return Offer("ha-NG", typed, suggestions, around(text, start, start + len(typed), True), earlier)


@pytest.mark.parametrize(
    ("paragraph", "expected"),
    [
        ("Kungiyar ta samu kuɗin a makarnt jiya.", "kuɗin"),
        ("Kungiyar ta samu ku di a makarnt jiya.", "ku di"),
        ("Ƙungiyar ta samu kuɗi a makaranta jiya.", "kuɗi"),
        ("Kungiyar ta samu kuɗin a makarnt jiya. Ga kudi da kuɗi.", "kuɗin"),
        (OLD, None),
        (f"{OLD} Ga kuɗin can.", None),
        ("Kungiyar ta samu gida a makarnt jiya.", None),
        ("Kungiyar ta samu a makarnt jiya.", None),
        ("Wani ya ce an ba su kuɗin makaranta.", None),
    ],
)
def test_what_stands_where_the_word_stood(paragraph, expected):
    assert picked(offer(), paragraph) == expected


def test_a_like_paragraph_that_was_there_before_is_no_pick():
    twin = OLD.replace("kudi", "kuɗin")
    assert picked(offer(earlier=f"{OLD}\n{twin}"), twin) is None


def test_a_word_alone_in_its_paragraph():
    alone = offer("kudi", earlier="kudi")
    assert [picked(alone, text) for text in ("kuɗin", "Ga kuɗin su.")] == ["kuɗin", None]


def test_the_apostrophe_that_writer_cuts_off_is_part_of_the_pick():
    place = around("Ga ’yancinn.", 4, 11, True)
    typed, texts, place = as_picked(harafi.load("ha-NG"), "yancinn.", ["yancin"], place)
    assert (typed, texts, place.before) == ("’yancinn", ["’yancin"], "Ga ")


def test_a_pick_outlasts_the_memorys_refresh(monkeypatch):
    monkeypatch.setattr(memory, "REST_PER_READING", 0)
    checker, document = harafi.load("ha-NG"), DocumentMemory()
    document.refresh(lambda: OLD)
    suggestions = checker.suggest("kudi", document=document.learn(checker, OLD))
    document.note_offer("ha-NG", "kudi", suggestions, offer().place)
    document.notice_picks(OLD.replace("kudi", suggestions[1]))
    firsts = [checker.suggest("kudi", document=document.vocabulary(checker))[0]]
    document.refresh(lambda: "Ina kwana.")
    firsts.append(checker.suggest("kudi", document=document.learn(checker, "Ina kwana."))[0])
    assert firsts == [suggestions[1]] * 2
