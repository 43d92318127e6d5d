import harafi
from harafi.engine.context import document as document_module


def test_neighbours_choose_the_first_suggestion():
    hausa = harafi.load("ha")
    assert hausa.suggest("gda", before="Ya koma ", after=" da yamma.")[0] == "gida"
    assert hausa.suggest("gda", before="Yara ", after=" biyu.")[0] == "guda"


def test_check_and_suggest_agree():
    hausa, text = harafi.load("ha"), "Yara gda biyu."
    document = hausa.new_document()
    (finding,) = hausa.check(text, document=document)
    assert finding.suggestions == hausa.suggest("gda", before="Yara ", after=" biyu.", document=document)


def test_a_stem_elsewhere_in_the_document_is_favoured():
    hausa = harafi.load("ha")
    first, second = [word for word in hausa.suggest("gda") if word in ("gida", "guda")]
    document = hausa.new_document()
    document.add(second)
    assert [word for word in hausa.suggest("gda", document=document) if word in (first, second)] == [
        second,
        first,
    ]


def test_a_suggestion_takes_the_documents_letter_and_apostrophe():
    hausa = harafi.load("ha")
    assert hausa.check("Ƴar gida da yan kasuwa")[0].suggestions == ["ƴan"]
    assert hausa.check("Sa'a da yan kasuwa")[0].suggestions == ["'yan"]


def test_what_a_document_remembers_is_bounded(monkeypatch):
    monkeypatch.setattr(document_module, "MAX_STEMS", 2)
    document = harafi.load("ha").new_document()
    document.add("makaranta kasuwa gwamnati")
    assert [document.has_stem_of(word) for word in ("makaranta", "kasuwa", "gwamnati")] == [False, True, True]
