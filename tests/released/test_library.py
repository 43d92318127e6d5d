"""The released library: its names, its arguments and the shape of its answers."""

import importlib
import inspect

import pytest

import harafi
from harafi.conversion import convert
from harafi.detection import detect
from harafi.french import explain_text, rectifications, rectify, rectify_html
from released.support import ENGLISH, HAUSA, MISSPELT, PLAIN, REPEATED

# Each lambda has the released signature.
SIGNATURES = {
    "harafi.languages": lambda: ...,
    "harafi.load": lambda tag: ...,
    "harafi.detection.detect": lambda text: ...,
    "harafi.conversion.convert": lambda text, tag, conversion_id: ...,
    "harafi.french.rectify": lambda text: ...,
    "harafi.french.rectifications": lambda text, *, exceptions=False: ...,
    "harafi.french.rectify_html": lambda page, *, explain=False, ui_language="en": ...,
    "harafi.french.explain_text": lambda text, *, ui_language="en": ...,
    "checker.is_valid": lambda word: ...,
    "checker.failure": lambda word, ui_language="en": ...,
    "checker.suggest": lambda word, limit=5, *, before="", after="", document=None: ...,
    "checker.check": (
        lambda text, *, suggestions=5, rules=None, accepts=None, document=None, ui_language="en": ...
    ),
    "checker.restore": lambda text: ...,
    "checker.restorations": lambda text: ...,
    "checker.new_document": lambda: ...,
    "checker.segment": lambda word: ...,
    "checker.splits": lambda word: ...,
    "checker.stem": lambda word, light=False: ...,
    "checker.add": lambda word: ...,
    "checker.remove": lambda word: ...,
    "checker.match": lambda pattern: ...,
    "checker.words": lambda text: ...,
    "checker.covers": lambda word: ...,
    "checker.cost": lambda word: ...,
    "document.add": lambda text: ...,
    "Lexicon.of": lambda words: ...,
    "lexicon.add": lambda word: ...,
    "lexicon.remove": lambda word: ...,
    "lexicon.contains": lambda word: ...,
    "lexicon.match": lambda pattern: ...,
    "change.edits": lambda: ...,
    "change.explanation": lambda ui_language="en": ...,
}
OWNERS = {
    "checker": lambda: harafi.load("ha"),
    "document": lambda: harafi.load("ha").new_document(),
    "Lexicon": lambda: harafi.Lexicon,
    "lexicon": lambda: harafi.Lexicon.of(["gida"]),
    "change": lambda: rectifications("le bûcher")[0],
}

EXPORTS = {
    "harafi": "Checker DictionaryError Document Failure Finding HarafiError LanguageFolderError LanguageInfo "
    "Lexicon Replacement UnknownLanguageError languages load",
    "harafi.french": "Rectification explain_text rectifications rectify rectify_html",
}

ARAB_COUNTRIES = "DZ BH TD KM DJ EG ER IQ IL JO KW LB LY MR MA OM PS QA SA SO SD SY TN AE YE"
LOCALES = {
    "ha": ["ha-NG", "ha-NE", "ha-GH"],
    "wo": ["wo-SN"],
    "zgh": ["zgh", "zgh-MA"],
    "ar": ["ar", *(f"ar-{country}" for country in ARAB_COUNTRIES.split())],
}

# Scripts and saved settings name these.
COMMON_RULES = "split-word twin-word repeated-word space-before-punctuation space-after-punctuation"
OWN_RULES = {
    "ha": "doubled-apostrophe missing-apostrophe locale-spelling mixed-spelling word-division "
    "sentence-capital",
    "wo": "sentence-capital",
    "zgh": "annexed-state",
    "ar": "arabic-comma arabic-question-mark",
}


@pytest.fixture
def hausa():
    return harafi.load("ha-NE")


