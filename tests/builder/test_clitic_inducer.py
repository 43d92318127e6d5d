"""The clitic inducer and its measure, on an invented language with a Hunspell dictionary of five words."""

import shutil

import pytest

from harafi.builder.build import build_dictionary
from harafi.checker import Checker
from harafi.compiler import compile_folder
from harafi.engine.dictionary import Dictionary
from harafi.errors import HarafiError
from harafi.measure.evaluation.clitics import splits

FOLDER = {
    "language.toml": """
        format = 1
        script = "Latn"
        names = { en = "Toy" }
        alphabet = { letters = "abcdefghijklmnopqrstuvwxyz" }
        locales = [{ tag = "qaa" }]
    """,
    "affixes.toml": """
        [classes.noun]
        affixes = [{ then = ["and"] }, { prefix = "al", then = ["and"] }, { suffix = "hu", then = ["and"] }]
        induce = { proofs = [{ accepted = ["al+_", "_+hu"] }] }
        [classes.other]
        affixes = [{ then = ["and"] }]
        induce = { proofs = [{ accepted = ["_", "wa+_"], unless = ["noun"], weak = true }], attested = ["_"] }
        [classes.and]
        affixes = [{ prefix = "wa" }]
    """,
    "costs.toml": 'slips = [{ typed = "k", meant = "q", cost = 1.0 }]',
    "sources.toml": """
        source = [{ name = "Text", key = "t", file = "text.txt" }]
        [builder]
        inducer = "clitics"
        [builder.induction]
        witness = "witness"
        inflections = [{ classes = ["noun"], patterns = ["_", "_at", "_un"] }]
    """,
}
CORPUS = {
    "witness.aff": "PFX A Y 2\nPFX A 0 al .\nPFX A 0 waal .\n"
    "PFX W Y 1\nPFX W 0 wa .\nSFX H Y 1\nSFX H 0 hu .\n",
    "witness.dic": "5\nqalam/AWH\nqalamat/AWH\nbayt/AWH\nqad/W\nwaqad/W\n",
    "text.txt": "alqalam " * 9 + "alkalam " * 5 + "qad " * 30 + "waqad " * 40 + "fez tanger " * 3 + "zzyzx",
}


def write(folder, files):
    folder.mkdir()
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder


@pytest.fixture(scope="module", autouse=True)
def hunspell(unavailable):
    if shutil.which("hunspell") is None:
        unavailable("hunspell is not installed")


@pytest.fixture(scope="module")
def toy(tmp_path_factory):
    root = tmp_path_factory.mktemp("clitics")
    folder = write(root / "qaa", FOLDER)
    build_dictionary(folder, write(root / "corpus", CORPUS))
    compile_folder(folder, root / "qaa.harafi")
    return Checker(Dictionary(root / "qaa.harafi"), {"tag": "qaa"})


@pytest.mark.parametrize(
    ("word", "is_valid"),
    [
        ("waqalamhu", True),  # a stem seen only under the article takes its other clitics
        ("alqalamat", True),  # an inflection that the witness accepts
        ("qalamun", False),  # and one that it refuses
        ("bayt", False),  # the witness's entries are not copied
        ("alqad", False),
        ("alkalam", False),  # a frequent slip
        ("watanger", True),  # a name that only the corpus has
        ("fez", True),
        ("wafez", False),  # too short to take clitics unvouched
        ("zzyzx", False),
    ],
)
def test_the_lexicon(toy, word, is_valid):
    assert toy.is_valid(word) == is_valid


def test_a_frequent_word_is_no_evidence_for_being_its_own_stem(toy):
    assert toy.splits("waqad")[0] == ["wa", "qad"]


def test_splits_are_compared_with_a_treebank(toy, tmp_path):
    tokens = ["wa+", "alqalam", "qalam+", "hu+", ".", "waqad", "qad", "bayt"]
    rows = [
        f"{number}\t{token.rstrip('+')}" + "\t_" * 7 + ("\tSpaceAfter=No" if "+" in token else "\t_")
        for number, token in enumerate(tokens, 1)
    ]
    (tmp_path / "toy.conllu").write_text("\n".join(rows) + "\n\n", encoding="utf-8")
    result = splits(toy, tmp_path / "toy.conllu")
    assert [result.figures[name] for name in ("accepted", "first", "first with clitics")] == [80, 75, 100]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [('"witness"', '"absent"', "absent.dic is missing"), ("patterns", "paterns", "paterns")],
)
def test_a_wrong_setting_is_named(tmp_path, old, new, message):
    folder = write(tmp_path / "qaa", {**FOLDER, "sources.toml": FOLDER["sources.toml"].replace(old, new)})
    with pytest.raises(HarafiError, match=message):
        build_dictionary(folder, write(tmp_path / "corpus", CORPUS))
