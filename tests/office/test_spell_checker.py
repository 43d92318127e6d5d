"""The spell checker, asked through LibreOffice's own dispatcher."""

import unicodedata

import pytest
from com.sun.star.lang import Locale
from com.sun.star.linguistic2.DictionaryType import POSITIVE
from com.sun.star.linguistic2.SpellFailure import CAPTION_ERROR, SPELLING_ERROR

import harafi
from office.harness import locale_of, properties, wait_for

HAUSA = ("ƙungiya", "kungiya")
WOLOF = ("jërëjëf", "jerejef")
AMAZIGH = ("ⵜⴰⵎⴰⵣⵉⵖⵜ", "ⵜⴰⵎⴰⵣⵉⵖⵖⵜ")
LOCALES = {"ha-NE": HAUSA, "ha-NG": HAUSA, "ha-GH": HAUSA, "wo-SN": WOLOF, "zgh": AMAZIGH, "zgh-MA": AMAZIGH}


@pytest.fixture
def service(office):
    return office.create("org.harafi.SpellChecker")


@pytest.mark.parametrize("tag", [*LOCALES, "ha-Latn-NG", "ha-Latn-GH"])
def test_each_locale_answers_as_the_library_does(office, tag):
    right, wrong = LOCALES[tag.replace("-Latn", "")]
    assert office.is_valid(right, tag)
    assert office.spell(right, tag) is None
    assert not office.is_valid(wrong, tag)
    suggestions = office.suggestions(wrong, tag)
    assert suggestions[0] == right
    assert suggestions == harafi.load(tag).suggest(wrong, 7)


@pytest.mark.parametrize(
    ("tag", "arrives_as"),
    [
        ("ha-NE", ("ha", "NE", "")),
        ("ha-NG", ("qlt", "NG", "ha-Latn-NG")),
        ("ha-GH", ("qlt", "GH", "ha-Latn-GH")),
        ("wo-SN", ("wo", "SN", "")),
        ("zgh", ("zgh", "", "")),
        ("zgh-MA", ("zgh", "MA", "")),
    ],
)
def test_the_locale_that_reaches_the_service(office, tag, arrives_as):
    assert office.spell(LOCALES[tag][1], tag).getLocale() == Locale(*arrives_as)


@pytest.mark.parametrize("kind", ["SpellChecker", "Proofreader"])
def test_libreoffice_chooses_us_for_our_locales_and_no_other(office, kind):
    manager = office.create("com.sun.star.linguistic2.LinguServiceManager")

    def is_chosen(tag):
        return f"org.harafi.{kind}" in manager.getConfiguredServices(
            f"com.sun.star.linguistic2.{kind}", locale_of(tag)
        )

    ours = ["ha-NE", "ha-Latn-NG", "ha-Latn-GH", "ha", "wo-SN", "wo-GM", "zgh", "zgh-MA", "tzm-Tfng-MA"]
    others = ["fr-FR", "en-US", "ar-MA", "zgh-Latn", "ha-Arab", "tzm-Latn-DZ", "kab-DZ"]
    assert [tag for tag in ours + others if is_chosen(tag)] == ours


def test_niger_writes_the_hooked_y_and_its_neighbours_either(office):
    verdicts = {
        tag: [office.is_valid(word, tag) for word in ("ƴaƴa", "ʼyaʼya")]
        for tag in ("ha-NE", "ha-NG", "ha-GH")
    }
    assert verdicts == {"ha-NE": [True, False], "ha-NG": [True, True], "ha-GH": [True, True]}


@pytest.mark.parametrize(
    ("word", "tag"),
    [
        ("lafiya.", "ha-NG"),
        ("fina-finai", "ha-NG"),
        ("sa'a", "ha-NG"),
        ("sa’a", "ha-NG"),
        ("sa‘a", "ha-NG"),
        ("maka\u00adranta", "ha-NG"),
        ("yan", "ha-NG"),
        (unicodedata.normalize("NFD", "jërëjëf"), "wo-SN"),
        ("كتاب", "zgh"),
    ],
)
def test_words_as_writer_hands_them_over(office, word, tag):
    assert office.is_valid(word, tag)


def test_suggestions_leave_the_trailing_period_to_writer(office):
    assert office.suggestions("kungiya.", "ha-NG")[0] == "ƙungiya"


