import json
import re
from string import Formatter

import pytest

from harafi_office import translations


def texts(language):
    return json.loads((translations.FOLDER / f"{language}.json").read_text("utf-8-sig"))["texts"]


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


@pytest.mark.parametrize("language", translations.available())
def test_a_translation_has_known_keys_and_their_placeholders(language):
    english = texts("en")
    assert {key: placeholders(text) for key, text in texts(language).items()} == {
        key: placeholders(english[key]) for key in texts(language)
    }


def test_french_is_complete():
    assert texts("fr").keys() == texts("en").keys()


def test_every_key_in_the_code_has_a_text():
    code = "".join(path.read_text("utf-8") for path in translations.FOLDER.parents[1].rglob("*.py"))
    used = set(re.findall(r'\b_?(?:text|label|translate|text_in)\((?:\w+, )?"([\w.-]+)"[,)]', code))
    assert len(used) > 20
    assert used <= texts("en").keys()


@pytest.mark.parametrize("tag, expected", [("fr", "fr"), ("fr-CA", "fr"), ("en-GB", "en"), ("tlh", "en")])
def test_the_closest_translation(tag, expected):
    assert translations.closest(tag) == expected


def test_a_partial_or_faulty_translation_falls_back_to_english(monkeypatch):
    files = {"en": texts("en"), "ha": {"about.close": "Rufe", "change.done": "{adadi}"}}
    monkeypatch.setattr(translations, "_texts", files.get)
    assert translations.text_in("ha", "about.close") == "Rufe"
    assert translations.text_in("ha", "about.title") == "About Harafi"
    assert translations.text_in("ha", "change.done", count=2).startswith("Words changed: 2.")
