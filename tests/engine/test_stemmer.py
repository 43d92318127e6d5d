"""The stemmer, its command and its measure. The words are model-labelled."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import harafi
from harafi.engine.stemmer import Stemmer
from harafi.errors import DictionaryError

FAMILIES = [
    ("zgh", "ⴰⵔⴳⴰⵣ ⵓⵔⴳⴰⵣ ⵉⵔⴳⴰⵣⵏ"),
    ("zgh", "ⴰⵎⴰⵣⵉⵖ ⵜⴰⵎⴰⵣⵉⵖⵜ ⵉⵎⴰⵣⵉⵖⵏ ⵜⵉⵎⴰⵣⵉⵖⵉⵏ ⵜⵎⴰⵣⵉⵖⵜ"),
    ("zgh", "ⴰⴷⵔⴰⵔ ⵓⴷⵔⴰⵔ ⵉⴷⵓⵔⴰⵔ"),
    ("zgh", "ⵜⴰⵎⴰⵣⵉⵔⵜ ⵜⵎⴰⵣⵉⵔⵜ ⵜⵉⵎⵉⵣⴰⵔ"),
    ("zgh", "ⴰⵎⴳⴳⴰⵔⵓ ⵓⵎⴳⴳⴰⵔⵓ ⵉⵎⴳⴳⵓⵔⴰ"),
    ("zgh", "ⴰⵡⴰⵍ ⵡⴰⵡⴰⵍ ⴰⵡⴰⵍⵏ"),
    ("zgh", "ⴽⵔⵣ ⴽⵔⵣⵖ ⵜⴽⵔⵣⴷ ⵉⴽⵔⵣ ⵏⴽⵔⵣ ⵜⴽⵔⵣⵎⵜ ⴽⵔⵣⵏⵜ ⴽⴽⵔⵣ"),
    ("zgh", "ⴰⵎⵥ ⵢⵓⵎⵥ ⵜⵓⵎⵥⴷ ⵉⵜⵜⴰⵎⵥ ⵜⴻⵜⵜⴰⵎⵥⵎⵜ"),
    ("wo", "daw dawal dawalkat dawoon"),
    ("wo", "liggéey liggéeyukaay"),
    ("ha", "ƙungiya ƙungiyar ƙungiyoyi ƙungiyoyin"),
    ("ha", "gida gidan gidansa"),
]


@pytest.mark.parametrize(("tag", "family"), FAMILIES)
def test_a_family_has_one_stem(tag, family):
    assert len({harafi.load(tag).stem(word) for word in family.split()}) == 1


def test_different_families_have_different_stems():
    assert len({harafi.load(tag).stem(family.split()[0]) for tag, family in FAMILIES}) == len(FAMILIES)


@pytest.mark.parametrize(
    ("tag", "word", "stem"),
    [
        ("zgh", "ⵉⴷⵓⵔⴰⵔ", "ⴷⵔⵔ"),
        ("zgh", "Rabat", "Rabat"),
        ("zgh", "2024", "2024"),
        ("zgh", "", ""),
        ("wo", "dawalkat", "daw"),
        ("wo", "Dawalkat", "daw"),
        ("ha", "gidansa", "gida"),
        ("ha", "wannan", "wannan"),
        ("ha", "xyzzy", "xyzzy"),
    ],
)
def test_stems(tag, word, stem):
    assert harafi.load(tag).stem(word) == stem


@pytest.mark.parametrize(
    ("tag", "word", "stem"),
    [
        ("zgh", "ⵜⴰⵎⴰⵣⵉⵖⵜ", "ⵎⴰⵣⵉⵖ"),
        ("zgh", "ⵜⴻⵜⵜⴰⴽⵔⵣⵎⵜ", "ⴽⵔⵣ"),
        ("zgh", "ⴱⴰⴱⴰⵜⵙⵏⵜ", "ⴱⴰⴱⴰ"),
        # The paper's own example of over-stemming, and a plural that it cannot reach.
        ("zgh", "ⴰⵏⴰⴼⵢⴰⵏ", "ⵏⴰⴼⵢ"),
        ("zgh", "ⵉⴷⵓⵔⴰⵔ", "ⴷⵓⵔⴰⵔ"),
        ("zgh", "ⴰⴷ", "ⴰⴷ"),
        # Without lists, the affixes of the morphology serve.
        ("wo", "dawalkat", "dawal"),
    ],
)
def test_light_takes_off_the_longest_prefix_and_suffix(tag, word, stem):
    assert harafi.load(tag).stem(word, light=True) == stem


@settings(derandomize=True, deadline=None, max_examples=100)
@given(
    st.sampled_from(["zgh", "ha", "wo"]),
    st.one_of(st.text(min_size=1), st.text("ⴰⵉⵓⵜⵏⵡⵢⴻⵯⴽⵔⵣ", min_size=1), st.text("aiuktnlr", min_size=1)),
    st.booleans(),
)
def test_any_text_has_a_stem(tag, word, light):
    assert harafi.load(tag).stem(word, light)


@pytest.mark.parametrize(
    "mistake",
    [
        {"format": 2},
        {"classes": ["adverb"]},
        {"recode": [{"pattern": "(", "becomes": ""}]},
        {"recode": [{"pattern": "a", "becomes": r"\3"}]},
        {"recode": [{"pattern": "a"}]},
        {"light": {"prefixes": 3}},
    ],
)
def test_a_mistake_in_the_settings_names_the_file(mistake):
    dictionary = harafi.load("wo").dictionary
    with pytest.raises(DictionaryError, match=r"stemmer\.toml"):
        Stemmer(dictionary.speller, {**dictionary.info.data, "stemmer": mistake})


def test_paices_indices(tmp_path):
    from harafi.measure.evaluation.stemming import stemming

    # Of 4 pairs within groups, 2 are split. Of 6 across them, 4 are merged.
    groups = tmp_path / "groups.txt"
    groups.write_text("daw dawal ndox\n\ndawoon dawalkat\n", encoding="utf-8")
    assert stemming(harafi.load("wo"), groups).figures == pytest.approx({"under": 50, "over": 100 * 4 / 6})


def run(*arguments, given):
    testing = pytest.importorskip("click.testing")
    from harafi.cli.commands.stem import command

    return testing.CliRunner().invoke(command, arguments, input=given)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_the_command_answers_each_line(encoding):
    result = run("--lang", "zgh", given="ⵉⴷⵓⵔⴰⵔ\r\n\r\n ⴰⵔⴳⴰⵣ ".encode(encoding))
    assert result.stdout_bytes.decode() == "ⵉⴷⵓⵔⴰⵔ\tⴷⵔⵔ\n\nⴰⵔⴳⴰⵣ\tⵔⴳⵣ\n"


def test_the_command_has_a_light_mode():
    assert run("--lang", "zgh", "--light", given="ⴰⵔⴳⴰⵣ\n".encode()).stdout_bytes.decode() == "ⴰⵔⴳⴰⵣ\tⵔⴳⴰⵣ\n"
