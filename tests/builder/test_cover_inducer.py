"""The `cover` inducer, on an invented language."""

import pytest

from harafi.builder.build import build_dictionary
from harafi.checker import Checker
from harafi.compiler import compile_folder
from harafi.engine.dictionary import Dictionary
from harafi.errors import HarafiError

FILES = {
    "language.toml": """
format = 1
script = "Latn"
names = { en = "Invented" }
alphabet = { letters = "abcdefghijklmnopqrstuvwxyz" }
locales = [{ tag = "qaa" }]
""",
    "affixes.toml": """
[classes.verb]
induce = { min_length = 3, min_forms = 3, guess_length = 4, guess_shape = "^ni" }
affixes = [{}, { prefix = ["ni", "ti"] }, { suffix = "un" }]

[classes.passive]
induce = { given = ["verb"], analogy_length = 5 }
affixes = [{ prefix = "wa" }]
""",
    "sources.toml": """
source = [
  { key = "l", name = "List", file = "list.txt", format = "table", reference = true, trust = 2.0 },
  { key = "t", name = "Text", file = "text.txt" },
]

[builder]
inducer = "cover"
min_support = 0.5
typo_rate = 0.00001

[builder.induction]
fused = ["g"]
alternations = [{ given = ["verb"], pattern = "^ss", becomes = "s" }]
""",
}
LIST = "karaz nikaraz tikaraz karazun fel nifel tifel felun solitary"
TEXT = [f"g palace {number} wakarazi" for number in range(400)] + ["nissogal gpalace plaace"]


def build(root, **changed):
    folder = root / "qaa"
    folder.mkdir()
    for name, text in FILES.items():
        (folder / name).write_text(text + changed.get(name.partition(".")[0], ""), encoding="utf-8")
    (root / "list.txt").write_text("\n".join(LIST.split()), encoding="utf-8")
    (root / "text.txt").write_text("\n".join(TEXT), encoding="utf-8")
    build_dictionary(folder, root)
    return folder


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return build(tmp_path_factory.mktemp("cover"))


@pytest.fixture(scope="module")
def checker(folder):
    compile_folder(folder, folder.parent / "qaa.harafi")
    dictionary = Dictionary(folder.parent / "qaa.harafi")
    return Checker(dictionary, dictionary.info.data["language"]["locales"][0])


def test_a_list_is_kept_as_stems_and_what_they_cannot_build(folder, checker):
    rows = [line.split("\t")[0] for line in (folder / "words.tsv").read_text(encoding="utf-8").split("\n")]
    assert set(rows) & set(LIST.split()) == {"karaz", "fel", "solitary"}
    assert all(map(checker.is_valid, LIST.split()))


@pytest.mark.parametrize(
    ("word", "is_valid", "why"),
    [
        ("tissogal", True, "guessed from one form"),
        ("tisogal", True, "made by an alternation"),
        ("wassogal", True, "derived by analogy"),
        ("wafel", False, "too short for analogy"),
        ("tisolitary", False, "no stem"),
        ("gpalace", False, "fused"),
        ("plaace", False, "a slip, although the text has it"),
        ("wakaraz", False, "a slip, although analogy builds it"),
    ],
)
def test_verdicts(checker, word, is_valid, why):
    assert checker.is_valid(word) is is_valid, why


def verdicts(tmp_path, words, **changed):
    folder = build(tmp_path, **changed)
    compile_folder(folder, tmp_path / "qaa.harafi")
    dictionary = Dictionary(tmp_path / "qaa.harafi")
    checker = Checker(dictionary, dictionary.info.data["language"]["locales"][0])
    return [checker.is_valid(word) for word in words.split()]


def test_only_a_stem_of_running_text_gets_a_variant(tmp_path):
    variants = 'variants = [{ pattern = "[kg]", becomes = "q" }]'
    assert verdicts(tmp_path, "tissoqal niqaraz", sources=variants) == [True, False]


@pytest.mark.parametrize("needs_stem", [False, True])
def test_a_class_may_need_its_stem_attested(tmp_path, needs_stem):
    induce = f"{{ guess_length = 4, needs_stem = {str(needs_stem).lower()} }}"
    name = f'[classes.name]\ninduce = {induce}\naffixes = [{{}}, {{ prefix = "so" }}]'
    assert verdicts(tmp_path, "litary", affixes=name) == [not needs_stem]


def test_analogy_may_need_a_shape(tmp_path):
    induce = '{ given = ["verb"], analogy_length = 3, analogy_shape = "z$" }'
    agent = f'[classes.agent]\ninduce = {induce}\naffixes = [{{ prefix = "am" }}]'
    assert verdicts(tmp_path, "amkaraz amfel", affixes=agent) == [True, False]


def test_an_unknown_setting_is_named(tmp_path):
    with pytest.raises(HarafiError, match="`fuse` is not a setting"):
        build(tmp_path, sources='fuse = ["g"]')