@pytest.mark.parametrize("name", SIGNATURES)
def test_every_released_call_still_fits(name):
    owner, _, attribute = name.rpartition(".")
    function = getattr(OWNERS[owner]() if owner in OWNERS else importlib.import_module(owner), attribute)
    today = dict(inspect.signature(function).parameters)
    order = list(today)
    for position, released in enumerate(inspect.signature(SIGNATURES[name]).parameters.values()):
        assert released.name in today
        parameter = today.pop(released.name)
        assert parameter.kind in (released.kind, released.POSITIONAL_OR_KEYWORD)
        if released.kind is released.POSITIONAL_OR_KEYWORD:
            assert order[position] == released.name
        if released.default is not released.empty:
            assert parameter.default == released.default
    for added in today.values():
        assert added.default is not added.empty or added.kind in (added.VAR_POSITIONAL, added.VAR_KEYWORD)


@pytest.mark.parametrize("name", EXPORTS)
def test_exported_names(name):
    module = importlib.import_module(name)
    assert set(EXPORTS[name].split()) <= set(module.__all__) & set(dir(module))


@pytest.mark.parametrize("code", LOCALES)
def test_languages_locales_and_rule_ids(code):
    (language,) = (language for language in harafi.languages() if language.code == code)
    tags = [locale.tag for locale in language.locales]
    assert tags[0] == LOCALES[code][0]
    assert set(LOCALES[code]) <= set(tags)
    assert set(f"{COMMON_RULES} {OWN_RULES[code]}".split()) <= {rule.id for rule in language.rules}
    assert language.names["en"]


def test_load_shares_checkers_and_falls_back_on_the_first_locale():
    assert isinstance(harafi.load("ha"), harafi.Checker)
    assert harafi.load("ha") is harafi.load("ha-FR") is harafi.load("ha-NG") is not harafi.load("ha-NE")


def test_errors(stored_language):
    with pytest.raises(harafi.UnknownLanguageError):
        harafi.load("tlh")
    (stored_language / "language.toml").write_text("format = ", encoding="utf-8")
    with pytest.raises(harafi.DictionaryError):
        harafi.load("qaa")
    assert issubclass(harafi.UnknownLanguageError, harafi.HarafiError)
    assert issubclass(harafi.DictionaryError, harafi.HarafiError)


@pytest.mark.parametrize("word", ["ƙasa", "ƙasa.", "2024", "https://example.org/a"])
def test_valid_words(hausa, word):
    assert hausa.is_valid(word) is True
    assert hausa.failure(word) is None


@pytest.mark.parametrize(
    "word, rule",
    [
        ("kungiya", "misspelling"),
        ("najeriya", "capitalisation"),
        ("giđa", "foreign-character"),
        ("’ya’ya", "locale-spelling"),
    ],
)
def test_failures(hausa, word, rule):
    assert hausa.is_valid(word) is False
    assert hausa.failure(word).rule == rule
    assert hausa.failure(word).message != hausa.failure(word, "fr").message


def test_suggestions(hausa):
    document = hausa.new_document()
    document.add(HAUSA)
    assert hausa.suggest("kungiya")[0] == "ƙungiya"
    assert hausa.suggest("Kungiya", 1, before="", after=" ce", document=document) == ["Ƙungiya"]


def test_a_finding_counts_code_points(hausa):
    (finding,) = hausa.check(f"😀 {MISSPELT}", document=hausa.new_document())
    assert isinstance(finding, harafi.Finding)
    assert (finding.start, finding.end, finding.text) == (11, 18, "kungiya")
    assert (finding.kind, finding.rule, finding.suggestions[0]) == ("spelling", "misspelling", "ƙungiya")
    assert finding.message != hausa.check(MISSPELT, ui_language="fr")[0].message


