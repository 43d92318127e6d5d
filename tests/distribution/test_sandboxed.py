"""`build.py install` beside a Flatpak or Snap LibreOffice, against stand-ins for flatpak and snap."""

import pytest

from harafi_build import BuildError, commands, libreoffice

HAS_LIBREOFFICE = {
    "flatpak": '[ "$*" = "info org.libreoffice.LibreOffice" ]',
    "snap": '[ "$*" = "list libreoffice" ]',
}


@pytest.fixture
def oxt(tmp_path, monkeypatch):
    """An extension to install, where no ordinary LibreOffice is found."""
    monkeypatch.setattr(libreoffice, "find_soffice", lambda: None)
    return tmp_path / "my files" / "harafi.oxt"


@pytest.mark.parametrize(
    ("program", "start"),
    [("flatpak", "flatpak run org.libreoffice.LibreOffice"), ("snap", "snap run libreoffice")],
)
def test_a_sandboxed_libreoffice_gets_the_command_that_opens_the_extension(add_program, oxt, program, start):
    for name, script in HAS_LIBREOFFICE.items():
        add_program(name, script if name == program else "exit 1")
    with pytest.raises(BuildError, match="not installed yet") as failure:
        commands.install(oxt)
    advised = [line.strip() for line in str(failure.value).splitlines() if line.startswith(" ")]
    assert advised == [f"{start} '{oxt}'"]


def test_an_ordinary_libreoffice_gets_the_extension_and_the_others_are_named(
    add_program, oxt, monkeypatch, capsys
):
    installed = []
    monkeypatch.setattr(commands, "find_office_python", lambda: "python3")
    monkeypatch.setattr(libreoffice.Profile, "install", lambda profile, file: installed.append(file))
    for name, script in HAS_LIBREOFFICE.items():
        add_program(name, script)
    commands.install(oxt)
    said = capsys.readouterr().out
    assert installed == [oxt]
    assert "flatpak run" in said and "snap run" in said


def test_with_no_libreoffice_found_both_ways_forward_are_given(add_program, oxt):
    add_program("flatpak", "exit 1")
    with pytest.raises(BuildError, match="(?s)apt-get install.*Tools > Extensions"):
        commands.install(oxt)
