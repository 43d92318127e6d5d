"""`harafi new-language`. The Bambara and other words are model-labelled."""

import json
import unicodedata

import pytest

import harafi
from harafi.builder.scaffold import vocabulary

ALPHABET = "a b c d e ɛ f g h i j k l m n ɲ ŋ o ɔ p r s t u w y z"
WORDS = ["Bamakɔ", "cɛ", "dɔgɔ", "muso", "ɲɔ"]
LIST = "\n".join(WORDS) + "\n"


@pytest.fixture
def make(languages, tmp_path, harafi_command):
    def run(content=LIST, *options, name="words.txt", kind="--words", alphabet=ALPHABET, tag="bm-ML"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return harafi_command("new-language", tag, "--alphabet", alphabet, kind, tmp_path / name, *options)

    return run


def counts(languages):
    rows = (languages / "bm" / "words.tsv").read_text("utf-8").splitlines()[1:]
    return {word: int(count) for word, count in map(str.split, rows)}


def test_the_library_and_the_command_line_take_the_folder(make, harafi_command):
    result = make(LIST, "--name", 'Bambara "Mali"', "--credit", "A teacher", "--licence", "CC0")
    assert result.exit_code == 0 and "with 5 words" in result.output and "HARAFI_PATH" not in result.output
    checker = harafi.load("bm-ML")
    assert all(map(checker.is_valid, [*WORDS, "Muso", "DƆGƆ"]))
    assert [checker.suggest(word)[0] for word in ("dogo", "bamakɔ", "msuo")] == ["dɔgɔ", "Bamakɔ", "muso"]
    assert checker.restore("Ce dogo.") == "Cɛ dɔgɔ."
    assert checker.info.names == {"en": 'Bambara "Mali"'}
    assert checker.info.locales[0].special_letters == ("ɛ", "ɲ", "ŋ", "ɔ")
    assert checker.info.sources == (("words.txt", "", "CC0", "A teacher"),)
    result = harafi_command("check", "--lang", "bm", "--format", "json", "-", input="Muso dogo.")
    assert [json.loads(line)["suggestions"][0] for line in result.stdout.splitlines()] == ["dɔgɔ"]


def test_a_list_keeps_every_word_however_odd(make):
    words = ["a", "cɛ", "ce", "cɛɛ", "vidéo", "k’a", "kelen-kelen", "UNESCO", "eMali", "kpkpkp"]
    result = make("\n".join([*words, "i ni sɔgɔma"]))
    assert "Kept from the list, although not in the alphabet's letters: k'a, vidéo." in result.output
    assert all(map(harafi.load("bm").is_valid, [*words, "i", "ni", "sɔgɔma"]))


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("words.txt", LIST.encode("utf-8-sig")),
        ("words.txt", LIST.replace("\n", "\r\n").encode("utf-16")),
        ("words.txt", LIST.encode("utf-16-le")),
        ("words.txt", LIST.replace("\n", "\r")),
        ("words.txt", "# mine\n\n" + LIST.replace("\n", "\u00a0 \n\n") + "muso"),
        ("words.txt", ", ".join(WORDS)),
        ("words.txt", "".join(f"{number}. {word}\n" for number, word in enumerate(WORDS, 1))),
        ("words.txt", LIST.replace("\n", "\ta gloss\n")),
        ("words.csv", LIST.replace("\n", ',"a gloss, or two"\n')),
        ("words.csv", "Word;Meaning\n" + LIST.replace("\n", ";gloss\n")),
        ("words.html", "<ul>" + "".join(f"<li>{word}" for word in WORDS)),
        ("bm.dic", "5\n" + LIST.replace("muso", "muso/AB po:noun")),
        ("standard.dic", "OOoUserDict1\nlang: <none>\ntype: positive\n---\n" + LIST),
    ],
)
def test_lists_as_people_save_them(name, content, make, languages):
    assert make(content, name=name).exit_code == 0
    assert counts(languages) == dict.fromkeys(WORDS, 1)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("words.txt", "cɛ 1200\nmuso 7\n"),
        ("words.txt", "   1200 cɛ\n      7 muso\n"),
        ("words.txt", "cɛ\t1200\nmuso\t7\n"),
        ("words.csv", 'daɲɛ,hakɛ\ncɛ,"1,200"\nmuso,7\n'),
        ("words.csv", "sep=;\nMy words;\ndaɲɛ;hakɛ\ncɛ;1 200\n;\nmuso;7,0\n"),
        ("words.csv", "Mine,Counted\nword,count\ncɛ,1.2E+03\nmuso,7\nTotal,1207\n"),
        ("words.csv", 'gloss,count,word\n"man,\nhusband",1200,cɛ\nwoman,7,muso\n'),
        ("words.tsv", 'cɛ\t1200\t"man\nmuso\t7\twoman\n'),
        ("words.tsv", "1\tcɛ\t1200\n2\tmuso\t7\n"),
    ],
)
def test_lists_with_counts(name, content, make, languages):
    make(content, name=name)
    assert counts(languages) == {"cɛ": 1200, "muso": 7}


