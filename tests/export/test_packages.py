"""The .xpi and the .oxt, read as their programs read them. The in_*.py files load them in those programs."""

import errno
import json
import os
import re
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZipFile

import pytest

from builder.invented import FILES, write_language
from harafi.export import package

KINDS = ["firefox", "openoffice"]


@pytest.fixture
def export(languages, tmp_path, harafi_command):
    write_language(languages)

    def run(kind, tag="qaa-NE", *options):
        return harafi_command("export", kind, "--lang", tag, "--output", tmp_path / "out", *options)

    return run


@pytest.fixture
def unpacked(export, tmp_path):
    def run(*arguments):
        with ZipFile(export(*arguments).stdout.strip()) as archive:
            archive.extractall(tmp_path / "unpacked")
        return tmp_path / "unpacked"

    return run


def change_language(languages, old, new):
    assert old in FILES["language.toml"]
    (languages / "qaa" / "language.toml").write_text(FILES["language.toml"].replace(old, new), "utf-8")


def registration(folder):
    """The properties of the one dictionary that the manifest's configuration file registers."""
    (entry,) = ElementTree.parse(folder / "META-INF" / "manifest.xml").getroot()
    xcu = ElementTree.parse(folder / entry.get("{http://openoffice.org/2001/manifest}full-path"))
    name = "{http://openoffice.org/2001/registry}name"
    return {prop.get(name): prop.findtext("value").split() for prop in xcu.iter("prop")}


def assert_it_checks(dic, programs):
    for program in (load(dic) for load in programs):
        assert [word for word in ("udra", "idra", "ƴara", "’yara") if program.is_valid(word)] == [
            "udra",
            "ƴara",
        ]


def assert_one_line(result, words):
    assert (result.exit_code, result.output.count("\n"), words in result.output) == (2, 1, True), (
        result.output
    )


@pytest.mark.parametrize("kind", ["firefox", "thunderbird"])
def test_the_add_ons_manifest_leads_to_a_working_dictionary(kind, unpacked, programs):
    folder = unpacked(kind)
    manifest = json.loads((folder / "manifest.json").read_bytes())
    assert manifest["browser_specific_settings"]["gecko"]["id"] == "qaa-NE@dictionaries.harafi"
    assert re.fullmatch(r"\d+(\.\d+){0,3}", manifest["version"])
    assert_it_checks(folder / manifest["dictionaries"]["qaa-NE"], programs)


def test_the_add_on_names_its_dictionary_without_digits(unpacked, languages):
    change_language(languages, "qaa-NE", "qaa-011")
    manifest = json.loads((unpacked("firefox", "qaa-011") / "manifest.json").read_bytes())
    assert manifest["dictionaries"] == {"qaa": "dictionaries/qaa_011.dic"}


def test_the_extension_registers_a_working_dictionary_and_no_code(unpacked, languages, programs):
    change_language(languages, "Invented", "<Tales> & {more}")
    folder = unpacked("openoffice")
    description = ElementTree.parse(folder / "description.xml")
    assert description.find("{*}identifier").get("value") == "org.harafi.dictionary.qaa-NE"
    assert description.findtext("{*}display-name/{*}name") == "<Tales> & {more} dictionary (Harafi)"
    properties = registration(folder)
    aff, dic = (Path(place.replace("%origin%", str(folder))) for place in properties["Locations"])
    assert (properties["Format"], aff) == (["DICT_SPELL"], dic.with_suffix(".aff"))
    assert_it_checks(dic, programs)
    assert {file.suffix for file in folder.glob("**/*.*")} == {".aff", ".dic", ".txt", ".xcu", ".xml"}


@pytest.mark.parametrize(
    ("arguments", "tags"),
    [
        (["qaa-NG"], "qaa qaa-BJ qaa-GH qaa-NG"),
        (["qaa-NE"], "qaa-NE"),
        (["qaa-NE", "--also", "HA_ng", "--also", "eo", "--also", "qaa-NE"], "eo ha-NG qaa-NE"),
    ],
)
def test_the_extension_serves_the_tags_that_spell_alike(arguments, tags, unpacked, languages):
    change_language(languages, '"qaa-NG"', '"qaa-NG"\nalso = ["qaa-BJ"]\n\n[[locales]]\ntag = "qaa-GH"')
    assert sorted(registration(unpacked("openoffice", *arguments))["Locales"]) == tags.split()


@pytest.mark.parametrize("tag", ["", "Hausa", "ha-NG wo-SN", "ha-Latn-NG", "<ha>", "ha\n"])
def test_a_tag_that_openoffice_cannot_have_is_named(tag, export, tmp_path):
    assert_one_line(export("openoffice", "qaa", "--also", tag), f"no tag like {tag!r}")
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("kind", KINDS)
def test_it_carries_the_licence_and_the_credits(kind, unpacked):
    readme = (unpacked(kind) / "README_qaa_NE.txt").read_text("utf-8")
    assert "Licence: CC0 1.0" in readme and "A storyteller" in readme


@pytest.mark.parametrize("kind", KINDS)
def test_another_process_replaces_it_with_the_same_bytes(kind, export):
    path = Path(export(kind).stdout.strip())
    first = path.read_bytes()
    os.utime(path, (0, 0))
    command = [
        sys.executable,
        "-m",
        "harafi.cli",
        "export",
        kind,
        "--lang",
        "qaa-NE",
        "--output",
        path.parent,
    ]
    subprocess.run(command, check=True, env={**os.environ, "PYTHONHASHSEED": "1", "TZ": "Asia/Tokyo"})
    assert (path.stat().st_mtime > 0, path.read_bytes()) == (True, first)
    with ZipFile(path) as archive:
        assert {entry.date_time for entry in archive.infolist()} == {(1980, 1, 1, 0, 0, 0)}


@pytest.mark.parametrize(
    ("installed", "packed"), [("1.0.0", "1.0.0"), ("2.1.dev3", "2.1"), ("2.0rc1", "2.0")]
)
def test_the_version_is_in_numbers_alone(installed, packed, monkeypatch):
    monkeypatch.setattr(package.metadata, "version", lambda name: installed)
    assert package.version() == packed


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("theirs", ["text", "archive", "signed copy"])
def test_somebody_elses_file_is_not_replaced(kind, theirs, export):
    path = Path(export(kind).stdout.strip())
    if theirs == "text":
        path.write_text("exported by Harafi")
    else:
        with ZipFile(path, "w" if theirs == "archive" else "a") as archive:
            archive.writestr("theirs" if theirs == "archive" else "META-INF/mozilla.rsa", "theirs")
    before = path.read_bytes()
    assert_one_line(export(kind), f"{path.name} exists")
    assert path.read_bytes() == before


@pytest.mark.parametrize("kind", KINDS)
def test_a_full_disk_leaves_the_earlier_package_whole(kind, export, monkeypatch):
    path = Path(export(kind).stdout.strip())
    before = path.read_bytes()

    def write_a_little(file, content):
        file.write_text("PK")
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", write_a_little)
    assert_one_line(export(kind), "No space left on device")
    assert {file: file.read_bytes() for file in path.parent.iterdir()} == {path: before}


@pytest.mark.parametrize("kind", KINDS)
def test_an_unknown_language_and_an_impossible_folder_are_named(kind, export, tmp_path, harafi_command):
    assert_one_line(export(kind, "xx"), "No dictionary for the language 'xx'")
    (tmp_path / "file").touch()
    result = harafi_command("export", kind, "--lang", "qaa", "--output", tmp_path / "file" / "out")
    assert_one_line(result, "Cannot write into")
