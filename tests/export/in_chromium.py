"""The converted export in the real Chromium. Slow, so it runs only when named: see docs/hunspell.md."""

import io
import json
import shutil
import subprocess
from itertools import groupby

import pytest
from PIL import Image
from playwright.sync_api import sync_playwright

import harafi
from export.words import TABLES
from harafi.export.hunspell import export_hunspell
from waiting import wait_for

# Chromium's list of languages is fixed, so a dictionary takes the place of one in the same script.
LATIN, ARABIC = ("id", "id-ID-3-0.bdic"), ("fa", "fa-IR-9-0.bdic")
PLACES = {"ha-NG": LATIN, "ha-NE": LATIN, "wo": LATIN, "ar": ARABIC}
ROW, WIDTH, RED = 20, 300, (255, 0, 0)
PAGE = f"""<style>* {{ margin: 0; outline: 0 }} ::spelling-error {{ background: red }}</style>
<div contenteditable style="font: 12px/{ROW}px sans-serif"></div>"""


@pytest.fixture
def convert(tmp_path, unavailable):
    program = shutil.which("convert-bdic") or unavailable("qt6-webengine-dev-tools is not installed")

    def run(tag, target):
        dic = export_hunspell(harafi.load(tag), tmp_path).dic
        subprocess.run([program, dic, target], check=True, capture_output=True)
        return dic

    return run


def marked_words(program, profile, language, words):
    """Types a word a line, and reads the marks from the pixels. The last word must be a wrong one."""
    (profile / "Default").mkdir()
    preferences = {"intl": {"accept_languages": language}, "spellcheck": {"dictionaries": [language]}}
    (profile / "Default" / "Preferences").write_text(json.dumps(preferences))
    size = {"width": WIDTH, "height": ROW * (len(words) + 2)}
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch_persistent_context(
            profile, executable_path=program, viewport=size, offline=True
        )
        page = browser.pages[0]
        page.set_content(PAGE)

        def marked():
            image = Image.open(io.BytesIO(page.screenshot())).convert("RGB")
            rows = (image.crop((0, ROW * row, WIDTH, ROW * (row + 1))) for row in range(len(words)))
            return [word for word, row in zip(words, rows) if RED in {c for _, c in row.getcolors(1 << 24)}]

        def marks_after_typing(lines):
            page.fill("div", "")
            page.keyboard.type("".join(f"{word} \n" for word in lines), delay=40)
            page.wait_for_timeout(300)
            return marked()

        # Chromium may never check what is typed while it is loading or busy, so the words are typed again.
        wait_for(lambda: marks_after_typing(words[-1:]), "the dictionary to load")
        wait_for(lambda: words[-1] in marks_after_typing(words), f"{words[-1]} to be marked")
        return marked()


@pytest.mark.parametrize("tag", TABLES)
def test_every_language_converts(tag, convert, tmp_path):
    convert(tag, tmp_path / "converted.bdic")
    assert (tmp_path / "converted.bdic").read_bytes().startswith(b"BDic")


@pytest.mark.parametrize("tag", PLACES)
def test_chromium_marks_the_wrong_words_alone(tag, convert, tmp_path, unavailable):
    program = shutil.which("chromium") or unavailable("Chromium is not installed")
    (language, name), profile = PLACES[tag], tmp_path / "profile"
    (profile / "Dictionaries").mkdir(parents=True)
    dic = convert(tag, profile / "Dictionaries" / name)
    right, wrong = (words.split() for words in TABLES[tag][:2])
    # Chromium judges the parts of a hyphenated word, and accepts right parts joined by an apostrophe.
    right, wrong = [word for word in right if "-" not in word], [word for word in wrong if "’" not in word]
    # A refused spelling that is a stem too has two entries, which the converter puts in its own order.
    spellings = (line.partition("/")[0] for line in dic.read_text("utf-8").splitlines()[1:])
    twice = [word for word, entries in groupby(spellings) if len(list(entries)) > 1]
    refused = [word for word in twice if not harafi.load(tag).is_valid(word)][:10]
    assert marked_words(program, profile, language, [*right, *refused, *wrong]) == [*refused, *wrong]
