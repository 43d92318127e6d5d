import pytest

import harafi
from harafi.engine.language import served_tags


@pytest.mark.parametrize(
    ("tag", "locale"),
    [
        ("ha-Latn", "ha-NG"),
        ("ha-Latn-NE", "ha-NE"),
        ("HA_latn_ne", "ha-NE"),
        ("ha-CM", "ha-NG"),
        ("ha-US", "ha-NG"),
        ("wo-GM", "wo-SN"),
        ("zgh-MA", "zgh-MA"),
        ("zgh-Tfng-MA", "zgh-MA"),
        ("tzm-Tfng-MA", "zgh"),
        ("tzm_tfng", "zgh"),
        ("tzm", "zgh"),
    ],
)
def test_a_tag_finds_its_locale(tag, locale):
    assert harafi.load(tag).tag == locale


@pytest.mark.parametrize("tag", ["tzm-Latn-DZ", "tzm-Arab-MA", "tzm-DZ"])
def test_another_languages_tag_counts_only_in_the_listed_script_and_country(tag):
    with pytest.raises(harafi.UnknownLanguageError):
        harafi.load(tag)


def test_arabic_tags_do_without_the_script():
    arabic = next(language for language in harafi.languages() if language.code == "ar")
    assert list(served_tags(arabic)) == [locale.tag for locale in arabic.locales]
