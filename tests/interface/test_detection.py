"""The sentences are model-labelled."""

import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

from harafi.cli import cli
from harafi.detection import detect

HAUSA = "Yara suna zuwa makaranta kowace rana domin su koyi karatu da rubutu."
WOLOF = "Xale yi dañuy dem ekool bés bu nekk ngir jàng ak bind."
FRENCH = "Les enfants vont chaque jour à l'école pour apprendre à lire et à écrire."


@pytest.mark.parametrize(
    "text, code",
    [
        (HAUSA, "ha"),
        (HAUSA.upper(), "ha"),
        (WOLOF, "wo"),
        ("ⴷⴷⴰⵏ ⵉⴼⵔⵅⴰⵏ ⵙ ⵜⵉⵏⵎⵍ ⴽⵓ ⴰⵙⵙ.", "zgh"),
        # Typed on a plain keyboard.
        ("Kungiyar ta samu kudi", "ha"),
        ("Xale yi danuy dem ekool bes bu nekk ngir jang", "wo"),
        # Short.
        ("Na gode", "ha"),
        ("Jërëjëf", "wo"),
        ("ⴰⵣⵓⵍ", "zgh"),
        # With names, addresses and loans.
        ("Shugaba Emmanuel Macron ya je birnin New York jiya: https://example.org/the/story", "ha"),
        ("Dama bëgg dem université bi ngir jàng informatique.", "wo"),
    ],
)
def test_our_languages(text, code):
    assert detect(text) == code


@pytest.mark.parametrize(
    "text",
    [
        FRENCH,
        "Il y a",
        "Ma sœur a dit « jërëjëf » à tous ceux qui sont venus la voir à Dakar.",
        "The children go to school every day so that they can learn to read.",
        "Los niños van a la escuela cada día para aprender a leer y a escribir.",
        "Watoto wanakwenda shule kila siku ili kujifunza kusoma na kuandika.",
        "Sukaaɓe ɓen ina njaha janngirde kala ñalawma ngam janngude e winndude.",
        "Дети каждый день ходят в школу.",
        f"{FRENCH} {HAUSA} {FRENCH}",
        "Paris",
        "a",
        "12 345",
        "",
    ],
)
def test_other_languages_and_doubtful_text(text):
    assert detect(text) is None


def test_a_long_text_is_judged_by_more_than_its_start():
    assert detect(f"{FRENCH} " * 20 + f"{WOLOF} " * 20_000) == "wo"


@settings(derandomize=True, deadline=None, max_examples=100)
@given(st.text())
def test_any_text_gets_an_answer(text):
    assert detect(text) in {None, "ha", "wo", "zgh", "ar"}


def test_the_measuring_command_counts_right_doubtful_and_wrong(tmp_path):
    (tmp_path / "wo" / "dev").mkdir(parents=True)
    (tmp_path / "wo" / "dev" / "noisy.txt").write_text(
        "\n".join([WOLOF, WOLOF, FRENCH, HAUSA, "Waaw"]), "utf-8"
    )
    result = CliRunner().invoke(cli, ["evaluate-detection", str(tmp_path)])
    assert "| wo/noisy.txt | 4 | 50.0 | 25.0 | 25.0 |" in result.output


def test_the_measuring_command_names_what_is_missing(tmp_path):
    result = CliRunner().invoke(cli, ["evaluate-detection", str(tmp_path)])
    assert (result.exit_code, "dev/clean.txt" in result.output) == (2, True)
