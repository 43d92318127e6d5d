"""`python3 build.py`, and what it packs."""

import ast
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from xml.etree import ElementTree

import pytest

from generators.linguistic import generate
from harafi.compiler import read_toml
from harafi_build import ROOT
from harafi_build.bundle import select_bundle
from harafi_build.libreoffice import EXTENSION_ID


def build(*arguments, root=ROOT, **environment):
    # -S hides every installed package, as on a machine that has only Python.
    isolation = ["-S"] if sys.version_info >= (3, 11) else []
    command = [sys.executable, *isolation, root / "build.py", *arguments]
    return subprocess.run(command, env={**os.environ, **environment}, capture_output=True, encoding="utf-8")


@pytest.fixture(scope="module")
def oxt(tmp_path_factory):
    target = tmp_path_factory.mktemp("build") / "harafi.oxt"
    done = build("--output", target)
    assert done.returncode == 0, done.stderr
    return target


@pytest.fixture(scope="module")
def files(oxt):
    with zipfile.ZipFile(oxt) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def dictionaries_in(names):
    return {name.rpartition("/")[2] for name in names if name.endswith(".harafi")}


def test_a_fresh_copy_elsewhere_builds_the_same_bytes(oxt, fresh_copy):
    done = build(root=fresh_copy, PYTHONHASHSEED="7", TZ="Africa/Niamey", LC_ALL="C")
    assert done.returncode == 0, done.stderr
    assert (fresh_copy / "dist" / "harafi.oxt").read_bytes() == oxt.read_bytes()


def test_it_is_under_15_megabytes(oxt):
    assert oxt.stat().st_size < 15_000_000


def test_it_holds_the_default_dictionaries(files):
    assert dictionaries_in(files) == {"fr.harafi", "ha.harafi", "wo.harafi", "zgh.harafi"}


def test_it_holds_only_what_runs_in_libreoffice(files):
    folders = {match[1] for name in files if (match := re.match(r"pythonpath/harafi/(\w+)/", name))}
    assert folders == {"data", "engine", "french", "office"}
    assert not [name for name in files if re.search(r"^(generators|harafi_build|remote)/|\.pyc$", name)]


def test_every_module_is_inside_one_package(files):
    outside = [name for name in files if name.endswith(".py") and not name.startswith("pythonpath/harafi/")]
    assert outside == ["components.py"]


def test_the_packed_code_is_python_38_and_imports_only_the_standard_library_and_uno(files):
    allowed = {*sys.stdlib_module_names, "harafi", "uno", "unohelper", "com"} - {
        "tkinter",
        "sqlite3",
        "lzma",
        "bz2",
    }
    for name in (name for name in files if name.endswith(".py")):
        for node in ast.walk(ast.parse(files[name], name, feature_version=(3, 8))):
            modules = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
            if isinstance(node, ast.ImportFrom) and not node.level:
                modules = [node.module]
            assert {module.partition(".")[0] for module in modules} <= allowed, name


def test_it_carries_the_licences_and_every_credit(files):
    assert b"MIT License" in files["licences/LICENSE.txt"]
    assert b"CC BY-SA 4.0" in files["licences/LICENSE-DICTIONARIES.txt"]
    credits = files["licences/CREDITS.txt"].decode()
    assert "MPL-2.0" in credits
    for language in select_bundle().languages:
        assert language.sources
        assert all(field in credits for source in language.sources for field in source)


def test_the_manifest_lists_every_configuration_file(files):
    entries = ElementTree.fromstring(files["META-INF/manifest.xml"])
    listed = [entry.get("{http://openoffice.org/2001/manifest}full-path") for entry in entries]
    assert sorted(listed) == sorted(
        ["components.py", *(name for name in files if name.endswith((".xcu", ".xcs")))]
    )


def test_the_description_has_the_projects_version_and_links_to_files_that_are_there(files):
    description = ElementTree.fromstring(files["description.xml"])
    assert description.find("{*}identifier").get("value") == EXTENSION_ID
    assert (
        description.find("{*}version").get("value")
        == read_toml(ROOT / "pyproject.toml")["project"]["version"]
    )
    links = {element.get("{http://www.w3.org/1999/xlink}href") for element in description.iter()}
    links -= {None, ""}  # The publisher has no address.
    assert {"images/icon.png", "description/en.txt", "description/fr.txt"} <= links <= files.keys()


def test_languages_can_be_chosen_and_come_from_harafi_path(tmp_path):
    folder = shutil.copytree(ROOT / "dictionaries" / "wo", tmp_path / "languages" / "srr")
    definition = folder / "language.toml"
    definition.write_text(definition.read_text("utf-8").replace('"wo-SN"', '"srr-SN"'), "utf-8")
    target = tmp_path / "new folder" / "two.oxt"
    done = build(
        "--languages",
        "ha,srr",
        "--output",
        target,
        HARAFI_PATH=str(folder.parent),
        XDG_CACHE_HOME=str(tmp_path),
    )
    assert done.returncode == 0, done.stderr
    with zipfile.ZipFile(target) as archive:
        assert dictionaries_in(archive.namelist()) == {"fr.harafi", "ha.harafi", "srr.harafi"}
        registered = re.findall("<it>(.*?)</it>", archive.read("registry/Linguistic.xcu").decode())
    assert {"ha-GH", "ha-NE", "ha-NG", "srr-SN", "srr-Latn-SN", "srr"} <= set(registered)
    assert not {"wo-SN", "zgh"} & set(registered)


def test_a_packed_language_keeps_the_tags_that_another_would_also_serve(tmp_path, monkeypatch):
    (tmp_path / "tzm").mkdir()
    (tmp_path / "tzm" / "language.toml").write_text(
        'format = 1\nscript = "Tfng"\nnames = { en = "Tamazight" }\nlocales = [{ tag = "tzm-MA" }]\n'
        'alphabet = { letters = "ⴰⵣⵓⵍ" }\n',
        "utf-8",
    )
    monkeypatch.setenv("HARAFI_PATH", str(tmp_path))
    rows = json.loads(generate(select_bundle(["tzm", "zgh"]))["pythonpath/harafi/office/locales.json"])
    assert {row["code"] for row in rows for tag in row["tags"] if tag.startswith("tzm")} == {"tzm"}


@pytest.mark.parametrize(
    ("codes", "complaint"), [("ha,xx", "No language folder for xx"), ("", "at least one")]
)
def test_a_wrong_choice_of_languages_is_named_and_leaves_the_old_file(tmp_path, codes, complaint):
    target = tmp_path / "harafi.oxt"
    target.write_bytes(b"old")
    done = build("--languages", codes, "--output", target)
    assert (done.returncode, target.read_bytes()) == (2, b"old")
    assert complaint in done.stderr
    assert "ha, wo" in done.stderr
