"""Addresses, paths, names and placeholders get no finding and no change. The sentences are model-labelled."""

import pytest

import harafi
from harafi.engine.text.masking import mask

NOT_PROSE = r"""
    t.me/kudi t.me jarida.com.ng kudi.com.ne kudi.io kudi.africa kudi.ne/kasa kudi.ng:8080/kasa?kudi=1
    kudi.xlsx KUDI.PDF kudi.tar.gz kudi.dwg kudi.c kudi.bin kudi-2.mp3 kudi(1).pdf hotuna/kasa.png
    /home/kudi /kudi ~/kudi ./kudi ../kudi/kasa src/kudi kudi/kasa/ 10.0.0.1/kudi
    C:\kudi C:/kudi/kasa \\kudi\kasa hotuna\kudi %APPDATA%\kudi $HOME/kudi
    @kudi @kudi.kasa @kudi-kasa @kudi@kasa.social #kudi r/kudi kudi@kasa.ng
    %s %5.2f %1$s %(kudi)s %<kudi>d %kudi% %{kudi} $kudi ${kudi} $(kudi)
    {kudi} {kudi!r} {kudi:>10} {kudi:{kasa}} {kudi.kasa[0]} {{kudi}} kudi-{n}.pdf
    kudi_kasa _kudi_kasa KUDI_KASA kudi_2 kudi()
"""
WITH_SPACES = [
    r"C:\Sabon kudi na\kudi",
    "kudi (2).pdf",
    "{{ kudi | kasa }}",
    "{% if kudi %}",
    "{ $kudi }",
    "{kudi, number}",
]


@pytest.mark.parametrize("name", NOT_PROSE.split() + WITH_SPACES)
def test_it_stays_and_the_prose_around_it_is_read(name):
    checker = harafi.load("ha")
    for text in (f"Duba {name} da kudi.", f"Akwai kudi a ({name}), da {name}."):
        place = text.rindex("kudi") if text.startswith("Duba") else text.index("kudi")
        assert [finding.start for finding in checker.check(text, suggestions=0)] == [place]
        assert checker.restore(text) == checker.correct(text) == f"{text[:place]}kuɗi{text[place + 4 :]}"


@pytest.mark.parametrize(
    ("tag", "text"),
    [("wo", "Xoolal ko ci xibaar.sn/jang walla ci begg.pdf tey."), ("ar", "هذا تقرريير.pdf في البريد")],
)
def test_in_other_languages(tag, text):
    checker = harafi.load(tag)
    assert checker.check(text) == []
    assert checker.restore(text) == checker.correct(text) == text


@pytest.mark.parametrize(
    "text",
    ["kudi.sun", "kudi.su", "kudi.Na", "kudi/gida", "da/ko/kudi", "_kudi_", "50%kudi", "kudi...t.me/a"],
)
def test_prose_that_looks_like_it_is_still_read(text):
    assert harafi.load("ha").restore(f"Sun samu {text} a yau").count("kuɗi") == 1


def test_a_backslash_between_arabic_words_is_a_slash():
    assert [word.text for word in harafi.load("ar").words("كم\\ساعة")] == ["كم", "ساعة"]


def test_a_dot_between_two_words_is_a_missing_space():
    [finding] = harafi.load("ha").check("Sun je gida.sun dawo da/ko sun tafi.")
    assert (finding.rule, finding.suggestions) == ("space-after-punctuation", [". "])


def test_only_the_messages_of_a_choice_are_prose():
    text = "{kudi, select, kudi {Akwai kudi} hudu {Babu kudi} other {{kudi}}} da {kudi}"
    assert harafi.load("ha").restore(text) == text.replace(" kudi}", " kuɗi}")


def test_the_pieces_that_writer_passes():
    checker = harafi.load("ha")
    assert all(map(checker.is_valid, ["t.me", "jarida.com.ng", "kudi.xlsx.", "tar.gz", "kudi@kasa.ng"]))
    assert not any(map(checker.is_misspelt, ["https", "www", "xlsx", "s"]))
    assert checker.is_misspelt("kudi") and checker.is_misspelt("kudi.sun")


@pytest.mark.parametrize("unit", ["a.", "a/", "a_", "{", "{a:", "%", "a@", "C:\\a ", "}a", "$", "_", "a-"])
def test_a_long_run_keeps_its_length(unit):
    """A pattern that is not linear would not finish."""
    text = f"{{n, plural, {unit * 50_000} kudi"
    assert len(mask(text)) == len(text)