@pytest.mark.parametrize("probe", ["<?xml?>", "ina kwana", "INA KWANA 2", "كتاب كتاب"])
def test_probes_are_invalid_and_get_no_suggestion(office, service, probe):
    assert not office.is_valid(probe, "ha-NG")
    assert service.spell(probe, locale_of("ha-NG"), ()).getAlternatives() == ()


@pytest.mark.parametrize("tag", ["ha-NE", "ha-NG"])
def test_a_word_that_may_follow_an_apostrophe_is_offered_none(office, tag):
    suggestions = office.suggestions("yancinn", tag)
    assert "yancin" in suggestions
    assert not [word for word in suggestions if word[0] in "'’‘ƴ"]


def test_the_number_of_suggestions_is_respected(service):
    def count(**options):
        return service.spell("kasq", locale_of("ha-NG"), properties(**options)).getAlternativesCount()

    assert count() > 1
    assert count(MaxNumberOfSuggestions=1) == 1


def test_the_kind_of_failure(office):
    assert office.spell("najeriya", "ha-NG").getFailureType() == CAPTION_ERROR
    assert office.spell("kungiya", "ha-NG").getFailureType() == SPELLING_ERROR


@pytest.mark.parametrize(
    ("option", "word"), [("IsSpellUpperCase", "KUNGIYA"), ("IsSpellWithDigits", "kungiya2")]
)
def test_options_are_applied_and_followed(office, option, word):
    options = office.create("com.sun.star.linguistic2.LinguProperties")
    original = options.getPropertyValue(option)
    try:
        # The dispatcher keeps valid words in a cache, which only an event from the service empties.
        for checked in (False, True, False, True):
            office.on_main_thread(options.setPropertyValue, option, checked)
            wait_for(lambda checked=checked: office.is_valid(word, "ha-NG") != checked, "the option to apply")
            assert not office.is_valid("kungiya", "ha-NG")
        assert office.is_valid(word, "ha-NG", **{option: False})
    finally:
        office.on_main_thread(options.setPropertyValue, option, original)


def test_the_service_can_be_created_with_or_without_arguments(office):
    options = office.create("com.sun.star.linguistic2.LinguProperties")
    manager = office.context.ServiceManager
    for arguments in ((), (options, None)):
        service = manager.createInstanceWithArgumentsAndContext(
            "org.harafi.SpellChecker", arguments, office.context
        )
        assert all(locale_of(tag) in service.getLocales() for tag in LOCALES)
        assert not service.isValid("KUNGIYA", locale_of("ha-NE"), ())
        assert "Harafi" in service.getServiceDisplayName(locale_of("fr-FR"))


def test_personal_words_are_accepted_and_suggested(office, personal_dictionary):
    personal_dictionary.add("zurmakwaskwas")
    assert office.is_valid("zurmakwaskwas", "ha-NG")
    assert "zurmakwaskwas" in office.suggestions("zurmakwaskwaz", "ha-NG")


def test_libreoffices_technical_words_are_not_suggested_unless_the_writer_adds_them(
    office, personal_dictionary
):
    assert office.is_valid("Sarge", "ha-NG"), "technical.dic is not in use"
    assert office.suggestions("karfe", "ha-NG") == harafi.load("ha-NG").suggest("karfe", 7)
    personal_dictionary.add("Sarge")
    assert "Sarge" in office.suggestions("karfe", "ha-NG")


def test_a_saved_dictionary_of_the_writers_is_suggested_from(office):
    dictionaries = office.create("com.sun.star.linguistic2.DictionaryList")
    file = office.profile.folder / "user" / "wordbook" / "names.dic"
    names = dictionaries.createDictionary(file.name, locale_of("zxx"), POSITIVE, file.as_uri())
    names.setActive(True)
    office.on_main_thread(dictionaries.addDictionary, names)
    try:
        office.on_main_thread(names.add, "Karfee", False, "")
        assert "Karfee" in office.suggestions("karfe", "ha-NG")
    finally:
        office.on_main_thread(dictionaries.removeDictionary, names)
        file.unlink(missing_ok=True)


@pytest.mark.parametrize(
    "word", ["", ".", "’", "\x01", "\uffff", "😀", "a" * 10_000, "’" * 50 + "y", "(?<", "\\"]
)
def test_no_word_makes_the_service_raise(service, word):
    locale = locale_of("ha-NE")
    assert service.isValid(word, locale, ()) == (service.spell(word, locale, ()) is None)


def test_a_foreign_locale_is_left_alone(service):
    assert not service.hasLocale(locale_of("fr-FR"))
    assert service.isValid("kungiya", locale_of("fr-FR"), ())
