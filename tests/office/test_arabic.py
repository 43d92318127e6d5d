"""Arabic is opt-in, because LibreOffice's own checker answers first where hunspell-ar is installed."""

import pytest

import harafi
from harafi.builder.debian import unpacked_package
from harafi.errors import HarafiError
from harafi_build.bundle import select_bundle
from harafi_build.libreoffice import Profile
from harafi_build.oxt import write_oxt
from office.harness import locale_of
from office.harness.writer import right_click, wait_for_text
from remote import control

TAG = "ar-MA"
RIGHT, WRONG = "المدرسة", "المدرسسة"
# Hunspell accepts every regular form of a verb, however unlikely.
STEMS, SUFFIXES = ("تزحزحن", "تدحرجان", "يكتبان", "تستخرجن", "يزخرفان"), ("كما", "هن", "كن")
SPELL_CHECKER = "com.sun.star.linguistic2.SpellChecker"
HARAFI, HUNSPELL = "org.harafi.SpellChecker", "org.openoffice.lingu.MySpellSpellChecker"


@pytest.fixture(scope="module")
def arabic_oxt(tmp_path_factory):
    target = tmp_path_factory.mktemp("arabic") / "harafi.oxt"
    write_oxt(select_bundle(["ha", "wo", "zgh", "ar"]), target)
    return target


@pytest.fixture(scope="module")
def hunspell_ar(unavailable):
    try:
        return unpacked_package("hunspell-ar") / "usr" / "share" / "hunspell"
    except HarafiError as error:
        return unavailable(str(error))


def order(office):
    manager = office.create("com.sun.star.linguistic2.LinguServiceManager")
    return manager.getConfiguredServices(SPELL_CHECKER, locale_of(TAG))


def set_order(office, *services):
    """What Tools > Options > Writing Aids > Edit does."""
    manager = office.create("com.sun.star.linguistic2.LinguServiceManager")
    office.on_main_thread(manager.setConfiguredServices, SPELL_CHECKER, locale_of(TAG), services)


def ours(word):
    return harafi.load(TAG).suggest(word, 7)


def test_the_default_extension_leaves_arabic_alone(office):
    assert HARAFI not in order(office)


def test_without_hunspell_harafi_answers_at_once(start_office, arabic_oxt):
    office = start_office(arabic_oxt)
    if HUNSPELL in order(office):
        set_order(office, HARAFI)  # This machine has hunspell-ar installed.
    assert order(office) == (HARAFI,)
    for locale in harafi.load("ar").info.locales:
        assert office.is_valid(RIGHT, locale.tag), locale.tag
        assert office.suggestions(WRONG, locale.tag) == ours(WRONG), locale.tag
    assert office.suggestions("kungiya", "ha-NE")[0] == "ƙungiya"

    document = office.writer(f"ذهب الولد إلى {WRONG} في الصباح", TAG)
    right_click(office, WRONG)[RIGHT].click()
    wait_for_text(document, f"ذهب الولد إلى {RIGHT} في الصباح")


def test_hunspell_answers_first_until_harafi_is_given_priority(
    start_office, arabic_oxt, hunspell_ar, tmp_path
):
    profile = Profile.throwaway(tmp_path / "profile")
    office = start_office(window=False, profile=profile, environment={"DICPATH": str(hunspell_ar)})
    assert order(office) == (HUNSPELL,)
    control.install(office.context, arabic_oxt.as_uri())
    office.restart()
    hunspell = office.create(HUNSPELL)
    # Newer versions give each one twice, and the dispatcher drops the repeats.
    theirs = list(dict.fromkeys(hunspell.spell(WRONG, locale_of(TAG), ()).getAlternatives()))
    assert order(office) == (HUNSPELL, HARAFI)
    assert office.suggestions(WRONG, TAG) == theirs != ours(WRONG)

    # Either checker's yes is enough, whatever their order. Only switching Hunspell off gives our verdicts.
    checker = harafi.load(TAG)
    unlikely = (
        f"{prefix}{stem}{suffix}" for prefix in ("أف", "أو", "فل") for stem in STEMS for suffix in SUFFIXES
    )
    disputed = next(
        word for word in unlikely if not checker.is_valid(word) and hunspell.isValid(word, locale_of(TAG), ())
    )
    set_order(office, HARAFI, HUNSPELL)
    assert office.suggestions(WRONG, TAG) == ours(WRONG)
    assert office.is_valid(disputed, TAG)

    set_order(office, HARAFI)
    office.restart()
    assert order(office) == (HARAFI,)
    assert not office.is_valid(disputed, TAG)
