"""`harafi learn-slips`, on invented words."""

from pathlib import Path

import pytest

from harafi.compiler.files import read_toml

WOLOF = Path(__file__).parents[2] / "dictionaries" / "wo"


@pytest.fixture
def learn(harafi_command, tmp_path):
    def run(text):
        (tmp_path / "pairs.tsv").write_text(text, "utf-8")
        return harafi_command("learn-slips", WOLOF, tmp_path / "pairs.tsv")

    return run


@pytest.fixture
def learnt(learn, tmp_path):
    def run(lines):
        (tmp_path / "costs.toml").write_text(learn("\n".join(lines)).output, "utf-8")
        return read_toml(tmp_path / "costs.toml")

    return run


def test_a_common_difference_becomes_a_slip_and_a_rare_one_does_not(learnt):
    lines = [f"{start}ozu\t{start}obu" for start in "dfglmrst"] + ["mafu\tmaru"]
    slips = learnt(lines)["slips"]
    assert [(slip["typed"], slip["meant"]) for slip in slips] == [("z", "b")]


def test_a_slip_made_more_often_costs_less(learnt):
    lines = [f"{start}alakk\t{start}aalakk\t3" for start in "dfglmrst"] + ["balak\tbalakk\t900"]
    typed_once = learnt(lines)["typed_once"]
    assert typed_once["a"] < typed_once["k"]


@pytest.mark.parametrize(("text", "cause"), [("bou\tbu\nyou yu\n", "pairs.tsv:2"), ("", "no pairs")])
def test_a_bad_file_is_refused_with_its_cause(learn, text, cause):
    result = learn(text)
    assert result.exit_code == 2
    assert cause in result.output
