"""Arabic on the common engine. The words and sentences are model-labelled."""

import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import harafi

MARKS = "\u064b\u064c\u064d\u064e\u064f\u0650\u0651\u0652\u0670\u0640"
seeded = settings(derandomize=True, deadline=None, max_examples=60)


@pytest.fixture(scope="module")
def arabic():
    return harafi.load("ar")


def test_it_is_an_opt_in_language_written_right_to_left(arabic):
    info = arabic.info
    assert info.opt_in and info.right_to_left and info.complex_script
    assert info.locales[0].tag == "ar"


@pytest.mark.parametrize("tag", ["ar-MA", "ar_eg", "ar-SA", "ar-TD"])
def test_every_country_shares_the_dictionary(arabic, tag):
    assert harafi.load(tag).dictionary is arabic.dictionary


@pytest.mark.parametrize(
    ("word", "split"),
    [
        ("كتاب", "كتاب"),
        ("وبالكتاب", "و ب ال كتاب"),
        ("فبكتابكما", "ف ب كتاب كما"),
        ("وسيكتبونها", "و س يكتبون ها"),
        ("وليكتبوا", "و ل يكتبوا"),
        ("وقد", "و قد"),
        ("والد", "والد"),
        ("وصل", "وصل"),
        ("بأنهم", "ب أن هم"),
        ("لها", "ل ها"),
        # The spelling changes at a join.
        ("للكتاب", "ل ال كتاب"),
        ("لله", "ل الله"),
        ("للذي", "ل الذي"),
        ("مدرستهم", "مدرسة هم"),
        ("مستواها", "مستوى ها"),
        ("عليهم", "على هم"),
        ("إلينا", "إلى نا"),
        ("وجدوها", "وجدوا ها"),
        ("أعطاهم", "أعطى هم"),
        ("استخدمتموه", "استخدمتم ه"),
        ("أصدقاؤهم", "أصدقاء هم"),
        ("أصدقاءهم", "أصدقاء هم"),
        ("لأصدقائهم", "ل أصدقاء هم"),
    ],
)
def test_the_likeliest_split(arabic, word, split):
    assert arabic.is_valid(word)
    assert arabic.splits(word)[0] == split.split()


@pytest.mark.parametrize(
    ("word", "splits"),
    [
        ("فهم", ["فهم", "ف هم"]),
        ("وجد", ["وجد", "و جد"]),
        ("للغات", ["ل لغات", "ل ال لغات"]),
        ("كماله", ["كمال ه", "ك مال ه"]),
    ],
)
def test_every_split_is_found(arabic, word, splits):
    assert {" ".join(split) for split in arabic.splits(word)} >= set(splits)


@pytest.mark.parametrize(
    "word",
    [
        "الكتابهم",  # the article with a pronoun
        "بيكتبون",  # a preposition on a verb
        "اليكتبون",
        "سكتاب",  # the future on a noun
        "سكتبوا",  # the future on a past
        "بوالكتاب",  # out of order
        "بالمعلمون",  # a preposition on a nominative
        "معلمونهم",  # the plural keeps its ن before a pronoun
        "بأصدقاؤهم",
        "لالكتاب",
        "لللغة",
        "مدرسةهم",
        "مستوىها",
        "علىهم",
        "استخدمواها",
    ],
)
def test_clitics_keep_their_constraints(arabic, word):
    assert not arabic.is_valid(word)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        # Hamza. The training text itself has the first five many times.
        ("الى", "إلى"),
        ("الإتحاد", "الاتحاد"),
        ("الاولى", "الأولى"),
        ("إسم", "اسم"),
        ("اكثر", "أكثر"),
        ("أستخدام", "استخدام"),
        ("الاسيوية", "الآسيوية"),
        ("مسأول", "مسؤول"),
        ("سوءال", "سؤال"),
        ("شيئ", "شيء"),
        ("نتاءج", "نتائج"),
        # The end of a word.
        ("الجامعه", "الجامعة"),
        ("المياة", "المياه"),
        ("الذى", "الذي"),
        ("حتي", "حتى"),
        ("كانو", "كانوا"),
        # Persian letters, and lam-alif as one character.
        ("\u06a9تاب", "كتاب"),
        ("عرب\u06cc", "عربي"),
        ("عل\u06cc", "على"),
        # A neighbouring key, and letters that sound alike.
        ("الحكومى", "الحكومي"),
        ("تاريح", "تاريخ"),
        ("انتضار", "انتظار"),
        # Words run together.
        ("مدينةكبيرة", "مدينة كبيرة"),
        ("فيهذا", "في هذا"),
        ("لايمكن", "لا يمكن"),
        # A stem under clitics, in forms that the training text lacks.
        ("وبجامعتتكم", "وبجامعتكم"),
        ("فلاصدقائكم", "فلأصدقائكم"),
        ("وسيستخدمزنها", "وسيستخدمونها"),
    ],
)
def test_the_first_suggestion(arabic, typed, meant):
    assert not arabic.is_valid(typed)
    assert arabic.suggest(typed)[0] == meant


def test_a_plain_slip_gets_few_suggestions(arabic):
    assert arabic.suggest("الاسلامية", 40) == ["الإسلامية"]


@pytest.mark.parametrize(("before", "after", "meant"), [("يمكن ", " يكون", "أن"), ("", " شاء الله", "إن")])
def test_the_neighbours_choose(arabic, before, after, meant):
    assert arabic.suggest("ان", before=before, after=after)[0] == meant


@pytest.mark.parametrize(("text", "meant"), [("وبأعلامهم", "الأعلام"), ("وبإعلامهم", "الإعلام")])
def test_a_stem_of_the_document_is_known_under_other_clitics(arabic, text, meant):
    document = arabic.new_document()
    document.add(text)
    assert document.has_stem_of(meant)
    assert not document.has_stem_of("الأقلام")


@seeded
@given(st.sampled_from(["كتاب", "وبمدرستهم", "إلى", "الى", "مسؤول", "الجامعه", "آمن"]), st.data())
def test_vowel_marks_and_tatweel_change_nothing(arabic, word, data):
    marked = "".join(letter + data.draw(st.text(MARKS, max_size=2)) for letter in word)
    for typed in (marked, unicodedata.normalize("NFD", marked)):
        assert arabic.is_valid(typed) == arabic.is_valid(word)
        spans = [(finding.start, finding.end) for finding in arabic.check(typed, suggestions=0)]
        assert spans == ([] if arabic.is_valid(word) else [(0, len(typed))])
        assert arabic.is_valid(word) or arabic.suggest(typed) == arabic.suggest(word)


@pytest.mark.parametrize("text", ["ـــــ", "بدأ بـ 20 كتاباً في الـ 30 من عمره.", "قرأ ٢٠ كتابًا عن Linux."])
def test_rules_numbers_and_other_scripts_are_left_alone(arabic, text):
    assert arabic.check(text) == []


@seeded
@given(st.text("ءآأؤإئابةتحدرسعفقكلمنهوىي", min_size=1, max_size=9))
def test_every_suggestion_is_accepted(arabic, typed):
    assert all(arabic.is_valid(word) for text in arabic.suggest(typed) for word in text.split())


def test_the_sample(arabic):
    found = [(finding.text, finding.suggestions[0]) for finding in arabic.check(arabic.info.sample)]
    assert found == [("الاولاد", "الأولاد"), ("الى", "إلى"), ("المدرسه", "المدرسة"), ("المكبتة", "المكتبة")]


def test_restoring_puts_back_hamza_and_ta_marbuta(arabic):
    assert arabic.restore("ذهب الاولاد الى المدرسه") == "ذهب الأولاد إلى المدرسة"