def test_a_row_with_an_unreadable_count_keeps_its_word(make, languages):
    assert "count once, such as 'den'" in make("cɛ,12\nden,n/a\nmuso,7\n", name="words.csv").output
    assert counts(languages) == {"cɛ": 12, "den": 1, "muso": 7}


def test_a_list_all_in_capitals_is_not_one_of_names(make, languages):
    assert "read in lower case" in make("Cɛ\nMUSO\nDɔgɔ\n").output
    assert list(counts(languages)) == ["cɛ", "dɔgɔ", "muso"]


def test_a_code_page_and_decomposed_tones(make, tmp_path, harafi_command, languages):
    make("bébé\nça\n".encode("cp1252"), alphabet="abcçeé")
    assert list(counts(languages)) == ["bébé", "ça"]
    make(unicodedata.normalize("NFD", "ọ̀rẹ́ ilé"), alphabet="e ẹ i l o ọ r ◌̀ ◌́", kind="--text", tag="yo")
    assert all(map(harafi.load("yo").is_valid, ["ọ̀rẹ́", "ilé"]))


def test_text_gives_counts_names_and_neighbours(make, languages):
    text = (
        "SUGU\nMuso taara Bamakɔ. Den ye ji min, 3 www.mali.org.\nN ye so ye. N ye so ye. A ka sɔ. Voilà!\n"
    )
    result = make(text, kind="--text")
    assert "Left out of the text's words, as not in the alphabet's letters: voilà." in result.output
    once = dict.fromkeys(["a", "Bamakɔ", "den", "ji", "ka", "min", "muso", "sugu", "sɔ", "taara"], 1)
    assert counts(languages) == {**once, "n": 2, "so": 2, "ye": 5}
    checker = harafi.load("bm")
    assert [checker.suggest("sx", before=before)[0] for before in ("N ye ", "A ka ")] == ["so", "sɔ"]


def test_a_large_text_drops_the_words_seen_once(make, languages, monkeypatch):
    monkeypatch.setattr(vocabulary, "LARGE_TEXT", 3)
    assert (
        "seen fewer than 2 times (see --min-count): msuo."
        in make("muso muso muso msuo", kind="--text").output
    )
    assert counts(languages) == {"muso": 3}


@pytest.mark.parametrize(
    ("alphabet", "word", "expected"),
    [
        ("A a, Ɓ ɓ, Sh sh, ’y", "ɓasha", ("Latn", False, False)),
        ("ⴰ ⵎ ⵏ", "ⴰⵎⴰⵏ", ("Tfng", True, False)),
        ("ߒ ߞ ߏ", "ߒߞߏ", ("Nkoo", True, True)),
    ],
)
def test_the_script_comes_from_the_alphabet(alphabet, word, expected, make):
    make(word, alphabet=alphabet, tag="QAB_gn")
    checker = harafi.load("qab")
    assert (checker.info.script, checker.info.complex_script, checker.info.right_to_left) == expected
    assert (checker.tag, checker.suggest(word[:-1])) == ("qab-GN", [word])


def test_the_alphabet_may_be_a_file_and_the_folder_elsewhere(tmp_path, languages, harafi_command):
    (tmp_path / "alphabet.txt").write_text(ALPHABET.replace(" ", "\n"), encoding="utf-16")
    (tmp_path / "words.txt").write_text(LIST, encoding="utf-8")
    files = "--alphabet-file", tmp_path / "alphabet.txt", "--words", tmp_path / "words.txt"
    result = harafi_command("new-language", "bm", *files, "--output", tmp_path / "my languages")
    assert f"export HARAFI_PATH='{tmp_path / 'my languages'}'" in result.output
    definition = (tmp_path / "my languages/bm/language.toml").read_text("utf-8")
    assert f'letters = "{ALPHABET.replace(" ", "")}"' in definition


def test_an_existing_folder_is_left_alone(make, languages):
    make()
    result = make("so\n")
    assert (result.exit_code, "bm exists" in result.output) == (2, True)
    assert list(counts(languages)) == WORDS


@pytest.mark.parametrize(
    ("request_", "message"),
    [
        ({"tag": "../bm"}, "is not a language tag"),
        ({"tag": "Bambara"}, "is not a language tag"),
        ({"alphabet": "a-z ɛ"}, "the range 'a-z'"),
        ({"alphabet": "a b 3"}, "'3' (U+0033), which is not a letter"),
        ({"alphabet": " , "}, "has no letter"),
        ({"content": ""}, "Found no word"),
        ({"content": "ⴰⵎⴰⵏ", "kind": "--text"}, "Found no word"),
        ({"content": b"%PDF-1.7"}, "words.txt: this is a PDF file"),
        ({"content": "cɛ\n".encode() + b"b\xe9b\xe9\n"}, "words.txt: line 2 is not UTF-8"),
    ],
)
def test_bad_input_is_named_and_nothing_is_written(request_, message, make, languages):
    result = make(**request_)
    assert result.exit_code == 2 and message in result.output
    assert list(languages.iterdir()) == []
