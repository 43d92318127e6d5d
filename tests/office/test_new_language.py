"""A new language, from a word list into Writer, by the steps of docs/new-language.md.

The Bambara words are model-labelled.
"""

import os
import subprocess
import sys

from harafi_build import ROOT
from office.harness.writer import right_click, underlines, wait_for_text, wait_for_underlines

ALPHABET = "a b c d e ɛ f g h i j k l m n ɲ ŋ o ɔ p r s t u w y z"
WORDS = "i ni ce sɔgɔma muso cɛ den bɛ taa sugu la Bamakɔ"
AFFIXES = '[classes.noun]\naffixes = [{ suffix = "w" }]\n'


def test_a_word_list_becomes_a_spell_checker_in_writer(tmp_path, start_office):
    languages = tmp_path / "languages"
    environment = {**os.environ, "HARAFI_PATH": str(languages), "XDG_CACHE_HOME": str(tmp_path / "cache")}

    def run(*arguments, status=0):
        done = subprocess.run(
            [sys.executable, *arguments], cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8"
        )
        assert done.returncode == status, done.stderr
        return done.stdout + done.stderr

    harafi = "-m", "harafi.cli"
    build = ROOT / "build.py", "--languages", "bm", "--output", "bambara.oxt"

    (tmp_path / "words.txt").write_text(WORDS.replace(" ", "\n"), encoding="utf-8")
    run(*harafi, "new-language", "bm-ML", "--name", "Bambara", "--alphabet", ALPHABET, "--words", "words.txt")

    (tmp_path / "letter.txt").write_text("I ni sogoma.\n", encoding="utf-8")
    report = run(*harafi, "check", "--lang", "bm-ML", "letter.txt", status=1)
    assert "letter.txt:1:6" in report and "sɔgɔma" in report

    (languages / "bm" / "affixes.toml").write_text(AFFIXES, encoding="utf-8")
    additions = languages / "bm" / "additions.txt"
    additions.write_text("baara\nmuso nuon\n", encoding="utf-8")
    assert f"{additions}:2: there is no affix class 'nuon'" in run(*build, status=2)
    additions.write_text("baara\nmuso noun\n", encoding="utf-8")
    run(*build)

    office = start_office(oxt=tmp_path / "bambara.oxt")
    document = office.writer("I ni sogoma. Musow bɛ taa baara la.", "bm-ML")
    entries = right_click(office, "sogoma")
    office.screen.shot(tmp_path / "screen.png")
    assert next(iter(entries)) == "sɔgɔma"
    entries["sɔgɔma"].click()
    wait_for_text(document, "I ni sɔgɔma. Musow bɛ taa baara la.")
    wait_for_underlines(office, "sɔgɔma", [])
    assert [underlines(office, word) for word in ("Musow", "baara")] == [set(), set()]
