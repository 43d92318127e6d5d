"""What `build.py test-office` does before it makes a Debian system, against a stand-in for apt-get."""

import pytest

from harafi_build import BuildError, commands, debian_root


def test_the_mirror_is_the_one_that_apt_has_for_debian_itself(add_program):
    sources = ("Vendor|http://vendor.test/", "Debian-Security|http://a.test/", "Debian|http://b.test/debian/")
    add_program("apt-get", "\n".join(f"echo '{source}'" for source in sources))
    assert debian_root.debian_mirror() == "http://b.test/debian"


def test_without_a_debian_mirror_the_option_is_named(add_program):
    add_program("apt-get", "echo 'Ubuntu|http://a.test/ubuntu/'")
    with pytest.raises(BuildError, match="--mirror"):
        debian_root.debian_mirror()


def test_other_arguments_go_to_pytest_and_its_failure_is_the_commands(monkeypatch):
    calls = []
    monkeypatch.setattr(commands, "passes_on_debian", lambda *arguments: calls.append(arguments))
    assert commands.main(["test-office", "--debian", "trixie", "-k", "a or b", "--deselect", "x.py"]) == 1
    assert calls == [("trixie", None, ["-k", "a or b", "--deselect", "x.py"])]


def test_a_suite_cannot_be_a_path(monkeypatch, capsys):
    monkeypatch.setattr(commands, "passes_on_debian", lambda *arguments: True)
    with pytest.raises(SystemExit):
        commands.main(["test-office", "--debian", "../trixie"])
    assert "is not a Debian suite" in capsys.readouterr().err