def test_the_options_of_check(hausa):
    assert hausa.check(MISSPELT, suggestions=0)[0].suggestions == []
    assert hausa.check(MISSPELT, accepts=lambda word: word == "kungiya") == []
    (finding,) = hausa.check(REPEATED, suggestions=0)
    assert (finding.kind, finding.rule, finding.suggestions) == ("context", "repeated-word", ["gode"])
    assert hausa.check(REPEATED, rules={"repeated-word": False}) == []


def test_what_check_passes_over(hausa):
    assert hausa.check("Mun gode kungiya2 ⴰⵣⵓⵍ") == []
    assert hausa.check("Mun gode\ngode muku", rules={"sentence-capital": False}) == []


def test_restoring(hausa):
    assert hausa.restore(PLAIN) == HAUSA
    text = PLAIN
    for change in reversed(hausa.restorations(PLAIN)):
        start, end, letters = change
        assert change == harafi.Replacement(start=start, end=end, text=letters)
        text = text[: change.start] + change.text + text[change.end :]
    assert text == HAUSA


def test_morphology():
    wolof = harafi.load("wo")
    assert wolof.segment("dawalkat") == ["daw", "al", "kat"]
    assert ["daw", "al", "kat"] in wolof.splits("dawalkat")
    assert wolof.stem("dawalkat") == wolof.stem("dawal")
    assert wolof.stem("dawalkat", light=True).startswith("daw")


def test_words_covers_and_cost(hausa):
    assert [(word.start, word.end, word.text) for word in hausa.words("Sun ga.")] == [
        (0, 3, "Sun"),
        (4, 6, "ga"),
    ]
    assert (hausa.covers("gida"), hausa.covers("ⴰⵣⵓⵍ")) == (True, False)
    assert 0 < hausa.cost("da") < hausa.cost("makaranta")


def test_adding_removing_and_matching(stored_language):
    checker = harafi.load("qaa-ML")
    checker.add("bolu")
    assert sorted(checker.match("b.lu")) == ["balu", "bolu"]
    checker.remove("balu")
    assert (checker.is_valid("bolu"), checker.is_valid("balu")) == (True, False)


def test_a_lexicon_by_itself():
    lexicon = harafi.Lexicon.of(["gida", "gado"])
    lexicon.add("guda")
    lexicon.remove("gado")
    assert (lexicon.contains("guda"), lexicon.contains("gado")) == (True, False)
    assert sorted(lexicon.match("g.d.")) == ["gida", "guda"]


def test_detection():
    assert (detect(PLAIN), detect(ENGLISH)) == ("ha", None)


@pytest.mark.parametrize(
    "tag, conversion, text, converted",
    [
        ("ha", "apostrophe-y", "ƴaƴa", "’ya’ya"),
        ("ha", "hooked-y", "’ya’ya", "ƴaƴa"),
        ("zgh", "tifinagh", "azul", "ⴰⵣⵓⵍ"),
        ("zgh", "latin", "ⴰⵣⵓⵍ", "azul"),
    ],
)
def test_conversions(tag, conversion, text, converted):
    assert convert(text, tag, conversion).replace("'", "’") == converted


def test_french_text_and_pages():
    assert rectify("des après-midi") == "des après-midis"
    assert rectify_html("<p>le b<b>û</b>cher") == "<p>le b<b>u</b>cher"
    for page in rectify_html("<p>le bûcher dû", explain=True, ui_language="fr"), explain_text("le bûcher dû"):
        assert 'class="recto"' in page
        assert 'class="recto_ex"' in page


def test_a_french_change():
    change, spared = rectifications("le bûcher dû", exceptions=True)
    assert (change.start, change.end, change.old, change.text) == (3, 9, "bûcher", "bucher")
    assert (change.rule, list(change.rules), change.exception) == ("circumflex", ["circumflex"], False)
    assert change.edits() == [harafi.Replacement(start=4, end=5, text="u")]
    assert change.explanation("fr") != change.explanation()
    assert (spared.exception, spared.old, spared.text) == (True, "dû", "dû")
    assert rectifications("le bûcher dû") == [change]
