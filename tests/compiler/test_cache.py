"""A compiled dictionary is made again when the code that compiled it changes."""

import os
from pathlib import Path

import grimp

import harafi
from harafi.compiler import cache

PACKAGE = Path(harafi.__file__).resolve().parent


def test_the_key_covers_every_module_that_the_compiler_imports():
    imported = grimp.build_graph("harafi", cache_dir=None).find_upstream_modules(
        "harafi.compiler", as_package=True
    )
    assert "harafi.engine.text.tokens" in imported
    paths = (PACKAGE.parent.joinpath(*module.split(".")) for module in imported)
    files = {path / "__init__.py" if path.is_dir() else path.with_suffix(".py") for path in paths}
    assert files | {PACKAGE / "compiler" / "defaults.toml"} <= set(cache.code_files())


def test_a_change_to_the_code_replaces_the_compiled_file(languages, tmp_path, monkeypatch):
    folder = languages / "tzm"
    folder.mkdir()
    (folder / "language.toml").write_text(
        'format = 1\nscript = "Tfng"\nnames = { en = "Tamazight" }\nlocales = [{ tag = "tzm-MA" }]\n'
        'alphabet = { letters = "ⴰⵣⵓⵍ" }\n',
        "utf-8",
    )
    (folder / "additions.txt").write_text("ⴰⵣⵓⵍ\n", "utf-8")
    module = tmp_path / "module.py"
    module.touch()
    monkeypatch.setattr(cache, "code_files", lambda: [module])

    first = cache.up_to_date(folder)
    assert cache.up_to_date(folder) == first
    os.utime(module, (0, 0))
    assert cache.up_to_date(folder).is_file() and not first.exists()
