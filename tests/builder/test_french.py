"""The builder, the compiler and the measures, on a tiny model-written corpus."""

import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from harafi.cli import cli
from harafi.compiler.french import compile_folder
from harafi.engine.french import data
from harafi.errors import LanguageFolderError
from harafi.french.converter import Converter

SHIPPED = Path(__file__).parents[2] / "dictionaries" / "fr"
AFFIXES = """FLAG long
SFX S. Y 2
SFX S. 0 0 . is:sg
SFX S. 0 s . is:pl
SFX d0 Y 2
SFX d0 er er er po:infi
SFX d0 eler {ending} eler po:ipre po:3sg
"""
SHARED_ENTRIES = "sous po:prep\nficeler/d0() po:v1__t___a\nficelle/S.() po:nom is:fem\n"
PACKAGES = {
    "classical": (
        "elle",
        "coût/S.() po:nom is:mas\nsous-verre po:nom is:mas is:inv\nzutique po:adj is:epi\n",
    ),
    "revised": ("èle", "cout/S.() po:nom is:mas\nsous-verre/S.() po:nom is:mas\n"),
}
TREEBANK = """# text = Il ficelle du pain
1\tIl\til\tPRON\t_\t_\t2\tnsubj\t_\t_
2\tficelle\tficeler\tVERB\t_\tVerbForm=Fin\t0\troot\t_\t_
3-4\tdu\t_\t_\t_\t_\t_\t_\t_\t_
3\tde\tde\tADP\t_\t_\t5\tcase\t_\t_
4\tle\tle\tDET\t_\t_\t5\tdet\t_\t_
5\tpain\tpain\tNOUN\t_\t_\t2\tobj\t_\t_

"""


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode())


def run(root, command, *arguments):
    packages = [f"--{name}={root / name}" for name in PACKAGES]
    return CliRunner().invoke(cli, ["french", command, str(root / "corpus"), *packages, *arguments])


@pytest.fixture
def root(tmp_path):
    for name, (ending, entries) in PACKAGES.items():
        write(tmp_path / name / "fr.aff", AFFIXES.format(ending=ending))
        write(tmp_path / name / "fr.dic", "4\n" + SHARED_ENTRIES + entries)
    write(tmp_path / "corpus/train/tiny.conllu", TREEBANK)
    (tmp_path / "fr").mkdir()
    for name in ("rectification.toml", "pairing.toml", "sources.toml", "corrections.tsv"):
        shutil.copy(SHIPPED / name, tmp_path / "fr")
    result = run(tmp_path, "build", f"--folder={tmp_path / 'fr'}", "--unpaired")
    assert result.exit_code == 0 and result.output.split()[-1] == "zutique"
    return tmp_path


def test_the_builder_pairs_forms_by_their_tags(root):
    lines = (root / "fr/changes.tsv").read_text(encoding="utf-8").splitlines()
    assert any("Mozilla Public License" in line for line in lines)
    assert [line.split("\t") for line in lines if line[0] != "#"] == [
        ["coût", "cout", "always", "circumflex"],
        ["coûts", "couts", "always", "circumflex"],
        ["ficelle", "ficèle", "finite", "eler-eter"],
        ["sous-verre", "sous-verres", "plural", "compound-plural"],
    ]


def test_corrections_survive_a_rebuild_which_gives_the_same_bytes(root):
    write(
        root / "fr/corrections.tsv", "\ufeffcoût\tcoût\talways\tcircumflex\r\npain\tpin\talways\tanomaly\r\n"
    )
    compile_folder(root / "fr", root / "first")
    run(root, "build", f"--folder={root / 'fr'}")
    compile_folder(root / "fr", root / "second")
    assert (root / "first").read_bytes() == (root / "second").read_bytes()
    changes = Converter(data.read(root / "second")).convert("Il ficelle du pain, coût, coûts")
    assert [change.text for change in changes] == ["ficèle", "pin", "couts"]


@pytest.mark.parametrize(
    ("line", "problem"),
    [
        ("coût cout always circumflex", "4 columns"),
        ("coût\tcout\tsometimes\tcircumflex", "sometimes is not one of"),
        ("coût\tcout\talways\taccent", "no rule is named accent"),
        ("Coût\tcout\talways\tcircumflex", "lower-case"),
    ],
)
def test_a_wrong_correction_is_reported_with_its_line(root, line, problem):
    write(root / "fr/corrections.tsv", f"# note\n{line}\n")
    with pytest.raises(LanguageFolderError, match=f"corrections.tsv:2: .*{problem}"):
        compile_folder(root / "fr", root / "out")


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("format = 1", "format = 2", "`format` must be 1"),
        ("[determiners]", "[articles]", "`articles` is not a setting"),
        ("old = 'sacchar'", "old = 'sacchar('", "`old` is not a regular expression"),
    ],
)
def test_a_wrong_definition_is_reported(root, old, new, problem):
    path = root / "fr/rectification.toml"
    write(path, path.read_text(encoding="utf-8").replace(old, new))
    with pytest.raises(LanguageFolderError, match=rf"rectification.toml:\d+: .*{problem}"):
        compile_folder(root / "fr", root / "out")


def test_a_folder_without_a_dictionary_is_named(root):
    (root / "revised/fr.aff").unlink()
    result = run(root, "build", f"--folder={root / 'fr'}")
    assert result.exit_code == 2 and "no fr.dic and fr.aff" in result.output


def test_evaluation(root):
    write(root / "corpus/dev/ud-gsd.conllu", TREEBANK.replace("pain\tNOUN", "pain\tADV"))
    write(root / "corpus/dev/words-1990.tsv", "coût\tcout\ncoûts\tcoûts\n")
    write(root / "corpus/dev/recto-verso.tsv", "Des sous-verre .\tDes sous-verres .\n")
    output = run(root, "evaluate", "--details").output
    assert "of 5)" in output and "100.0% (5" not in output
    assert "words-1990.tsv: agreement 50.0% (1 of 2)" in output
    assert "1 only we change; the revised dictionary has ours\n      coûts\tcoûts\tcouts" in output
    assert "recto-verso.tsv: agreement 100.0% (1 of 1)" in output


def test_benchmark(tmp_path):
    write(tmp_path / "text.txt", "Le maître arrive.")
    result = CliRunner().invoke(cli, ["french", "benchmark", str(tmp_path / "text.txt")])
    assert [line.split()[0] for line in result.output.splitlines()[1:]] == ["text", "HTML", "HTML,"]
