"""Red, grey or no mark, for a word that the lexicon lacks. The sentences are model-labelled."""

import pytest

import harafi
from harafi.engine.context.sightings import MAX_SPELLINGS


def marks(tag, text, **options):
    return [(f.text, f.kind, f.rule) for f in harafi.load(tag).check(text, suggestions=0, **options)]


@pytest.mark.parametrize(
    ("tag", "text"),
    [
        ("ha", "Farfesa Okonjo-Iweala ta yi magana a World Trade Organization."),
        ("ha", "Annabi SAW ya rayu kafin ƙarni na XIV."),
        ("ha", "Mun ga McCain da wasu NGOs."),
        ("ha", "Mun ga Erdoğan da Müller-Schäfer."),
        ("ha", "Ta ce thank you very much."),
        ("wo", "Dafa bëgg réduire njëg yi ndax la vie est chère."),
        ("wo", "Dem na l'école ci N'Djamena ci XIXe xarnu."),
        ("zgh", "ⵉⵏⵏⴰ ⵎⴰⵙⵙ ⵙⵜⵉⴼⴰⵏⵓⴼⵉⵜⵛ"),
    ],
)
def test_names_acronyms_numerals_and_foreign_words_have_no_mark(tag, text):
    assert marks(tag, text) == []
    assert marks(tag, text, strict=True)
    assert harafi.load(tag).restore(text) == harafi.load(tag).correct(text) == text


@pytest.mark.parametrize(
    ("tag", "word", "reason"),
    [
        ("ha", "Najeriay", "slip"),
        ("ha", "Kungiyar", "slip"),
        ("ha", "makarnta", "slip"),
        ("ha", "bdkfghdkfg", "implausible"),
        ("ha-NE", "ʼyan", "rule"),
        ("wo", "khaliss", "rule"),
        ("wo", "dieureudieuf", "rule"),
        ("zgh", "ⵉⵔⴳⴰⵣⴻⵏ", "rule"),
    ],
)
def test_a_clear_error_is_red_by_itself_and_among_names(tag, word, reason):
    checker = harafi.load(tag)
    assert checker.is_misspelt(word) and checker.is_misspelt(f"{word}.")
    assert checker.verdict(word)[:2] == ("red", reason)
    assert (word, "spelling") in [mark[:2] for mark in marks(tag, f"Okonjo Iweala {word} World Trade {word}")]


def test_a_plausible_word_is_grey_and_still_not_valid():
    checker, text = harafi.load("ha"), "Ya nuna gwarzantaka a gida."
    [finding] = checker.check(text)
    assert (finding.text, finding.kind, finding.rule) == ("gwarzantaka", "context", "unknown-word")
    assert "may be right" in finding.message
    assert not checker.is_valid("gwarzantaka") and not checker.is_misspelt("gwarzantaka")
    assert checker.failure("gwarzantaka").rule == "misspelling"
    assert checker.verdict("gwarzantaka", before="Ya nuna ", after=" a gida.").mark == "grey"
    assert marks("ha", text, strict=True) == [("gwarzantaka", "spelling", "misspelling")]
    assert marks("ha", text, rules={"unknown-word": False}) == []
    assert marks("ha", text, accepts={"gwarzantaka"}.__contains__) == []


def test_an_accepted_word_has_no_verdict():
    assert harafi.load("ha").verdict("kuɗi") is None


def test_a_language_without_hints_is_checked_strictly():
    arabic = harafi.load("ar")
    assert arabic.is_strict and not harafi.load("ha").is_strict
    assert arabic.verdict("المدرسه")[:2] == ("red", "strict")


def test_a_removed_name_is_red_whatever_it_looks_like():
    checker = harafi.load("ha")
    assert marks("ha", "Mun ga Kowalczewski.") == []
    checker.remove("Kowalczewski")
    assert marks("ha", "Mun ga Kowalczewski.") == [("Kowalczewski", "spelling", "misspelling")]


def test_the_rarer_spelling_of_a_name_is_blue_across_paragraphs():
    checker = harafi.load("ha")
    document = checker.new_document()
    for paragraph in ["Okonjo ta zo.", "Mun ga Okonjo.", "Sun gode wa Okunjo.", "Sun gode wa Okunjo."]:
        document.add(paragraph)
    [finding] = checker.check("Sun gode wa Okunjo.", document=document)
    assert (finding.rule, finding.kind, finding.suggestions) == ("name-variant", "context", ["Okonjo"])
    assert checker.check("Mun ga Okonjo.", document=document) == []


def test_two_spellings_that_are_as_common_are_left_alone():
    assert "name-variant" not in [rule for _, _, rule in marks("ha", "Mun ga Okonjo da Okunjo.")]


def test_a_document_forgets_its_oldest_names():
    document = harafi.load("ha").new_document()
    letters = str.maketrans("0123456789", "bcdfghjklm")
    document.add("Mun ga Okonjo.")
    document.add(" ".join(f"Za{number}a".translate(letters) for number in range(MAX_SPELLINGS)))
    assert document.sightings.count("okonjo") == 0
    assert list(document.sightings.names_like("okunjo")) == []
