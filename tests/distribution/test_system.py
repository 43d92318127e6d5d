"""Installing Debian packages, against stand-ins for apt-get, dpkg-query and sudo."""

import pytest

from harafi_build import BuildError, checks, system


@pytest.fixture
def machine(add_program, tmp_path):
    """Has the package `present`. Call it to add a program; `apt.log` holds what apt-get was asked."""
    add_program("dpkg-query", "echo 'present installed'; echo 'removed config-files'; exit 1")
    add_program("apt-get", f'echo "$@" >> {tmp_path}/apt.log')
    return add_program


@pytest.mark.parametrize("root", [True, False])
def test_root_or_sudo_installs_just_what_is_missing(machine, monkeypatch, tmp_path, root):
    monkeypatch.setattr(system, "is_root", lambda: root)
    machine("sudo", 'case "$1" in --*) shift;; esac; [ "$1" = true ] || exec "$@"')
    system.ensure_packages(["present", "removed", "absent"])
    update, install = (tmp_path / "apt.log").read_text().splitlines()
    assert update.endswith("update")
    assert install.endswith("install --no-install-recommends removed absent")


def test_nothing_missing_means_no_call_to_apt(machine, tmp_path):
    system.ensure_packages(["present"])
    assert not (tmp_path / "apt.log").exists()


@pytest.mark.parametrize(("root", "program"), [(False, "sudo"), (False, "other"), (True, "apt-get")])
def test_what_cannot_be_installed_is_named(machine, monkeypatch, root, program):
    monkeypatch.setattr(system, "is_root", lambda: root)
    machine(program, "exit 1")
    with pytest.raises(BuildError, match="sudo apt-get install absent$"):
        system.ensure_packages(["present", "absent"])


@pytest.mark.parametrize(("ci", "passes"), [("true", False), ("", True)])
def test_a_missing_python_38_fails_in_ci_only(machine, monkeypatch, tmp_path, ci, passes):
    monkeypatch.setenv("CI", ci)
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("PYENV_ROOT", str(tmp_path))
    assert checks.passes_on_oldest_python() == passes
